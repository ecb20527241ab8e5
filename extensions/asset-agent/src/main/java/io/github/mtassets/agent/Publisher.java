package io.github.mtassets.agent;

import io.github.mtassets.model.Asset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Carries out changes on a store, makes room for them, and queues the news for each listener. All but {@link #deliver}
 * is called under the store's monitor, which fixes the order.
 */
final class Publisher {
    private final AssetStore store;
    private final int capacity;
    private final boolean evictRemovedFirst;
    private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
    private long sequence;

    Publisher(AssetStore store, int capacity, boolean evictRemovedFirst) {
        this.store = store;
        this.capacity = capacity;
        this.evictRemovedFirst = evictRemovedFirst;
    }

    Subscription subscribe(AssetListener listener, Executor executor) {
        Subscription subscription = new Subscription(listener, executor, subscriptions::remove);
        List<Asset> assets = store.query(AssetQuery.all().withRemovedIncluded(true));
        subscription.enqueue(target -> target.onStart(assets));
        subscriptions.add(subscription);
        return subscription;
    }

    /**
     * Returns the assets that were stored.
     *
     * @param changes at most one for each id, with removals in place before any new id
     * @param spared the ids that must not be pushed out
     */
    List<Asset> apply(List<Change> changes, Set<String> spared, Instant now) {
        List<Asset> stored = new ArrayList<>(changes.size());
        Iterator<String> victims = null;
        for (Change change : changes) {
            if (store.size() == capacity && store.get(change.assetId()) == null) {
                if (evictRemovedFirst && change.asset().isRemoved() && store.liveCount() == capacity) {
                    continue;
                }
                victims = victims == null ? victims(spared, changes.size()) : victims;
                Asset evicted = store.evict(victims.next());
                enqueue(listener -> listener.onEvicted(evicted));
            }
            store.apply(change);
            stored.add(change.asset());
            AssetEvent event = AssetEvent.builder(change.kind(), change.asset())
                    .timestamp(now)
                    .sequence(++sequence)
                    .build();
            enqueue(listener -> listener.onEvent(event));
        }
        return List.copyOf(stored);
    }

    private Iterator<String> victims(Set<String> spared, int most) {
        return store.evictionOrder(evictRemovedFirst)
                .filter(assetId -> !spared.contains(assetId))
                .limit(most)
                .toList()
                .iterator();
    }

    private void enqueue(Consumer<AssetListener> call) {
        subscriptions.forEach(subscription -> subscription.enqueue(call));
    }

    void restartNumbering() {
        sequence = 0;
    }

    /** Called outside every lock, since a listener may run at once. */
    void deliver() {
        subscriptions.forEach(Subscription::deliver);
    }
}
