package io.github.mtassets.agent.client;

import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.agent.internal.Threads;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;

/**
 * Keeps a local mirror of an agent's assets current, and reports what changes. It polls, so it needs only the agent's
 * asset requests, and several changes to one asset between two polls show as one.
 *
 * <pre>{@code
 * try (AssetWatcher watcher = AssetWatcher.builder(client)
 *         .listener(event -> System.out.println(event))
 *         .start()) {
 *     watcher.refresh(Duration.ofSeconds(10));
 *     List<Asset> live = watcher.getAssets();
 * }
 * }</pre>
 *
 * <p>It outlasts restarts and outages of the agent. Its thread does not keep the JVM alive. Thread-safe.
 */
public final class AssetWatcher implements AutoCloseable {
    private static final ThreadFactory THREADS = Threads.daemons("watcher");

    private final AssetClient client;
    private final AssetQuery query;
    private final Duration interval;
    private final Duration maxBackoff;
    private final WatchListener listener;
    private final Clock clock;
    private final boolean ignoreTimestamps;
    private final Thread thread = THREADS.newThread(this::run);

    private final Object lock = new Object();
    private long started;
    private long lastSucceeded;
    private boolean hurried;
    private volatile boolean closed;
    private volatile boolean connected;
    private volatile Optional<Instant> lastSuccess = Optional.empty();

    /** Newest first. It is replaced whole, never changed. */
    private volatile Map<String, Asset> mirror = Map.of();

    private Optional<BigInteger> instanceId = Optional.empty();
    private long sequence;

    private AssetWatcher(Builder builder) {
        this.client = builder.client;
        this.query = builder.query.withRemovedIncluded(true);
        this.interval = builder.interval;
        this.maxBackoff = builder.maxBackoff;
        this.listener = builder.listener;
        this.clock = builder.clock;
        this.ignoreTimestamps = builder.ignoreTimestamps;
    }

    /** Returns a builder of a watcher of all the assets of this client's agent. */
    public static Builder builder(AssetClient client) {
        return new Builder(client);
    }

    /** Returns the live assets as last seen, in the agent's order. */
    public List<Asset> getAssets() {
        return mirror.values().stream().filter(asset -> !asset.isRemoved()).toList();
    }

    /** Returns the asset with this id as last seen, removed or not; empty if there is none. */
    public Optional<Asset> get(String assetId) {
        return Optional.ofNullable(mirror.get(assetId));
    }

    /** Returns whether the latest poll succeeded. If not, the mirror may be out of date. */
    public boolean isConnected() {
        return connected;
    }

    /** Returns when the mirror was last known to be right, by the watcher's clock; empty if no poll has succeeded. */
    public Optional<Instant> getLastSuccess() {
        return lastSuccess;
    }

    /**
     * Polls without delay, and waits until a poll that began after this call has succeeded and been reported. A listener
     * must not call it.
     *
     * @return false if the time ran out, or the watcher was closed first
     * @throws InterruptedException if the thread is interrupted meanwhile
     */
    public boolean refresh(Duration timeout) throws InterruptedException {
        synchronized (lock) {
            long before = started;
            hurried = true;
            lock.notifyAll();
            Threads.await(lock, timeout, () -> lastSucceeded > before || closed);
            return lastSucceeded > before;
        }
    }

    /** Stops watching. A call of the listener that is under way is interrupted, and no other follows. The mirror stays. */
    @Override
    public void close() {
        synchronized (lock) {
            closed = true;
            lock.notifyAll();
        }
        thread.interrupt();
    }

    private void run() {
        tell(target -> target.onStart(List.of()));
        int failures = 0;
        while (!closed) {
            synchronized (lock) {
                started++;
                hurried = false;
            }
            failures = poll(failures > 0) ? 0 : Math.min(failures + 1, Integer.MAX_VALUE - 1);
            synchronized (lock) {
                if (failures == 0) {
                    lastSucceeded = started;
                    lock.notifyAll();
                }
                try {
                    Threads.await(lock, pause(interval, maxBackoff, failures), () -> hurried || closed);
                } catch (InterruptedException e) {
                    // Only closing ends the watch; a listener may have left the flag set.
                }
            }
        }
    }

    /** Doubles with each failure in a row, up to the limit, but is never less than the interval. */
    static Duration pause(Duration interval, Duration maxBackoff, int failures) {
        double doubled = Math.scalb((double) interval.toNanos(), failures);
        return Duration.ofNanos(Math.max(interval.toNanos(), (long) Math.min(doubled, (double) maxBackoff.toNanos())));
    }

    private boolean poll(boolean afterFailure) {
        AssetDocument reply;
        Instant now;
        try {
            reply = fetch();
            now = clock.instant();
        } catch (Throwable e) {
            // Not even an Error may end the watch without a word.
            connected = false;
            tell(target -> target.onError(e instanceof IOException failure ? failure : new IOException(e)));
            return false;
        }
        Map<String, Asset> before = mirror;
        Map<String, Asset> after = new LinkedHashMap<>();
        reply.getAssets().forEach(asset -> asset.getAssetId().ifPresent(id -> after.putIfAbsent(id, asset)));
        mirror = after;
        connected = true;
        lastSuccess = Optional.of(now);
        if (afterFailure) {
            tell(WatchListener::onRecovery);
        }
        Optional<BigInteger> instance = reply.getHeader().flatMap(Header::getInstanceId);
        if (instance.isPresent() && instanceId.isPresent() && !instance.equals(instanceId)) {
            tell(WatchListener::onRestart);
        }
        instanceId = instance.isPresent() ? instance : instanceId;
        report(before, after, now);
        return true;
    }

    private AssetDocument fetch() throws IOException {
        try {
            return client.read(query).getDocument();
        } catch (AssetClientException e) {
            if (!e.hasErrorCode("ASSET_NOT_FOUND")) {
                throw e;
            }
            return AssetDocument.builder().build();
        }
    }

    private void report(Map<String, Asset> before, Map<String, Asset> after, Instant now) {
        before.forEach((id, asset) -> {
            if (!after.containsKey(id)) {
                tell(target -> target.onEvicted(asset));
            }
        });
        List<String> oldestFirst = new ArrayList<>(after.keySet());
        Collections.reverse(oldestFirst);
        for (String id : oldestFirst) {
            Asset old = before.get(id);
            Asset asset = Objects.requireNonNull(after.get(id));
            if (old == null || !compared(asset).equals(compared(old))) {
                AssetEvent.Kind kind = asset.isRemoved()
                        ? AssetEvent.Kind.REMOVED
                        : old == null ? AssetEvent.Kind.ADDED : AssetEvent.Kind.CHANGED;
                AssetEvent event = AssetEvent.builder(kind, asset)
                        .timestamp(now)
                        .sequence(++sequence)
                        .build();
                tell(target -> target.onEvent(event));
            }
        }
    }

    /** An agent's hash may cover the timestamp. */
    private Asset compared(Asset asset) {
        return ignoreTimestamps ? asset.toBuilder().timestamp(null).hash(null).build() : asset;
    }

    private void tell(Consumer<WatchListener> call) {
        if (!closed) {
            Threads.callListener(listener, call);
        }
    }

    /** Builds and starts an {@link AssetWatcher}. Not thread-safe. */
    public static final class Builder {
        private final AssetClient client;
        private AssetQuery query = AssetQuery.all();
        private Duration interval = Duration.ofSeconds(1);
        private Duration maxBackoff = Duration.ofSeconds(30);
        private WatchListener listener = event -> {};
        private Clock clock = Clock.systemUTC();
        private boolean ignoreTimestamps;

        private Builder(AssetClient client) {
            this.client = Objects.requireNonNull(client, "client");
        }

        /** Sets which assets are mirrored: all by default. Removed ones are always asked for, to see removals. */
        public Builder query(AssetQuery query) {
            this.query = Objects.requireNonNull(query, "query");
            return this;
        }

        /**
         * Sets the pause between polls: one second by default.
         *
         * @throws IllegalArgumentException if it is less than a millisecond
         */
        public Builder interval(Duration interval) {
            this.interval = Arguments.positive("interval", interval);
            return this;
        }

        /**
         * Sets the longest pause during an outage, in which each failure doubles it: 30 seconds by default.
         *
         * @throws IllegalArgumentException if it is less than a millisecond
         */
        public Builder maxBackoff(Duration maxBackoff) {
            this.maxBackoff = Arguments.positive("back-off", maxBackoff);
            return this;
        }

        /**
         * Sets whether an asset that differs only in its timestamp and hash counts as unchanged: not by default. It is for
         * agents such as LinuxCNC's, which stamp each asset with the time of the request. The mirror is kept current all the same.
         */
        public Builder ignoreTimestamps(boolean ignoreTimestamps) {
            this.ignoreTimestamps = ignoreTimestamps;
            return this;
        }

        /** Sets who is told of changes, restarts and outages. */
        public Builder listener(WatchListener listener) {
            this.listener = Objects.requireNonNull(listener, "listener");
            return this;
        }

        /** Sets where the times of events come from: the system's clock by default. */
        public Builder clock(Clock clock) {
            this.clock = Objects.requireNonNull(clock, "clock");
            return this;
        }

        /** Returns a watcher that has begun its first poll, or is about to. The agent need not be up yet. */
        public AssetWatcher start() {
            AssetWatcher watcher = new AssetWatcher(this);
            watcher.thread.start();
            return watcher;
        }
    }
}
