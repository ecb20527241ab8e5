package io.github.mtassets.xml.internal.mapping;

import org.jspecify.annotations.Nullable;

/** A few places by their names. Every attribute and element is looked up, and a general map takes twice as long. */
final class PlacesByName {
    /** A shape has at most half as many spellings. */
    private static final int SIZE = 2 * Long.SIZE;

    private final @Nullable Place[] places = new Place[SIZE];

    /** Returns false, and keeps the earlier one, if the name has a place already. */
    boolean add(Place place) {
        int index = indexOf(place.name());
        boolean free = places[index] == null;
        places[index] = free ? place : places[index];
        return free;
    }

    @Nullable
    Place get(String name) {
        return places[indexOf(name)];
    }

    private int indexOf(String name) {
        int index = name.hashCode() & (SIZE - 1);
        for (Place place = places[index]; place != null && !place.name().equals(name); place = places[index]) {
            index = (index + 1) & (SIZE - 1);
        }
        return index;
    }
}
