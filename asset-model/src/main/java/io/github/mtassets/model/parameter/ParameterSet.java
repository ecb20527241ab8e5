package io.github.mtassets.model.parameter;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.ParameterTables.ParameterSetFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A group of settings that belong together.
 */
public final class ParameterSet extends ModelElement {
    private ParameterSet(Builder builder) {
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

    /** Returns the name of the group; empty if not given. */
    public Optional<String> getName() {
        return get(ParameterSetFields.NAME);
    }

    /** Returns the settings. */
    public List<Parameter> getParameters() {
        return get(ParameterSetFields.PARAMETERS);
    }

    /** Builds {@link ParameterSet} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(ParameterSetFields.SHAPE);
        }

        private Builder(ParameterSet source) {
            super(source);
        }

        /** Sets {@link ParameterSet#getName}. */
        public Builder name(@Nullable String name) {
            return set(ParameterSetFields.NAME, name);
        }

        /** Replaces {@link ParameterSet#getParameters}. */
        public Builder parameters(@Nullable Iterable<Parameter> parameters) {
            return set(ParameterSetFields.PARAMETERS, parameters);
        }

        /** Appends to {@link ParameterSet#getParameters}. */
        public Builder addParameter(Parameter parameter) {
            return add(ParameterSetFields.PARAMETERS, parameter);
        }

        @Override
        public ParameterSet build() {
            return new ParameterSet(this);
        }
    }
}
