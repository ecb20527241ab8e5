package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.LifeFields;
import io.github.mtassets.model.internal.number.Arithmetic;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One counter of how far a tool ({@code ToolLife}) or a cutting item ({@code ItemLife}) is used up. Its numbers are
 * minutes, parts, or millimetres of wear, as its type says.
 *
 * <p>The limit is the reading at which the life is over, in both directions: a counter that falls from 300 has
 * {@code initial="300"} and {@code limit="0"}. One that rises with {@code limit="0"} has no limit.
 */
public final class Life extends ModelElement {
    private Life(Builder builder) {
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
     * Returns how much life is left, in the type's unit, and zero once it is spent. Empty if there is no limit, or the
     * value or the direction is absent or not understood.
     */
    public Optional<BigDecimal> getRemaining() {
        BigDecimal left = distanceTo(effectiveLimit());
        return Optional.ofNullable(left == null || left.signum() >= 0 ? left : BigDecimal.ZERO);
    }

    /**
     * Returns the share of the life that is gone, from 0 for a new tool to 1 for a spent one. A rising counter with no
     * {@code initial} starts at zero. Empty where {@link #getRemaining} is, and where the start is not known or does not
     * lie before the limit.
     */
    public Optional<BigDecimal> getFractionUsed() {
        BigDecimal limit = effectiveLimit();
        BigDecimal left = distanceTo(limit);
        BigDecimal start = start();
        if (limit == null || left == null || start == null) {
            return Optional.empty();
        }
        BigDecimal whole = isUp() ? limit.subtract(start) : start.subtract(limit);
        if (whole.signum() <= 0) {
            return Optional.empty();
        }
        return Optional.of(
                Arithmetic.divideRounded(whole.subtract(left).min(whole).max(BigDecimal.ZERO), whole));
    }

    /**
     * Returns whether the counter is known to have reached its warning level. On a rising counter, a warning or a limit
     * of zero means that the control has none set, and the answer is false.
     */
    public boolean isAtWarning() {
        BigDecimal warning = LifeFields.WARNING.get(this);
        if (isUnset(warning) || isUnset(LifeFields.LIMIT.get(this))) {
            return false;
        }
        BigDecimal left = distanceTo(warning);
        return left != null && left.signum() <= 0;
    }

    /** Returns whether the counter is known to have reached its limit; false where {@link #getRemaining} is empty. */
    public boolean isSpent() {
        BigDecimal left = distanceTo(effectiveLimit());
        return left != null && left.signum() <= 0;
    }

    /** The reading of a new tool; null if it is not known. */
    @Nullable
    BigDecimal start() {
        BigDecimal initial = LifeFields.INITIAL.get(this);
        return initial == null && isUp() && !LifeFields.INITIAL.isMalformed(this) ? BigDecimal.ZERO : initial;
    }

    /** Whether there is a limit, or may be, but what is left cannot be worked out. */
    boolean isUnreadable() {
        return LifeFields.LIMIT.isMalformed(this)
                || (effectiveLimit() != null && getRemaining().isEmpty());
    }

    boolean is(LifeType type) {
        return type.equals(LifeFields.TYPE.get(this));
    }

    /** Unchanged if the reading or the direction is not known. */
    Life advancedBy(BigDecimal amount) {
        return getValue()
                .filter(value -> isUp() || isDown())
                .map(value -> toBuilder()
                        .value(isUp() ? value.add(amount) : value.subtract(amount))
                        .build())
                .orElse(this);
    }

    /** Unchanged if the start is not known. */
    Life restarted() {
        BigDecimal start = start();
        return start == null ? this : toBuilder().value(start).build();
    }

    boolean isUp() {
        return CountDirection.UP.equals(LifeFields.COUNT_DIRECTION.get(this));
    }

    boolean isDown() {
        return CountDirection.DOWN.equals(LifeFields.COUNT_DIRECTION.get(this));
    }

    private boolean isUnset(@Nullable BigDecimal level) {
        return level != null && level.signum() == 0 && isUp();
    }

    private @Nullable BigDecimal effectiveLimit() {
        BigDecimal limit = LifeFields.LIMIT.get(this);
        return isUnset(limit) ? null : limit;
    }

    /** How far the counter has still to go to a reading; negative beyond it. */
    private @Nullable BigDecimal distanceTo(@Nullable BigDecimal level) {
        BigDecimal value = level == null ? null : LifeFields.VALUE.get(this);
        if (level == null || value == null) {
            return null;
        }
        return isUp() ? level.subtract(value) : isDown() ? value.subtract(level) : null;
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
