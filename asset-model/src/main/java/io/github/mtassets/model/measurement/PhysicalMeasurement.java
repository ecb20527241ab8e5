package io.github.mtassets.model.measurement;

import io.github.mtassets.model.internal.fields.MeasurementTables.PhysicalMeasurementFields;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A size or weight of a pallet or a fixture (MTConnect 2.5). The standard fixes no unit, so give {@link #getUnits}.
 */
public final class PhysicalMeasurement extends LimitedValue {
    private PhysicalMeasurement(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a measurement of this value and unit. */
    public static PhysicalMeasurement of(PhysicalMeasurementType type, BigDecimal value, Units units) {
        return builder().type(type).value(value).units(units).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns how many digits of the value can be trusted; empty if not given or malformed. */
    public Optional<Integer> getSignificantDigits() {
        return get(PhysicalMeasurementFields.SIGNIFICANT_DIGITS);
    }

    /** Returns the unit of all four numbers; empty if not given, when it is unknown. */
    public Optional<Units> getUnits() {
        return get(PhysicalMeasurementFields.UNITS);
    }

    /** Returns the unit in which the value was first taken, such as inches; the numbers here are already converted; empty if not given. */
    public Optional<Units> getNativeUnits() {
        return get(PhysicalMeasurementFields.NATIVE_UNITS);
    }

    /** Returns what is measured. */
    public PhysicalMeasurementType getType() {
        return get(PhysicalMeasurementFields.TYPE).orElseThrow();
    }

    /** Returns {@link #getUnits}. */
    @Override
    public Optional<Units> getValueUnits() {
        return getUnits();
    }

    /** Builds {@link PhysicalMeasurement} values. */
    public static final class Builder extends LimitedValue.Builder<Builder> {
        private Builder() {
            super(PhysicalMeasurementFields.SHAPE);
        }

        private Builder(PhysicalMeasurement source) {
            super(source);
        }

        /** Sets {@link PhysicalMeasurement#getSignificantDigits}. */
        public Builder significantDigits(@Nullable Integer significantDigits) {
            return set(PhysicalMeasurementFields.SIGNIFICANT_DIGITS, significantDigits);
        }

        /** Sets {@link PhysicalMeasurement#getUnits}. */
        public Builder units(@Nullable Units units) {
            return set(PhysicalMeasurementFields.UNITS, units);
        }

        /** Sets {@link PhysicalMeasurement#getNativeUnits}. */
        public Builder nativeUnits(@Nullable Units nativeUnits) {
            return set(PhysicalMeasurementFields.NATIVE_UNITS, nativeUnits);
        }

        /** Sets what is measured, which every measurement needs. */
        public Builder type(PhysicalMeasurementType type) {
            return set(PhysicalMeasurementFields.TYPE, Objects.requireNonNull(type, "type"));
        }

        /**
         * Returns the immutable value.
         *
         * @throws IllegalStateException if it has no type
         */
        @Override
        public PhysicalMeasurement build() {
            if (peek(PhysicalMeasurementFields.TYPE).isEmpty()) {
                throw new IllegalStateException("A measurement needs a type");
            }
            return new PhysicalMeasurement(this);
        }
    }
}
