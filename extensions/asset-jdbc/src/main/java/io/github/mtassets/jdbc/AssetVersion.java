package io.github.mtassets.jdbc;

import io.github.mtassets.jdbc.internal.VersionRow;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An asset as one change left it, and when that was recorded. A removal is a version too. Immutable. */
public final class AssetVersion {
    private final VersionRow row;

    AssetVersion(VersionRow row) {
        this.row = row;
    }

    /** Returns the version's number. A buffer numbers the versions of all its assets together, from 1 and in order. */
    public long getNumber() {
        return row.version();
    }

    /**
     * Returns when the buffer took the change, which may be far from the asset's own timestamp. It is never earlier than
     * the time of an earlier version: after a clock has stepped back, it stands still until the clock has caught up.
     */
    public Instant getRecordedAt() {
        return row.recordedAt();
    }

    /** Returns what the buffer's clock said, which is {@link #getRecordedAt} unless the clock had stepped back. */
    public Instant getClockTime() {
        return row.clockTime();
    }

    /** Returns the asset, with its timestamp, hash and removal mark. */
    public Asset getAsset() {
        return row.asset();
    }

    /** Returns the asset; empty if it is not of this class. */
    public <A extends Asset> Optional<A> getAsset(Class<A> type) {
        return Optional.of(row.asset()).filter(type::isInstance).map(type::cast);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssetVersion that && row.equals(that.row);
    }

    @Override
    public int hashCode() {
        return row.hashCode();
    }

    /** Returns the id, the number and the time, on one line. */
    @Override
    public String toString() {
        return Text.brief(getAsset().getAssetId().orElse("")) + " version " + getNumber() + " at " + getRecordedAt();
    }
}
