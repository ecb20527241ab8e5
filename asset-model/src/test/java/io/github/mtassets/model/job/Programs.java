package io.github.mtassets.model.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;

/** Programs on one line, with a tilde between their blocks. */
final class Programs {
    private Programs() {}

    static NcProgram parse(String blocks) {
        return NcProgram.parse(lines(blocks));
    }

    static NcProgram named(String name, String blocks) {
        try {
            return NcProgram.read(new ByteArrayInputStream(lines(blocks).getBytes(UTF_8)), name);
        } catch (IOException thrown) {
            throw new UncheckedIOException(thrown);
        }
    }

    static String lines(String blocks) {
        return blocks.replace(" ~ ", "\n");
    }

    /** The needs with commas between them; one that names no tool starts with a question mark. */
    static String needs(NcProgram program) {
        return program.getNeeds().stream()
                .map(need -> (need.obstacle().isPresent() ? "?" : "") + need.getTool())
                .collect(Collectors.joining(", "));
    }

    /** Each tool's minutes, with {@code >} before a lower bound. */
    static String minutes(NcProgram program) {
        return program.getNeeds().stream()
                .filter(need -> need.obstacle().isEmpty())
                .map(need -> (need.isMinutesComplete() ? "" : ">")
                        + need.getMinutesPerPart().orElseThrow().toPlainString())
                .collect(Collectors.joining(", "));
    }

    static String lastObstacle(NcProgram program) {
        return program.getNeeds().stream()
                .flatMap(need -> need.obstacle().stream())
                .reduce((first, second) -> second)
                .orElseThrow();
    }
}
