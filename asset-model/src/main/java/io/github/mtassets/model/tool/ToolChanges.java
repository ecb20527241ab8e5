package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.CuttingToolTables.LocationFields;
import io.github.mtassets.model.measurement.Measurement;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** The changes of a tool's life cycle. {@link CuttingTool} says what each of them does. */
final class ToolChanges {
    private final CuttingTool tool;
    private final CuttingToolLifeCycle cycle;
    private final Clock clock;

    ToolChanges(CuttingTool tool, Clock clock) {
        this.tool = tool;
        this.cycle = tool.getLifeCycle()
                .orElseGet(() -> CuttingToolLifeCycle.builder().build());
        this.clock = clock;
    }

    CuttingTool use(LifeType type, BigDecimal amount) {
        if (amount.signum() < 0) {
            throw new IllegalArgumentException("Use is zero or more, whichever way the life counts, not " + amount);
        }
        return changeLives(cycle, life -> life.is(type) ? life.advancedBy(amount) : life, Statuses::used);
    }

    CuttingTool recondition() {
        return changeLives(
                cycle.toBuilder().reconditionCount(nextCount().orElse(null)).build(),
                Life::restarted,
                Statuses::reconditioned);
    }

    private Optional<ReconditionCount> nextCount() {
        if (cycle.getReconditionCount().isEmpty() && !tool.hasStatus(Status.RECONDITIONED)) {
            return Optional.of(ReconditionCount.builder().value(1).build());
        }
        return cycle.getReconditionCount()
                .map(count -> count.getValue()
                        .filter(times -> times < Integer.MAX_VALUE)
                        .map(times -> count.toBuilder().value(times + 1).build())
                        .orElse(count));
    }

    CuttingTool measure(Measurement measurement) {
        Arguments.requireSound(measurement, false);
        Measurements.Recorded recorded = Measurements.record(cycle.getMeasurements(), measurement);
        return finish(
                cycle.toBuilder().measurements(recorded.all()).build(),
                statuses -> statuses.measured(recorded.outOfTolerance()));
    }

    CuttingTool measure(long index, Measurement measurement) {
        Arguments.requireSound(measurement, true);
        CuttingItem item = tool.getCuttingItem(index)
                .orElseThrow(() -> new IllegalArgumentException("No cutting item has the index " + index));
        Measurements.Recorded recorded = Measurements.record(item.getMeasurements(), measurement);
        UnaryOperator<Statuses> change = statuses -> statuses.measured(recorded.outOfTolerance());
        List<CuttingItem> items = new ArrayList<>(cycle.getCuttingItems());
        items.set(
                items.indexOf(item),
                changeStatus(item.toBuilder().measurements(recorded.all()).build(), change));
        return finish(cycle.toBuilder().cuttingItems(items).build(), change);
    }

    CuttingTool move(Location target) {
        Arguments.requireSound(target);
        boolean givesWidth = target.getNegativeOverlap().isPresent()
                || target.getPositiveOverlap().isPresent();
        Location location = cycle.getLocation()
                .filter(old -> !givesWidth)
                .map(old -> Inheritance.fill(
                        target,
                        old,
                        target.getExtensions(),
                        LocationFields.NEGATIVE_OVERLAP,
                        LocationFields.POSITIVE_OVERLAP))
                .orElse(target);
        return finish(cycle.toBuilder().location(location).build(), UnaryOperator.identity());
    }

    CuttingTool markBroken() {
        return finish(cycle, statuses -> statuses.with(Status.BROKEN));
    }

    CuttingTool markAvailable() {
        if (statusesOf(cycle).isUnusable() || tool.isLifeSpent()) {
            throw new IllegalStateException("A tool that is expired, broken or not registered, or whose life is spent,"
                    + " cannot be available");
        }
        List<CuttingItem> items = cycle.getCuttingItems().stream()
                .map(item -> changeStatus(item, statuses -> statuses.isUnusable() ? statuses : statuses.released()))
                .toList();
        return finish(cycle.toBuilder().cuttingItems(items).build(), Statuses::released);
    }

    /** Changes every life, and then the statuses of the tool and of each item, by whether a life of it is spent. */
    private CuttingTool changeLives(
            CuttingToolLifeCycle from, UnaryOperator<Life> change, BiFunction<Statuses, Boolean, Statuses> outcome) {
        List<CuttingItem> items = new ArrayList<>();
        for (CuttingItem item : from.getCuttingItems()) {
            List<Life> lives = item.getLives().stream().map(change).toList();
            boolean spent = lives.stream().anyMatch(Life::isSpent);
            items.add(changeStatus(item.toBuilder().lives(lives).build(), statuses -> outcome.apply(statuses, spent)));
        }
        CuttingToolLifeCycle changed = from.toBuilder()
                .lives(from.getLives().stream().map(change).toList())
                .cuttingItems(items)
                .build();
        return finish(
                changed,
                statuses -> outcome.apply(statuses, ToolLives.of(changed).anyMatch(Life::isSpent)));
    }

    /** An item that has no status of its own gets none. */
    private static CuttingItem changeStatus(CuttingItem item, UnaryOperator<Statuses> change) {
        return item.getCutterStatus()
                .map(status -> item.toBuilder()
                        .cutterStatus(change.apply(new Statuses(status)).build())
                        .build())
                .orElse(item);
    }

    private static Statuses statusesOf(CuttingToolLifeCycle cycle) {
        return new Statuses(cycle.getCutterStatus().orElseGet(() -> CutterStatus.of(Status.UNKNOWN)));
    }

    private CuttingTool finish(CuttingToolLifeCycle changed, UnaryOperator<Statuses> change) {
        CuttingToolLifeCycle finished = changed.toBuilder()
                .cutterStatus(change.apply(statusesOf(changed)).build())
                .cuttingItems(changed.getCuttingItems().stream()
                        .map(item -> changeStatus(item, UnaryOperator.identity()))
                        .toList())
                .build();
        return tool.toBuilder()
                .lifeCycle(finished)
                .timestamp(clock.instant())
                .hash(null)
                .build();
    }
}
