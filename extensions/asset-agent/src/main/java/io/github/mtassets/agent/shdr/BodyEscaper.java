package io.github.mtassets.agent.shdr;

import java.util.HexFormat;
import java.util.Optional;

/** Makes the XML writer's compact output, which has no comments or CDATA and escapes every {@code >}, safe in SHDR. */
final class BodyEscaper {
    /** A line must fit 1 MiB, and a character takes up to three bytes. */
    private static final int LONGEST_LINE = 340_000;

    private static final int USUAL_LINE = 64_000;

    private final StringBuilder text = new StringBuilder();
    private int lineStart;

    private BodyEscaper() {}

    /** One line or, if that would be too long, a block. Empty if a name or an attribute allows neither. */
    static Optional<String> field(String xml) {
        String line = new BodyEscaper().escape(xml, false);
        if (line.contains(Command.MULTILINE)) {
            return Optional.empty();
        }
        if (line.length() <= LONGEST_LINE) {
            return Optional.of(line);
        }
        String block = new BodyEscaper().escape(xml, true);
        String marker = Command.MULTILINE + HexFormat.of().toHexDigits(xml.hashCode());
        return block.lines().anyMatch(each -> each.length() > LONGEST_LINE)
                ? Optional.empty()
                : Optional.of(marker + "\n" + block + "\n" + marker);
    }

    private String escape(String xml, boolean breakLines) {
        boolean inTag = false;
        boolean inValue = false;
        boolean inReference = false;
        for (int i = 0; i < xml.length(); i++) {
            char c = xml.charAt(i);
            int length = breakLines ? text.length() - lineStart : 0;
            boolean markup = inTag && !inValue;
            // Inside a tag a line break means nothing. Within a very long text, only a comment can hold one.
            if (markup
                    && length > USUAL_LINE
                    && (c == ' ' || xml.startsWith("/>", i) || (c == '>' && xml.charAt(i - 1) != '/'))) {
                breakLine("", "");
            } else if (!inTag && !inReference && length > LONGEST_LINE - USUAL_LINE && !Character.isLowSurrogate(c)) {
                breakLine("<!--", "-->");
            }
            if (c == '|' || c == '\n' || c == '\r' || (!markup && xml.startsWith(Command.MULTILINE, i))) {
                text.append("&#").append((int) c).append(';');
            } else {
                text.append(c);
            }
            inValue ^= inTag && c == '"';
            inTag = c == '<' || (inTag && c != '>');
            inReference = c == '&' || (inReference && c != ';');
        }
        return text.toString();
    }

    private void breakLine(String before, String after) {
        lineStart = text.append(before).append('\n').length();
        text.append(after);
    }
}
