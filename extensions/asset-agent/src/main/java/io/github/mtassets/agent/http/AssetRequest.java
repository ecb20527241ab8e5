package io.github.mtassets.agent.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.model.internal.text.Text;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An HTTP request, as any server can describe it. Each {@code with} method returns a copy; a body is read only once. */
public final class AssetRequest {
    private final String method;
    private final String target;
    private final Map<String, String> headers;
    private final InputStream body;
    private final @Nullable InetAddress remoteAddress;
    private final @Nullable InetAddress localAddress;
    private final boolean streamingAllowed;

    private AssetRequest(
            String method,
            String target,
            Map<String, String> headers,
            InputStream body,
            @Nullable InetAddress remoteAddress,
            @Nullable InetAddress localAddress,
            boolean streamingAllowed) {
        this.method = Objects.requireNonNull(method, "method");
        this.target = Objects.requireNonNull(target, "target");
        this.headers = headers;
        this.body = Objects.requireNonNull(body, "body");
        this.remoteAddress = remoteAddress;
        this.localAddress = localAddress;
        this.streamingAllowed = streamingAllowed;
    }

    /**
     * Returns a request without headers or body.
     *
     * @param method such as {@code GET}
     * @param target the path below the place where the handler is mounted, and any query, both still percent-encoded as
     *     the client sent them: {@code /assets?type=CuttingTool}
     */
    public static AssetRequest of(String method, String target) {
        return new AssetRequest(method, target, Map.of(), InputStream.nullInputStream(), null, null, false);
    }

    /** Returns a request with a query, still percent-encoded, after its path; null adds none. */
    public AssetRequest withQuery(@Nullable String query) {
        String separator = target.indexOf('?') < 0 ? "?" : "&";
        return query == null
                ? this
                : new AssetRequest(
                        method,
                        target + separator + query,
                        headers,
                        body,
                        remoteAddress,
                        localAddress,
                        streamingAllowed);
    }

    /**
     * Returns a request with one more header; null adds none. Values of one name are joined with commas. Pass on every
     * header: the handler knows a request from another site only by {@code Origin} and {@code Host}.
     */
    public AssetRequest withHeader(String name, @Nullable String value) {
        if (value == null) {
            return this;
        }
        Map<String, String> more = new HashMap<>(headers);
        more.merge(name.toLowerCase(Locale.ROOT), value, (first, second) -> first + ", " + second);
        return new AssetRequest(method, target, more, body, remoteAddress, localAddress, streamingAllowed);
    }

    /** Returns a request with this body, which is read only for an upload that is allowed, and is left open. */
    public AssetRequest withBody(InputStream body) {
        return new AssetRequest(method, target, headers, body, remoteAddress, localAddress, streamingAllowed);
    }

    /** Returns a request with this text as its body, in UTF-8. */
    public AssetRequest withBody(String body) {
        return withBody(new ByteArrayInputStream(body.getBytes(UTF_8)));
    }

    /** Returns a request that came from this address. */
    public AssetRequest withRemoteAddress(@Nullable InetAddress remoteAddress) {
        return new AssetRequest(method, target, headers, body, remoteAddress, localAddress, streamingAllowed);
    }

    /** Returns a request to a server that listens on this address. On loopback, only a local {@code Host} is answered. */
    public AssetRequest withLocalAddress(@Nullable InetAddress localAddress) {
        return new AssetRequest(method, target, headers, body, remoteAddress, localAddress, streamingAllowed);
    }

    /**
     * Returns a request whose server promises to look at {@link AssetResponse#getStream}, and to close what it finds.
     * Without that promise, a request for a stream gets a multipart reply that ends after its first part.
     */
    public AssetRequest withStreamingAllowed(boolean streamingAllowed) {
        return new AssetRequest(method, target, headers, body, remoteAddress, localAddress, streamingAllowed);
    }

    /** Returns the method, such as {@code PUT}. */
    public String getMethod() {
        return method;
    }

    /** Returns the path and any query, percent-encoded. */
    public String getTarget() {
        return target;
    }

    /** Returns the value of a header, whatever the case of its name; empty if there is none. */
    public Optional<String> getHeader(String name) {
        return Optional.ofNullable(headers.get(name.toLowerCase(Locale.ROOT)));
    }

    /** Returns the client's address; empty if the server gave none. */
    public Optional<InetAddress> getRemoteAddress() {
        return Optional.ofNullable(remoteAddress);
    }

    /** The server's address if that is loopback. Where a server does not say, a client on loopback shows it. */
    Optional<InetAddress> loopbackAddress() {
        return Optional.ofNullable(localAddress).or(this::getRemoteAddress).filter(InetAddress::isLoopbackAddress);
    }

    boolean isRead() {
        return method.equals("GET") || method.equals("HEAD");
    }

    boolean isStreamingAllowed() {
        return streamingAllowed;
    }

    InputStream body() {
        return body;
    }

    /** Returns the method and the target, on one line. */
    @Override
    public String toString() {
        return Text.printable(method + " " + target);
    }
}
