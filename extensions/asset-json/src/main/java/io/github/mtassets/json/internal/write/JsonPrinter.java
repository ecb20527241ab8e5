package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.layout.XmlCharacters;
import io.github.mtassets.model.internal.shape.ValueType;
import io.github.mtassets.xml.internal.event.UnwritableCharacter;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Prints tokens, with their commas and escapes, and indents them as the agent does. */
final class JsonPrinter {
    private static final String LINE_BREAK = "\n" + " ".repeat(64);
    private static final int BUFFER = 4096;

    /** For a comma, a line break, and a short number or key. */
    private static final int ROOM = 160;

    private final Writer output;
    private final boolean indent;
    private final char[] buffer = new char[BUFFER + ROOM];
    private int used;
    private int depth;
    private boolean empty = true;

    /** Whether a value comes next with nothing before it, as it does after its key. */
    private boolean due = true;

    /** The depth is that of the levels which will stand around the text. */
    JsonPrinter(Writer output, boolean indent, int depth) {
        this.output = output;
        this.indent = indent;
        this.depth = depth;
    }

    /** Takes a brace or a bracket. */
    void open(char mark) throws IOException {
        beginValue();
        buffer[used++] = mark;
        depth++;
        empty = true;
    }

    void close(char mark) throws IOException {
        makeRoom();
        depth--;
        if (!empty) {
            breakLine();
        }
        buffer[used++] = mark;
        empty = false;
    }

    JsonPrinter key(String key) throws IOException {
        string(key);
        buffer[used++] = ':';
        return afterKey();
    }

    /** With its quotes and its colon; null if it is long or needs escapes. */
    static char @Nullable [] printedKey(String key) {
        return key.length() < ROOM / 2 && key.chars().allMatch(c -> isPlain((char) c))
                ? ('"' + key + "\":").toCharArray()
                : null;
    }

    void key(String key, char @Nullable [] printed) throws IOException {
        if (printed == null) {
            key(key);
            return;
        }
        beginValue();
        System.arraycopy(printed, 0, buffer, used, printed.length);
        used += printed.length;
        afterKey();
    }

    private JsonPrinter afterKey() {
        if (indent) {
            buffer[used++] = ' ';
        }
        due = true;
        return this;
    }

    void string(String text) throws IOException {
        beginValue();
        buffer[used++] = '"';
        int at = 0;
        while (at < text.length()) {
            makeRoom();
            int end = Math.min(text.length(), at + Math.min(BUFFER - used, ROOM));
            int next = used;
            text.getChars(at, end, buffer, next);
            for (; at < end && isPlain(buffer[next]); at++) {
                next++;
            }
            used = next;
            at += at < end ? escape(text, at) : 0;
        }
        buffer[used++] = '"';
    }

    private static boolean isPlain(char c) {
        return c < 0x7F ? c >= ' ' && c != '"' && c != '\\' : c > 0x9F && c < Character.MIN_SURROGATE;
    }

    /** Prints a character that is not plain, and returns how many chars it has. */
    private int escape(String text, int at) throws IOException {
        int c = text.codePointAt(at);
        if (!XmlCharacters.isLegal(c)) {
            // JSON could carry it, but no reader of assets could then take it for what it is.
            throw new UnwritableCharacter((char) c);
        }
        int simple = "\"\\\n\r\t".indexOf(c);
        // JSON allows DEL and the C1 controls, but a terminal that shows the document would obey them.
        put(
                simple >= 0
                        ? "\\" + "\"\\nrt".charAt(simple)
                        : c == 0x7F ? "\\u007F" : c <= 0x9F ? "\\u00" + Integer.toHexString(c) : Character.toString(c));
        return Character.charCount(c);
    }

    /** Takes a number or a truth value. */
    void literal(String text) throws IOException {
        beginValue();
        put(text);
    }

    /** Prints a short decimal with a fraction, and says whether the slot holds one. */
    boolean decimal(ValueType<?> type, Object slot) throws IOException {
        beginValue();
        int end = type.printNumber(slot, buffer, used);
        due = end < 0;
        if (!due) {
            int point = end - 1;
            while (point > used && buffer[point] != '.') {
                point--;
            }
            if (point == used) {
                buffer[end++] = '.';
                buffer[end++] = '0';
            }
            used = end;
        }
        return !due;
    }

    /** Begins a value whose text another printer has made. */
    void beginValue() throws IOException {
        makeRoom();
        if (!due) {
            if (!empty) {
                buffer[used++] = ',';
            }
            breakLine();
        }
        due = false;
        empty = false;
    }

    /** Hands on all that is printed. The next value stands alone. */
    void endText() throws IOException {
        drain();
        due = true;
    }

    private void breakLine() {
        if (indent) {
            int length = Math.min(1 + 2 * depth, LINE_BREAK.length());
            LINE_BREAK.getChars(0, length, buffer, used);
            used += length;
        }
    }

    void put(String text) throws IOException {
        if (text.length() > BUFFER - used) {
            drain();
            output.write(text);
        } else {
            text.getChars(0, text.length(), buffer, used);
            used += text.length();
        }
    }

    private void makeRoom() throws IOException {
        if (used >= BUFFER) {
            drain();
        }
    }

    private void drain() throws IOException {
        output.write(buffer, 0, used);
        used = 0;
    }
}
