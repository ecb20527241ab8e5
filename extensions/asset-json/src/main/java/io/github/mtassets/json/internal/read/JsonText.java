package io.github.mtassets.json.internal.read;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.internal.event.InputRefused;
import io.github.mtassets.xml.internal.io.Spool;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** What the JSON parser reads. It can go back to the start, and it stops a token that outgrows an asset. */
final class JsonText extends Reader {
    private static final int START = 64;

    /** The parser reads this far ahead at most; the exact size of a part is checked when it ends. */
    private static final int READ_AHEAD = 1 << 16;

    private final Reader input;
    private final long partLimit;
    private final Spool recorded = new Spool();
    private boolean recording = true;
    private @Nullable InputRefused refusal;
    private long offset;
    private long boundary;
    private boolean ended;

    JsonText(Reader input, long partLimit) {
        this.input = input;
        this.partLimit = partLimit;
    }

    /** The first characters after any white space. They are still to be read. */
    String start() throws IOException {
        String start = "";
        char[] chunk = new char[1024];
        try {
            int read = 0;
            while (read >= 0 && start.length() < START && !start.startsWith("{")) {
                read = read(chunk);
                start = (start + new String(chunk, 0, Math.max(read, 0))).stripLeading();
            }
        } catch (InputRefused refused) {
            if (start.isEmpty()) {
                throw refused.at(Position.of(1, 1));
            }
            refusal = refused;
        }
        rewind();
        return start;
    }

    /** Goes back to the start for the last time. */
    void replay() {
        rewind();
        recording = false;
    }

    private void rewind() {
        offset = 0;
        boundary = 0;
        ended = false;
    }

    void partBoundary() {
        boundary = offset;
    }

    /** Whether the parser has asked for more than there is. */
    boolean hasEnded() {
        return ended;
    }

    @Override
    public int read(char[] buffer, int start, int length) throws IOException {
        if (offset - boundary - READ_AHEAD > partLimit) {
            throw InputRefused.assetTooLarge(partLimit);
        }
        int read = (int) Math.min(length, recorded.length() / Character.BYTES - offset);
        if (read > 0) {
            recorded.read(Character.BYTES * offset, buffer, start, read);
        } else {
            read = more(buffer, start, length);
        }
        offset += Math.max(read, 0);
        ended = read < 0;
        return read;
    }

    private int more(char[] buffer, int start, int length) throws IOException {
        if (refusal != null) {
            throw refusal;
        }
        int read = input.read(buffer, start, length);
        if (recording && read > 0) {
            recorded.write(buffer, start, read);
        }
        return read;
    }

    /** Frees what was recorded; the input stays open. */
    @Override
    public void close() throws IOException {
        recorded.close();
    }
}
