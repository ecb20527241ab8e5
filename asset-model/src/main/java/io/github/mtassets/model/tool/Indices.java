package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The edges or inserts that a cutting item describes, such as {@code 1-4,6}. Ranges are held as ranges, so a huge one
 * costs nothing. Any text can be held, so that validation can describe it; two are equal if their texts are.
 */
public final class Indices {
    private final String text;

    /** Null if the text is not a list of numbers and ranges. */
    private final @Nullable List<Range> ranges;

    private Indices(String text) {
        this.text = text;
        this.ranges = parse(text);
    }

    /** Returns the indices of this text, whether or not it is {@linkplain #hasValidSyntax valid}. */
    public static Indices of(String text) {
        return new Indices(Text.strip(text));
    }

    /** Returns a single index. */
    public static Indices of(long index) {
        return new Indices(Long.toString(index));
    }

    /** Returns the indices from the first to the last, both included. */
    public static Indices range(long first, long last) {
        return new Indices(first + "-" + last);
    }

    private static @Nullable List<Range> parse(String text) {
        List<Range> ranges = new ArrayList<>(1);
        for (int start = 0; start <= text.length(); ) {
            int comma = text.indexOf(',', start);
            int end = comma < 0 ? text.length() : comma;
            int dash = start;
            while (dash < end && text.charAt(dash) != '-') {
                dash++;
            }
            long first = number(text, start, dash);
            long last = dash == end ? first : number(text, dash + 1, end);
            if (first < 0 || last < 0) {
                return null;
            }
            ranges.add(new Range(first, last));
            start = end + 1;
        }
        return List.copyOf(ranges);
    }

    /** The digits as a number that stops at the largest long, or -1 if they are not digits. */
    private static long number(String text, int start, int end) {
        long value = start < end ? 0 : -1;
        for (int i = start; i < end; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value > (Long.MAX_VALUE - digit) / 10 ? Long.MAX_VALUE : value * 10 + digit;
        }
        return value;
    }

    /** Returns whether the text is unsigned numbers and ranges, with commas and no spaces between them. */
    public boolean hasValidSyntax() {
        return ranges != null;
    }

    /** Returns the ranges as written, a single index as a range of one; none if the syntax is not valid. */
    public List<Range> getRanges() {
        return ranges == null ? List.of() : ranges;
    }

    /** Returns whether some range holds the index. */
    public boolean contains(long index) {
        return getRanges().stream().anyMatch(range -> range.contains(index));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Indices that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** Returns the text as written. */
    @Override
    public String toString() {
        return text;
    }

    /** The indices from a first to a last, both included. A number beyond the largest long counts as that. */
    public static final class Range {
        private final long first;
        private final long last;

        private Range(long first, long last) {
            this.first = first;
            this.last = last;
        }

        /** Returns the first index. */
        public long getFirst() {
            return first;
        }

        /** Returns the last index. If it is below the first, the range is wrong and holds nothing. */
        public long getLast() {
            return last;
        }

        /** Returns whether the index lies in this range. */
        public boolean contains(long index) {
            return first <= index && index <= last;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Range that && first == that.first && last == that.last;
        }

        @Override
        public int hashCode() {
            return Objects.hash(first, last);
        }

        @Override
        public String toString() {
            return first == last ? Long.toString(first) : first + "-" + last;
        }
    }
}
