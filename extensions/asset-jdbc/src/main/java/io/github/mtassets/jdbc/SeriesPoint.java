package io.github.mtassets.jdbc;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value of an asset, which holds from this point's time until the next one's. Immutable if the value is.
 *
 * @param <T> the type of the value
 */
public final class SeriesPoint<T> {
    private final long versionNumber;
    private final Instant time;
    private final @Nullable T value;

    SeriesPoint(long versionNumber, Instant time, @Nullable T value) {
        this.versionNumber = versionNumber;
        this.time = time;
        this.value = value;
    }

    /** Returns the {@linkplain AssetVersion#getNumber number} of the version that brought the value. */
    public long getVersionNumber() {
        return versionNumber;
    }

    /** Returns when that version was {@linkplain AssetVersion#getRecordedAt recorded}. */
    public Instant getTime() {
        return time;
    }

    /** Returns the value; empty for a gap, in which the value was not known or the asset was removed. */
    public Optional<T> getValue() {
        return Optional.ofNullable(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SeriesPoint<?> that
                && versionNumber == that.versionNumber
                && time.equals(that.time)
                && Objects.equals(value, that.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(versionNumber, time, value);
    }

    /** Returns the time and the value. */
    @Override
    public String toString() {
        return time + " " + (value == null ? "not known" : value);
    }
}
