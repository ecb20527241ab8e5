package io.github.mtassets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.model.internal.text.Text;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The three standard streams. Text is UTF-8 whatever the locale. Writing never throws: a failure of standard output is
 * kept for {@link #finish}, so that the exit status does not depend on how much of it a pipe took.
 */
final class Terminal {
    private static final int BUFFER = 1 << 16;

    private final OutputStream out;
    private final OutputStream err;
    private final boolean colour;
    private final Map<String, String> concealed = new ConcurrentHashMap<>();
    private boolean watched;
    private int statusLength;
    private @Nullable InputStream in;
    private @Nullable IOException failure;

    Terminal(InputStream in, OutputStream out, OutputStream err, boolean colour) {
        this.in = in;
        this.out = new BufferedOutputStream(out, BUFFER);
        this.err = err;
        this.colour = colour;
    }

    /** Says whether someone sees standard error as it is written. */
    Terminal watched(boolean byPerson) {
        watched = byPerson;
        return this;
    }

    boolean hasColour() {
        return colour;
    }

    InputStream takeInput() {
        InputStream taken = in;
        if (taken == null) {
            throw new Failure("Standard input (-) can be read only once");
        }
        in = null;
        return taken;
    }

    /** Prints a line, with whatever could steer a terminal spelt out. */
    void println(String line) {
        printTrusted(Text.printable(line) + "\n");
    }

    /** Prints text as it is; the caller has made the data in it harmless. */
    void printTrusted(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes, bytes.length);
    }

    void copy(InputStream document) throws IOException {
        byte[] bytes = new byte[BUFFER];
        for (int read = document.read(bytes); read >= 0 && failure == null; read = document.read(bytes)) {
            write(bytes, read);
        }
    }

    private void write(byte[] bytes, int length) {
        try {
            if (failure == null) {
                out.write(bytes, 0, length);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    void flush() {
        try {
            if (failure == null) {
                out.flush();
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Has standard error show other text in place of this. */
    void conceal(String secret, String shown) {
        concealed.put(secret, shown);
    }

    /** Prints a line on standard error. */
    void note(String line) {
        flush();
        for (Map.Entry<String, String> secret : concealed.entrySet()) {
            line = line.replace(secret.getKey(), secret.getValue());
        }
        status("");
        writeError(Text.printable(line) + "\n");
    }

    /** Shows a line of our own on standard error in the place of the last, if someone watches. The empty one clears it. */
    void status(String line) {
        if (watched && (statusLength > 0 || !line.isEmpty())) {
            writeError("\r" + " ".repeat(statusLength) + "\r" + line);
            statusLength = line.length();
        }
    }

    private void writeError(String text) {
        try {
            err.write(text.getBytes(UTF_8));
        } catch (IOException nowhereLeftToSaySo) {
            // The exit status still tells.
        }
    }

    void complain(String problem) {
        note("mtassets: " + problem);
    }

    /** Returns false, having said why, if output was lost. A reader that has had enough, like head, is no loss. */
    boolean finish() {
        flush();
        IOException lost = failure;
        if (lost == null || String.valueOf(lost.getMessage()).contains("Broken pipe")) {
            return true;
        }
        complain("Cannot write to standard output: " + Failure.describe(lost));
        return false;
    }
}
