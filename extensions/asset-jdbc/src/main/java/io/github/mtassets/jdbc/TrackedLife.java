package io.github.mtassets.jdbc;

import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Life;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One life of a tool's newest version, and the way to find it in an earlier one. What its numbers mean is left to {@link Life}.
 *
 * @param item the position of its cutting item, or {@link #ASSEMBLY}
 * @param rank how many lives of the same type come before it there
 */
record TrackedLife(Life life, int item, Optional<Indices> indices, int rank) {
    private static final int ASSEMBLY = -1;

    /** The lives that may limit the tool. */
    static List<TrackedLife> of(CuttingTool tool) {
        List<TrackedLife> counters = new ArrayList<>();
        add(counters, ownLives(tool), ASSEMBLY, Optional.empty());
        List<CuttingItem> items = tool.getCuttingItems();
        for (int i = 0; i < items.size(); i++) {
            add(counters, items.get(i).getLives(), i, items.get(i).getIndices());
        }
        return counters;
    }

    private static void add(List<TrackedLife> counters, List<Life> lives, int item, Optional<Indices> indices) {
        for (int i = 0; i < lives.size(); i++) {
            Life life = lives.get(i);
            if (!life.isUnlimited()) {
                counters.add(new TrackedLife(
                        life, item, indices, like(life, lives.subList(0, i)).size()));
            }
        }
    }

    private static List<Life> ownLives(CuttingTool tool) {
        return tool.getLifeCycle().map(CuttingToolLifeCycle::getLives).orElse(List.of());
    }

    private static List<Life> like(Life life, List<Life> lives) {
        return lives.stream()
                .filter(other -> other.getType().equals(life.getType())
                        && other.getCountDirection().equals(life.getCountDirection()))
                .toList();
    }

    /** Empty if the earlier version lacks it, or has it count the other way. */
    Optional<Life> in(CuttingTool earlier) {
        List<Life> lives = item == ASSEMBLY
                ? ownLives(earlier)
                : itemIn(earlier).map(CuttingItem::getLives).orElse(List.of());
        return like(life, lives).stream().skip(rank).findFirst();
    }

    /** An item for several edges may have been split since. */
    private Optional<CuttingItem> itemIn(CuttingTool earlier) {
        List<CuttingItem> items = earlier.getCuttingItems();
        if (item < items.size() && items.get(item).getIndices().equals(indices)) {
            return Optional.of(items.get(item));
        }
        return indices.flatMap(own -> own.getRanges().stream().findFirst())
                .flatMap(range -> earlier.getCuttingItem(range.getFirst()));
    }

    /** What was left at an earlier reading, by today's limit, so that a new limit is not taken for use; empty if it says nothing. */
    Optional<BigDecimal> leftAt(Life earlier) {
        return earlier.getRemaining()
                .flatMap(known -> earlier.getValue())
                .flatMap(value -> at(value).getRemaining());
    }

    /** How far it has to go to its warning level; empty if it has none. */
    Optional<BigDecimal> toWarning() {
        return life.getWarning()
                .map(this::at)
                .filter(Life::isAtWarning)
                .flatMap(Life::getRemaining)
                .map(left -> life.getRemaining().orElseThrow().subtract(left));
    }

    private Life at(BigDecimal reading) {
        return life.toBuilder().value(reading).build();
    }
}
