package io.github.mtassets.model.tool;

import static io.github.mtassets.model.internal.number.Placeholders.isZero;

import io.github.mtassets.model.internal.fields.CuttingToolTables.LifeFields;
import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.tool.Strays;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the numbers of a {@link Life} mean. That class states the rules. */
final class Counter {
    private final Life life;
    private final @Nullable BigDecimal value;
    private final @Nullable BigDecimal initial;
    private final @Nullable BigDecimal limit;
    private final Course course;

    /** A name that may be meant as its limit or its start. */
    private final Strays.@Nullable Stray stray;

    /** How a reading becomes a point on a scale that rises with use. */
    private enum Course {
        RISING,
        FALLING,
        /** Wear that grows away from zero, on either side. */
        GROWING,
        UNKNOWN
    }

    Counter(Life life) {
        this.life = life;
        this.value = LifeFields.VALUE.get(life);
        this.initial = LifeFields.INITIAL.get(life);
        this.limit = LifeFields.LIMIT.get(life);
        this.course = courseOf(life, initial, limit);
        List<Strays.Stray> strays = Strays.in(life);
        this.stray = strays.isEmpty() ? null : strays.get(0);
    }

    private static Course courseOf(Life life, @Nullable BigDecimal initial, @Nullable BigDecimal limit) {
        boolean wear = life.is(LifeType.WEAR);
        if (life.isUp()) {
            return wear ? Course.GROWING : Course.RISING;
        }
        if (!life.isDown()) {
            return Course.UNKNOWN;
        }
        BigDecimal end = Objects.requireNonNullElse(limit, BigDecimal.ZERO);
        if (wear && end.signum() < 0 && (initial == null || initial.abs().compareTo(end.abs()) < 0)) {
            return Course.GROWING;
        }
        // An allowance below the nominal shrinks towards zero from the other side.
        return wear && isNegative(initial) ? Course.RISING : Course.FALLING;
    }

    private static boolean isNegative(@Nullable BigDecimal number) {
        return number != null && number.signum() < 0;
    }

    private BigDecimal onScale(BigDecimal reading) {
        return course == Course.GROWING ? reading.abs() : course == Course.FALLING ? reading.negate() : reading;
    }

    /** A control lists every kind of life, and fills those that nobody has set with zeros. */
    boolean isNotInUse() {
        return isZero(value) && isZero(initial) && statesNoLimit();
    }

    private boolean statesNoLimit() {
        return stray == null && (limit == null ? !LifeFields.LIMIT.isMalformed(life) : limit.signum() == 0);
    }

    /** Whether it rises with no limit, yet from a start other than 0: some controls put the limit there. */
    boolean startsWithoutLimit() {
        return life.isUp()
                && statesNoLimit()
                && (initial == null ? LifeFields.INITIAL.isMalformed(life) : initial.signum() != 0);
    }

    boolean isUnlimited() {
        return isNotInUse() || (life.isUp() && statesNoLimit() && !startsWithoutLimit());
    }

    private boolean isNegativeCount() {
        return life.isUp()
                && (life.is(LifeType.MINUTES) || life.is(LifeType.PART_COUNT))
                && (isNegative(value) || isNegative(initial) || isNegative(limit));
    }

    /** Why the reading says nothing, to follow the life's name; null if it does. */
    private @Nullable String doubtOfReading() {
        if (value == null) {
            return LifeFields.VALUE.isMalformed(life) ? "has a reading that is no number" : "has no reading";
        }
        if (course == Course.UNKNOWN) {
            return "does not say whether it counts UP or DOWN";
        }
        if (StatedUnits.isInDoubt(life)) {
            return "is labelled " + Text.quote(String.valueOf(StatedUnits.other(life)))
                    + ", which is not the standard's unit";
        }
        return isNegativeCount() ? "has a negative count" : null;
    }

    /** Why nobody can say what is left, to follow the life's name; null if that is known or there is no limit. */
    @Nullable
    String doubt() {
        if (isUnlimited()) {
            return null;
        }
        if (LifeFields.LIMIT.isMalformed(life)) {
            return "has a limit that is no number";
        }
        if (stray != null) {
            return "has " + Text.quote(stray.name()) + ", which may be meant as its " + stray.meant();
        }
        return startsWithoutLimit()
                ? "has a start but no limit; under the Okuma convention the start is the limit"
                : doubtOfReading();
    }

    /** How far the counter has still to go to its limit, negative beyond it; null without a limit, or in doubt. */
    @Nullable
    BigDecimal left() {
        return isUnlimited() || doubt() != null ? null : distanceTo(end());
    }

    private BigDecimal end() {
        return Objects.requireNonNullElse(limit, BigDecimal.ZERO);
    }

    private BigDecimal distanceTo(BigDecimal level) {
        return onScale(level).subtract(onScale(Objects.requireNonNull(value)));
    }

    @Nullable
    BigDecimal fractionUsed() {
        BigDecimal left = left();
        BigDecimal start = start();
        if (left == null || start == null) {
            return null;
        }
        BigDecimal whole = onScale(end()).subtract(onScale(start));
        return whole.signum() <= 0
                ? null
                : Arithmetic.divideRounded(whole.subtract(left).min(whole).max(BigDecimal.ZERO), whole);
    }

    boolean isAtWarning() {
        BigDecimal warning = LifeFields.WARNING.get(life);
        boolean unset = (course == Course.GROWING || life.isUp()) && (isZero(warning) || isZero(limit));
        return warning != null
                && !unset
                && !isNotInUse()
                && !startsWithoutLimit()
                && doubtOfReading() == null
                && distanceTo(warning).signum() <= 0;
    }

    /** The reading of a new tool; null if it is not known. */
    @Nullable
    BigDecimal start() {
        if (initial == null) {
            return life.isUp() && !LifeFields.INITIAL.isMalformed(life) ? BigDecimal.ZERO : null;
        }
        return startsWithoutLimit() || hasPlaceholderStart() ? null : initial;
    }

    /** A counter cannot fall from 0 to a limit of 0 or more. */
    boolean hasPlaceholderStart() {
        return course == Course.FALLING && isZero(initial) && !isNegative(limit) && !isNotInUse();
    }

    /** Unchanged if the reading says nothing, or if it would fall although it is not in use. */
    Life advancedBy(BigDecimal amount) {
        if (value == null || doubtOfReading() != null || (life.isDown() && isNotInUse())) {
            return life;
        }
        boolean falls = course == Course.FALLING
                || (course == Course.GROWING && isNegative(value.signum() == 0 ? limit : value));
        Life advanced = life.toBuilder()
                .value(falls ? value.subtract(amount) : value.add(amount))
                .build();
        // Run down to all zeros, it would pass for a counter that is not in use.
        return life.isDown() && new Counter(advanced).isNotInUse()
                ? advanced.toBuilder().initial(null).build()
                : advanced;
    }
}
