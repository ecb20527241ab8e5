package io.github.mtassets.jdbc.internal;

import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.place.Span;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ids of one machine's tools by the numbers of their places. It finds those that are near enough to be worth showing
 * to the shop, and leaves it to the shop whether they collide. Not thread-safe.
 */
final class PlaceIndex {
    /** Tools with the very same location collide with each other and with the same others, so two stand for all. */
    private static final int ENOUGH_OF_A_CROWD = 2;

    private final NavigableMap<Long, Map<Location, Set<String>>> byNumber = new TreeMap<>();

    /** How many tools reach how far beyond their own place. */
    private final NavigableMap<Integer, Integer> reaches = new TreeMap<>();

    private static @Nullable Seat seat(Location location) {
        return Seat.of(Seat.hasSoundOverlaps(location) ? location : Seat.withLikelyOverlaps(location));
    }

    private static int reach(Seat seat) {
        return Math.max(seat.below(), seat.above());
    }

    void add(String assetId, Location location) {
        Seat seat = seat(location);
        if (seat != null) {
            byNumber.computeIfAbsent(seat.pot(), unused -> new HashMap<>())
                    .computeIfAbsent(location, unused -> new LinkedHashSet<>())
                    .add(assetId);
            reaches.merge(reach(seat), 1, Integer::sum);
        }
    }

    void remove(String assetId, Location location) {
        Seat seat = seat(location);
        if (seat != null) {
            byNumber.computeIfPresent(seat.pot(), (number, here) -> {
                here.computeIfPresent(location, (same, ids) -> ids.remove(assetId) && ids.isEmpty() ? null : ids);
                return here.isEmpty() ? null : here;
            });
            reaches.computeIfPresent(reach(seat), (reach, count) -> count == 1 ? null : count - 1);
        }
    }

    /** The size is that of the location's holder, which may be a ring; 0 if it is not known. */
    Stream<String> near(Location location, int size) {
        Seat seat = seat(location);
        if (seat == null || reaches.isEmpty()) {
            return Stream.empty();
        }
        long reach = seat.isTooLongToCount() ? 0 : Math.max(reach(seat), reaches.lastKey());
        Span span = new Span(seat.pot() - reach, seat.pot() + reach);
        return Stream.concat(Stream.of(span), size > 0 ? span.rolledOver(size).stream() : Stream.empty())
                .flatMap(each -> byNumber.subMap(each.first(), true, each.last(), true).values().stream())
                .flatMap(here -> here.entrySet().stream())
                .flatMap(crowd -> crowd.getKey().getType().equals(Optional.of(LocationType.STATION))
                        ? crowd.getValue().stream()
                        : crowd.getValue().stream().limit(ENOUGH_OF_A_CROWD));
    }
}
