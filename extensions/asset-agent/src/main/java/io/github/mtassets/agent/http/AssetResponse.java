package io.github.mtassets.agent.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** What to answer a request with. Immutable. */
public final class AssetResponse {
    private final int status;
    private final Map<String, String> headers;
    private final byte[] body;

    AssetResponse(int status, String contentType, byte[] body, Map<String, String> moreHeaders) {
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

    /** Returns the length of the body in bytes. */
    public int getContentLength() {
        return body.length;
    }

    /** Returns the body as text. For a {@code HEAD} request, the server is to leave it out. */
    public String getText() {
        return new String(body, UTF_8);
    }

    /**
     * Writes the body, which is in UTF-8. The stream stays open.
     *
     * @throws IOException if the stream fails
     */
    public void writeBody(OutputStream output) throws IOException {
        new ByteArrayInputStream(body).transferTo(output);
    }

    /** Returns the status and the length. */
    @Override
    public String toString() {
        return "AssetResponse{status=" + status + ", contentLength=" + body.length + "}";
    }
}
