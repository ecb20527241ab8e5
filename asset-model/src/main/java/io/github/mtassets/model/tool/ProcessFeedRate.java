package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.CuttingToolTables.ProcessFeedRateFields;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import java.util.Optional;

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

    /**
     * Returns a feed given in any unit of its dimension, such as inches a minute.
     *
     * @throws IllegalArgumentException if the unit is of another dimension
     */
    public static ProcessFeedRate of(BigDecimal value, Units nativeUnits) {
        return builder().value(value).buildFrom(nativeUnits);
    }

    /**
     * Returns the feed of a tool that advances so far with each turn, at a spindle speed in revolutions a minute.
     *
     * @throws IllegalArgumentException if the unit is not millimetres or inches for each revolution
     */
    public static ProcessFeedRate ofPerRevolution(BigDecimal feed, Units nativeUnits, BigDecimal spindleSpeed) {
        BigDecimal perRevolution = nativeUnits.convert(feed, Units.MILLIMETER_PER_REVOLUTION);
        return of(perRevolution.multiply(spindleSpeed), Units.MILLIMETER_PER_MINUTE);
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns {@link Units#MILLIMETER_PER_SECOND}; empty if a {@code units} attribute, which the standard does not have, names another. */
    @Override
    public Optional<Units> getValueUnits() {
        return StatedUnits.isInDoubt(this) ? Optional.empty() : Optional.of(Units.MILLIMETER_PER_SECOND);
    }

    /** Builds {@link ProcessFeedRate} values. */
    public static final class Builder extends LimitedValue.Builder<Builder> {
        private Builder() {
            super(ProcessFeedRateFields.SHAPE);
        }

        private Builder(ProcessFeedRate source) {
            super(source);
        }

        /**
         * Returns the feed, taking the numbers that were set on this builder to be in another unit. Those
         * that {@code toBuilder()} copied stay as they are.
         *
         * @throws IllegalArgumentException if the unit is of another dimension
         * @throws IllegalStateException if all its numbers were copied
         */
        public ProcessFeedRate buildFrom(Units nativeUnits) {
            ProcessFeedRate given = build();
            return convert(given, nativeUnits, given.toBuilder()).build();
        }

        @Override
        public ProcessFeedRate build() {
            return new ProcessFeedRate(this);
        }
    }
}
