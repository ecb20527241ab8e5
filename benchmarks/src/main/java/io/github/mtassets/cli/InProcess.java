package io.github.mtassets.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.NullMarked;

/** Runs the command in this JVM, where the time for starting one cannot hide how its work grows. */
@NullMarked
public final class InProcess {
    private InProcess() {}

    /** Returns the size of the output. */
    public static int run(byte[] input, String... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(new ByteArrayInputStream(input), output, System.err, false), arguments);
        if (status != 0) {
            throw new IllegalStateException("The command ended with status " + status);
        }
        return output.size();
    }
}
