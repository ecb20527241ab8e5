package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.CuttingToolTables.ProcessSpindleSpeedFields;
import io.github.mtassets.model.measurement.LimitedValue;

/**
 * The speed at which a tool is run, with its limits, in revolutions a minute.
 */
public final class ProcessSpindleSpeed extends LimitedValue {
    private ProcessSpindleSpeed(Builder builder) {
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

    /** Builds {@link ProcessSpindleSpeed} values. */
    public static final class Builder extends LimitedValue.Builder<Builder> {
        private Builder() {
            super(ProcessSpindleSpeedFields.SHAPE);
        }

        private Builder(ProcessSpindleSpeed source) {
            super(source);
        }

        @Override
        public ProcessSpindleSpeed build() {
            return new ProcessSpindleSpeed(this);
        }
    }
}
