package io.github.mtassets.agent;

import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.agent.internal.Threads;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.Times;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The assets that an agent holds: keyed by id, newest first, and bounded. A change moves an asset to the front, removal
 * marks it and keeps its place, and a new id in a full buffer pushes the oldest asset out.
 *
 * <pre>{@code
 * AssetBuffer buffer = AssetBuffer.builder().capacity(4096).build();
 * buffer.subscribe(event -> System.out.println(event));
 * buffer.put(tool);
 * List<Asset> tools = buffer.query(AssetQuery.all().withAssetType("CuttingTool"));
 * }</pre>
 *
 * <p>Thread-safe: every call sees one consistent state. Storing an asset and finding one by id take constant time.
 * Readers never wait for a listener, a policy or an update function.
 */
public final class AssetBuffer {
    private static final int DEFAULT_CAPACITY = 1024;
    private static final int UNLIMITED = Integer.MAX_VALUE;

    /** The most that the XSDs allow in a header. */
    private static final long UNLIMITED_IN_HEADER = 4_294_967_294L;

    private static final Executor LISTENER_THREADS = Executors.newCachedThreadPool(Threads.daemons("listener"));
    private static final AtomicLong LAST_INSTANCE_ID = new AtomicLong();

    private final int capacity;
    private final Clock clock;
    private final AssetPolicy policy;
    private final Instant startTime;
    private final long instanceId =
            LAST_INSTANCE_ID.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis()));
    private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();

    /** Held for the whole of a change, while the store's own monitor is held only to touch the store. */
    private final ReentrantLock changing = new ReentrantLock();

    private final AssetStore store = new AssetStore();
    private long sequence;

    private AssetBuffer(Builder builder, int capacity) {
        this.capacity = capacity;
        this.clock = builder.clock;
        this.policy = builder.policy;
        this.startTime = now();
    }

    /** Returns an empty buffer for 1,024 assets. */
    public static AssetBuffer create() {
        return builder().build();
    }

    /** Returns a builder that starts with the settings of {@link #create}. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Stores an asset in place of any with its id. The stored copy has the content hash, and the clock's time if the
     * asset came without a timestamp. An asset that differs from the stored one only by being removed keeps its place.
     *
     * @return false if nothing changed: content and removal are the same, and the timestamp is the same or not given
     * @throws AssetRefusedException if the asset has no id, cannot be written as XML, or breaks the policy
     */
    public boolean put(Asset asset) {
        Asset admitted = Admission.admit(asset, policy);
        return change(() -> store(admitted));
    }

    /** Like {@link #update(String, Class, UnaryOperator)}, for an asset of any class. */
    public boolean update(String assetId, UnaryOperator<Asset> edit) {
        return update(assetId, Asset.class, edit);
    }

    /**
     * Replaces an asset, removed or not, by what a function makes of it, with no other change in between. The function
     * runs once, holds up other writers, and must not change the buffer. Unless it sets another timestamp, a changed
     * asset gets the clock's time.
     *
     * @return false if there is no asset of this id and class, or the function changed nothing
     * @throws IllegalArgumentException if the function changes the id
     * @throws AssetRefusedException if the result cannot be written as XML, or breaks the policy
     */
    public <A extends Asset> boolean update(String assetId, Class<A> type, UnaryOperator<A> edit) {
        return change(() -> {
            Asset old = get(assetId).filter(type::isInstance).orElse(null);
            if (old == null) {
                return false;
            }
            Asset edited = edit.apply(type.cast(old));
            if (!edited.getAssetId().equals(old.getAssetId())) {
                throw new IllegalArgumentException("An update must keep the assetId " + Text.quote(assetId));
            }
            boolean sameTime = edited.getTimestamp().equals(old.getTimestamp());
            return store(Admission.admit(
                    sameTime ? edited.toBuilder().timestamp(null).build() : edited, policy));
        });
    }

    /**
     * Marks an asset as removed, at the clock's time. It keeps its place, and is still found by its id.
     *
     * @return false if there is no such asset, or it was removed already
     */
    public boolean remove(String assetId) {
        return !removeAll(AssetQuery.ofIds(assetId)).isEmpty();
    }

    /**
     * Marks every live asset that the query finds as removed, in one step and at the clock's time.
     *
     * @return those assets as they now are; none if nothing changed
     */
    public List<Asset> removeAll(AssetQuery query) {
        return change(() -> markRemoved(query, now()));
    }

    /**
     * Like {@link #removeAll(AssetQuery)}, for a removal that the machine reports with its own time.
     *
     * @throws IllegalArgumentException if the year is not from 1 to 9999
     */
    public List<Asset> removeAll(AssetQuery query, Instant timestamp) {
        if (!Times.isWritable(timestamp)) {
            throw new IllegalArgumentException(
                    "The year of a timestamp must be from 1 to 9999, not as in " + timestamp);
        }
        return change(() -> markRemoved(query, timestamp));
    }

    /** Returns the asset with this id, removed or not; empty if there is none. */
    public Optional<Asset> get(String assetId) {
        synchronized (store) {
            return Optional.ofNullable(store.get(assetId));
        }
    }

    /** Returns the asset with this id, removed or not; empty if there is none of this class. */
    public <A extends Asset> Optional<A> get(String assetId, Class<A> type) {
        return get(assetId).filter(type::isInstance).map(type::cast);
    }

    /** Returns the assets that the query finds. Later changes leave the list as it is. */
    public List<Asset> query(AssetQuery query) {
        synchronized (store) {
            return store.query(query);
        }
    }

    /** Returns the assets that the query finds, under a header that describes the buffer at the same moment. */
    public AssetDocument toDocument(AssetQuery query) {
        Header.Builder header = Header.builder()
                .creationTime(now().truncatedTo(ChronoUnit.SECONDS))
                .sender("mtassets")
                .instanceId(instanceId)
                .version(SchemaVersion.newest().toString())
                .deviceModelChangeTime(startTime)
                .assetBufferSize(capacity == UNLIMITED ? UNLIMITED_IN_HEADER : capacity);
        List<Asset> assets;
        synchronized (store) {
            assets = store.query(query);
            header.assetCount(store.liveCount());
        }
        return AssetDocument.builder().header(header.build()).assets(assets).build();
    }

    /** Returns how many assets are live, that is, not removed. */
    public int getCount() {
        synchronized (store) {
            return store.liveCount();
        }
    }

    /** Returns how many assets of one type are live. */
    public int getCount(String assetType) {
        synchronized (store) {
            return store.liveCount(assetType);
        }
    }

    /** Returns how many assets of each type are live, sorted by type. Types that have none are left out. */
    public Map<String, Integer> getCountsByType() {
        synchronized (store) {
            return store.liveCounts();
        }
    }

    /** Returns whether any asset, removed or not, is of this device. */
    public boolean containsDevice(String deviceUuid) {
        synchronized (store) {
            return store.hasDevice(deviceUuid);
        }
    }

    /** Returns how many assets the buffer can hold, removed ones included; empty if it is unlimited. */
    public Optional<Integer> getCapacity() {
        return capacity == UNLIMITED ? Optional.empty() : Optional.of(capacity);
    }

    /** Returns the number by which clients tell this buffer from the one before a restart. */
    public long getInstanceId() {
        return instanceId;
    }

    /** Tells a listener what is there and then of every change, on a background thread that serves no other meanwhile. */
    public Subscription subscribe(AssetListener listener) {
        return subscribe(listener, LISTENER_THREADS);
    }

    /**
     * Like {@link #subscribe(AssetListener)}, on the caller's executor. With {@code Runnable::run}, a thread that has
     * changed the buffer calls the listener before it returns, unless another thread is doing so already.
     */
    public Subscription subscribe(AssetListener listener, Executor executor) {
        Subscription subscription = new Subscription(listener, executor, subscriptions::remove);
        synchronized (store) {
            List<Asset> assets = store.query(AssetQuery.all().withRemovedIncluded(true));
            subscription.enqueue(target -> target.onStart(assets));
            subscriptions.add(subscription);
        }
        subscription.deliver();
        return subscription;
    }

    /**
     * Saves a snapshot for {@link Builder#restore}. The file is replaced atomically or not at all.
     *
     * @throws IOException if the file cannot be written
     */
    public void save(Path file) throws IOException {
        SnapshotFile.write(toDocument(AssetQuery.all().withRemovedIncluded(true)), file);
    }

    /** Agents print six digits of a second at most, so more would not survive a trip through one. */
    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MICROS);
    }

    private <T> T change(Supplier<T> change) {
        if (changing.isHeldByCurrentThread()) {
            throw new IllegalStateException("An update function or a policy must not change the buffer");
        }
        T result;
        changing.lock();
        try {
            result = change.get();
        } finally {
            changing.unlock();
        }
        subscriptions.forEach(Subscription::deliver);
        return result;
    }

    private boolean store(Asset given) {
        String assetId = given.getAssetId().orElseThrow();
        Asset old = get(assetId).orElse(null);
        boolean sameContent = old != null
                && old.getHash().equals(given.getHash())
                && old.getAssetType().equals(given.getAssetType());
        boolean timed = given.getTimestamp().isPresent() || AssetFields.TIMESTAMP.isMalformed(given);
        if (old != null
                && sameContent
                && old.isRemoved() == given.isRemoved()
                && (!timed || old.getTimestamp().equals(given.getTimestamp()))) {
            return false;
        }
        Instant now = now();
        Asset asset = timed ? given : given.toBuilder().timestamp(now).build();
        synchronized (store) {
            if (old == null && store.size() == capacity) {
                Asset evicted = store.evictOldest();
                publish(listener -> listener.onEvicted(evicted));
            }
            if (sameContent && asset.isRemoved()) {
                store.replace(assetId, asset);
            } else {
                store.putFirst(assetId, asset);
            }
            publish(
                    asset.isRemoved()
                            ? AssetEvent.Kind.REMOVED
                            : old == null ? AssetEvent.Kind.ADDED : AssetEvent.Kind.CHANGED,
                    asset,
                    now);
        }
        return true;
    }

    private List<Asset> markRemoved(AssetQuery query, Instant timestamp) {
        List<Asset> removed = query(query.withRemovedIncluded(false)).stream()
                .<Asset>map(asset ->
                        asset.toBuilder().removed(true).timestamp(timestamp).build())
                .toList();
        Instant now = now();
        synchronized (store) {
            for (Asset asset : removed) {
                store.replace(asset.getAssetId().orElseThrow(), asset);
                publish(AssetEvent.Kind.REMOVED, asset, now);
            }
        }
        return removed;
    }

    private void publish(AssetEvent.Kind kind, Asset asset, Instant time) {
        AssetEvent event = AssetEvent.builder(kind, asset)
                .timestamp(time)
                .sequence(++sequence)
                .build();
        publish(listener -> listener.onEvent(event));
    }

    private void publish(Consumer<AssetListener> call) {
        subscriptions.forEach(subscription -> subscription.enqueue(call));
    }

    /** Builds an {@link AssetBuffer}. Not thread-safe. */
    public static final class Builder {
        private @Nullable Integer capacity;
        private Clock clock = Clock.systemUTC();
        private AssetPolicy policy = AssetPolicy.acceptAll();

        private Builder() {}

        /**
         * Sets how many assets the buffer holds, removed ones included: 1,024 by default.
         *
         * @throws IllegalArgumentException if it is below 1
         */
        public Builder capacity(int capacity) {
            this.capacity = Arguments.positive("capacity", capacity);
            return this;
        }

        /** Lets the buffer grow without ever pushing an asset out. */
        public Builder unlimited() {
            return capacity(UNLIMITED);
        }

        /** Sets where the times of events, removals and undated assets come from: the system's clock by default. */
        public Builder clock(Clock clock) {
            this.clock = Objects.requireNonNull(clock, "clock");
            return this;
        }

        /** Sets which assets are taken: {@link AssetPolicy#acceptAll} by default. */
        public Builder policy(AssetPolicy policy) {
            this.policy = Objects.requireNonNull(policy, "policy");
            return this;
        }

        /** Returns an empty buffer. */
        public AssetBuffer build() {
            return new AssetBuffer(this, capacity == null ? DEFAULT_CAPACITY : capacity);
        }

        /**
         * Returns a buffer with the assets of a {@linkplain AssetBuffer#save snapshot}, in the same order and with the
         * same removal marks. It has the snapshot's capacity unless one was set, in which case only the newest assets
         * that fit are kept. The policy applies to later changes alone.
         *
         * @throws IOException if the file cannot be read, is damaged, or is of a later format
         */
        public AssetBuffer restore(Path file) throws IOException {
            AssetDocument snapshot = SnapshotFile.read(file);
            List<Asset> assets = snapshot.getAssets();
            long saved = snapshot.getHeader()
                    .flatMap(Header::getAssetBufferSize)
                    .filter(size -> size > 0)
                    .orElse((long) DEFAULT_CAPACITY);
            AssetBuffer buffer = new AssetBuffer(
                    this, capacity != null ? capacity : (int) Math.min(UNLIMITED, Math.max(saved, assets.size())));
            try {
                for (int i = assets.size() - 1; i >= 0; i--) {
                    buffer.store(Admission.admit(assets.get(i), AssetPolicy.acceptAll()));
                }
            } catch (AssetRefusedException e) {
                throw SnapshotFile.damaged(file, e);
            }
            buffer.sequence = 0;
            return buffer;
        }
    }
}
