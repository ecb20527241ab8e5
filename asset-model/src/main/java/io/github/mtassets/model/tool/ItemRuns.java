package io.github.mtassets.model.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Makes one item of each run of like inserts in a very wide archetype. Otherwise the work for its tools would grow with
 * their number times that of the inserts.
 */
final class ItemRuns {
    /** Up to this many items, a tool gets them just as its archetype lists them. */
    static final int MOST_KEPT_APART = 100;

    private ItemRuns() {}

    static CuttingToolArchetype joined(CuttingToolArchetype archetype) {
        List<CuttingItem> items = archetype.getCuttingItems();
        if (items.size() <= MOST_KEPT_APART) {
            return archetype;
        }
        List<CuttingItem> runs = new ArrayList<>(items.subList(0, 1));
        for (CuttingItem item : items.subList(1, items.size())) {
            int last = runs.size() - 1;
            join(runs.get(last), item).ifPresentOrElse(run -> runs.set(last, run), () -> runs.add(item));
        }
        return archetype.toBuilder()
                .editLifeCycle(cycle -> cycle.cuttingItems(runs))
                .build();
    }

    /** Empty unless the next item goes on where the run ends, and differs in nothing else. */
    private static Optional<CuttingItem> join(CuttingItem run, CuttingItem next) {
        return range(run)
                .flatMap(first -> range(next)
                        .filter(second -> second.getFirst() - 1 == first.getLast())
                        .map(second -> Indices.range(first.getFirst(), second.getLast())))
                .filter(both -> at(both, run).equals(at(both, next)))
                .map(both -> at(both, run));
    }

    private static Optional<Indices.Range> range(CuttingItem item) {
        return item.getIndices()
                .map(Indices::getRanges)
                .filter(ranges -> ranges.size() == 1)
                .map(ranges -> ranges.get(0))
                .filter(range -> range.contains(range.getFirst()));
    }

    private static CuttingItem at(Indices indices, CuttingItem item) {
        return item.toBuilder().indices(indices).build();
    }
}
