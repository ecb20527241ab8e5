package io.github.mtassets.model.internal.place;

/**
 * A tool in its pot, and the first and last place that it takes up. These are not wrapped around a ring's ends.
 *
 * @param id the tool's number among those of its {@link Seating}
 */
record Occupant(int id, long pot, long first, long last) {
    Occupant shifted(long by) {
        return new Occupant(id, pot + by, first + by, last + by);
    }

    /** The same tool seen from the other end of the row. */
    Occupant mirrored() {
        return new Occupant(id, -pot, -last, -first);
    }
}
