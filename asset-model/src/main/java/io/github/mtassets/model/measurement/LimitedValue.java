package io.github.mtassets.model.measurement;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.shape.Shape;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A number together with its nominal and its limits: a measurement, a spindle speed or a feed rate. All four are in the
 * unit that the subclass names.
 */
public abstract class LimitedValue extends ModelElement {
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

    /**
     * Sets the fields of {@link LimitedValue}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends ModelElement.Builder<B> {
        /** For the classes of the model alone. */
        protected Builder(Shape shape) {
            super(shape);
        }

        /** For the classes of the model alone. */
        protected Builder(LimitedValue source) {
            super(source);
        }

        /** Sets {@link LimitedValue#getValue}. */
        public final B value(@Nullable BigDecimal value) {
            return set(LimitedValueFields.VALUE, value);
        }

        /** Sets {@link LimitedValue#getValue} to a whole number. */
        public final B value(long value) {
            return value(BigDecimal.valueOf(value));
        }

        /** Sets {@link LimitedValue#getNominal}. */
        public final B nominal(@Nullable BigDecimal nominal) {
            return set(LimitedValueFields.NOMINAL, nominal);
        }

        /** Sets {@link LimitedValue#getNominal} to a whole number. */
        public final B nominal(long nominal) {
            return nominal(BigDecimal.valueOf(nominal));
        }

        /** Sets {@link LimitedValue#getMinimum}. */
        public final B minimum(@Nullable BigDecimal minimum) {
            return set(LimitedValueFields.MINIMUM, minimum);
        }

        /** Sets {@link LimitedValue#getMinimum} to a whole number. */
        public final B minimum(long minimum) {
            return minimum(BigDecimal.valueOf(minimum));
        }

        /** Sets {@link LimitedValue#getMaximum}. */
        public final B maximum(@Nullable BigDecimal maximum) {
            return set(LimitedValueFields.MAXIMUM, maximum);
        }

        /** Sets {@link LimitedValue#getMaximum} to a whole number. */
        public final B maximum(long maximum) {
            return maximum(BigDecimal.valueOf(maximum));
        }

        @Override
        public abstract LimitedValue build();
    }
}
