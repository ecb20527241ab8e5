package io.github.mtassets.json.internal.read;

import io.github.mtassets.json.internal.layout.Keys;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.internal.event.InputRefused;
import io.github.mtassets.xml.internal.io.Spool;
import io.github.mtassets.xml.internal.scan.XmlErrors;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;

/** A window on the text, which knows its position. It can go back to the start, and stops a part that outgrows an asset. */
final class JsonText implements Closeable {
    private static final int QUOTED = 64;

    private static final int WINDOW = 4096;

    /** Has a zero after its end, at which every scan stops. */
    final char[] buffer = new char[WINDOW + 1];

    int at;
    int end;

    private final Reader input;
    private final long partLimit;
    private final Spool recorded = new Spool();
    private boolean recording = true;
    private long passed;
    private long boundary;
    private int line = 1;
    private long lineStart;

    JsonText(Reader input, long partLimit) {
        this.input = input;
        this.partLimit = partLimit;
    }

    /** Goes back to the start. Unless that may be wanted again, nothing more is recorded. */
    void rewind(boolean again) {
        recording = again;
        at = end = 0;
        passed = boundary = lineStart = 0;
        line = 1;
    }

    long offset() {
        return passed + at;
    }

    void partBoundary() {
        boundary = offset();
    }

    int line() {
        return line;
    }

    int column() {
        return (int) Math.min(Integer.MAX_VALUE - WINDOW, offset() - lineStart + 1);
    }

    Position position() {
        return Position.of(line, column());
    }

    /** The next character, which stays unread. */
    char peek() throws IOException {
        if (at == end && !fill()) {
            throw new AssetReadException(
                    AssetReadException.Reason.TRUNCATED,
                    "The input is cut off: it ends before the JSON does",
                    position(),
                    null);
        }
        return buffer[at];
    }

    /** Like {@link #peek}, after any white space. */
    char nextMark() throws IOException {
        if (at == end || buffer[at] <= ' ') {
            skipBlanks();
            return peek();
        }
        return buffer[at];
    }

    /** Says whether anything follows them. */
    private boolean skipBlanks() throws IOException {
        for (char previous = 0; at < end || fill(); previous = buffer[at++]) {
            char next = buffer[at];
            if (next == '\n' || next == '\r') {
                line += (next == '\n' && previous == '\r') || line == Integer.MAX_VALUE ? 0 : 1;
                lineStart = offset() + 1;
            } else if (next != ' ' && next != '\t') {
                return true;
            }
        }
        return false;
    }

    private boolean fill() throws IOException {
        passed += end;
        at = end = 0;
        try {
            // The exact size of a part is checked when it ends.
            if (passed - boundary - Keys.LONGEST > partLimit) {
                throw InputRefused.assetTooLarge(partLimit);
            }
            end = (int) Math.max(0, Math.min(WINDOW, recorded.length() / Character.BYTES - passed));
            if (end > 0) {
                recorded.read(Character.BYTES * passed, buffer, 0, end);
            } else {
                end = Math.max(0, input.read(buffer, 0, WINDOW));
                if (recording) {
                    recorded.write(buffer, 0, end);
                }
            }
        } catch (InputRefused refused) {
            throw refused.at(position());
        }
        buffer[end] = 0;
        return end > 0;
    }

    /** Goes to the opening brace, or says what the input is instead. */
    void requireObject() throws IOException {
        Position start = Position.of(1, 1);
        if (!skipBlanks()) {
            throw XmlErrors.empty(start);
        }
        if (buffer[at] == '{') {
            return;
        }
        String text = ahead();
        if (text.regionMatches(true, 0, "<!doctype html", 0, 14) || text.regionMatches(true, 0, "<html", 0, 5)) {
            throw XmlErrors.webPage(start);
        }
        throw other(
                switch (buffer[at]) {
                    case '<' -> "The input is not JSON: it looks like XML";
                    case '[' -> "The input is a JSON array, not an object that holds assets";
                    default -> "The input is not a JSON object: it starts with " + Text.quote(text);
                },
                start);
    }

    void requireEnd() throws IOException {
        partBoundary();
        if (skipBlanks()) {
            throw syntax("more follows the end of the document", position());
        }
    }

    private String ahead() {
        return new String(buffer, at, Math.min(QUOTED, end - at));
    }

    AssetReadException unexpected(String expected) {
        String found = ahead().replaceFirst("(?s)(\\w+|.).*", "$1");
        String comment = found.equals("/") ? ", and JSON has no comments" : "";
        return syntax(Text.quote(found) + " stands where " + expected + " belongs" + comment, position());
    }

    static AssetReadException syntax(String problem, Position position) {
        return new AssetReadException(
                AssetReadException.Reason.SYNTAX, "The JSON is not well-formed: " + problem, position, null);
    }

    static AssetReadException other(String problem, Position position) {
        return new AssetReadException(AssetReadException.Reason.OTHER_DOCUMENT, problem, position, null);
    }

    /** Frees what was recorded; the input stays open. */
    @Override
    public void close() throws IOException {
        recorded.close();
    }
}
