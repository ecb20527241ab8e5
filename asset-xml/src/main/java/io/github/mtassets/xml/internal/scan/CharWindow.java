package io.github.mtassets.xml.internal.scan;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;

/** A fixed window on a text, which knows its line and column and holds each part of the text to a size. */
final class CharWindow {
    private static final int SIZE = 2048;

    final char[] buffer = new char[SIZE];

    /** The next character to read. The scanners move it themselves over characters that end no line. */
    int at;

    int end;

    private final Reader input;
    private final long partLimit;
    private long offsetOfBuffer;
    private long offsetOfLine;
    private long offsetOfPart;
    private int line = 1;
    private boolean ended;

    CharWindow(Reader input, long partLimit) {
        this.input = input;
        this.partLimit = partLimit;
    }

    int line() {
        return line;
    }

    int column() {
        return (int) Math.min(Integer.MAX_VALUE, offsetOfBuffer + at - offsetOfLine + 1);
    }

    Position position() {
        return Position.of(line, column());
    }

    long offset() {
        return offsetOfBuffer + at;
    }

    void partBoundary(long offset) {
        requirePartWithinLimit(offset);
        offsetOfPart = offset;
    }

    private void requirePartWithinLimit(long offset) {
        if (offset - offsetOfPart > partLimit) {
            throw InputRefused.assetTooLarge(partLimit).at(position());
        }
    }

    /** Moves what is unread to the front and reads more behind it; false at the end of the input. */
    boolean refill() throws IOException {
        requirePartWithinLimit(offset());
        System.arraycopy(buffer, at, buffer, 0, end - at);
        offsetOfBuffer += at;
        end -= at;
        at = 0;
        try {
            int read = 0;
            while (read == 0 && !ended) {
                read = input.read(buffer, end, SIZE - end);
            }
            ended |= read < 0;
            end += Math.max(read, 0);
            return !ended;
        } catch (InputRefused refused) {
            at = end;
            throw refused.at(position());
        }
    }

    /** The character this far ahead, or -1 if the input ends before it. */
    int peek(int ahead) throws IOException {
        while (at + ahead >= end) {
            if (!refill()) {
                return -1;
            }
        }
        return buffer[at + ahead];
    }

    /** Passes over a text without line breaks if it comes next. */
    boolean skip(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            int c = peek(i);
            if (c < 0 && i > 0) {
                throw cutOff();
            }
            if (c != text.charAt(i)) {
                return false;
            }
        }
        at += text.length();
        return true;
    }

    /** Passes over white space, and says whether there was any. */
    boolean skipBlanks() throws IOException {
        boolean any = false;
        for (int c = peek(0); c == ' ' || c == '\n' || c == '\t' || c == '\r'; c = peek(0)) {
            if (c == ' ') {
                at++;
            } else {
                take();
            }
            any = true;
        }
        return any;
    }

    /** Passes over as much white space as needs no further input. */
    void skipBlanksInWindow() {
        int next = at;
        for (; next < end; next++) {
            char c = buffer[next];
            if (c == '\n') {
                lineBreakBefore(next + 1);
            } else if (c != ' ' && c != '\t' && !(c == '\r' && next + 1 < end && buffer[next + 1] == '\n')) {
                break;
            }
        }
        at = next;
    }

    /** Reads one code point that XML allows. Every kind of line end comes as one line feed. */
    int take() throws IOException {
        int c = peek(0);
        if (c < 0) {
            throw cutOff();
        }
        if (c == '\n' || c == '\r') {
            int length = c == '\r' && peek(1) == '\n' ? 2 : 1;
            at += length;
            lineBreakBefore(at);
            return '\n';
        }
        if (Character.isHighSurrogate((char) c) && Character.isLowSurrogate((char) peek(1))) {
            c = Character.toCodePoint((char) c, buffer[at + 1]);
        }
        if (!XmlNames.isCharacter(c)) {
            throw syntax(String.format(Locale.ROOT, "XML does not allow the character U+%04X", c));
        }
        at += Character.charCount(c);
        return c;
    }

    void lineBreakBefore(int index) {
        line += line < Integer.MAX_VALUE ? 1 : 0;
        offsetOfLine = offsetOfBuffer + index;
    }

    void expect(char wanted, String where) throws IOException {
        if (peek(0) != wanted) {
            throw unexpected("'" + wanted + "' " + where);
        }
        at++;
    }

    AssetReadException unexpected(String wanted) throws IOException {
        int found = peek(0);
        return found < 0
                ? cutOff()
                : syntax("expected " + wanted + ", but found " + Text.quote(Character.toString(found)));
    }

    AssetReadException syntax(String problem) {
        return XmlErrors.syntax(problem, position());
    }

    AssetReadException cutOff() {
        return new AssetReadException(
                AssetReadException.Reason.TRUNCATED,
                "The input is cut off: it ends before the document does",
                position(),
                null);
    }
}
