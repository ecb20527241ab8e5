package io.github.mtassets.agent.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** What to answer a request with. Immutable. */
public final class AssetResponse {
    private final int status;
    private final Map<String, String> headers;
    private final ReplyBody body;

    AssetResponse(int status, String contentType, ReplyBody body, Map<String, String> moreHeaders) {
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.put("Content-Type", contentType);
        all.put("Cache-Control", "no-store");
        all.put("X-Content-Type-Options", "nosniff");
        all.putAll(moreHeaders);
        this.status = status;
        this.headers = Collections.unmodifiableMap(all);
        this.body = body;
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
     * Returns the length of the body in bytes.
     *
     * @throws ArithmeticException if it passes 2 GiB
     */
    public int getContentLength() {
        return Math.toIntExact(body.length());
    }

    long length() {
        return body.length();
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
