package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.LifeFields;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One counter of how far a tool ({@code ToolLife}) or a cutting item ({@code ItemLife}) is used up. Its numbers are
 * minutes, parts, or millimetres of wear, as its type says.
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
