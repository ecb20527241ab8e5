package io.github.mtassets.agent.http;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The endless body of a reply to {@code /sample} or {@code /current} with an {@code interval}. It takes up one of the
 * handler's {@linkplain AssetHandler.Builder#maxStreams places} until it is closed, so close it even if it is never
 * written. Thread-safe.
 */
public final class ReplyStream implements AutoCloseable {
    private final Multipart multipart;
    private final byte[] first;
    private final Feed feed;
    private final Runnable onClose;
    private final AtomicBoolean written = new AtomicBoolean();
    private final AtomicBoolean closed = new AtomicBoolean();

    ReplyStream(Multipart multipart, byte[] first, Feed feed, Runnable onClose) {
        this.multipart = multipart;
        this.first = first;
        this.feed = feed;
        this.onClose = onClose;
    }

    /**
     * Writes and flushes one part at once, and then at least one each minute, on the calling thread. It returns when the
     * stream is closed, a device has appeared, or the client has fallen too far behind. The output stays open.
     *
     * @throws IOException if the output fails, as it does once the client has gone
     * @throws InterruptedIOException if the thread is interrupted; its flag stays set
     * @throws IllegalStateException if it has been called before
     */
    public void writeTo(OutputStream output) throws IOException {
        if (written.getAndSet(true)) {
            throw new IllegalStateException("A stream can be written only once");
        }
        try {
            for (byte[] document = first; document != null; document = feed.next()) {
                output.write(multipart.part(document));
                output.flush();
            }
            output.write(multipart.end());
            output.flush();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while streaming");
        } finally {
            close();
        }
    }

    /** Frees the stream's place, and makes {@link #writeTo} return once the write that is under way is over. */
    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            feed.stop();
            onClose.run();
        }
    }
}
