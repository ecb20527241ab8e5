package io.github.mtassets.agent.http;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The bytes of a reply, which any number of requests can send at once. They give way when memory is short, and a
 * request that then misses a part has the rest written again, straight to its client.
 */
final class ReplyBody {
    private static final int PART = 64 * 1024;

    /** Writes the same bytes each time. */
    interface Source {
        void writeTo(OutputStream output) throws IOException;
    }

    private final Source source;
    private final List<Reference<byte[]>> parts;
    private final long length;

    private ReplyBody(Source source, List<Reference<byte[]>> parts, long length) {
        this.source = source;
        this.parts = parts;
        this.length = length;
    }

    static ReplyBody of(byte[] bytes) {
        return of(output -> output.write(bytes));
    }

    /** Runs the source once, so that what it throws comes before any byte is sent. */
    static ReplyBody of(Source source) {
        Collector collector = new Collector();
        try {
            source.writeTo(collector);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        collector.endPart();
        return new ReplyBody(source, collector.parts, collector.length);
    }

    long length() {
        return length;
    }

    /** What the garbage collector does when memory is short. */
    void forgetPart(int index) {
        parts.get(index).clear();
    }

    /** A stream that is not our own gets copies, since the parts are everyone's. */
    void writeTo(OutputStream output, boolean ownStream) throws IOException {
        long sent = 0;
        for (Reference<byte[]> kept : parts) {
            byte[] part = kept.get();
            if (part == null) {
                source.writeTo(new Rest(output, sent));
                return;
            }
            output.write(ownStream ? part : part.clone());
            sent += part.length;
        }
    }

    private static final class Collector extends OutputStream {
        final List<Reference<byte[]>> parts = new ArrayList<>();
        long length;
        private byte[] part = new byte[2048];
        private int filled;

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) {
            for (int done = 0; done < count; ) {
                if (filled == PART) {
                    endPart();
                }
                int step = Math.min(count - done, PART - filled);
                if (filled + step > part.length) {
                    part = Arrays.copyOf(part, Math.min(PART, 2 * (filled + step)));
                }
                System.arraycopy(bytes, offset + done, part, filled, step);
                filled += step;
                done += step;
            }
        }

        void endPart() {
            parts.add(new SoftReference<>(Arrays.copyOf(part, filled)));
            length += filled;
            filled = 0;
        }
    }

    /** Passes on what follows the bytes that were sent already. */
    private static final class Rest extends OutputStream {
        private final OutputStream output;
        private long toSkip;

        Rest(OutputStream output, long toSkip) {
            this.output = output;
            this.toSkip = toSkip;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            int skipped = (int) Math.min(toSkip, count);
            toSkip -= skipped;
            if (skipped < count) {
                output.write(bytes, offset + skipped, count - skipped);
            }
        }
    }
}
