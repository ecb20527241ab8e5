package io.github.mtassets.cli;

import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.xml.internal.io.TextFormat;
import java.util.Optional;

/** What an input holds. */
enum InputKind {
    XML,
    JSON,
    SHDR,
    AGENT;

    /** How many bytes are looked at. */
    static final int HEAD = 1 << 16;

    static Optional<InputKind> of(byte[] head) {
        return switch (TextFormat.of(head)) {
            // The XML reader has the words for an empty input.
            case XML, BLANK -> Optional.of(XML);
            case JSON -> Optional.of(JSON);
            case OTHER -> ShdrReader.looksLikeShdr(head) ? Optional.of(SHDR) : Optional.empty();
        };
    }
}
