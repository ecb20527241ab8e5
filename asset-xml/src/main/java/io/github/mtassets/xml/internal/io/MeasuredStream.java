package io.github.mtassets.xml.internal.io;

import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import java.io.InputStream;

/**
 * Holds a stream of unknown length to the limit on a whole document. Assets take more memory than their text, so a heap
 * could fill before the limit is reached; a large stream is therefore measured to its end, in a temporary file, before
 * more of it is parsed. Closing leaves the caller's stream open.
 */
public final class MeasuredStream extends BlockInput {
    private static final long UNMEASURED = 16L << 20;

    private final long limit;
    private InputStream input;
    private final Spool spool = new Spool();
    private boolean measured;
    private long count;

    public MeasuredStream(InputStream input, long limit) {
        this.input = input;
        this.limit = limit;
        this.measured = limit == Long.MAX_VALUE;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (count > UNMEASURED && !measured) {
            measure();
        }
        int read = input.read(buffer, offset, length);
        count += Math.max(read, 0);
        requireWithinLimit(count);
        return read;
    }

    private void measure() throws IOException {
        measured = true;
        if (!spool.openFile()) {
            // The limit still holds as the stream is read.
            return;
        }
        byte[] buffer = new byte[1 << 16];
        long total = count;
        for (int read = input.read(buffer); read >= 0; read = input.read(buffer)) {
            total += read;
            requireWithinLimit(total);
            spool.write(buffer, 0, read);
        }
        input = spool.content();
    }

    private void requireWithinLimit(long size) throws InputRefused {
        if (size > limit) {
            throw InputRefused.documentTooLarge(limit);
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
