package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.LifeFields;
import io.github.mtassets.model.internal.number.Arithmetic;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One counter of how far a tool ({@code ToolLife}) or a cutting item ({@code ItemLife}) is used up. Its numbers are
 * minutes, parts, or millimetres of wear, as its type says.
 *
 * <p>The limit is the reading at which the life is over, in both directions.
 *
 * <ul>
 *   <li>A counter that falls ends at 0 if it has no limit.
 *   <li>One that rises has no limit if the limit is 0 or absent. If it then has a start other than 0, nobody knows what is
 *       left, as some controls put the limit there.
 *   <li>One whose start, limit and reading are all 0 is not in use.
 *   <li>Wear is an offset with a sign, and its size counts.
 *   <li>A rising count of minutes or parts that is negative says nothing, nor does a counter with a {@code units} attribute
 *       that names another unit than its type's.
 * </ul>
 */
public final class Life extends ModelElement {
    private Life(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns a counter that rises from 0, has this reading now, and is over at the limit; a limit of 0 is none. The numbers
     * are rounded to 15 digits.
     *
     * @throws IllegalArgumentException if a number is not finite
     */
    public static Life countingUp(LifeType type, double used, double limit) {
        return builder()
                .type(Objects.requireNonNull(type, "type"))
                .countDirection(CountDirection.UP)
                .initial(0)
                .value(Arithmetic.decimal(used))
                .limit(Arithmetic.decimal(limit))
                .build();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the counter's present reading; empty if not given or malformed. */
    public Optional<BigDecimal> getValue() {
        return get(LifeFields.VALUE);
    }

    /** Returns what is counted; empty if not given. */
    public Optional<LifeType> getType() {
        return get(LifeFields.TYPE);
    }

    /** Returns whether the counter rises or falls with use; empty if not given. */
    public Optional<CountDirection> getCountDirection() {
        return get(LifeFields.COUNT_DIRECTION);
    }

    /** Returns the reading of a new tool; empty if not given or malformed. */
    public Optional<BigDecimal> getInitial() {
        return get(LifeFields.INITIAL);
    }

    /** Returns the reading at which to warn; empty if not given or malformed. */
    public Optional<BigDecimal> getWarning() {
        return get(LifeFields.WARNING);
    }

    /** Returns the reading at which the life is over, as written; controls that count up send 0 for no limit; empty if not given or malformed. */
    public Optional<BigDecimal> getLimit() {
        return get(LifeFields.LIMIT);
    }

    /**
     * Returns how much life is left, in the type's unit, and zero once it is spent. Empty if it
     * {@linkplain #isUnlimited has no limit}, and also if it is not known.
     */
    public Optional<BigDecimal> getRemaining() {
        return Optional.ofNullable(new Counter(this).left()).map(left -> left.signum() < 0 ? BigDecimal.ZERO : left);
    }

    /** Returns whether the counter is known to set no limit to the tool's use; false also where that is not known. */
    public boolean isUnlimited() {
        return new Counter(this).isUnlimited();
    }

    /**
     * Returns the share of the life that is gone, from 0 for a new tool to 1 for a spent one. A rising counter with no
     * {@code initial} starts at zero. Empty where {@link #getRemaining} is, and where the start is not known or does not
     * lie before the limit.
     */
    public Optional<BigDecimal> getFractionUsed() {
        return Optional.ofNullable(new Counter(this).fractionUsed());
    }

    /**
     * Returns whether the counter is known to have reached its warning level. On a rising counter, a warning or a limit
     * of zero means that the control has none set, and the answer is false.
     */
    public boolean isAtWarning() {
        return new Counter(this).isAtWarning();
    }

    /** Returns whether the counter is known to have reached its limit; false where {@link #getRemaining} is empty. */
    public boolean isSpent() {
        BigDecimal left = new Counter(this).left();
        return left != null && left.signum() <= 0;
    }

    /** Equal for two readings of one counter. */
    Object kind() {
        return List.of(getType(), getCountDirection());
    }

    boolean is(LifeType type) {
        return type.equals(LifeFields.TYPE.get(this));
    }

    /** Unchanged if the start is not known. */
    Life restarted() {
        BigDecimal start = new Counter(this).start();
        return start == null ? this : toBuilder().value(start).build();
    }

    boolean isUp() {
        return CountDirection.UP.equals(LifeFields.COUNT_DIRECTION.get(this));
    }

    boolean isDown() {
        return CountDirection.DOWN.equals(LifeFields.COUNT_DIRECTION.get(this));
    }

    /** Builds {@link Life} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(LifeFields.SHAPE);
        }

        private Builder(Life source) {
            super(source);
        }

        /** Sets {@link Life#getValue}. */
        public Builder value(@Nullable BigDecimal value) {
            return set(LifeFields.VALUE, value);
        }

        /** Sets {@link Life#getValue} to a whole number. */
        public Builder value(long value) {
            return value(BigDecimal.valueOf(value));
        }

        /** Sets {@link Life#getType}. */
        public Builder type(@Nullable LifeType type) {
            return set(LifeFields.TYPE, type);
        }

        /** Sets {@link Life#getCountDirection}. */
        public Builder countDirection(@Nullable CountDirection countDirection) {
            return set(LifeFields.COUNT_DIRECTION, countDirection);
        }

        /** Sets {@link Life#getInitial}. */
        public Builder initial(@Nullable BigDecimal initial) {
            return set(LifeFields.INITIAL, initial);
        }

        /** Sets {@link Life#getInitial} to a whole number. */
        public Builder initial(long initial) {
            return initial(BigDecimal.valueOf(initial));
        }

        /** Sets {@link Life#getWarning}. */
        public Builder warning(@Nullable BigDecimal warning) {
            return set(LifeFields.WARNING, warning);
        }

        /** Sets {@link Life#getWarning} to a whole number. */
        public Builder warning(long warning) {
            return warning(BigDecimal.valueOf(warning));
        }

        /** Sets {@link Life#getLimit}. */
        public Builder limit(@Nullable BigDecimal limit) {
            return set(LifeFields.LIMIT, limit);
        }

        /** Sets {@link Life#getLimit} to a whole number. */
        public Builder limit(long limit) {
            return limit(BigDecimal.valueOf(limit));
        }

        @Override
        public Life build() {
            return new Life(this);
        }
    }
}
