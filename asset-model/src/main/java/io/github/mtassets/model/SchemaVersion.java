package io.github.mtassets.model;

import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A version of the MTConnect standard, such as 2.7. Versions newer than the library are ordinary instances. */
public final class SchemaVersion implements Comparable<SchemaVersion> {
    private final int major;
    private final int minor;

    private SchemaVersion(int major, int minor) {
        this.major = major;
        this.minor = minor;
    }

    /**
     * Returns the version of this name, such as {@code "2.0"}.
     *
     * @throws IllegalArgumentException if the text is not two numbers with a point between them
     */
    public static SchemaVersion of(String text) {
        int point = text.indexOf('.');
        if (point < 0 || !isNumber(text.substring(0, point)) || !isNumber(text.substring(point + 1))) {
            throw new IllegalArgumentException(Text.quote(text) + " is not an MTConnect version such as 2.7");
        }
        return new SchemaVersion(
                Integer.parseInt(text.substring(0, point)), Integer.parseInt(text.substring(point + 1)));
    }

    /** No regular expression, because the first one delays the first asset. */
    private static boolean isNumber(String part) {
        return part.length() <= 4 && Decimals.isInteger(part) && Character.isDigit(part.charAt(0));
    }

    /**
     * Returns the versions whose official XSD this library knows, oldest first. Later releases add to them. 2.8 is
     * {@linkplain #isKnown known} too, but is not among them.
     */
    public static List<SchemaVersion> values() {
        return Dialects.knownVersions().subList(0, Dialects.VERSIONS.indexOf(Dialects.NEWEST_WITH_XSD) + 1);
    }

    /** Returns the newest of {@link #values}, which is written when no other is asked for. Later releases move it. */
    public static SchemaVersion newest() {
        List<SchemaVersion> values = values();
        return values.get(values.size() - 1);
    }

    /** Returns whether this library knows what the version has. Others are treated as the nearest older one. */
    public boolean isKnown() {
        return Dialects.knownVersions().contains(this);
    }

    /** Returns whether this is the given version or a later one. */
    public boolean isAtLeast(SchemaVersion other) {
        return compareTo(other) >= 0;
    }

    @Override
    public int compareTo(SchemaVersion other) {
        return major != other.major ? Integer.compare(major, other.major) : Integer.compare(minor, other.minor);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SchemaVersion that && major == that.major && minor == that.minor;
    }

    @Override
    public int hashCode() {
        return 31 * major + minor;
    }

    /** Returns the name, such as {@code 2.7}. */
    @Override
    public String toString() {
        return major + "." + minor;
    }
}
