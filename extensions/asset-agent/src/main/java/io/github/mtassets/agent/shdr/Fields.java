package io.github.mtassets.agent.shdr;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Takes the fields of one line from the left. */
final class Fields {
    /**
     * A field without its blanks and quotes.
     *
     * @param escapes the indices in the text before which a backslash was dropped, ascending
     */
    record Field(String text, Position position, List<Integer> escapes) {
        /** Where a character of the text stands in the line, both counted from 1. */
        Position at(int column) {
            int found = Collections.binarySearch(escapes, column - 1);
            return Position.of(
                    position.getLine(), position.getColumn() + column - 1 + (found >= 0 ? found + 1 : -found - 1));
        }
    }

    private final Line line;
    private final String text;
    private int at;

    Fields(Line line) {
        this.line = line;
        this.text = line.text();
    }

    boolean hasNext() {
        return at <= text.length();
    }

    /** The next field, or an empty one if there is none left. */
    Field next() {
        if (skipBlanks() == '"') {
            return quoted();
        }
        int pipe = text.indexOf('|', at);
        return plain(pipe < 0 ? text.length() : pipe);
    }

    /** The next field as XML, which may hold pipes: it ends at the first that follows a tag and, in a list, precedes one. */
    Field nextXml(boolean inList) {
        if (skipBlanks() != '<') {
            return next();
        }
        int pipe = inList ? text.indexOf(">|<", at) : -1;
        int lastTag = pipe >= 0 ? pipe : text.lastIndexOf('>');
        return plain(lastTag >= at && text.startsWith("|", lastTag + 1) ? lastTag + 1 : text.length());
    }

    private int skipBlanks() {
        while (at < text.length() && Text.isBlank(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    private Field plain(int end) {
        int start = Math.min(at, end);
        at = end + 1;
        return new Field(Text.stripBlanks(text.substring(start, end)), line.at(start), List.of());
    }

    private Field quoted() {
        StringBuilder unquoted = new StringBuilder();
        List<Integer> escapes = new ArrayList<>();
        int closing = -1;
        int end = at + 1;
        for (; end < text.length() && text.charAt(end) != '|'; end++) {
            char c = text.charAt(end);
            if (c == '\\' && end + 1 < text.length()) {
                escapes.add(unquoted.length());
                c = text.charAt(++end);
                closing = -1;
            } else if (!Text.isBlank(c)) {
                closing = c == '"' ? unquoted.length() : -1;
            }
            unquoted.append(c);
        }
        if (closing < 0) {
            return plain(end);
        }
        Field field = new Field(unquoted.substring(0, closing), line.at(at + 1), escapes);
        at = end + 1;
        return field;
    }
}
