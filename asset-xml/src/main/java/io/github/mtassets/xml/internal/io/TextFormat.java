package io.github.mtassets.xml.internal.io;

import java.io.IOException;
import java.io.Reader;

/** The format that a text's first mark shows. A declared media type or a file's name is often wrong. */
public enum TextFormat {
    XML,
    JSON,
    /** Nothing but white space, as far as it was looked at. */
    BLANK,
    OTHER;

    private static final int LONGEST_PADDING = 4096;

    /** The mark is ASCII, so without byte order marks and zero bytes it looks alike in every encoding. */
    public static TextFormat of(byte[] start) {
        for (byte next : start) {
            int value = next & 0xFF;
            if (value > ' ' && value != 0xEF && value != 0xBB && value != 0xBF && value < 0xFE) {
                return ofMark(value);
            }
        }
        return BLANK;
    }

    /** Looks ahead in a reader that supports marks, and puts it back. */
    public static TextFormat of(Reader text) throws IOException {
        text.mark(LONGEST_PADDING);
        int next = text.read();
        for (int read = 1; next >= 0 && next <= ' ' && read < LONGEST_PADDING; read++) {
            next = text.read();
        }
        text.reset();
        return next <= ' ' ? BLANK : ofMark(next);
    }

    private static TextFormat ofMark(int mark) {
        return mark == '<' ? XML : mark == '{' || mark == '[' ? JSON : OTHER;
    }
}
