package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.CuttingToolTables.ProcessFeedRateFields;
import io.github.mtassets.model.measurement.LimitedValue;

/**
 * The feed at which a tool is run, with its limits, in millimetres a second.
 */
public final class ProcessFeedRate extends LimitedValue {
    private ProcessFeedRate(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds {@link ProcessFeedRate} values. */
    public static final class Builder extends LimitedValue.Builder<Builder> {
        private Builder() {
            super(ProcessFeedRateFields.SHAPE);
        }

        private Builder(ProcessFeedRate source) {
            super(source);
        }

        @Override
        public ProcessFeedRate build() {
            return new ProcessFeedRate(this);
        }
    }
}
