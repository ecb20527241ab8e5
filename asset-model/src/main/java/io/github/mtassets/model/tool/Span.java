package io.github.mtassets.model.tool;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The pots or indices from a first to a last, both included; none if the last is below the first. */
record Span(long first, long last) {
    static final Comparator<Span> ASCENDING = Comparator.comparingLong(Span::first);

    boolean isEmpty() {
        return last < first;
    }

    boolean contains(long number) {
        return first <= number && number <= last;
    }

    long length() {
        return last - first + 1;
    }

    Span within(Span bounds) {
        return new Span(Math.max(first, bounds.first), Math.min(last, bounds.last));
    }

    /** The pots of a magazine of this size that the span covers, when it runs over the ends. */
    List<Span> rolledOver(int size) {
        if (length() >= size) {
            return List.of(new Span(1, size));
        }
        long start = Math.floorMod(first - 1, size) + 1L;
        long end = start + length() - 1;
        return end <= size ? List.of(new Span(start, end)) : List.of(new Span(1, end - size), new Span(start, size));
    }

    /** The parts of this span that none of the others covers, in ascending order. */
    List<Span> without(List<Span> others) {
        List<Span> gaps = new ArrayList<>();
        long covered = first - 1;
        for (Span other : others.stream().sorted(ASCENDING).toList()) {
            if (other.first - 1 > covered) {
                gaps.add(new Span(covered + 1, other.first - 1));
            }
            covered = Math.max(covered, other.last);
        }
        if (covered < last) {
            gaps.add(new Span(covered + 1, last));
        }
        return gaps;
    }

    @Override
    public String toString() {
        return first == last ? Long.toString(first) : first + "-" + last;
    }
}
