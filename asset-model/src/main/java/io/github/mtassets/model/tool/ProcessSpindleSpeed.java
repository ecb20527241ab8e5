package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.CuttingToolTables.ProcessSpindleSpeedFields;
import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import java.util.Optional;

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

    /**
     * Returns a speed given in any unit of its dimension, such as revolutions a second.
     *
     * @throws IllegalArgumentException if the unit is of another dimension
     */
    public static ProcessSpindleSpeed of(BigDecimal value, Units nativeUnits) {
        return builder().value(value).buildFrom(nativeUnits);
    }

    /**
     * Returns the speed that gives a cutting speed, such as surface feet a minute, at a diameter in millimetres.
     *
     * @throws IllegalArgumentException if the unit is not a length for each minute or second, or the diameter is not
     *     above zero
     */
    public static ProcessSpindleSpeed ofSurfaceSpeed(BigDecimal speed, Units nativeUnits, BigDecimal diameter) {
        if (diameter.signum() <= 0) {
            throw new IllegalArgumentException("A diameter must be above zero, not " + diameter);
        }
        BigDecimal perMinute = nativeUnits.convert(speed, Units.MILLIMETER_PER_MINUTE);
        return builder()
                .value(Arithmetic.divideRounded(perMinute, diameter.multiply(Arithmetic.PI)))
                .build();
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns {@link Units#REVOLUTION_PER_MINUTE}; empty if a {@code units} attribute, which the standard does not have, names another. */
    @Override
    public Optional<Units> getValueUnits() {
        return StatedUnits.isInDoubt(this) ? Optional.empty() : Optional.of(Units.REVOLUTION_PER_MINUTE);
    }

    /** Builds {@link ProcessSpindleSpeed} values. */
    public static final class Builder extends LimitedValue.Builder<Builder> {
        private Builder() {
            super(ProcessSpindleSpeedFields.SHAPE);
        }

        private Builder(ProcessSpindleSpeed source) {
            super(source);
        }

        /**
         * Returns the speed, taking the numbers that were set on this builder to be in another unit. Those
         * that {@code toBuilder()} copied stay as they are.
         *
         * @throws IllegalArgumentException if the unit is of another dimension
         * @throws IllegalStateException if all its numbers were copied
         */
        public ProcessSpindleSpeed buildFrom(Units nativeUnits) {
            ProcessSpindleSpeed given = build();
            return convert(given, nativeUnits, given.toBuilder()).build();
        }

        @Override
        public ProcessSpindleSpeed build() {
            return new ProcessSpindleSpeed(this);
        }
    }
}
