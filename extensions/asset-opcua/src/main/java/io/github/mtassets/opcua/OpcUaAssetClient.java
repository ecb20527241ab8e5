package io.github.mtassets.opcua;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.opcua.internal.Credentials;
import io.github.mtassets.opcua.internal.client.MiloClients;
import io.github.mtassets.opcua.internal.client.MiloFailures;
import io.github.mtassets.opcua.internal.client.RemoteAssets;
import io.github.mtassets.opcua.internal.client.Watcher;
import io.github.mtassets.xml.Limits;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.jspecify.annotations.Nullable;

/**
 * Reads the assets of an OPC UA server that is based on OPC 30070-2, and follows their changes. Thread-safe.
 *
 * <pre>{@code
 * try (OpcUaAssetClient client = OpcUaAssetClient.connect(URI.create("opc.tcp://127.0.0.1:4840"))) {
 *     List<CuttingTool> tools = client.read().getAssets(CuttingTool.class);
 * }
 * }</pre>
 *
 * <p>From a server of this library, assets come back exactly. From any other they hold what the standard's nodes do. A
 * node that is missing or has a bad status gives a finding, and a tool whose use it bears on is not ready.
 *
 * <p>It accepts the four names that the standard and its NodeSet give the namespace, subtypes of the standard's types,
 * folders of any name, corrected spellings of browse names, an archetype as a component, any numeric type for a number,
 * and an array of bits for a status. A unit other than the standard's is kept beside its number, which then gives no
 * answer in the standard's unit.
 */
public final class OpcUaAssetClient implements AutoCloseable {
    private final OpcUaClient client;
    private final boolean ownsClient;
    private final RemoteAssets.Options options;
    private final Duration searchInterval;
    private final Set<Watcher> watchers = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    private OpcUaAssetClient(OpcUaClient client, Builder builder) {
        this.client = client;
        this.ownsClient = builder.client == null;
        this.options = new RemoteAssets.Options(builder.standardNodesOnly, builder.limits, builder.timeout);
        this.searchInterval = builder.searchInterval;
    }

    /**
     * Connects without security, with the settings that a builder starts with.
     *
     * @throws IOException if the server cannot be reached, or wants security or a user name
     * @throws IllegalArgumentException if the URL is not like {@code opc.tcp://host:4840}
     */
    public static OpcUaAssetClient connect(URI uri) throws IOException {
        return builder(uri).connect();
    }

    /**
     * Starts to describe a client for the server at this URL.
     *
     * @throws IllegalArgumentException if the URL is not like {@code opc.tcp://host:4840}
     */
    public static Builder builder(URI uri) {
        if (!"opc.tcp".equals(EndpointUtil.getScheme(uri.toString()))) {
            throw new IllegalArgumentException(
                    Text.quote(uri.toString()) + " is not an OPC UA URL such as opc.tcp://127.0.0.1:4840");
        }
        return new Builder(uri, null);
    }

    /**
     * Starts to describe a client that works through a Milo client of your own, such as one that logs in as a user.
     * That client is connected if it is not yet, and stays yours to disconnect.
     */
    public static Builder builder(OpcUaClient client) {
        return new Builder(null, Objects.requireNonNull(client, "client"));
    }

    /**
     * Reads every asset below the server's {@code Objects} folder, removed ones included, as a document without a header.
     *
     * @throws IOException if the server does not answer
     * @throws IllegalStateException if the client is closed
     */
    public ReadResult read() throws IOException {
        requireOpen();
        try {
            return new RemoteAssets(client, options).readAll();
        } catch (UaException e) {
            throw MiloFailures.of("Reading the assets of", client, e);
        }
    }

    /**
     * Tells a listener of every asset that is there and then of changes, until the subscription or the client is closed.
     *
     * @throws IOException if the server does not answer, or takes no subscription
     * @throws IllegalStateException if the client is closed
     */
    public OpcUaAssetSubscription subscribe(OpcUaAssetListener listener) throws IOException {
        requireOpen();
        Watcher watcher = new Watcher(client, options, searchInterval, Objects.requireNonNull(listener, "listener"));
        try {
            watcher.start();
        } catch (UaException e) {
            throw MiloFailures.of("Subscribing to", client, e);
        }
        watchers.add(watcher);
        if (closed) {
            watcher.close();
        }
        return new OpcUaAssetSubscription(() -> {
            watchers.remove(watcher);
            watcher.close();
        });
    }

    /** Ends all subscriptions, and the connection unless it is that of your own Milo client. */
    @Override
    public void close() {
        closed = true;
        watchers.forEach(Watcher::close);
        watchers.clear();
        if (ownsClient) {
            MiloClients.disconnect(client, options.timeout());
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The client is closed");
        }
    }

    /** Builds an {@link OpcUaAssetClient}. Not thread-safe. */
    public static final class Builder {
        private static final Duration LONGEST = Duration.ofDays(1);

        private final @Nullable URI uri;
        private final @Nullable OpcUaClient client;
        private @Nullable Credentials credentials;
        private boolean standardNodesOnly;
        private Limits limits = Limits.defaults();
        private Duration timeout = Duration.ofSeconds(30);
        private Duration searchInterval = Duration.ofSeconds(10);

        private Builder(@Nullable URI uri, @Nullable OpcUaClient client) {
            this.uri = uri;
            this.client = client;
        }

        /**
         * Makes the connection signed and encrypted, and only to a server on the trust list whose certificate names the
         * URL's host.
         *
         * @throws IllegalStateException if this builder has a Milo client, which has its own security
         */
        public Builder security(OpcUaSecurity security) {
            if (client != null) {
                throw new IllegalStateException("A Milo client has its security in its own configuration");
            }
            this.credentials = security.credentials();
            return this;
        }

        /** Chooses to ignore this library's own namespace, and so to see its servers as other clients do. */
        public Builder standardNodesOnly(boolean standardNodesOnly) {
            this.standardNodesOnly = standardNodesOnly;
            return this;
        }

        /** Sets how large a file, and how many nodes, one asset may have: {@link Limits#defaults} by default. */
        public Builder limits(Limits limits) {
            this.limits = Objects.requireNonNull(limits, "limits");
            return this;
        }

        /**
         * Sets how long to wait for a connection, and for each answer: 30 seconds by default.
         *
         * @throws IllegalArgumentException if it is not from a millisecond to a day
         */
        public Builder timeout(Duration timeout) {
            this.timeout = checked("timeout", timeout);
            return this;
        }

        /**
         * Sets how often a subscription looks for assets that came or went without a model change event, which not every
         * server sends: 10 seconds by default.
         *
         * @throws IllegalArgumentException if it is not from a millisecond to a day
         */
        public Builder searchInterval(Duration interval) {
            this.searchInterval = checked("search interval", interval);
            return this;
        }

        /**
         * Connects to the server.
         *
         * @throws IOException if it cannot be reached, has no fitting endpoint, is not trusted, or does not trust the client
         */
        public OpcUaAssetClient connect() throws IOException {
            return new OpcUaAssetClient(
                    client == null
                            ? MiloClients.connect(Objects.requireNonNull(uri), credentials, timeout)
                            : MiloClients.connect(client, timeout),
                    this);
        }

        private static Duration checked(String name, Duration duration) {
            if (duration.compareTo(Duration.ofMillis(1)) < 0 || duration.compareTo(LONGEST) > 0) {
                throw new IllegalArgumentException(
                        "The " + name + " must be from a millisecond to a day, not " + duration);
            }
            return duration;
        }
    }
}
