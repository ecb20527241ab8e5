package io.github.mtassets.systemtests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** Takes a fuzzer's bytes as a series of decisions. Once they are used up, each decision is the first. */
final class Choices {
    private final byte[] bytes;
    private int at;

    Choices(byte[] bytes) {
        this.bytes = bytes;
    }

    boolean hasMore() {
        return at < bytes.length;
    }

    int below(int bound) {
        return (bound <= 256 ? next() : next() << 8 | next()) % bound;
    }

    <T> T among(List<T> options) {
        return options.get(below(options.size()));
    }

    String text() {
        int start = at + 1;
        int length = below(24);
        at = Math.min(bytes.length, at + length);
        return start < at ? new String(bytes, start, at - start, UTF_8) : "";
    }

    private int next() {
        return hasMore() ? bytes[at++] & 0xFF : 0;
    }
}
