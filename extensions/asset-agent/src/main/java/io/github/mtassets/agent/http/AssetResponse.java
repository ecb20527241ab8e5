package io.github.mtassets.agent.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What to answer a request with. Immutable, apart from its {@linkplain #getStream stream}. */
public final class AssetResponse {
    /** A browser runs an XHTML or SVG script wherever it stands in XML. Its own view of XML needs styles and images. */
    private static final String RUNS_NOTHING =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'; sandbox";

    private final int status;
    private final Map<String, String> headers;
    private final ReplyBody body;
    private final @Nullable ReplyStream stream;

    AssetResponse(int status, String contentType, ReplyBody body, Map<String, String> moreHeaders) {
        this(status, contentType, body, moreHeaders, null);
    }

    AssetResponse(
            int status,
            String contentType,
            ReplyBody body,
            Map<String, String> moreHeaders,
            @Nullable ReplyStream stream) {
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.put("Content-Type", contentType);
        all.put("Cache-Control", "no-store");
        all.put("X-Content-Type-Options", "nosniff");
        all.put("Content-Security-Policy", RUNS_NOTHING);
        all.putAll(moreHeaders);
        this.status = status;
        this.headers = Collections.unmodifiableMap(all);
        this.body = body;
        this.stream = stream;
    }

    /** Returns the status, such as 200. */
    public int getStatus() {
        return status;
    }

    /** Returns the headers to send, {@code Content-Type} among them. The length is left to the server. */
    public Map<String, String> getHeaders() {
        return headers;
    }

    /**
     * Returns the endless body, which the server is to write in place of {@link #writeBody}, without a length, and then to
     * close. Empty unless the client asked for a stream and the server {@linkplain AssetRequest#withStreamingAllowed
     * allowed} one.
     */
    public Optional<ReplyStream> getStream() {
        return Optional.ofNullable(stream);
    }

    /**
     * Returns the length of the body in bytes.
     *
     * @throws ArithmeticException if it passes 2 GiB
     */
    public int getContentLength() {
        return Math.toIntExact(body.length());
    }

    ReplyBody body() {
        return body;
    }

    /** Returns the body as text. For a {@code HEAD} request, the server is to leave it out. */
    public String getText() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(getContentLength());
        try {
            body.writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(UTF_8);
    }

    /**
     * Writes the body, which is in UTF-8. Unlike {@link #getText}, this needs no memory for the whole of it. The stream stays open.
     *
     * @throws IOException if the stream fails
     */
    public void writeBody(OutputStream output) throws IOException {
        body.writeTo(output);
    }

    /** Returns the status and the length. */
    @Override
    public String toString() {
        return "AssetResponse{status=" + status + ", contentLength=" + body.length() + "}";
    }
}
