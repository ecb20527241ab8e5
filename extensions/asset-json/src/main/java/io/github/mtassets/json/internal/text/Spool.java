package io.github.mtassets.json.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text that has to wait. It is held in memory while it is short, and the rest in a temporary file. */
public final class Spool implements Closeable {
    private static final int IN_MEMORY = 4 << 20;
    private static final int CHUNK = 8192;

    private final StringBuilder head = new StringBuilder();
    private @Nullable FileChannel tail;
    private boolean fileTried;
    private long length;

    public long length() {
        return length;
    }

    public void append(char[] text, int start, int count) throws IOException {
        if (length + count > IN_MEMORY && !fileTried) {
            fileTried = true;
            tail = temporaryFile();
        }
        length += count;
        if (tail == null) {
            head.append(text, start, count);
            return;
        }
        for (int done = 0; done < count; done += CHUNK) {
            int size = Math.min(CHUNK, count - done);
            ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * size);
            bytes.asCharBuffer().put(text, start + done, size);
            while (bytes.hasRemaining()) {
                tail.write(bytes);
            }
        }
    }

    /** Without a folder for temporary files, all stays in memory. */
    private static @Nullable FileChannel temporaryFile() {
        try {
            Path file = Files.createTempFile("mtassets-json", null);
            return FileChannel.open(
                    file, StandardOpenOption.DELETE_ON_CLOSE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException noTemporaryFolder) {
            return null;
        }
    }

    /** Copies some of the text from an offset below the length, and returns how much. */
    public int read(long offset, char[] into, int start, int most) throws IOException {
        if (offset < head.length()) {
            int count = Math.min(most, head.length() - (int) offset);
            head.getChars((int) offset, (int) offset + count, into, start);
            return count;
        }
        int count = (int) Math.min(Math.min(most, CHUNK), length - offset);
        ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * count);
        long from = Character.BYTES * (offset - head.length());
        while (bytes.hasRemaining()) {
            if (Objects.requireNonNull(tail).read(bytes, from + bytes.position()) < 0) {
                throw new IOException("A temporary file has lost its end");
            }
        }
        bytes.flip().asCharBuffer().get(into, start, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        head.setLength(0);
        head.trimToSize();
        if (tail != null) {
            tail.close();
        }
    }
}
