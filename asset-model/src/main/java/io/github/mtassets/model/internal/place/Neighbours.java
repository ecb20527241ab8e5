package io.github.mtassets.model.internal.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tools that are in one tool's way. Only the first few of each kind are kept, however many there are. */
final class Neighbours {
    static final int MOST_NAMED = 3;

    /** One more than are named, to know whether there are others. */
    private static final int MOST_KEPT = MOST_NAMED + 1;

    /** In a ring a tool is in the row twice on each side, and a tool itself may be among those looked at. */
    private static final int LOOKED_AT = 2 * MOST_KEPT;

    final List<Occupant> inSamePot = new ArrayList<>(0);

    /** In another pot, with one of the two covering the other's own. */
    final List<Occupant> colliding = new ArrayList<>(0);

    /** In another pot, with spans that meet. */
    final List<Occupant> touching = new ArrayList<>(0);

    /**
     * Finds for each tool of a row its neighbours in the same pot and in lower ones, with a fixed amount of work for
     * each. Those that the tool covers stand right before it; those that meet it are among the few that reach furthest.
     *
     * @param row sorted by pot
     * @param results gives the place for a tool's neighbours, or null if they are not wanted
     */
    static void findBelow(List<Occupant> row, Function<Integer, @Nullable Neighbours> results) {
        List<Occupant> furthest = new ArrayList<>();
        for (int start = 0, end = 0; start < row.size(); start = end) {
            while (end < row.size() && row.get(end).pot() == row.get(start).pot()) {
                end++;
            }
            List<Occupant> samePot = row.subList(start, Math.min(end, start + LOOKED_AT));
            List<Occupant> nearest = row.subList(Math.max(0, start - LOOKED_AT), start);
            for (int i = start; i < end; i++) {
                Neighbours found = results.apply(i);
                if (found != null) {
                    found.lookAt(row.get(i), samePot, nearest, furthest);
                }
            }
            furthest.addAll(row.subList(start, end));
            furthest.sort(Comparator.comparingLong(Occupant::last).reversed());
            furthest.subList(Math.min(LOOKED_AT, furthest.size()), furthest.size())
                    .clear();
        }
    }

    private void lookAt(Occupant tool, List<Occupant> samePot, List<Occupant> nearest, List<Occupant> furthest) {
        for (Occupant other : samePot) {
            keep(inSamePot, tool, other);
        }
        for (int i = nearest.size() - 1; i >= 0 && nearest.get(i).pot() >= tool.first(); i--) {
            keep(colliding, tool, nearest.get(i));
        }
        for (Occupant other : furthest) {
            if (other.last() >= tool.first()) {
                keep(other.last() >= tool.pot() ? colliding : touching, tool, other);
            }
        }
    }

    static void keep(List<Occupant> kept, Occupant tool, Occupant other) {
        if (kept.size() == MOST_KEPT || other.id() == tool.id()) {
            return;
        }
        for (Occupant known : kept) {
            if (known.id() == other.id()) {
                return;
            }
        }
        kept.add(other);
    }
}
