package io.github.mtassets.jdbc.internal;

import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.agent.internal.Threads;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Looks at a writer's store now and then, since one that makes no change would never learn that it has lost it. */
final class StoreWatch {
    private static final System.Logger LOG = System.getLogger("io.github.mtassets.jdbc");
    private static final int SECONDS_BETWEEN = 2;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Threads.daemons("store"));
    private final Object lock;
    private final Runnable check;
    private volatile @Nullable AssetStorageException failure;

    /** The check runs under the lock. */
    StoreWatch(Object lock, Runnable check) {
        this.lock = lock;
        this.check = check;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Shutting the timer down cancels the task.
    void start() {
        timer.scheduleWithFixedDelay(this::look, SECONDS_BETWEEN, SECONDS_BETWEEN, TimeUnit.SECONDS);
    }

    private void look() {
        synchronized (lock) {
            if (timer.isShutdown()) {
                return;
            }
            Optional<String> before = problem();
            try {
                check.run();
                failure = null;
            } catch (AssetStorageException e) {
                failure = e;
            }
            if (!problem().equals(before)) {
                LOG.log(System.Logger.Level.WARNING, problem().orElse("The store answers again"));
            }
        }
    }

    /** Makes a change under the lock. If it has to wait for a look that fails, it fails too, without a timeout of its own. */
    void between(Runnable change) {
        AssetStorageException earlier = failure;
        synchronized (lock) {
            AssetStorageException meanwhile = failure;
            if (meanwhile != null && !meanwhile.equals(earlier)) {
                throw new AssetStorageException(String.valueOf(meanwhile.getMessage()), meanwhile.getCause());
            }
            change.run();
            failure = null;
        }
    }

    /** What the last look found wrong. Any thread may ask. */
    Optional<String> problem() {
        return Optional.ofNullable(failure).map(Throwable::getMessage);
    }

    void stop() {
        timer.shutdown();
    }
}
