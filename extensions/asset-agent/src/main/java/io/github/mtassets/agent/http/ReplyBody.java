package io.github.mtassets.agent.http;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The body of a reply. It is written straight to its client, so that no request holds a whole list in memory. */
record ReplyBody(Source source, long length) {
    /** Writes the same bytes each time. */
    interface Source {
        void writeTo(OutputStream output) throws IOException;
    }

    static ReplyBody of(byte[] bytes) {
        return new ReplyBody(output -> output.write(bytes), bytes.length);
    }

    /** Runs the source once, so that its length is known, and what it throws comes before any byte is sent. */
    static ReplyBody of(Source source) {
        ByteCount count = new ByteCount();
        try {
            source.writeTo(count);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ReplyBody(source, count.length);
    }

    void writeTo(OutputStream output) throws IOException {
        source.writeTo(output);
    }

    private static final class ByteCount extends OutputStream {
        long length;

        @Override
        public void write(int b) {
            length++;
        }

        @Override
        public void write(byte[] bytes, int offset, int count) {
            length += count;
        }
    }
}
