package io.github.mtassets.model.internal.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Notes what was wrong with the text of one value. One instance serves one thread, value after value. */
public final class Reading {
    public static final int DEFAULT_NUMBER_LENGTH = 100;
    public static final int DEFAULT_EXPONENT = 400;

    private static final int SHARED_BITS = 9;
    private static final int LONGEST_SHARED = 40;
    private static final Shared[] NOTHING_SHARED = {};

    /** One asset alone repeats too little to be worth the table. */
    private static final int TEXTS_BEFORE_SHARING = 100;

    /** What the zone of an asset's timestamp was, if not UTC. */
    public enum Zone {
        MISSING,
        OFFSET
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Shared(Object type, char[] text, Object slot) {}

    private final int maxNumberLength;
    private final int maxExponent;
    private @Nullable Shared[] shared = NOTHING_SHARED;
    private int recalled;
    private int texts;
    private boolean noted;
    private boolean repaired;
    private boolean empty;
    private @Nullable String expected;
    private @Nullable Zone zone;

    public Reading() {
        this(DEFAULT_NUMBER_LENGTH, DEFAULT_EXPONENT);
    }

    public Reading(int maxNumberLength, int maxExponent) {
        this.maxNumberLength = maxNumberLength;
        this.maxExponent = maxExponent;
    }

    public int maxNumberLength() {
        return maxNumberLength;
    }

    public int maxExponent() {
        return maxExponent;
    }

    /** Strips a text; odd spaces count as a repair. */
    public String strip(String text) {
        int last = text.length() - 1;
        if (last < 0 || (isPlain(text.charAt(0)) && isPlain(text.charAt(last)))) {
            return text;
        }
        String stripped = Text.strip(text);
        if (stripped.length() != Text.stripBlanks(text).length()) {
            repaired();
        }
        return stripped;
    }

    private static boolean isPlain(char c) {
        return c > ' ' && c < 0xA0;
    }

    /**
     * The slot that a type has lately made of this text, if any. Codes, terms and indices repeat in every tool, so this
     * saves a quarter of their memory.
     */
    public @Nullable Object recall(Object type, char[] text, int start, int length) {
        if (length == 0 || length > LONGEST_SHARED || (shared.length == 0 && ++texts <= TEXTS_BEFORE_SHARING)) {
            recalled = -1;
            return null;
        }
        shared = shared.length == 0 ? new Shared[1 << SHARED_BITS] : shared;
        int last = start + length - 1;
        // The ends tell most such texts apart.
        int hash = ((text[start] * 31 + text[last]) * 31 + text[Math.max(start, last - 1)]) * 31
                + text[start + length / 2]
                + (length << 20);
        recalled = (hash * 0x9E3779B9) >>> (Integer.SIZE - SHARED_BITS);
        Shared known = shared[recalled];
        return known != null
                        && known.type().equals(type)
                        && Arrays.equals(known.text(), 0, known.text().length, text, start, start + length)
                ? known.slot()
                : null;
    }

    /** Keeps the slot for the text that could not be recalled just now, unless something was wrong with it. */
    public void remember(Object type, char[] text, int start, int length, @Nullable Object slot) {
        if (recalled >= 0 && slot != null && !noted) {
            shared[recalled] = new Shared(type, Arrays.copyOfRange(text, start, start + length), slot);
        }
    }

    public void repaired() {
        noted = true;
        repaired = true;
    }

    public void empty() {
        noted = true;
        empty = true;
    }

    /** Notes that the text has no single reading, and what would be right. */
    public void malformed(String expectation) {
        noted = true;
        expected = expectation;
    }

    public void zone(Zone found) {
        noted = true;
        zone = found;
    }

    public boolean hasNotes() {
        return noted;
    }

    public boolean wasRepaired() {
        return repaired;
    }

    public boolean wasEmpty() {
        return empty;
    }

    /** What would have been right, if the text was malformed. */
    public @Nullable String expected() {
        return expected;
    }

    public @Nullable Zone zone() {
        return zone;
    }

    public void clear() {
        noted = false;
        repaired = false;
        empty = false;
        expected = null;
        zone = null;
    }
}
