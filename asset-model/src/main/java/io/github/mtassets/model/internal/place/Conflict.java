package io.github.mtassets.model.internal.place;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The worst way in which one tool meets others.
 *
 * @param others the first few of them
 * @param hasMore whether there are others than those
 * @param first the lowest place that the tool takes up, which in a ring may lie above the last
 */
public record Conflict<T>(Kind kind, T tool, List<T> others, boolean hasMore, long first, long last) {
    public enum Kind {
        /** Several tools claim one pot. */
        SAME_POT,
        /** One reaches over the pot of another. */
        OVERLAP,
        /** A holder made for that can have several tools at one station. */
        SAME_STATION,
        /** They reach over the same empty place. */
        SAME_CLEARANCE
    }

    public boolean isCollision() {
        return kind == Kind.SAME_POT || kind == Kind.OVERLAP;
    }

    /** The others, as a list for people. */
    public String nameOthers(Function<T, String> name) {
        return others.stream().map(name).collect(Collectors.joining(", ", "", hasMore ? " and more" : ""));
    }
}
