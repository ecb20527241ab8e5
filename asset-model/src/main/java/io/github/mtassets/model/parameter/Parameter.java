package io.github.mtassets.model.parameter;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.ParameterTables.ParameterFields;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One setting. Its numbers are in the unit that it names.
 */
public final class Parameter extends ModelElement {
    private Parameter(Builder builder) {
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

    /** Returns the id by which the control knows the setting; empty if not given. */
    public Optional<String> getIdentifier() {
        return get(ParameterFields.IDENTIFIER);
    }

    /** Returns the name for people to read; empty if not given. */
    public Optional<String> getName() {
        return get(ParameterFields.NAME);
    }

    /** Returns the unit of the value and its limits; empty if not given. */
    public Optional<Units> getUnits() {
        return get(ParameterFields.UNITS);
    }

    /** Returns the least acceptable value; empty if there is no lower limit, or it is malformed. */
    public Optional<BigDecimal> getMinimum() {
        return get(ParameterFields.MINIMUM);
    }

    /** Returns the greatest acceptable value; empty if there is no upper limit, or it is malformed. */
    public Optional<BigDecimal> getMaximum() {
        return get(ParameterFields.MAXIMUM);
    }

    /** Returns the value by design; empty if not given or malformed. */
    public Optional<BigDecimal> getNominal() {
        return get(ParameterFields.NOMINAL);
    }

    /** Returns the value as written, which from MTConnect 2.6 need not be a number; empty if not given. */
    public Optional<String> getValue() {
        return get(ParameterFields.VALUE);
    }

    /** Returns the value as a number; empty if it is absent or not a plain number. */
    public Optional<BigDecimal> getNumber() {
        return getValue().filter(Decimals::isPlain).map(text -> Decimals.parse(text, new Reading()));
    }

    /** Builds {@link Parameter} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(ParameterFields.SHAPE);
        }

        private Builder(Parameter source) {
            super(source);
        }

        /** Sets {@link Parameter#getIdentifier}. */
        public Builder identifier(@Nullable String identifier) {
            return set(ParameterFields.IDENTIFIER, identifier);
        }

        /** Sets {@link Parameter#getName}. */
        public Builder name(@Nullable String name) {
            return set(ParameterFields.NAME, name);
        }

        /** Sets {@link Parameter#getUnits}. */
        public Builder units(@Nullable Units units) {
            return set(ParameterFields.UNITS, units);
        }

        /** Sets {@link Parameter#getMinimum}. */
        public Builder minimum(@Nullable BigDecimal minimum) {
            return set(ParameterFields.MINIMUM, minimum);
        }

        /** Sets {@link Parameter#getMinimum} to a whole number. */
        public Builder minimum(long minimum) {
            return minimum(BigDecimal.valueOf(minimum));
        }

        /** Sets {@link Parameter#getMaximum}. */
        public Builder maximum(@Nullable BigDecimal maximum) {
            return set(ParameterFields.MAXIMUM, maximum);
        }

        /** Sets {@link Parameter#getMaximum} to a whole number. */
        public Builder maximum(long maximum) {
            return maximum(BigDecimal.valueOf(maximum));
        }

        /** Sets {@link Parameter#getNominal}. */
        public Builder nominal(@Nullable BigDecimal nominal) {
            return set(ParameterFields.NOMINAL, nominal);
        }

        /** Sets {@link Parameter#getNominal} to a whole number. */
        public Builder nominal(long nominal) {
            return nominal(BigDecimal.valueOf(nominal));
        }

        /** Sets {@link Parameter#getValue}. */
        public Builder value(@Nullable String value) {
            return set(ParameterFields.VALUE, value);
        }

        @Override
        public Parameter build() {
            return new Parameter(this);
        }
    }
}
