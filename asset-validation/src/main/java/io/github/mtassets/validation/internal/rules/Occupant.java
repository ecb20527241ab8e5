package io.github.mtassets.validation.internal.rules;

/** A tool in its pot, and the first and last place that it takes up. These are not wrapped around a ring's ends. */
record Occupant(Scope.Bookmark place, String number, long pot, long first, long last) {
    Occupant shifted(long by) {
        return new Occupant(place, number, pot + by, first + by, last + by);
    }

    /** The same tool seen from the other end of the row. */
    Occupant mirrored() {
        return new Occupant(place, number, -pot, -last, -first);
    }

    int id() {
        return place.assetNumber();
    }
}
