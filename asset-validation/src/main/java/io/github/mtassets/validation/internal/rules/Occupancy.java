package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.LocationType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tools in one holder. Finding their conflicts takes a sort and two passes, whatever the overlaps. */
final class Occupancy {
    private final LocationType type;

    /** The number of pots in the ring, or 0 for a row without ends. */
    private final int size;

    private final List<Occupant> tools = new ArrayList<>();

    Occupancy(LocationType type, int size) {
        this.type = type;
        this.size = size;
    }

    /** No span may be longer than the ring. */
    void add(Occupant tool) {
        tools.add(tool);
    }

    void reportConflicts(Scope scope) {
        tools.sort(Comparator.comparingLong(Occupant::pot));
        if (!anySpansMeet()) {
            return;
        }
        int count = tools.size();
        List<Neighbours> found = Stream.generate(Neighbours::new).limit(count).toList();
        findBelow(tools, found::get);
        List<Occupant> mirrored = new ArrayList<>(count);
        for (int i = count - 1; i >= 0; i--) {
            mirrored.add(tools.get(i).mirrored());
        }
        findBelow(mirrored, i -> found.get(count - 1 - i));
        for (int i = 0; i < count; i++) {
            report(tools.get(i), found.get(i), scope);
        }
    }

    /** If any two spans meet, so do those of two tools that are next to each other. */
    private boolean anySpansMeet() {
        for (int i = 1; i < tools.size(); i++) {
            if (tools.get(i - 1).last() >= tools.get(i).first()) {
                return true;
            }
        }
        return size > 0 && tools.get(tools.size() - 1).last() >= tools.get(0).first() + size;
    }

    /** A ring is unrolled by putting one more turn of it below the first pot. */
    private void findBelow(List<Occupant> sorted, Function<Integer, Neighbours> results) {
        List<Occupant> row = new ArrayList<>();
        if (size > 0) {
            sorted.forEach(tool -> row.add(tool.shifted(-size)));
        }
        int copies = row.size();
        row.addAll(sorted);
        Neighbours.findBelow(row, i -> i < copies ? null : results.apply(i - copies));
    }

    /** A tool gets one finding, that of its worst conflict. */
    private void report(Occupant tool, Neighbours found, Scope scope) {
        boolean station = type.equals(LocationType.STATION);
        List<Occupant> colliding = new ArrayList<>(station ? List.of() : found.inSamePot);
        found.colliding.forEach(other -> Neighbours.keep(colliding, tool, other));
        if (!colliding.isEmpty()) {
            String advice = found.colliding.isEmpty()
                    ? "; a place holds one tool, so move the others or mark them removed"
                    : "; move one of them, so that no overlap covers a place that holds a tool";
            report(StandardRule.LOCATION_COLLISION, tool, " collides with " + names(colliding) + advice, scope);
        } else if (!found.inSamePot.isEmpty()) {
            report(
                    StandardRule.LOCATION_STATION_SHARED,
                    tool,
                    " shares its station with " + names(found.inSamePot)
                            + "; that is right only in a multi-tool holder",
                    scope);
        } else if (!found.touching.isEmpty()) {
            report(
                    StandardRule.LOCATION_SHARED_CLEARANCE,
                    tool,
                    " overhangs the same empty place as " + names(found.touching)
                            + "; move one of them, unless the machine allows it",
                    scope);
        }
    }

    private void report(StandardRule rule, Occupant tool, String fault, Scope scope) {
        String span = tool.first() == tool.last()
                ? ""
                : ", taking up " + wrapped(tool.first()) + " to " + wrapped(tool.last()) + ",";
        scope.report(rule, tool.place(), tool.number(), "The tool in " + place(tool) + span + fault);
    }

    private long wrapped(long pot) {
        return size == 0 ? Math.max(1, pot) : Math.floorMod(pot - 1, size) + 1L;
    }

    private String names(List<Occupant> others) {
        StringJoiner names = new StringJoiner(", ", "", others.size() > Neighbours.MOST_NAMED ? " and more" : "");
        for (Occupant other : others.subList(0, Math.min(others.size(), Neighbours.MOST_NAMED))) {
            String id = other.place().assetId();
            names.add((id == null ? "another tool" : Text.quote(id)) + " in " + place(other));
        }
        return names.toString();
    }

    private String place(Occupant tool) {
        return type + " " + Text.brief(tool.number());
    }
}
