package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.place.Span;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The pots of some disjoint spans in ascending order. It holds the spans, so that a huge magazine costs nothing. */
final class PotList extends AbstractList<Integer> implements RandomAccess {
    private final List<Span> spans;

    /** The position in this list of each span's first pot, and then the size. */
    private final int[] starts;

    PotList(List<Span> spans) {
        this.spans = spans.stream().sorted(Span.ASCENDING).toList();
        this.starts = new int[spans.size() + 1];
        for (int i = 0; i < spans.size(); i++) {
            starts[i + 1] = starts[i] + (int) this.spans.get(i).length();
        }
    }

    @Override
    public Integer get(int position) {
        int found = Arrays.binarySearch(starts, Objects.checkIndex(position, size()));
        int span = found >= 0 ? found : -found - 2;
        return (int) (spans.get(span).first() + position - starts[span]);
    }

    @Override
    public int size() {
        return starts[spans.size()];
    }
}
