package io.github.mtassets.agent.client;

import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.agent.internal.Threads;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;

/**
 * Keeps a local mirror of an agent's assets current, and reports what changes. It follows the agent's {@code /sample}
 * where there is one, so that a change arrives at once, and otherwise polls the list. Changes to one asset in quick
 * succession may show as one.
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
    private final WatchListener listener;
    private final Clock clock;
    private final Mirror mirror;
    private final Schedule schedule;
    private final Thread thread = THREADS.newThread(this::run);

    private final Object lock = new Object();
    private long started;
    private long lastSucceeded;
    private boolean hurried;
    private volatile boolean closed;
    private volatile boolean connected;
    private volatile Optional<Instant> lastSuccess = Optional.empty();

    private AssetWatcher(Builder builder) {
        this.client = builder.client;
        this.query = builder.query.withRemovedIncluded(true);
        this.listener = builder.listener;
        this.clock = builder.clock;
        this.mirror = new Mirror(query, client.url(), builder.ignoreTimestamps);
        this.schedule = new Schedule(
                lock,
                builder.interval,
                builder.maxBackoff,
                builder.followSample
                        ? heartbeat -> new Follower(client.transport(), client.url(), heartbeat, lock)
                        : null);
    }

    /** Returns a builder of a watcher of all the assets of this client's agent. */
    public static Builder builder(AssetClient client) {
        return new Builder(client);
    }

    /** Returns the live assets as last seen, in the agent's order. */
    public List<Asset> getAssets() {
        return mirror.assets().values().stream()
                .filter(asset -> !asset.isRemoved())
                .toList();
    }

    /** Returns the asset with this id as last seen, removed or not; empty if there is none. */
    public Optional<Asset> get(String assetId) {
        return Optional.ofNullable(mirror.assets().get(assetId));
    }

    /** Returns whether the latest poll succeeded; a stream that breaks or falls silent causes one. If not, the mirror may be out of date. */
    public boolean isConnected() {
        return connected;
    }

    /** Returns when the mirror was last known to be right, from a poll or the stream and by the watcher's clock; empty if no poll has succeeded. */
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
        try (schedule) {
            boolean failed = false;
            while (!closed) {
                try {
                    synchronized (lock) {
                        schedule.beforePoll();
                        started++;
                        hurried = false;
                    }
                    failed = !poll(failed);
                    synchronized (lock) {
                        schedule.afterPoll(!failed);
                        lastSucceeded = failed ? lastSucceeded : started;
                        lock.notifyAll();
                    }
                    followUntilPollIsDue();
                } catch (InterruptedException e) {
                    // Only closing ends the watch; a listener may have left the flag set.
                }
            }
        }
    }

    private void followUntilPollIsDue() throws InterruptedException {
        Optional<Follower.News> news;
        do {
            synchronized (lock) {
                news = schedule.awaitNews(() -> hurried || closed);
            }
        } while (news.isPresent() && takeIn(news.get()));
    }

    /** Fetches just the assets that the news name; false if it takes the list to know what has happened. */
    private boolean takeIn(Follower.News news) {
        List<String> assetIds = news.events().stream()
                .filter(mirror::mayConcern)
                .map(AssetEvent::getAssetId)
                .toList();
        if (news.overflowed() || !(assetIds.isEmpty() || mirror.canPatch(assetIds))) {
            return false;
        }
        try {
            Optional<List<Consumer<WatchListener>>> calls = assetIds.isEmpty()
                    ? Optional.of(List.of())
                    : mirror.patch(
                            assetIds, client.read(AssetQuery.ofIds(assetIds)).getDocument(), clock.instant());
            calls.ifPresent(each -> each.forEach(this::tell));
            synchronized (lock) {
                if (assetIds.size() < news.events().size()) {
                    // An asset outside the query may have pushed out one within it.
                    schedule.doubt();
                }
                if (calls.isEmpty() || !schedule.isCertain()) {
                    return calls.isPresent();
                }
            }
            lastSuccess = Optional.of(clock.instant());
            return true;
        } catch (Throwable e) {
            // The poll that follows reports the failure, if it lasts.
            return false;
        }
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
        List<Consumer<WatchListener>> calls = mirror.replace(reply, now);
        connected = true;
        lastSuccess = Optional.of(now);
        if (afterFailure) {
            tell(WatchListener::onRecovery);
        }
        calls.forEach(this::tell);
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
        private boolean followSample = true;

        private Builder(AssetClient client) {
            this.client = Objects.requireNonNull(client, "client");
        }

        /** Sets which assets are mirrored: all by default. Removed ones are always asked for, to see removals. */
        public Builder query(AssetQuery query) {
            this.query = Objects.requireNonNull(query, "query");
            return this;
        }

        /**
         * Sets the pause between polls: one second by default. While {@code /sample} tells of every change, the pause is
         * at least 30 seconds.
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

        /**
         * Sets whether the agent's {@code /sample} is followed where it has one, as it is by default. Turn that off for an
         * agent whose assets change without an event; the watcher then only polls.
         */
        public Builder followSample(boolean followSample) {
            this.followSample = followSample;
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
