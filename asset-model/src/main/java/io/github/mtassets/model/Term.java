package io.github.mtassets.model;

import io.github.mtassets.model.internal.shape.Word;
import io.github.mtassets.model.internal.text.XmlNames;
import org.jspecify.annotations.Nullable;

/**
 * A value of one of the standard's vocabularies. Vocabularies are open: a vendor's {@code x:WORN} and next year's
 * standard value are ordinary terms, so compare with {@code equals}. Users cannot extend this class.
 */
public abstract class Term extends Word {
    /** For the classes of the model alone. */
    protected Term(Entry entry) {
        super(entry);
    }

    /** Returns the name as documents write it. */
    public final String getName() {
        return entry().name();
    }

    /** Returns whether some version that this library knows has the term. */
    public final boolean isKnown() {
        return entry().known();
    }

    /** Returns whether the name has a prefix, as a vendor's own terms do: {@code x:WORN}. */
    public final boolean isExtension() {
        int colon = getName().indexOf(':');
        return colon > 0
                && XmlNames.isNcName(getName().substring(0, colon))
                && XmlNames.isNmtoken(getName().substring(colon + 1));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Term that
                        && entry().vocabulary().equals(that.entry().vocabulary())
                        && getName().equals(that.getName()));
    }

    @Override
    public final int hashCode() {
        return getName().hashCode();
    }

    /** Returns the name. */
    @Override
    public final String toString() {
        return getName();
    }
}
