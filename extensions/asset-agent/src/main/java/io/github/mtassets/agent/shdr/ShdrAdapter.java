package io.github.mtassets.agent.shdr;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.agent.internal.Threads;
import io.github.mtassets.model.report.Finding;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An adapter that publishes a buffer to the agents that connect to it. Each new connection is sent everything, oldest
 * first, and then every change. It keeps the JVM alive until it is closed.
 *
 * <pre>{@code
 * try (ShdrAdapter adapter = ShdrAdapter.start(buffer, 7878)) {
 *     buffer.put(tool);
 * }
 * }</pre>
 *
 * <p>A tool is sent again when its archetype changes. An asset that moves to another device is removed through its old
 * adapter, and sent again through the others a second later.
 *
 * <p>It binds 127.0.0.1 unless told otherwise. An agent that stalls is dropped, and holds up no other. Thread-safe.
 */
public final class ShdrAdapter implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(ShdrAdapter.class.getName());
    private static final ThreadFactory THREADS = Threads.daemons("adapter");
    private static final int MOST_AGENTS = 32;
    private static final Duration HEARTBEAT_LIMIT = Duration.ofMinutes(30);

    private final ServerSocket listener;
    private final AgentConnection.Settings settings;
    private final Set<AgentConnection> connections = ConcurrentHashMap.newKeySet();
    private final ExecutorService watchdog;
    private final Thread acceptor = THREADS.newThread(this::accept);

    private ShdrAdapter(Builder builder) throws IOException {
        try {
            listener = new ServerSocket(builder.port, 0, builder.bindAddress);
        } catch (BindException e) {
            throw Arguments.cannotListen(builder.bindAddress, builder.port, e);
        }
        settings = new AgentConnection.Settings(
                builder.buffer,
                new Membership(builder.buffer, builder.deviceUuid),
                builder.writer,
                builder.heartbeat,
                builder.findings);
        watchdog = Threads.watchdog(
                "adapter-watchdog",
                builder.heartbeat,
                () -> connections.stream().filter(AgentConnection::isLost).forEach(AgentConnection::close));
    }

    /**
     * Starts an adapter with the default settings on this port of 127.0.0.1; 0 picks a free one.
     *
     * @throws IOException if the port cannot be opened
     */
    public static ShdrAdapter start(AssetBuffer buffer, int port) throws IOException {
        return builder(buffer).port(port).start();
    }

    /** Returns a builder of an adapter for this buffer. */
    public static Builder builder(AssetBuffer buffer) {
        return new Builder(buffer);
    }

    /** Returns the port that the adapter listens on. */
    public int getPort() {
        return listener.getLocalPort();
    }

    /** Returns how many agents are connected. */
    public int getConnectionCount() {
        return connections.size();
    }

    /** Frees the port and ends all connections, without sending what they are still due. The buffer is left as it is. */
    @Override
    public void close() {
        try {
            listener.close();
            // The port is free only once the thread that waits on it has woken.
            acceptor.join();
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "The adapter's port did not close cleanly", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        watchdog.shutdownNow();
        connections.forEach(AgentConnection::close);
    }

    private void accept() {
        while (!listener.isClosed()) {
            try {
                admit(new AgentConnection(listener.accept(), settings));
            } catch (IOException e) {
                if (!listener.isClosed()) {
                    LOG.log(System.Logger.Level.WARNING, "The adapter could not accept a connection", e);
                    // Such a failure tends to last, as when file handles run out.
                    LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
                }
            }
        }
    }

    private void admit(AgentConnection connection) {
        if (connections.size() >= MOST_AGENTS) {
            connection.close();
            return;
        }
        connections.add(connection);
        THREADS.newThread(() -> {
                    try {
                        connection.serve();
                    } finally {
                        connections.remove(connection);
                    }
                })
                .start();
    }

    /** Builds and starts a {@link ShdrAdapter}. Not thread-safe. */
    public static final class Builder {
        private final AssetBuffer buffer;
        private int port = 7878;
        private InetAddress bindAddress = Arguments.loopback();
        private Duration heartbeat = Duration.ofSeconds(10);
        private @Nullable String deviceUuid;
        private ShdrWriter writer = ShdrWriter.standard();
        private Consumer<Finding> findings = finding ->
                LOG.log(finding.isError() ? System.Logger.Level.WARNING : System.Logger.Level.DEBUG, finding::toString);

        private Builder(AssetBuffer buffer) {
            this.buffer = Objects.requireNonNull(buffer, "buffer");
        }

        /**
         * Sets the port: 7878 by default, and 0 for a free one.
         *
         * @throws IllegalArgumentException if it is not from 0 to 65535
         */
        public Builder port(int port) {
            this.port = Arguments.port(port);
            return this;
        }

        /** Sets the address to listen on: 127.0.0.1 by default, so an agent on another machine needs this set. */
        public Builder bindAddress(InetAddress bindAddress) {
            this.bindAddress = Objects.requireNonNull(bindAddress, "bindAddress");
            return this;
        }

        /**
         * Sets the period that agents are told to ping at: 10 seconds by default. One that takes no data for twice as long is dropped, and so is one that stops pinging while there is nothing to send.
         *
         * @throws IllegalArgumentException if it is not from a millisecond to below 30 minutes, as agents require
         */
        public Builder heartbeat(Duration heartbeat) {
            if (heartbeat.compareTo(HEARTBEAT_LIMIT) >= 0) {
                throw new IllegalArgumentException("The heartbeat must be below 30 minutes, not " + heartbeat);
            }
            this.heartbeat = Arguments.positive("heartbeat", heartbeat);
            return this;
        }

        /**
         * Publishes the assets of one device alone; null, the default, publishes all. An agent gives every asset of a
         * connection the same device, so a buffer of several needs an adapter for each. An asset that moves to another device is removed from the agent.
         */
        public Builder deviceUuid(@Nullable String deviceUuid) {
            this.deviceUuid = deviceUuid;
            return this;
        }

        /** Sets how assets are written: {@link ShdrWriter#standard} by default. */
        public Builder writer(ShdrWriter writer) {
            this.writer = Objects.requireNonNull(writer, "writer");
            return this;
        }

        /**
         * Sets who is told, for each connection and on its thread, what was left out of an asset. An error means that
         * the asset was not sent. By default findings are logged.
         */
        public Builder findings(Consumer<Finding> findings) {
            this.findings = Objects.requireNonNull(findings, "findings");
            return this;
        }

        /**
         * Returns an adapter that is ready for agents.
         *
         * @throws IOException if the port cannot be bound
         */
        public ShdrAdapter start() throws IOException {
            ShdrAdapter adapter = new ShdrAdapter(this);
            adapter.acceptor.setDaemon(false);
            adapter.acceptor.start();
            return adapter;
        }
    }
}
