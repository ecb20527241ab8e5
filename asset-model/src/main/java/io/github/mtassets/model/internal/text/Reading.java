package io.github.mtassets.model.internal.text;

import org.jspecify.annotations.Nullable;

/** Notes what was wrong with the text of one value. One instance serves one thread, value after value. */
public final class Reading {
    public static final int DEFAULT_NUMBER_LENGTH = 100;
    public static final int DEFAULT_EXPONENT = 400;

    private static final int SHARED_TEXTS = 256;
    private static final int LONGEST_SHARED = 40;

    /** What the zone of an asset's timestamp was, if not UTC. */
    public enum Zone {
        MISSING,
        OFFSET
    }

    private final int maxNumberLength;
    private final int maxExponent;
    private final @Nullable String[] shared = new String[SHARED_TEXTS];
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

    /** An equal string that was seen lately, if any: codes, grades and devices repeat in every tool. */
    public String share(String text) {
        if (text.length() > LONGEST_SHARED) {
            return text;
        }
        int hash = text.hashCode();
        int index = (hash ^ (hash >>> 8)) & (SHARED_TEXTS - 1);
        String known = shared[index];
        if (known != null && known.equals(text)) {
            return known;
        }
        shared[index] = text;
        return text;
    }

    /** Like the other {@code share}; it makes no string for a text that was seen lately. */
    public String share(char[] text, int start, int length) {
        if (length > LONGEST_SHARED) {
            return new String(text, start, length);
        }
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + text[start + i];
        }
        int index = (hash ^ (hash >>> 8)) & (SHARED_TEXTS - 1);
        String known = shared[index];
        boolean same = known != null && known.length() == length;
        for (int i = 0; same && i < length; i++) {
            same = known.charAt(i) == text[start + i];
        }
        if (known == null || !same) {
            known = new String(text, start, length);
            shared[index] = known;
        }
        return known;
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
