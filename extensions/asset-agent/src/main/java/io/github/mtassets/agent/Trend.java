package io.github.mtassets.agent;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one version of a tool says of its fitness, compared with another. Removal is left aside. */
enum Trend {
    /** It is readier; or as ready, with more of some life left. */
    BETTER,
    /** Neither; so also for assets that are no tools. */
    SAME,
    /** It is less ready; or as ready, having used more of some life and less of none. */
    WORSE;

    /** In the order from good to bad. A break is kept apart, since no other news may replace it. */
    private enum Fitness {
        READY,
        UNKNOWN,
        UNUSABLE,
        BROKEN
    }

    /** One life of the assembly, whose item is -1, or of an item. */
    private record LifeKey(int item, Optional<LifeType> type, Optional<CountDirection> direction) {}

    static Trend between(Asset stored, Asset given) {
        if (!(stored instanceof CuttingTool before)) {
            return SAME;
        }
        if (!(given instanceof CuttingTool after)) {
            return BETTER;
        }
        int order = fitness(after).compareTo(fitness(before));
        if (order != 0) {
            return order > 0 ? WORSE : BETTER;
        }
        Map<LifeKey, BigDecimal> usedAfter = use(after);
        Trend trend = SAME;
        for (Map.Entry<LifeKey, BigDecimal> usedBefore : use(before).entrySet()) {
            BigDecimal used = usedAfter.get(usedBefore.getKey());
            if (used == null || used.compareTo(usedBefore.getValue()) < 0) {
                return BETTER;
            }
            trend = used.compareTo(usedBefore.getValue()) > 0 ? WORSE : trend;
        }
        return trend;
    }

    private static Fitness fitness(CuttingTool tool) {
        boolean itemBroken = tool.getCuttingItems().stream()
                .flatMap(item -> item.getCutterStatus().stream())
                .map(CutterStatus::getStatuses)
                .anyMatch(statuses -> statuses.contains(Status.BROKEN));
        if (itemBroken || tool.hasStatus(Status.BROKEN)) {
            return Fitness.BROKEN;
        }
        return switch (tool.toBuilder().removed(false).build().getReadiness().getState()) {
            case READY -> Fitness.READY;
            case UNKNOWN -> Fitness.UNKNOWN;
            case UNUSABLE -> Fitness.UNUSABLE;
        };
    }

    /** For each life that can be read, a number that grows with use. */
    private static Map<LifeKey, BigDecimal> use(CuttingTool tool) {
        Map<LifeKey, BigDecimal> use = new HashMap<>();
        addUse(use, -1, tool.getLifeCycle().map(CuttingToolLifeCycle::getLives).orElse(List.of()));
        List<CuttingItem> items = tool.getCuttingItems();
        for (int i = 0; i < items.size(); i++) {
            addUse(use, i, items.get(i).getLives());
        }
        return use;
    }

    private static void addUse(Map<LifeKey, BigDecimal> use, int item, List<Life> lives) {
        for (Life life : lives) {
            boolean falls = life.getCountDirection().equals(Optional.of(CountDirection.DOWN));
            life.getValue()
                    .map(reading -> falls ? reading.negate() : reading.abs())
                    .ifPresent(
                            used -> use.putIfAbsent(new LifeKey(item, life.getType(), life.getCountDirection()), used));
        }
    }
}
