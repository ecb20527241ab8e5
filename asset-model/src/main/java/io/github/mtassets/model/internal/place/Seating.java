package io.github.mtassets.model.internal.place;

import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sorts tools into the holders within which they can get in each other's way, and finds those that do. Not thread-safe.
 *
 * @param <T> what the caller knows a tool by
 */
public final class Seating<T> {
    private final List<T> tools = new ArrayList<>();
    private final Map<Key, Occupancy> holders = new LinkedHashMap<>();

    /** A place whose number is too long to count with is a holder of its own. Comparable for the sake of HashMap. */
    private record Key(@Nullable String deviceUuid, LocationType type, Map<String, String> holders, String hugeNumber)
            implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return toString().compareTo(other.toString());
        }
    }

    /**
     * Adds a tool, unless its location is no numbered place of a machine.
     *
     * @param size of its holder, or 0 if that is not known
     * @param ring whether the last place of a holder of known size is next to its first
     */
    public void add(T tool, @Nullable String deviceUuid, Location location, int size, boolean ring) {
        LocationType type = location.getType().orElse(null);
        Seat seat = Seat.of(location);
        if (seat == null || type == null || !type.isKnown() || type.equals(LocationType.CRIB)) {
            return;
        }
        Seat.Fault fault = Seat.fault(location, size);
        if (fault == Seat.Fault.BEYOND) {
            return;
        }
        boolean huge = seat.isTooLongToCount();
        long pot = huge ? 1 : seat.pot();
        // Overlaps that cannot be true are one fault, and not also the cause of collisions.
        Span span = fault == null && !huge && Seat.hasNeighbours(type) ? seat.span() : new Span(pot, pot);
        holders.computeIfAbsent(
                        new Key(deviceUuid, type, Seat.holders(location), huge ? seat.digits() : ""),
                        key -> new Occupancy(type.equals(LocationType.STATION), ring ? size : 0))
                .add(new Occupant(tools.size(), pot, span.first(), span.last()));
        tools.add(tool);
    }

    /** At most one for each tool. */
    public List<Conflict<T>> conflicts() {
        List<Conflict<T>> all = new ArrayList<>();
        holders.values().forEach(holder -> all.addAll(holder.conflicts(tools)));
        return all;
    }
}
