package io.github.mtassets.model.measurement;

import io.github.mtassets.model.internal.fields.MeasurementTables.MeasurementFields;
import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.text.Text;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One dimension, angle or weight of a cutting tool or a cutting item. The standard has its numbers in the
 * {@linkplain MeasurementType#getUnits unit of its type}: millimetres, degrees or grams. If the document says otherwise,
 * {@link #getValueUnits} is empty, and so is every answer in a unit, such as {@link #getValue(Units)}.
 */
public final class Measurement extends LimitedValue {
    private Measurement(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a measurement of this value, in the type's own unit. */
    public static Measurement of(MeasurementType type, BigDecimal value) {
        return builder().type(type).value(value).build();
    }

    /**
     * Returns a measurement of this value, such as {@code "12.5"}, in the type's own unit.
     *
     * @throws NumberFormatException if the text is not a number
     */
    public static Measurement of(MeasurementType type, String value) {
        return of(type, number(type, value));
    }

    /**
     * Returns a measurement that was taken in another unit, such as inches, pounds or radians. The value is
     * {@linkplain Units#convert converted} to the type's own unit, and {@link #getNativeUnits} says where it came from.
     *
     * @throws IllegalArgumentException if the unit does not measure this type
     */
    public static Measurement of(MeasurementType type, BigDecimal value, Units nativeUnits) {
        return builder().type(type).value(value).buildFrom(nativeUnits);
    }

    /**
     * Like {@link #of(MeasurementType, BigDecimal, Units)}, from text such as {@code "0.375"}.
     *
     * @throws IllegalArgumentException if the text is not a number, or the unit does not measure this type
     */
    public static Measurement of(MeasurementType type, String value, Units nativeUnits) {
        return of(type, number(type, value), nativeUnits);
    }

    /**
     * Like {@link #of(MeasurementType, BigDecimal, Units)}, from a number as a control gives it. It is rounded to 15 digits, so
     * 0.1 + 0.2 is exactly 0.3.
     *
     * @throws IllegalArgumentException if the number is not finite, or the unit does not measure this type
     */
    public static Measurement of(MeasurementType type, double value, Units nativeUnits) {
        return of(type, Arithmetic.decimal(value), nativeUnits);
    }

    private static BigDecimal number(MeasurementType type, String text) {
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException e) {
            throw new NumberFormatException(type + " " + Text.quote(text) + " is not a number such as 12.5");
        }
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the code that the document gives, usually from ISO 13399, though a shop may have its own; empty if not given. */
    public Optional<String> getCode() {
        return get(MeasurementFields.CODE);
    }

    /** Returns how many digits of the value can be trusted; empty if not given or malformed. */
    public Optional<Integer> getSignificantDigits() {
        return get(MeasurementFields.SIGNIFICANT_DIGITS);
    }

    /** Returns the unit that the document names, which should be that of the type; empty if not given. */
    public Optional<Units> getUnits() {
        return get(MeasurementFields.UNITS);
    }

    /** Returns the unit in which the value was first taken, such as inches; the numbers here are already converted; empty if not given. */
    public Optional<Units> getNativeUnits() {
        return get(MeasurementFields.NATIVE_UNITS);
    }

    /** Returns what is measured. */
    public MeasurementType getType() {
        return get(MeasurementFields.TYPE).orElseThrow();
    }

    /** Returns the unit of the type, or empty if the document names another; for a type that is not known, {@link #getUnits}. */
    @Override
    public Optional<Units> getValueUnits() {
        return StatedUnits.isInDoubt(this)
                ? Optional.empty()
                : getType().getUnits().or(this::getUnits);
    }

    /** Builds {@link Measurement} values. */
    public static final class Builder extends LimitedValue.Builder<Builder> {
        private Builder() {
            super(MeasurementFields.SHAPE);
        }

        private Builder(Measurement source) {
            super(source);
        }

        /** Sets {@link Measurement#getCode}. */
        public Builder code(@Nullable String code) {
            return set(MeasurementFields.CODE, code);
        }

        /** Sets {@link Measurement#getSignificantDigits}. */
        public Builder significantDigits(@Nullable Integer significantDigits) {
            return set(MeasurementFields.SIGNIFICANT_DIGITS, significantDigits);
        }

        /** Sets {@link Measurement#getUnits}. It converts nothing; for numbers in inches, end with {@link #buildFrom}. */
        public Builder units(@Nullable Units units) {
            return set(MeasurementFields.UNITS, units);
        }

        /** Sets {@link Measurement#getNativeUnits}, for numbers that are in the type's own unit already. */
        public Builder alreadyConvertedFrom(@Nullable Units nativeUnits) {
            return set(MeasurementFields.NATIVE_UNITS, nativeUnits);
        }

        /**
         * Sets {@link Measurement#getNativeUnits}, and converts nothing.
         *
         * @deprecated {@code value(4).nativeUnits(INCH)} is 4 millimetres. End with {@link #buildFrom} if the numbers are
         *     in inches, or call {@link #alreadyConvertedFrom} if they are not.
         */
        @Deprecated
        @SuppressWarnings("InlineMeSuggester") // Which call is right depends on the numbers.
        public Builder nativeUnits(@Nullable Units nativeUnits) {
            return alreadyConvertedFrom(nativeUnits);
        }

        /** Sets what is measured, which every measurement needs. */
        public Builder type(MeasurementType type) {
            return set(MeasurementFields.TYPE, Objects.requireNonNull(type, "type"));
        }

        /**
         * Returns the measurement, taking the numbers that were set on this builder to be in another unit. Those
         * that {@code toBuilder()} copied stay as they are, unless they bear this unit as their {@code units}. The
         * others are converted to the type's own, and {@link Measurement#getNativeUnits} is set unless that is the same.
         *
         * @throws IllegalArgumentException if the unit does not measure this type
         * @throws IllegalStateException if it has no type, or all its numbers were copied
         */
        public Measurement buildFrom(Units nativeUnits) {
            Measurement given = build();
            // The caller has just said what the numbers are in, so a label that says the same is no cause for doubt.
            if (given.getType().isKnown()
                    && given.getUnits().equals(Optional.of(nativeUnits))
                    && given.getValueUnits().isEmpty()) {
                Builder unlabelled = given.toBuilder().units(null);
                given.getValue().ifPresent(unlabelled::value);
                given.getNominal().ifPresent(unlabelled::nominal);
                given.getMinimum().ifPresent(unlabelled::minimum);
                given.getMaximum().ifPresent(unlabelled::maximum);
                return unlabelled.buildFrom(nativeUnits);
            }
            boolean same = given.getValueUnits().filter(nativeUnits::equals).isPresent();
            return convert(given, nativeUnits, given.toBuilder())
                    .alreadyConvertedFrom(same ? null : nativeUnits)
                    .build();
        }

        /**
         * Returns the immutable value.
         *
         * @throws IllegalStateException if it has no type
         */
        @Override
        public Measurement build() {
            if (peek(MeasurementFields.TYPE).isEmpty()) {
                throw new IllegalStateException("A measurement needs a type");
            }
            return new Measurement(this);
        }
    }
}
