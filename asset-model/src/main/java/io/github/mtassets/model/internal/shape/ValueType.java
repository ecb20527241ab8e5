package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.internal.text.Reading;
import org.jspecify.annotations.Nullable;

/** How one type of value is packed into a slot, read from text, printed and compared. */
public abstract class ValueType<V> {
    public static final int PRINTING_ROOM = 20;

    private final Kind kind;

    ValueType(Kind kind) {
        this.kind = kind;
    }

    public final Kind kind() {
        return kind;
    }

    /** The slot for a value; null if the value is the same as none. */
    public @Nullable Object pack(V value) {
        return value;
    }

    @SuppressWarnings("unchecked")
    public @Nullable V unpack(Object slot) {
        return (V) slot;
    }

    /** The slot for a text: null if absent, or {@link Malformed}. What was wrong is noted in the reading. */
    public @Nullable Object parse(String text, Reading reading) {
        String stripped = reading.strip(text);
        if (stripped.isEmpty()) {
            reading.empty();
            return null;
        }
        return parseStripped(stripped, reading);
    }

    /** Like the other {@code parse}, straight from a parser's buffer. */
    public @Nullable Object parse(char[] text, int start, int length, Reading reading) {
        Object slot = reading.recall(this, text, start, length);
        if (slot == null) {
            slot = parse(new String(text, start, length), reading);
            reading.remember(this, text, start, length, slot);
        }
        return slot;
    }

    @Nullable
    Object parseStripped(String text, Reading reading) {
        throw new IllegalStateException("A value of kind " + kind + " has no text");
    }

    /** The text of a slot, malformed or not. */
    public final String print(Object slot) {
        return slot instanceof Malformed malformed ? malformed.text() : printValue(slot);
    }

    /** Like {@link #print}, in a dialect's own spelling. */
    public String print(Object slot, long dialect) {
        return print(slot);
    }

    /**
     * Prints a short number into a buffer that has {@link #PRINTING_ROOM}, and returns where it ends. For any other slot
     * it returns a negative number.
     */
    public int printNumber(Object slot, char[] into, int at) {
        return -1;
    }

    String printValue(Object slot) {
        return slot.toString();
    }

    boolean same(Object a, Object b) {
        return a.equals(b);
    }

    int hash(Object slot) {
        return slot.hashCode();
    }

    static Malformed malformed(String text, Reading reading, String expected) {
        reading.malformed(expected);
        return new Malformed(text);
    }
}
