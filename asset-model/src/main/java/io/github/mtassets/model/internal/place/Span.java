package io.github.mtassets.model.internal.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The pots or indices from a first to a last, both included; none if the last is below the first. */
public record Span(long first, long last) {
    public static final Comparator<Span> ASCENDING = Comparator.comparingLong(Span::first);

    public boolean isEmpty() {
        return last < first;
    }

    public boolean contains(long number) {
        return first <= number && number <= last;
    }

    public long length() {
        return last - first + 1;
    }

    public Span within(Span bounds) {
        return new Span(Math.max(first, bounds.first), Math.min(last, bounds.last));
    }

    /** The pot of a ring of this size that a number beyond its ends stands for. */
    public static long rollOver(long pot, int size) {
        return Math.floorMod(pot - 1, size) + 1L;
    }

    /** The pots of a magazine of this size that the span covers, when it runs over the ends. */
    public List<Span> rolledOver(int size) {
        if (length() >= size) {
            return List.of(new Span(1, size));
        }
        long start = rollOver(first, size);
        long end = start + length() - 1;
        return end <= size ? List.of(new Span(start, end)) : List.of(new Span(1, end - size), new Span(start, size));
    }

    /** The parts of this span that none of the others covers, in ascending order. */
    public List<Span> without(List<Span> others) {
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
