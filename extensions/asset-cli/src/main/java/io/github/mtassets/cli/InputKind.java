package io.github.mtassets.cli;

import io.github.mtassets.agent.shdr.ShdrReader;
import java.util.Optional;

/** What an input holds. */
enum InputKind {
    XML,
    JSON,
    SHDR,
    AGENT;

    /** How many bytes are looked at. */
    static final int HEAD = 1 << 16;

    /** The first mark is ASCII, so without byte order marks and zero bytes it looks alike in every encoding. */
    static Optional<InputKind> of(byte[] head) {
        int start = 0;
        while (start < head.length && isPadding(head[start])) {
            start++;
        }
        // The XML reader has the words for an empty input.
        if (start == head.length || head[start] == '<') {
            return Optional.of(XML);
        }
        if (head[start] == '{' || head[start] == '[') {
            return Optional.of(JSON);
        }
        return ShdrReader.looksLikeShdr(head) ? Optional.of(SHDR) : Optional.empty();
    }

    private static boolean isPadding(byte value) {
        return switch (value & 0xFF) {
            case 0, '\t', '\n', '\r', ' ', 0xEF, 0xBB, 0xBF, 0xFE, 0xFF -> true;
            default -> false;
        };
    }
}
