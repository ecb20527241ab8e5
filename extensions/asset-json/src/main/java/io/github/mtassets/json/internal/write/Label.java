package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.layout.Keys;
import org.jspecify.annotations.Nullable;

/** A key, ready to be sorted and printed. */
final class Label implements Comparable<Label> {
    /** Unguarded, which is safe because an entry is immutable. */
    private static final @Nullable Label[] RECENT = new Label[1024];

    private static final int LONGEST_PRINTED = 64;

    /** The agent sorts these by its own names for them. */
    static final Label VALUE = new Label(Keys.VALUE, "VALUE");

    static final Label LIST = new Label(Keys.LIST, "LIST");

    final String key;

    /** With its quotes and its colon; empty if it is long or needs escapes. */
    final char[] printed;

    private final String order;

    /** The first three characters of the order, which nearly always settle it. */
    private final long start;

    private Label(String key, String order) {
        this.key = key;
        this.order = order;
        boolean plain = key.length() <= LONGEST_PRINTED;
        for (int i = 0; plain && i < key.length(); i++) {
            plain = JsonPrinter.isPlain(key.charAt(i));
        }
        this.printed = plain ? ('"' + key + "\":").toCharArray() : new char[0];
        long first = 0;
        for (int i = 0; i < 3; i++) {
            first = first << Character.SIZE | (i < order.length() ? order.charAt(i) : 0);
        }
        this.start = first;
    }

    static Label of(String key) {
        int index = (key.hashCode() ^ key.hashCode() >>> 10) & (RECENT.length - 1);
        Label label = RECENT[index];
        if (label == null || !label.key.equals(key)) {
            label = new Label(key, key);
            RECENT[index] = label;
        }
        return label;
    }

    @Override
    public int compareTo(Label other) {
        return start != other.start ? Long.compare(start, other.start) : order.compareTo(other.order);
    }
}
