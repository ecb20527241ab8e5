package io.github.mtassets.jdbc;

import io.github.mtassets.jdbc.internal.Lineage;
import io.github.mtassets.jdbc.internal.Machines;
import io.github.mtassets.jdbc.internal.Versions;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.ReconditionCount;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes back through a tool's versions for as long as they tell of its present use. {@link AssetHistory#estimateLife} has the rules. */
final class RecentUse implements Predicate<Versions.Found> {
    /** A whole day has each shift and each pause in it once. */
    private static final Duration RECENT = Duration.ofDays(1);

    /** Versions that come in a burst, as from a file, say nothing of how fast a tool is used. */
    static final Duration LEAST_GAP = Duration.ofMinutes(1);

    private static final int LEAST_USES = 2;
    private static final Duration OUT_OF_USE = Duration.ofDays(7);

    /** What was left of each counter. */
    private record Reading(Instant time, CuttingTool tool, List<BigDecimal> left) {
        boolean hasMoreLeftThan(Reading other) {
            return IntStream.range(0, left.size()).anyMatch(i -> left.get(i).compareTo(other.left.get(i)) > 0);
        }
    }

    private final Machines machines;
    private @Nullable LifeEstimate runOut;
    private List<TrackedLife> counters = List.of();

    private final Lineage lineage = Lineage.newestFirst();

    /** The first reading of each run with the same amounts left, newest first. */
    private final List<Reading> readings = new ArrayList<>();

    /** The reading after the one at hand, whether it counts or not. */
    private @Nullable Reading later;

    private @Nullable Reading newest;

    RecentUse(Machines machines) {
        this.machines = machines;
    }

    /** Takes the versions newest first, and returns whether an earlier one may still matter. */
    @Override
    public boolean test(Versions.Found found) {
        Asset version = machines.complete(found.row().asset(), found.archetype());
        Instant time = found.row().clockTime();
        if (!(version instanceof CuttingTool tool) || lineage.breaksAt(tool) || tool.isRemoved()) {
            return false;
        }
        if (later == null) {
            return takeNewest(tool, time);
        }
        if (time.isAfter(later.time()) || startsAfresh(tool, later.tool())) {
            return false;
        }
        List<BigDecimal> left = new ArrayList<>();
        for (TrackedLife counter : counters) {
            Optional<BigDecimal> amount = counter.in(tool).flatMap(counter::leftAt);
            if (amount.isEmpty()) {
                // One bad reading spoils no other.
                return !hasEnoughBy(time);
            }
            left.add(amount.get());
        }
        Reading reading = new Reading(time, tool, left);
        if (later.hasMoreLeftThan(reading) || hasEnoughBy(time)) {
            return false;
        }
        later = reading;
        count(reading);
        return true;
    }

    private boolean takeNewest(CuttingTool tool, Instant time) {
        if (tool.hasRunOut()) {
            runOut = new LifeEstimate(time, tool.isLifeAtWarning() ? time : null, null);
            return false;
        }
        counters = TrackedLife.of(tool);
        List<BigDecimal> left = counters.stream()
                .flatMap(counter -> counter.life().getRemaining().stream())
                .toList();
        later = new Reading(time, tool, left);
        newest = later;
        readings.add(later);
        return !left.isEmpty() && left.size() == counters.size();
    }

    private boolean startsAfresh(CuttingTool before, CuttingTool after) {
        return !reconditions(before).equals(reconditions(after))
                || !before.getDeviceUuid().equals(after.getDeviceUuid())
                || Stream.of(Status.RECONDITIONED, Status.NEW)
                        .anyMatch(status -> after.hasStatus(status) && !before.hasStatus(status))
                || counters.stream().anyMatch(counter -> hasOtherStart(counter, before));
    }

    private static boolean hasOtherStart(TrackedLife counter, CuttingTool before) {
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

    /** Whether a reading of this time is no longer recent, and the later ones show enough use at work. */
    private boolean hasEnoughBy(Instant time) {
        if (readings.size() <= LEAST_USES
                || !time.isBefore(readings.get(0).time().minus(RECENT))) {
            return false;
        }
        List<Duration> gaps = gaps();
        Duration longest = UseRate.longestAtWork(gaps);
        return gaps.stream().filter(gap -> gap.compareTo(longest) <= 0).count() >= LEAST_USES;
    }

    private List<Duration> gaps() {
        return IntStream.range(1, readings.size())
                .mapToObj(i -> Duration.between(
                        readings.get(i).time(), readings.get(i - 1).time()))
                .toList();
    }

    private void count(Reading reading) {
        Reading next = readings.get(readings.size() - 1);
        if (!reading.hasMoreLeftThan(next)) {
            readings.set(readings.size() - 1, reading);
        } else if (Duration.between(reading.time(), next.time()).compareTo(LEAST_GAP) >= 0) {
            readings.add(reading);
        }
    }

    Optional<LifeEstimate> estimate(Instant now) {
        Reading present = newest;
        if (present == null || readings.size() <= LEAST_USES) {
            return Optional.ofNullable(runOut);
        }
        Instant lastUse = readings.get(0).time();
        Instant since = readings.get(readings.size() - 1).time();
        if (Duration.between(lastUse, now).compareTo(greater(OUT_OF_USE, Duration.between(since, lastUse))) > 0) {
            return Optional.empty();
        }
        // Silence that is longer than any at work is a pause, in which nothing was used.
        Instant start = greater(present.time(), now.minus(UseRate.longestAtWork(gaps())));
        List<Course> courses = IntStream.range(0, counters.size())
                .boxed()
                .flatMap(i -> paceOf(i).map(pace -> new Course(counters.get(i), pace, start, now)).stream())
                .toList();
        Optional<Instant> warning = present.tool().isLifeAtWarning()
                ? Optional.of(present.time())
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
                                new LifeEstimate.Basis(
                                        course.counter().life(), course.pace().perHour(), since)))
                        .stream())
                .min(Comparator.comparing(LifeEstimate::getLimitTime));
    }

    /** Empty for a counter that stands still. Each has its own uses, as the edges of a tool may cut at different times. */
    private Optional<UseRate> paceOf(int counter) {
        List<UseRate> uses = new ArrayList<>();
        Reading before = readings.get(readings.size() - 1);
        for (int i = readings.size() - 2; i >= 0; i--) {
            Reading reading = readings.get(i);
            BigDecimal used = before.left().get(counter).subtract(reading.left().get(counter));
            if (used.signum() > 0) {
                uses.add(new UseRate(used, Duration.between(before.time(), reading.time())));
                before = reading;
            }
        }
        return uses.isEmpty() ? Optional.empty() : Optional.of(UseRate.whenWorking(uses));
    }

    /** A counter that goes on from the start at its pace. */
    private record Course(TrackedLife counter, UseRate pace, Instant start, Instant now) {
        /** Empty if it never gets that far. What has not happened yet is not put in the past. */
        Optional<Instant> timeFor(BigDecimal amount) {
            return pace.timeFor(amount)
                    .map(time -> greater(now, start.plus(time)).truncatedTo(ChronoUnit.SECONDS));
        }
    }

    private static <T extends Comparable<T>> T greater(T one, T other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
