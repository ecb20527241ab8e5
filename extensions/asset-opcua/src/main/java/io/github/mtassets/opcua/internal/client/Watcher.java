package io.github.mtassets.opcua.internal.client;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.opcua.OpcUaAssetListener;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** Keeps a listener up to date with a server's assets, on a thread of its own, and starts afresh after a failure. */
public final class Watcher implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Watcher.class.getName());
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final OpcUaClient client;
    private final RemoteAssets.Options options;
    private final Duration searchInterval;
    private final OpcUaAssetListener listener;
    private final Semaphore news = new Semaphore(0);
    private volatile boolean closed;

    /** What the listener has been told, which outlasts a restart of the server and the NodeIds that it had. */
    private Map<String, FetchedAsset> told = new LinkedHashMap<>();

    /** What is known through one OPC UA subscription. */
    private final class Link {
        RemoteAssets remote = new RemoteAssets(client, options);
        final Monitors monitors = new Monitors(client, news::release);
        final Map<NodeId, FetchedAsset> assets = new LinkedHashMap<>();
        List<AssetNode> listed = List.of();
        List<Finding> obstacles = List.of();

        Link() throws UaException {
            monitors.start();
        }
    }

    public Watcher(
            OpcUaClient client, RemoteAssets.Options options, Duration searchInterval, OpcUaAssetListener listener) {
        this.client = client;
        this.options = options;
        this.searchInterval = searchInterval;
        this.listener = listener;
    }

    /** Subscribes on the caller's thread, so that a server's refusal reaches the caller. */
    public void start() throws UaException {
        Link first = new Link();
        Thread thread = new Thread(() -> run(first), "mtassets-opcua-subscription");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        closed = true;
        news.release();
    }

    private void run(Link first) {
        Link link = first;
        try {
            while (!closed) {
                try {
                    link = link == null ? new Link() : link;
                    follow(link);
                } catch (UaException | RuntimeException | Error e) {
                    tell(() -> listener.onError(Failures.of("Following the assets of", client, e)));
                    Thread.sleep(RETRY.toMillis());
                } finally {
                    if (link != null) {
                        link.monitors.close();
                    }
                    link = null;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow(Link link) throws UaException, InterruptedException {
        long nextSearch = System.nanoTime();
        while (!closed) {
            Monitors.News happened = link.monitors.take();
            if (happened.broken()) {
                throw new UaException(StatusCodes.Bad_NoSubscription, "The subscription was lost");
            }
            boolean due = System.nanoTime() - nextSearch >= 0;
            Set<NodeId> stale = staleAssets(link, happened);
            if (due) {
                stale.addAll(link.monitors.unmonitored());
            }
            boolean search = due || happened.modelChanged() || happened.anythingChanged();
            if (search) {
                search(link);
                nextSearch = due ? System.nanoTime() + searchInterval.toNanos() : nextSearch;
            }
            if (search || !stale.isEmpty()) {
                refresh(link, stale);
                report(link.assets.values());
            }
            if (news.tryAcquire(nextSearch - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                news.drainPermits();
            }
        }
    }

    /** Finds the assets, and tells once of each thing that is in the way. */
    private void search(Link link) throws UaException {
        if (!link.remote.hasModel()) {
            link.remote = new RemoteAssets(client, options);
        }
        List<Finding> obstacles = new ArrayList<>();
        link.listed = link.remote.find(obstacles);
        Set<Finding> known = new HashSet<>(link.obstacles);
        obstacles.stream()
                .filter(obstacle -> !known.contains(obstacle))
                .forEach(obstacle -> tell(() -> listener.onError(new IOException(obstacle.getMessage()))));
        link.obstacles = obstacles;
    }

    private static Set<NodeId> staleAssets(Link link, Monitors.News happened) {
        Set<NodeId> stale = new HashSet<>(happened.changedAssets());
        if (happened.anythingChanged() || happened.modelChanged()) {
            link.assets.forEach((id, asset) -> {
                if (happened.anythingChanged() || asset.nodes().stream().anyMatch(happened.affectedNodes()::contains)) {
                    stale.add(id);
                }
            });
        }
        return stale;
    }

    private static void refresh(Link link, Set<NodeId> stale) throws UaException {
        Map<NodeId, FetchedAsset> former = new HashMap<>(link.assets);
        link.assets.clear();
        refresh(link, link.listed, former, stale);
        refresh(link, RemoteAssets.embeddedArchetypes(link.assets.values()), former, stale);
        former.keySet().stream()
                .filter(id -> !link.assets.containsKey(id))
                .forEach(gone -> link.monitors.watch(gone, Map.of(), NodeId.NULL_VALUE));
        link.monitors.apply();
    }

    private static void refresh(Link link, List<AssetNode> nodes, Map<NodeId, FetchedAsset> former, Set<NodeId> stale)
            throws UaException {
        List<AssetNode> unread = new ArrayList<>();
        for (AssetNode node : nodes) {
            FetchedAsset known = former.get(node.id());
            if (known != null && known.node().equals(node) && !stale.contains(node.id())) {
                link.assets.put(node.id(), known);
            } else {
                unread.add(node);
            }
        }
        for (FetchedAsset fetched : link.remote.read(unread)) {
            link.assets.put(fetched.node().id(), fetched);
            link.monitors.watch(fetched.node().id(), fetched.watched(), fetched.pulse());
        }
    }

    private void report(Collection<FetchedAsset> assets) {
        Map<String, FetchedAsset> now = new LinkedHashMap<>();
        for (FetchedAsset one : assets) {
            String byNode = "node " + one.node().id().toParseableString();
            String key = one.asset().getAssetId().map(id -> "id " + id).orElse(byNode);
            FetchedAsset same = now.get(key);
            // Two objects may claim one assetId; the one that had it before keeps it, whatever their order.
            if (same != null) {
                FetchedAsset holder = told.get(key);
                boolean keeps =
                        holder != null && holder.node().id().equals(one.node().id());
                FetchedAsset other = keeps ? same : one;
                now.put(key, keeps ? one : same);
                now.put("node " + other.node().id().toParseableString(), other);
            } else {
                now.put(key, one);
            }
        }
        told.forEach((key, before) -> {
            if (!now.containsKey(key)) {
                tell(() -> listener.onEvicted(before.asset()));
            }
        });
        now.forEach((key, after) -> {
            FetchedAsset before = told.get(key);
            if (before == null
                    || !before.asset().equals(after.asset())
                    || !before.findings().equals(after.findings())) {
                tell(() -> listener.onAsset(after.asset(), after.findings()));
            }
        });
        told = now;
    }

    private void tell(Runnable call) {
        try {
            if (!closed) {
                call.run();
            }
        } catch (Throwable e) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "A listener to OPC UA assets failed. This call is not repeated, but later ones will come",
                    e);
        }
        // Only closing ends a subscription, not a flag that the listener has left set.
        Thread.interrupted();
    }
}
