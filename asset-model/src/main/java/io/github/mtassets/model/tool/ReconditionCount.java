package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.ReconditionCountFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How often a tool has been reground or refitted, and how often it may be.
 */
public final class ReconditionCount extends ModelElement {
    private ReconditionCount(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns how many times it has been done; empty if not given or malformed. */
    public Optional<Integer> getValue() {
        return get(ReconditionCountFields.VALUE);
    }

    /** Returns how many times it may be done; empty if there is no limit, or it is malformed. */
    public Optional<Integer> getMaximumCount() {
        return get(ReconditionCountFields.MAXIMUM_COUNT);
    }

    /** Builds {@link ReconditionCount} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(ReconditionCountFields.SHAPE);
        }

        private Builder(ReconditionCount source) {
            super(source);
        }

        /** Sets {@link ReconditionCount#getValue}. */
        public Builder value(@Nullable Integer value) {
            return set(ReconditionCountFields.VALUE, value);
        }

        /** Sets {@link ReconditionCount#getMaximumCount}. */
        public Builder maximumCount(@Nullable Integer maximumCount) {
            return set(ReconditionCountFields.MAXIMUM_COUNT, maximumCount);
        }

        @Override
        public ReconditionCount build() {
            return new ReconditionCount(this);
        }
    }
}
