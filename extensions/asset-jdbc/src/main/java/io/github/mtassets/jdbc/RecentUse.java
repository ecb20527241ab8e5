package io.github.mtassets.jdbc;

import io.github.mtassets.jdbc.internal.VersionRow;
import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.ReconditionCount;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes back through a tool's versions for as long as they tell of its present use. docs/history.md has the rules. */
final class RecentUse {
    /** A whole day has each shift and each pause in it once. */
    private static final Duration RECENT = Duration.ofDays(1);

    /** Versions that come in a burst, as from a file, say nothing of how fast a tool is used. */
    private static final Duration LEAST_GAP = Duration.ofMinutes(1);

    private static final int LEAST_USES = 2;
    private static final Duration OUT_OF_USE = Duration.ofDays(7);
    private static final BigDecimal MILLISECONDS_IN_HOUR =
            BigDecimal.valueOf(Duration.ofHours(1).toMillis());
    private static final BigDecimal NEVER_IN_MILLISECONDS =
            BigDecimal.valueOf(ChronoUnit.MILLENNIA.getDuration().toMillis());

    /** What was left of each counter. */
    private record Reading(Instant time, CuttingTool tool, List<BigDecimal> left) {
        boolean hasMoreLeftThan(Reading other) {
            return IntStream.range(0, left.size()).anyMatch(i -> left.get(i).compareTo(other.left.get(i)) > 0);
        }
    }

    private @Nullable LifeEstimate runOut;
    private List<Counter> counters = List.of();

    /** The readings that count, newest first. */
    private final List<Reading> readings = new ArrayList<>();

    /** The reading after the one at hand, whether it counts or not. */
    private @Nullable Reading later;

    private int uses;
    private Instant lastUse = Instant.MIN;
    private Duration longestGap = Duration.ZERO;

    /** Takes the versions newest first, and returns whether an earlier one may still matter. */
    boolean takeEarlier(VersionRow version) {
        if (!(version.asset() instanceof CuttingTool tool)) {
            return false;
        }
        Instant time = version.clockTime();
        if (later == null) {
            return takeNewest(tool, time);
        }
        if (time.isAfter(later.time()) || startsAfresh(tool, later.tool())) {
            return false;
        }
        List<BigDecimal> left = new ArrayList<>();
        for (Counter counter : counters) {
            Optional<BigDecimal> amount = counter.in(tool).flatMap(counter::leftAt);
            if (amount.isEmpty()) {
                // One bad reading spoils no other.
                return uses < LEAST_USES || isRecent(time);
            }
            left.add(amount.get());
        }
        Reading reading = new Reading(time, tool, left);
        if (later.hasMoreLeftThan(reading) || (uses >= LEAST_USES && !isRecent(time))) {
            return false;
        }
        later = reading;
        count(reading);
        return true;
    }

    private boolean takeNewest(CuttingTool tool, Instant time) {
        if (tool.isRemoved()) {
            return false;
        }
        if (tool.hasRunOut()) {
            runOut = new LifeEstimate(time, tool.isLifeAtWarning() ? time : null, null);
            return false;
        }
        counters = Counter.of(tool);
        List<BigDecimal> left = counters.stream()
                .flatMap(counter -> counter.life().getRemaining().stream())
                .toList();
        later = new Reading(time, tool, left);
        readings.add(later);
        return !left.isEmpty() && left.size() == counters.size();
    }

    private boolean startsAfresh(CuttingTool before, CuttingTool after) {
        return !reconditions(before).equals(reconditions(after))
                || !before.getSerialNumber().equals(after.getSerialNumber())
                || !before.getDeviceUuid().equals(after.getDeviceUuid())
                || Stream.of(Status.RECONDITIONED, Status.NEW)
                        .anyMatch(status -> after.hasStatus(status) && !before.hasStatus(status))
                || counters.stream().anyMatch(counter -> hasOtherStart(counter, before));
    }

    private static boolean hasOtherStart(Counter counter, CuttingTool before) {
        return counter.in(before)
                .flatMap(Life::getInitial)
                .flatMap(start -> counter.life().getInitial().filter(now -> now.compareTo(start) != 0))
                .isPresent();
    }

    private static Optional<Integer> reconditions(CuttingTool tool) {
        return tool.getLifeCycle()
                .flatMap(CuttingToolLifeCycle::getReconditionCount)
                .flatMap(ReconditionCount::getValue);
    }

    private boolean isRecent(Instant time) {
        return !time.isBefore(readings.get(0).time().minus(RECENT));
    }

    private void count(Reading reading) {
        Reading next = readings.get(readings.size() - 1);
        Duration gap = Duration.between(reading.time(), next.time());
        if (gap.compareTo(LEAST_GAP) < 0) {
            return;
        }
        if (reading.hasMoreLeftThan(next)) {
            lastUse = uses == 0 ? next.time() : lastUse;
            uses++;
        }
        longestGap = greater(longestGap, gap);
        // Only the two ends are needed.
        readings.subList(1, readings.size()).clear();
        readings.add(reading);
    }

    Optional<LifeEstimate> estimate(Instant now) {
        if (uses < LEAST_USES) {
            return Optional.ofNullable(runOut);
        }
        Reading newest = readings.get(0);
        Reading oldest = readings.get(1);
        if (Duration.between(lastUse, now).compareTo(greater(OUT_OF_USE, Duration.between(oldest.time(), lastUse)))
                > 0) {
            return Optional.empty();
        }
        // Silence that is longer than any between the readings is a pause, in which nothing was used.
        Instant start = greater(newest.time(), now.minus(longestGap));
        BigDecimal span = BigDecimal.valueOf(
                Duration.between(oldest.time(), newest.time()).toMillis());
        List<Course> courses = IntStream.range(0, counters.size())
                .mapToObj(i -> new Course(
                        counters.get(i),
                        oldest.left().get(i).subtract(newest.left().get(i)),
                        span,
                        start,
                        now))
                .toList();
        Optional<Instant> warning = newest.tool().isLifeAtWarning()
                ? Optional.of(newest.time())
                : courses.stream()
                        .flatMap(course -> course.counter().toWarning().flatMap(course::timeFor).stream())
                        .min(Comparator.naturalOrder());
        return courses.stream()
                .flatMap(course -> course
                        .counter()
                        .life()
                        .getRemaining()
                        .flatMap(course::timeFor)
                        .map(limit -> new LifeEstimate(
                                limit,
                                warning.filter(time -> !time.isAfter(limit)).orElse(null),
                                new LifeEstimate.Basis(course.counter().life(), course.usePerHour(), oldest.time())))
                        .stream())
                .min(Comparator.comparing(LifeEstimate::getLimitTime));
    }

    /** A counter that goes on from the start as it did in the span of milliseconds. */
    private record Course(Counter counter, BigDecimal used, BigDecimal span, Instant start, Instant now) {
        /** Empty if it never gets that far. What has not happened yet is not put in the past. */
        Optional<Instant> timeFor(BigDecimal amount) {
            return Optional.of(used)
                    .filter(any -> any.signum() > 0)
                    .map(any -> amount.multiply(span).divide(used, MathContext.DECIMAL64))
                    .filter(milliseconds -> milliseconds.compareTo(NEVER_IN_MILLISECONDS) < 0)
                    .map(milliseconds -> greater(now, start.plusMillis(milliseconds.longValue()))
                            .truncatedTo(ChronoUnit.SECONDS));
        }

        BigDecimal usePerHour() {
            return Arithmetic.divideRounded(used.multiply(MILLISECONDS_IN_HOUR), span);
        }
    }

    private static <T extends Comparable<T>> T greater(T one, T other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
