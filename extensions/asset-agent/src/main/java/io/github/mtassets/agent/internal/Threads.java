package io.github.mtassets.agent.internal;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The module's threads, and how they wait and call users' code. */
public final class Threads {
    private static final System.Logger LOG = System.getLogger("io.github.mtassets.agent");

    private Threads() {}

    public static ThreadFactory daemons(String name) {
        AtomicInteger number = new AtomicInteger();
        return task -> {
            Thread thread = new Thread(task, "mtassets-" + name + "-" + number.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Runs a check several times within the given limit, until the result is shut down. */
    @SuppressWarnings("FutureReturnValueIgnored") // Shutting the executor down cancels the check.
    public static ExecutorService watchdog(String name, Duration limit, Runnable check) {
        long period = Math.max(10, Math.min(1000, limit.toMillis() / 4));
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(daemons(name));
        timer.scheduleWithFixedDelay(check, period, period, TimeUnit.MILLISECONDS);
        return timer;
    }

    /** Waits on a monitor that the caller holds, and returns whether the condition came true in time. */
    public static boolean await(Object monitor, Duration timeout, BooleanSupplier condition)
            throws InterruptedException {
        long start = System.nanoTime();
        long allowed = TimeUnit.NANOSECONDS.convert(timeout);
        while (!condition.getAsBoolean()) {
            long left = allowed - (System.nanoTime() - start);
            if (left <= 0) {
                return false;
            }
            TimeUnit.NANOSECONDS.timedWait(monitor, left);
        }
        return true;
    }

    /** Errors are caught too: a failed assertion in a listener must not end the delivery to it. */
    public static <L> void callListener(L listener, Consumer<? super L> call) {
        try {
            call.accept(listener);
        } catch (Throwable e) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "A listener failed. This call is not repeated, but later ones will come",
                    e);
        }
    }
}
