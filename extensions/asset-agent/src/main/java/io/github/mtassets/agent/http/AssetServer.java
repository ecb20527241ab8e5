package io.github.mtassets.agent.http;

import com.sun.net.httpserver.HttpServer;
import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.internal.Arguments;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A running asset endpoint, on the JDK's own HTTP server. It keeps the JVM alive until it is closed.
 *
 * <pre>{@code
 * try (AssetServer server = AssetServer.start(buffer, 0)) {
 *     System.out.println("listening on " + server.getUri());
 * }
 * }</pre>
 *
 * <p>It binds 127.0.0.1 unless told otherwise, and has no TLS. A client that stalls holds up no other. Assets are
 * packed with gzip for a client that accepts it. Thread-safe.
 *
 * <p>The JDK's server answers a URL that {@link URI} refuses with its own 400 page, so quotation marks must arrive as
 * {@code %22}. On a reused connection it can delay a reply by 40 ms, so each connection is closed after its reply, unless
 * the JVM is started with {@code -Dsun.net.httpserver.nodelay=true}.
 */
public final class AssetServer implements AutoCloseable {
    private static final int BACKLOG = 1024;

    private final HttpServer server;
    private final Visits visits;
    private final InetSocketAddress address;
    private final AtomicBoolean closed = new AtomicBoolean();

    private AssetServer(Builder builder) throws IOException {
        try {
            server = HttpServer.create(new InetSocketAddress(builder.bindAddress, builder.port), BACKLOG);
        } catch (BindException e) {
            throw Arguments.cannotListen(builder.bindAddress, builder.port, e);
        }
        address = new InetSocketAddress(builder.bindAddress, server.getAddress().getPort());
        visits = new Visits(
                builder.maxConcurrentRequests,
                builder.idleTimeout,
                Runtime.getRuntime().maxMemory() / 4);
        AssetHandler handler = builder.handler;

        server.setExecutor(visits);
        server.createContext(
                "/", exchange -> new Exchange(exchange, visits.current()).serve(handler, address.getAddress()));
        server.start();
    }

    /**
     * Starts a read-only server for a buffer on 127.0.0.1. Port 0 picks a free one.
     *
     * @throws IOException if the port cannot be bound
     */
    public static AssetServer start(AssetBuffer buffer, int port) throws IOException {
        return builder(AssetHandler.of(buffer)).port(port).start();
    }

    /** Returns a builder of a server for this handler. */
    public static Builder builder(AssetHandler handler) {
        return new Builder(handler);
    }

    /** Returns the port that the server listens on. */
    public int getPort() {
        return address.getPort();
    }

    /** Returns the base URL with the bound address and no slash at its end, such as {@code http://127.0.0.1:5000}. */
    public URI getUri() {
        try {
            return new URI("http", null, address.getAddress().getHostAddress(), getPort(), null, null, null);
        } catch (URISyntaxException e) {
            throw new IllegalStateException("A URL cannot name " + address, e);
        }
    }

    /** Frees the port and cuts off the requests that are under way. The buffer is left as it is. */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            server.stop(0);
            visits.close();
        }
    }

    /** Builds and starts an {@link AssetServer}. Not thread-safe. */
    public static final class Builder {
        private final AssetHandler handler;
        private int port = 5000;
        private InetAddress bindAddress = Arguments.loopback();
        private Duration idleTimeout = Duration.ofSeconds(30);
        private int maxConcurrentRequests = 64;

        private Builder(AssetHandler handler) {
            this.handler = Objects.requireNonNull(handler, "handler");
        }

        /**
         * Sets the port: 5000 by default, and 0 for a free one.
         *
         * @throws IllegalArgumentException if it is not from 0 to 65535
         */
        public Builder port(int port) {
            this.port = Arguments.port(port);
            return this;
        }

        /** Sets the address to listen on: 127.0.0.1 by default, which only this machine can reach. */
        public Builder bindAddress(InetAddress bindAddress) {
            this.bindAddress = Objects.requireNonNull(bindAddress, "bindAddress");
            return this;
        }

        /**
         * Sets how long a client may take over its headers, and may pause in its body or in reading the reply, before
         * its connection is closed: 30 seconds by default.
         *
         * @throws IllegalArgumentException if it is less than a millisecond
         */
        public Builder idleTimeout(Duration idleTimeout) {
            this.idleTimeout = Arguments.positive("idle timeout", idleTimeout);
            return this;
        }

        /**
         * Sets how many requests are worked on at once: 64 by default. One more waits up to two seconds, and then gets
         * 503. A request does not count while it waits for its client. Changes have as many places of their own, so that
         * those which wait for a database hold up no read.
         *
         * @throws IllegalArgumentException if it is below 1
         */
        public Builder maxConcurrentRequests(int requests) {
            this.maxConcurrentRequests = Arguments.positive("number of requests", requests);
            return this;
        }

        /**
         * Returns a server that is ready for requests.
         *
         * @throws IOException if the port cannot be bound
         */
        public AssetServer start() throws IOException {
            return new AssetServer(this);
        }
    }
}
