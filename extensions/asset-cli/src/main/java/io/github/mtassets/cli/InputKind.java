package io.github.mtassets.cli;

import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.tooldata.internal.detect.Format;
import io.github.mtassets.xml.internal.io.TextFormat;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** What an input holds. */
enum InputKind {
    XML,
    JSON,
    SHDR,
    P21,
    GTC,
    FUSION,
    DIN4000,
    HEIDENHAIN,
    LINUXCNC,
    G10,
    CSV,
    AGENT;

    /** How many bytes are looked at. */
    static final int HEAD = 1 << 16;

    static Optional<InputKind> of(byte[] head) {
        return switch (TextFormat.of(head)) {
            // The XML reader has the words for an empty input.
            case BLANK -> Optional.of(XML);
            case XML -> Optional.of(mentions(head, "Tool-Data") ? toolData(head).orElse(XML) : XML);
            case JSON -> Optional.of(mentions(head, "\"data\"") ? toolData(head).orElse(JSON) : JSON);
            case OTHER -> isShdr(head) ? Optional.of(SHDR) : toolData(head);
        };
    }

    /** The rows of a table that is separated by bars look like a log's lines, but its headings do not. */
    private static boolean isShdr(byte[] head) {
        if (isZip(head) || !ShdrReader.looksLikeShdr(head)) {
            return false;
        }
        String first = new String(head, StandardCharsets.UTF_8)
                .strip()
                .lines()
                .findFirst()
                .orElse("");
        return mentions(head, "ASSET@")
                || ShdrReader.looksLikeShdr(first.getBytes(StandardCharsets.UTF_8))
                || toolData(head).isEmpty();
    }

    static boolean isZip(byte[] head) {
        return new String(head, 0, Math.min(head.length, 4), StandardCharsets.ISO_8859_1).equals("PK\3\4");
    }

    /** Spares an ordinary document the time that the other formats' classes take to load. */
    private static boolean mentions(byte[] head, String word) {
        return new String(head, StandardCharsets.ISO_8859_1).replace("\0", "").contains(word);
    }

    private static Optional<InputKind> toolData(byte[] head) {
        return Format.of(head).map(format -> valueOf(format.name()));
    }

    /** Whether it is a catalogue, a library or a table, and so no MTConnect document. */
    boolean isToolData() {
        return this != XML && this != JSON && this != SHDR && this != AGENT;
    }
}
