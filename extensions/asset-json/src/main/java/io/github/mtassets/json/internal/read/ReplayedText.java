package io.github.mtassets.json.internal.read;

import io.github.mtassets.json.internal.layout.Keys;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.internal.event.InputRefused;
import io.github.mtassets.xml.internal.io.Spool;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** A text that can be read again from its start, and that stops a part which outgrows an asset. */
final class ReplayedText extends Reader {
    private final Reader input;
    private final long partLimit;
    private final Spool recorded = new Spool();
    private boolean recording = true;
    private long passed;
    private long partStart;
    private boolean ended;
    private @Nullable InputRefused refusal;
    private String opening = "";

    ReplayedText(Reader input, long partLimit) {
        this.input = input;
        this.partLimit = partLimit;
    }

    /** Goes back to the start. Unless that may be wanted again, nothing more is recorded. */
    void rewind(boolean again) {
        recording = again;
        passed = 0;
        partStart = 0;
        ended = false;
    }

    void beginPart(long offset) {
        partStart = offset;
    }

    /** Whether more was asked for than the text has. */
    boolean hasEnded() {
        return ended;
    }

    /** The first characters that are not blank, as far as they have been read. */
    String opening() {
        return opening;
    }

    /** Raises the refusal that has ended the text, if one has. */
    void requireUnrefused(Position end) {
        if (refusal != null) {
            throw refusal.at(end);
        }
    }

    /** A refusal ends the text, since an exception from here would leave the parser with a wrong position. */
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = -1;
        try {
            count = refusal == null ? readOn(buffer, offset, length) : count;
        } catch (InputRefused refused) {
            refusal = refused;
        }
        ended = count < 0;
        return count;
    }

    private int readOn(char[] buffer, int offset, int length) throws IOException {
        // The exact size of a part is checked when it ends.
        if (passed - partStart - Keys.LONGEST > partLimit) {
            throw InputRefused.assetTooLarge(partLimit);
        }
        int count = (int) Math.min(length, recorded.length() / Character.BYTES - passed);
        if (count > 0) {
            recorded.read(Character.BYTES * passed, buffer, offset, count);
        } else {
            count = input.read(buffer, offset, length);
            if (count < 0) {
                return count;
            }
            if (recording) {
                recorded.write(buffer, offset, count);
            }
        }
        if (opening.isEmpty()) {
            opening = Text.stripBlanks(new String(buffer, offset, count));
        }
        passed += count;
        return count;
    }

    /** Frees what was recorded; the input stays open. */
    @Override
    public void close() throws IOException {
        recorded.close();
    }
}
