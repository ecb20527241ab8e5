package io.github.mtassets.jdbc;

import io.github.mtassets.model.internal.number.Arithmetic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** How much of a life goes in some time. */
record UseRate(BigDecimal used, Duration time) {
    /** A shorter wait is part of the work, as while the program's other tools cut. */
    private static final Duration LEAST_PAUSE = Duration.ofMinutes(30);

    private static final BigDecimal NEVER_IN_MILLISECONDS = milliseconds(ChronoUnit.MILLENNIA.getDuration());

    /** Returns the pace without the nights and weekends, from those between one use and the next. */
    static UseRate whenWorking(List<UseRate> uses) {
        Duration longest = longestAtWork(uses.stream().map(UseRate::time).toList());
        UseRate working = total(
                uses.stream().filter(use -> use.time().compareTo(longest) <= 0).toList());
        // A long gap with much use in it was a gap in the record, and no pause.
        UseRate overall = total(uses);
        return overall.perHour().compareTo(working.perHour()) > 0 ? overall : working;
    }

    /** Returns the longest of these times between uses that has no pause in it: one is half as long again as is usual. */
    static Duration longestAtWork(List<Duration> gaps) {
        List<Duration> sorted = gaps.stream().sorted().toList();
        Duration pause = sorted.get((sorted.size() - 1) / 2).multipliedBy(3).dividedBy(2);
        return sorted.stream()
                .filter(gap -> gap.compareTo(pause) <= 0 || gap.compareTo(LEAST_PAUSE) < 0)
                .reduce((shorter, longer) -> longer)
                .orElseThrow();
    }

    private static UseRate total(List<UseRate> paces) {
        return paces.stream()
                .reduce((one, other) -> new UseRate(one.used.add(other.used), one.time.plus(other.time)))
                .orElseThrow();
    }

    BigDecimal perHour() {
        return Arithmetic.divideRounded(used.multiply(milliseconds(Duration.ofHours(1))), milliseconds(time));
    }

    /** Empty if it never gets that far. */
    Optional<Duration> timeFor(BigDecimal amount) {
        return Optional.of(amount.multiply(milliseconds(time)).divide(used, MathContext.DECIMAL64))
                .filter(needed -> needed.compareTo(NEVER_IN_MILLISECONDS) < 0)
                .map(needed -> Duration.ofMillis(needed.longValue()));
    }

    private static BigDecimal milliseconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis());
    }
}
