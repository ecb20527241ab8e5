package io.github.mtassets.model.measurement;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.number.Placeholders;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.Shape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A number together with its nominal and its limits: a measurement, a spindle speed or a feed rate. All four are in the
 * unit that {@link #getValueUnits} names.
 *
 * <p>The getters give the numbers as written. Controls send 0 for what is not set, so the deviation and the tolerance
 * pass over a value, nominal or maximum of 0 where nothing real can be 0, as for a diameter, a length, a weight or a
 * speed. They also pass over limits that are both 0. An angle or a corner radius of 0 is a fact.
 */
public abstract class LimitedValue extends ModelElement {
    /** Two digits fewer than a conversion keeps, so that converting back gives the number that was put in. */
    private static final MathContext SHOWN = new MathContext(14);

    /** For the classes of the model alone. */
    protected LimitedValue(Builder<?> builder) {
        super(builder);
    }

    /** Returns a builder that starts as a copy of this one. */
    public abstract Builder<?> toBuilder();

    /** Returns the current value; empty if not given or malformed. */
    public final Optional<BigDecimal> getValue() {
        return get(LimitedValueFields.VALUE);
    }

    /** Returns the value by design or catalogue, which may lie outside the limits; empty if not given or malformed. */
    public final Optional<BigDecimal> getNominal() {
        return get(LimitedValueFields.NOMINAL);
    }

    /** Returns the least acceptable value; empty if there is no lower limit, or it is malformed. */
    public final Optional<BigDecimal> getMinimum() {
        return get(LimitedValueFields.MINIMUM);
    }

    /** Returns the greatest acceptable value; empty if there is no upper limit, or it is malformed. */
    public final Optional<BigDecimal> getMaximum() {
        return get(LimitedValueFields.MAXIMUM);
    }

    /** Returns the value less the nominal, exactly: negative for a tool that is short. Empty without either number, or if one is a placeholder. */
    public final Optional<BigDecimal> getDeviation() {
        BigDecimal value = Placeholders.fact(this, LimitedValueFields.VALUE);
        BigDecimal nominal = Placeholders.fact(this, LimitedValueFields.NOMINAL);
        return value == null || nominal == null ? Optional.empty() : Optional.of(value.subtract(nominal));
    }

    /**
     * Returns whether the value is known to be acceptable: there is a limit on one side at least, none is malformed, and
     * the value is on or inside each. Without a value or a limit, this and {@link #isOutOfTolerance} are both false.
     */
    public final boolean isWithinTolerance() {
        return Placeholders.fact(this, LimitedValueFields.VALUE) != null
                && (Placeholders.fact(this, LimitedValueFields.MINIMUM) != null
                        || Placeholders.fact(this, LimitedValueFields.MAXIMUM) != null)
                && !LimitedValueFields.MINIMUM.isMalformed(this)
                && !LimitedValueFields.MAXIMUM.isMalformed(this)
                && !isOutOfTolerance();
    }

    /** Returns whether the value is known to lie below the minimum or above the maximum. */
    public final boolean isOutOfTolerance() {
        BigDecimal minimum = Placeholders.fact(this, LimitedValueFields.MINIMUM);
        BigDecimal maximum = Placeholders.fact(this, LimitedValueFields.MAXIMUM);
        BigDecimal value =
                minimum == null && maximum == null ? null : Placeholders.fact(this, LimitedValueFields.VALUE);
        return value != null
                && ((minimum != null && value.compareTo(minimum) < 0)
                        || (maximum != null && value.compareTo(maximum) > 0));
    }

    /**
     * Returns the unit that the value, the nominal and the limits are in; empty if it is not known. That includes a
     * document that names another unit than the standard fixes, as in {@code <FunctionalLength units="INCH">4}: the
     * number may be in either.
     */
    public abstract Optional<Units> getValueUnits();

    /**
     * Returns the value in another unit, for display, with at most 14 significant digits: a feed made from 100 inches a
     * minute shows as 100 again. Empty if there is no value, or its {@linkplain #getValueUnits own unit} is not one that
     * can be converted.
     *
     * @throws IllegalArgumentException if the unit is of another dimension
     */
    public final Optional<BigDecimal> getValue(Units units) {
        return in(units, getValue());
    }

    /**
     * Returns {@link #getNominal()} in another unit, like {@link #getValue(Units)}.
     *
     * @throws IllegalArgumentException if the unit is of another dimension
     */
    public final Optional<BigDecimal> getNominal(Units units) {
        return in(units, getNominal());
    }

    /**
     * Returns {@link #getMinimum()} in another unit, like {@link #getValue(Units)}.
     *
     * @throws IllegalArgumentException if the unit is of another dimension
     */
    public final Optional<BigDecimal> getMinimum(Units units) {
        return in(units, getMinimum());
    }

    /**
     * Returns {@link #getMaximum()} in another unit, like {@link #getValue(Units)}.
     *
     * @throws IllegalArgumentException if the unit is of another dimension
     */
    public final Optional<BigDecimal> getMaximum(Units units) {
        return in(units, getMaximum());
    }

    /**
     * Returns {@link #getDeviation()} in another unit, like {@link #getValue(Units)}.
     *
     * @throws IllegalArgumentException if the unit is of another dimension
     */
    public final Optional<BigDecimal> getDeviation(Units units) {
        return in(units, getDeviation());
    }

    private Optional<BigDecimal> in(Units units, Optional<BigDecimal> number) {
        Optional<Units> own = getValueUnits();
        if (own.filter(units::equals).isPresent()) {
            return number;
        }
        return own.filter(known -> known.getStandardUnits().isPresent())
                .flatMap(known -> number.map(given -> known.convert(given, units)))
                .map(converted -> Arithmetic.tidy(converted.round(SHOWN)));
    }

    /**
     * Sets the fields of {@link LimitedValue}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends ModelElement.Builder<B> {
        /** A bit for each number that was set here and not copied, by the index of its field. */
        private long setHere;

        /** For the classes of the model alone. */
        protected Builder(Shape shape) {
            super(shape);
        }

        /** For the classes of the model alone. */
        protected Builder(LimitedValue source) {
            super(source);
        }

        /** Sets {@link LimitedValue#getValue()}. */
        public final B value(@Nullable BigDecimal value) {
            return setNumber(LimitedValueFields.VALUE, value);
        }

        /** Sets {@link LimitedValue#getValue()} to a whole number. */
        public final B value(long value) {
            return value(BigDecimal.valueOf(value));
        }

        /** Sets {@link LimitedValue#getNominal()}. */
        public final B nominal(@Nullable BigDecimal nominal) {
            return setNumber(LimitedValueFields.NOMINAL, nominal);
        }

        /** Sets {@link LimitedValue#getNominal()} to a whole number. */
        public final B nominal(long nominal) {
            return nominal(BigDecimal.valueOf(nominal));
        }

        /** Sets {@link LimitedValue#getMinimum()}. */
        public final B minimum(@Nullable BigDecimal minimum) {
            return setNumber(LimitedValueFields.MINIMUM, minimum);
        }

        /** Sets {@link LimitedValue#getMinimum()} to a whole number. */
        public final B minimum(long minimum) {
            return minimum(BigDecimal.valueOf(minimum));
        }

        /** Sets {@link LimitedValue#getMaximum()}. */
        public final B maximum(@Nullable BigDecimal maximum) {
            return setNumber(LimitedValueFields.MAXIMUM, maximum);
        }

        /** Sets {@link LimitedValue#getMaximum()} to a whole number. */
        public final B maximum(long maximum) {
            return maximum(BigDecimal.valueOf(maximum));
        }

        private B setNumber(Field<BigDecimal> field, @Nullable BigDecimal number) {
            setHere |= 1L << field.index();
            return set(field, number);
        }

        /**
         * Gives the target those numbers of {@code given} that were set here, converted to the standard's unit.
         *
         * @hidden
         */
        @SuppressWarnings("InvalidBlockTag") // Javadoc takes @hidden on types and methods.
        protected final B convert(LimitedValue given, Units nativeUnits, B target) {
            Units own = given.getValueUnits()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "Cannot convert from " + nativeUnits + ", because the measurement has no known unit"));
            if (!nativeUnits.isConvertibleTo(own)) {
                throw new IllegalArgumentException(nativeUnits + " cannot be converted to " + own);
            }
            for (Field<BigDecimal> field : List.of(
                    LimitedValueFields.VALUE,
                    LimitedValueFields.NOMINAL,
                    LimitedValueFields.MINIMUM,
                    LimitedValueFields.MAXIMUM)) {
                BigDecimal number = field.get(given);
                if (number != null && setHere == 0 && !nativeUnits.equals(own)) {
                    throw new IllegalStateException("The numbers that toBuilder() copied are in " + own
                            + " already; set those that are in " + nativeUnits + " before buildFrom");
                }
                if (number != null && (setHere & 1L << field.index()) != 0) {
                    target.set(field, nativeUnits.convert(number, own));
                }
            }
            return target;
        }

        @Override
        public abstract LimitedValue build();
    }
}
