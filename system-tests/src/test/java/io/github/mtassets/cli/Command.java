package io.github.mtassets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** Runs the command in this JVM, for tests outside its package. */
public final class Command {
    private Command() {}

    /** Returns what it prints, and fails if it refuses. */
    public static String run(String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        if (Main.run(new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false), arguments) > 1) {
            throw new AssertionError(err.toString(UTF_8));
        }
        return out.toString(UTF_8);
    }
}
