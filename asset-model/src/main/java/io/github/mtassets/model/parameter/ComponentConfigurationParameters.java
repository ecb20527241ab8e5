package io.github.mtassets.model.parameter;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.ParameterTables.ComponentConfigurationParametersFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a device's component, such as a drive (MTConnect 2.2).
 */
public final class ComponentConfigurationParameters extends Asset {
    private ComponentConfigurationParameters(Builder builder) {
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

    /** Returns the groups of settings. */
    public List<ParameterSet> getParameterSets() {
        return get(ComponentConfigurationParametersFields.PARAMETER_SETS);
    }

    /** Builds {@link ComponentConfigurationParameters} values. */
    public static final class Builder extends Asset.Builder<Builder> {
        private Builder() {
            super(ComponentConfigurationParametersFields.SHAPE);
        }

        private Builder(ComponentConfigurationParameters source) {
            super(source);
        }

        /** Replaces {@link ComponentConfigurationParameters#getParameterSets}. */
        public Builder parameterSets(@Nullable Iterable<ParameterSet> parameterSets) {
            return set(ComponentConfigurationParametersFields.PARAMETER_SETS, parameterSets);
        }

        /** Appends to {@link ComponentConfigurationParameters#getParameterSets}. */
        public Builder addParameterSet(ParameterSet parameterSet) {
            return add(ComponentConfigurationParametersFields.PARAMETER_SETS, parameterSet);
        }

        @Override
        public ComponentConfigurationParameters build() {
            return new ComponentConfigurationParameters(this);
        }
    }
}
