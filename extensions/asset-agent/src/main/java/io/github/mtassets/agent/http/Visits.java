package io.github.mtassets.agent.http;

import io.github.mtassets.agent.internal.Threads;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs the exchanges of the JDK's server, each on a thread of its own, and keeps clients from holding them.
 *
 * <p>That server has time limits only as properties of the whole JVM. But it uses blocking channels, which close when
 * their thread is interrupted, so a visit whose client stalls is ended that way.
 */
final class Visits implements Executor, AutoCloseable {
    /** Visits that are still sending their headers or wait for a place. Beyond it, the oldest is dropped. */
    private static final int MOST_ARRIVING = 512;

    /** How long a client must have kept its visit waiting before it loses its place to a newcomer. */
    private static final long STALLED_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private static final Duration WAIT_FOR_PLACE = Duration.ofSeconds(2);
    private static final long RECHECK_MILLIS = 50;

    /** A step that blocks until the client sends or takes bytes. */
    interface Transfer {
        int run() throws IOException;
    }

    private final int places;
    private final long idleNanos;
    private final ExecutorService threads = Executors.newCachedThreadPool(Threads.daemons("http"));
    private final ThreadLocal<Visit> current;
    private final ExecutorService watchdog;
    private final Object lock = new Object();
    private final Set<Visit> arriving = new LinkedHashSet<>();
    private final Set<Visit> admitted = new HashSet<>();

    Visits(int places, Duration idleTimeout) {
        this.places = places;
        this.idleNanos = idleTimeout.toNanos();
        this.current = new ThreadLocal<>();
        this.watchdog = Threads.watchdog("http-watchdog", idleTimeout, this::dropIdle);
    }

    @Override
    public void execute(Runnable exchange) {
        threads.execute(() -> run(exchange));
    }

    private void run(Runnable exchange) {
        Visit visit = new Visit();
        synchronized (lock) {
            if (arriving.size() >= MOST_ARRIVING) {
                arriving.iterator().next().drop();
            }
            arriving.add(visit);
        }
        current.set(visit);
        try {
            exchange.run();
        } finally {
            current.remove();
            synchronized (lock) {
                arriving.remove(visit);
                admitted.remove(visit);
                lock.notifyAll();
            }
        }
    }

    /** The visit of the calling thread, whose headers have now arrived. */
    Visit current() {
        Visit visit = Objects.requireNonNull(current.get());
        visit.setWaiting(false);
        return visit;
    }

    private void dropIdle() {
        synchronized (lock) {
            long now = System.nanoTime();
            Stream.concat(arriving.stream(), admitted.stream())
                    .filter(visit -> visit.waiting && now - visit.waitingSince > idleNanos)
                    .toList()
                    .forEach(Visit::drop);
        }
    }

    @Override
    public void close() {
        watchdog.shutdownNow();
        threads.shutdown();
    }

    /** One request and its reply. Its fields are guarded by the lock. */
    final class Visit {
        private final Thread thread = Thread.currentThread();
        private boolean waiting = true;
        private long waitingSince = System.nanoTime();
        private long waitedBefore;

        /** Takes a place, from a stalled client if need be; false if all stay busy with real work. */
        boolean admit() throws InterruptedIOException {
            synchronized (lock) {
                long start = System.nanoTime();
                while (admitted.size() >= places && !dropMostStalled()) {
                    if (System.nanoTime() - start > WAIT_FOR_PLACE.toNanos()) {
                        return false;
                    }
                    try {
                        lock.wait(RECHECK_MILLIS);
                    } catch (InterruptedException e) {
                        thread.interrupt();
                        break;
                    }
                }
                if (!arriving.remove(this)) {
                    throw new InterruptedIOException("The request was dropped");
                }
                return admitted.add(this);
            }
        }

        int waitFor(Transfer transfer) throws IOException {
            setWaiting(true);
            try {
                return transfer.run();
            } finally {
                setWaiting(false);
            }
        }

        private void setWaiting(boolean nowWaiting) {
            synchronized (lock) {
                long now = System.nanoTime();
                waitedBefore = waited(now);
                waitingSince = now;
                waiting = nowWaiting;
            }
        }

        /** All waits count, so that a client gains nothing by sending a byte now and then. */
        private long waited(long now) {
            return waitedBefore + (waiting ? now - waitingSince : 0);
        }

        private boolean dropMostStalled() {
            long now = System.nanoTime();
            Optional<Visit> stalled = admitted.stream()
                    .filter(visit -> visit.waiting && visit.waited(now) >= STALLED_NANOS)
                    .max(Comparator.comparingLong(visit -> visit.waited(now)));
            stalled.ifPresent(Visit::drop);
            return stalled.isPresent();
        }

        private void drop() {
            arriving.remove(this);
            admitted.remove(this);
            thread.interrupt();
        }
    }
}
