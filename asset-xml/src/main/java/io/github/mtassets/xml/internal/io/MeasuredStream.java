package io.github.mtassets.xml.internal.io;

import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Holds a stream of unknown length to the limit on a whole document. Assets take more memory than their text, so a heap
 * could fill before the limit is reached; a large stream is therefore measured to its end, in a temporary file, before
 * more of it is parsed. Closing leaves the caller's stream open.
 */
public final class MeasuredStream extends InputStream {
    private static final long UNMEASURED = 16L << 20;

    private final long limit;
    private InputStream input;
    private @Nullable FileChannel spool;
    private boolean measured;
    private long count;

    public MeasuredStream(InputStream input, long limit) {
        this.input = input;
        this.limit = limit;
        this.measured = limit == Long.MAX_VALUE;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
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
        FileChannel file;
        try {
            file = FileChannel.open(
                    Files.createTempFile("mtassets", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException noTemporaryFolder) {
            // The limit still holds as the stream is read.
            return;
        }
        spool = file;
        OutputStream copy = Channels.newOutputStream(file);
        byte[] buffer = new byte[1 << 16];
        long total = count;
        for (int read = input.read(buffer); read >= 0; read = input.read(buffer)) {
            total += read;
            requireWithinLimit(total);
            copy.write(buffer, 0, read);
        }
        input = Channels.newInputStream(file.position(0));
    }

    private void requireWithinLimit(long size) throws InputRefused {
        if (size > limit) {
            throw InputRefused.documentTooLarge(limit);
        }
    }

    @Override
    public void close() throws IOException {
        if (spool != null) {
            spool.close();
        }
    }
}
