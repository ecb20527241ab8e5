package io.github.mtassets.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Bytes put aside to be read later: in memory while they are few, and then in a temporary file that has no name. */
final class Spool extends OutputStream {
    private static final int IN_MEMORY = 1 << 20;

    private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
    private @Nullable FileChannel file;

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        recent.write(bytes, offset, length);
        if (recent.size() >= IN_MEMORY) {
            spill();
        }
    }

    private FileChannel spill() throws IOException {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("mtassets", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            recent.writeTo(Channels.newOutputStream(file));
            recent.reset();
            return file;
        } catch (IOException e) {
            throw new IOException(
                    "Cannot write a temporary file in " + System.getProperty("java.io.tmpdir") + ": "
                            + Failure.describe(e),
                    e);
        }
    }

    /** All that was written. Nothing may be written afterwards. */
    InputStream content() throws IOException {
        return file == null
                ? new ByteArrayInputStream(recent.toByteArray())
                : Channels.newInputStream(spill().position(0));
    }

    /** A stream that passes the source on and keeps a copy here. */
    InputStream recording(InputStream source) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int read = source.read(bytes, offset, length);
                write(bytes, offset, Math.max(read, 0));
                return read;
            }
        };
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
