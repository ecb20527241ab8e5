package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.CuttingToolTables.LocationFields;
import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.number.Placeholders;
import io.github.mtassets.model.measurement.Measurement;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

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
        return finish(changeLives(cycle, advancing(type, amount), Statuses::used));
    }

    CuttingTool use(long index, LifeType type, BigDecimal amount) {
        UnaryOperator<Life> advance = advancing(type, amount);
        requireItem(index);
        IndexOwners edge = new IndexOwners(
                List.of(CuttingItem.builder().indices(Indices.of(index)).build()));
        List<CuttingItem> items = new ArrayList<>();
        for (CuttingItem item : cycle.getCuttingItems()) {
            if (!has(item, index)) {
                items.add(item);
                continue;
            }
            for (Map.Entry<Integer, Indices> share : edge.divide(item).entrySet()) {
                CuttingItem part = item.toBuilder().indices(share.getValue()).build();
                items.add(share.getKey() == IndexOwners.NOBODY ? part : useEdge(part, advance));
            }
        }
        CuttingToolLifeCycle changed = cycle.toBuilder()
                .lives(cycle.getLives().stream().map(advance).toList())
                .cuttingItems(items)
                .build();
        boolean spent = changed.getLives().stream().anyMatch(Life::isSpent)
                || (ToolLives.of(changed).stream().anyMatch(Life::isSpent) && !new Assessment(changed).hasFreshEdge());
        return finish(changeStatus(changed, statuses -> statuses.used(spent)));
    }

    /** A spent edge needs a status of its own, as the tool's may go on saying AVAILABLE. */
    private static CuttingItem useEdge(CuttingItem item, UnaryOperator<Life> advance) {
        CuttingItem used = changeLives(item, advance, Statuses::used);
        return used.getCutterStatus().isEmpty() && used.getLives().stream().anyMatch(Life::isSpent)
                ? used.toBuilder().status(Status.EXPIRED).build()
                : used;
    }

    private static UnaryOperator<Life> advancing(LifeType type, BigDecimal amount) {
        ToolArguments.require(
                amount.signum() >= 0, "Use is zero or more, whichever way the life counts, not " + amount);
        return life -> life.is(type) ? new Counter(life).advancedBy(amount) : life;
    }

    private static boolean has(CuttingItem item, long index) {
        return item.getIndices().filter(indices -> indices.contains(index)).isPresent();
    }

    private void requireItem(long index) {
        ToolArguments.require(tool.getCuttingItem(index).isPresent(), "No cutting item has the index " + index);
    }

    CuttingTool recondition() {
        CuttingToolLifeCycle counted =
                cycle.toBuilder().reconditionCount(nextCount().orElse(null)).build();
        return finish(changeItems(
                changeStatus(changeLives(counted, Life::restarted, Statuses::reconditioned), Statuses::withdrawn),
                Statuses::withdrawn));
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

    CuttingTool measure(Measurement reading) {
        ToolArguments.requireSound(reading, false);
        Measurements.Recorded recorded = Measurements.record(cycle.getMeasurements(), reading);
        CuttingToolLifeCycle changed =
                cycle.toBuilder().measurements(recorded.all()).build();
        for (Size.Kind kind : Size.Kind.values()) {
            if (kind.onAssembly().equals(reading.getType())) {
                changed = changed.toBuilder()
                        .measurements(recorded.firstOfItsType())
                        .build();
                changed = new Size(kind, changed).withItemsFollowing(new Size(kind, cycle));
            }
        }
        return finishMeasuring(changed, reading);
    }

    CuttingTool measure(long index, Measurement reading) {
        ToolArguments.requireSound(reading, true);
        requireItem(index);
        List<CuttingItem> items = new ArrayList<>(cycle.getCuttingItems());
        List<Measurements.Recorded> records = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (has(items.get(i), index)) {
                Measurements.Recorded recorded =
                        Measurements.record(items.get(i).getMeasurements(), reading);
                records.add(recorded);
                CuttingItem measured =
                        items.get(i).toBuilder().measurements(recorded.all()).build();
                boolean unfit = !isMeasured(reading) || recorded.reading().isOutOfTolerance();
                items.set(
                        i,
                        changeStatus(
                                measured,
                                statuses -> (unfit ? statuses.withdrawn() : statuses).measured(isMeasured(reading))));
            }
        }
        CuttingToolLifeCycle changed = cycle.toBuilder().cuttingItems(items).build();
        for (Size.Kind kind : Size.Kind.values()) {
            if (kind.onItems().equals(reading.getType())) {
                Measurements.Recorded first = records.get(0);
                changed = new Size(kind, changed).withAssemblyFollowing(first.reading(), first.replaced());
            }
        }
        return finishMeasuring(changed, reading);
    }

    private static boolean isMeasured(Measurement reading) {
        return Placeholders.fact(reading, LimitedValueFields.VALUE) != null;
    }

    private CuttingTool finishMeasuring(CuttingToolLifeCycle changed, Measurement reading) {
        CuttingToolLifeCycle marked = changeStatus(changed, statuses -> statuses.measured(isMeasured(reading)));
        return finish(isMeasured(reading) ? marked : withdraw(marked));
    }

    CuttingTool move(Location target) {
        ToolArguments.requireSound(target);
        Location location = cycle.getLocation()
                .map(old -> Inheritance.fill(
                        target,
                        old,
                        target.getExtensions(),
                        LocationFields.NEGATIVE_OVERLAP,
                        LocationFields.POSITIVE_OVERLAP))
                .orElse(target);
        return finish(cycle.toBuilder().location(location).build());
    }

    CuttingTool markBroken() {
        return finish(changeStatus(cycle, statuses -> statuses.with(Status.BROKEN)));
    }

    CuttingTool markAvailable() {
        Assessment found = new Assessment(cycle);
        List<String> reasons = Stream.concat(
                        found.faults().stream(),
                        tool.isLifeSpent() ? found.spentBesideFresh().stream() : Stream.empty())
                .map(Reason::getText)
                .toList();
        if (!reasons.isEmpty()) {
            throw new IllegalStateException("The tool cannot be made available: " + String.join("; ", reasons));
        }
        return finish(changeStatus(
                changeItems(cycle, statuses -> statuses.isUnusable() ? statuses : statuses.released()),
                Statuses::released));
    }

    /** Changes every life, and then the statuses of the tool and of each item, by whether a life of it is spent. */
    private static CuttingToolLifeCycle changeLives(
            CuttingToolLifeCycle from, UnaryOperator<Life> change, BiFunction<Statuses, Boolean, Statuses> outcome) {
        CuttingToolLifeCycle changed = from.toBuilder()
                .lives(from.getLives().stream().map(change).toList())
                .cuttingItems(from.getCuttingItems().stream()
                        .map(item -> changeLives(item, change, outcome))
                        .toList())
                .build();
        return changeStatus(
                changed,
                statuses ->
                        outcome.apply(statuses, ToolLives.of(changed).stream().anyMatch(Life::isSpent)));
    }

    private static CuttingItem changeLives(
            CuttingItem item, UnaryOperator<Life> change, BiFunction<Statuses, Boolean, Statuses> outcome) {
        List<Life> lives = item.getLives().stream().map(change).toList();
        boolean spent = lives.stream().anyMatch(Life::isSpent);
        return changeStatus(item.toBuilder().lives(lives).build(), statuses -> outcome.apply(statuses, spent));
    }

    /** An item that has no status of its own gets none. */
    private static CuttingItem changeStatus(CuttingItem item, UnaryOperator<Statuses> change) {
        return item.getCutterStatus()
                .map(status -> item.toBuilder()
                        .cutterStatus(change.apply(new Statuses(status)).build())
                        .build())
                .orElse(item);
    }

    private static CuttingToolLifeCycle changeStatus(CuttingToolLifeCycle cycle, UnaryOperator<Statuses> change) {
        Statuses statuses = new Statuses(cycle.getCutterStatus().orElseGet(() -> CutterStatus.of(Status.UNKNOWN)));
        return cycle.toBuilder().cutterStatus(change.apply(statuses).build()).build();
    }

    private static CuttingToolLifeCycle changeItems(CuttingToolLifeCycle cycle, UnaryOperator<Statuses> change) {
        return cycle.toBuilder()
                .cuttingItems(cycle.getCuttingItems().stream()
                        .map(item -> changeStatus(item, change))
                        .toList())
                .build();
    }

    /** Takes availability away where it is kept: on the assembly, or else on the items. */
    private static CuttingToolLifeCycle withdraw(CuttingToolLifeCycle cycle) {
        List<Status> own = Assessment.statuses(cycle.getCutterStatus());
        return own.contains(Status.AVAILABLE) || own.contains(Status.UNAVAILABLE)
                ? changeStatus(cycle, Statuses::withdrawn)
                : changeItems(cycle, Statuses::withdrawn);
    }

    /** Whatever the change, no tool comes out of it both faulty and AVAILABLE. */
    private CuttingTool finish(CuttingToolLifeCycle changed) {
        CuttingToolLifeCycle allowed =
                changeItems(changeStatus(changed, UnaryOperator.identity()), UnaryOperator.identity());
        return tool.toBuilder()
                .lifeCycle(new Assessment(allowed).faults().isEmpty() ? allowed : withdraw(allowed))
                .timestamp(clock.instant())
                .hash(null)
                .build();
    }
}
