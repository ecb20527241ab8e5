package io.github.mtassets.agent.http;

import io.github.mtassets.agent.internal.Threads;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Runs the exchanges of the JDK's server, each on a thread of its own, and keeps clients from holding anything that
 * others need: a visit gives up its place for as long as it waits for its client.
 *
 * <p>That server has time limits only as properties of the whole JVM. But it uses blocking channels, which close when
 * their thread is interrupted, so a visit whose client stalls is ended that way.
 */
final class Visits implements Executor, AutoCloseable {
    /** How many visits there may be beyond those at work and the streams, which the handler limits. */
    private static final int MOST_WAITING = 512;

    private static final Duration WAIT_FOR_PLACE = Duration.ofSeconds(2);

    /** A step that blocks until the client sends or takes bytes. */
    interface Transfer {
        int run() throws IOException;
    }

    private final Semaphore placesToRead;

    /** Changes may all wait for a database, so they have places of their own. */
    private final Semaphore placesToWrite;

    private final long mostVisits;
    private final long mostBytes;
    private final long idleNanos;
    private final ExecutorService threads = Executors.newCachedThreadPool(Threads.daemons("http"));
    private final ExecutorService watchdog;
    private final Object lock = new Object();
    private final Map<Thread, Visit> visits = new HashMap<>();
    private final Set<ReplyStream> streams = ConcurrentHashMap.newKeySet();
    private long bytes;

    /** The most bytes are those of the uploads that visits hold in memory between them. */
    Visits(int places, Duration idleTimeout, long mostBytes) {
        this.placesToRead = new Semaphore(places, true);
        this.placesToWrite = new Semaphore(places, true);
        this.mostVisits = (long) places + MOST_WAITING;
        this.mostBytes = mostBytes;
        this.idleNanos = idleTimeout.toNanos();
        this.watchdog = Threads.watchdog("http-watchdog", idleTimeout, this::dropIdle);
    }

    @Override
    public void execute(Runnable exchange) {
        threads.execute(() -> run(exchange));
    }

    private void run(Runnable exchange) {
        Visit visit = new Visit();
        synchronized (lock) {
            visits.put(visit.thread, visit);
            if (visits.size() - streams.size() > mostVisits) {
                dropMostStalled(other -> true);
            }
        }
        try {
            exchange.run();
        } finally {
            synchronized (lock) {
                visit.forget();
            }
        }
    }

    /** The visit of the calling thread, whose headers have now arrived. */
    Visit current() throws InterruptedIOException {
        synchronized (lock) {
            Visit visit = visits.get(Thread.currentThread());
            if (visit == null) {
                throw dropped();
            }
            visit.setWaiting(false);
            return visit;
        }
    }

    private static InterruptedIOException dropped() {
        return new InterruptedIOException("The request was dropped");
    }

    private void dropIdle() {
        synchronized (lock) {
            long now = System.nanoTime();
            visits.values().stream()
                    .filter(visit -> visit.waiting && now - visit.waitingSince > idleNanos)
                    .toList()
                    .forEach(Visit::drop);
        }
    }

    private boolean dropMostStalled(Predicate<Visit> eligible) {
        long now = System.nanoTime();
        Optional<Visit> stalled = visits.values().stream()
                .filter(visit -> visit.waiting && eligible.test(visit))
                .max(Comparator.comparingLong(visit -> visit.waited(now)));
        stalled.ifPresent(Visit::drop);
        return stalled.isPresent();
    }

    @Override
    public void close() {
        watchdog.shutdownNow();
        threads.shutdown();
        streams.forEach(ReplyStream::close);
    }

    /** One request and its reply. What other threads see of it is guarded by the lock. */
    final class Visit {
        private final Thread thread = Thread.currentThread();
        private Semaphore places = placesToRead;
        private boolean hasPlace;
        private boolean waiting = true;
        private long waitingSince = System.nanoTime();
        private long waitedBefore;
        private long held;

        /** Does work in one of the places; empty if they all stay busy. */
        <T> Optional<T> inPlace(boolean reads, Supplier<T> work) throws InterruptedIOException {
            places = reads ? placesToRead : placesToWrite;
            if (!takePlace(WAIT_FOR_PLACE.toNanos())) {
                return Optional.empty();
            }
            try {
                return Optional.of(work.get());
            } finally {
                leavePlace();
            }
        }

        int waitFor(Transfer transfer) throws IOException {
            boolean working = hasPlace;
            leavePlace();
            setWaiting(true);
            int count;
            try {
                count = transfer.run();
            } finally {
                setWaiting(false);
            }
            if (working) {
                // What is read in the course of work is a body, which stays in memory.
                hold(Math.max(0, count));
                takePlace(Long.MAX_VALUE);
            }
            return count;
        }

        /** Writes a stream, which ends with the server at the latest. */
        void send(ReplyStream stream, OutputStream output) throws IOException {
            streams.add(stream);
            try {
                stream.writeTo(output);
            } finally {
                streams.remove(stream);
            }
        }

        /** Counts bytes that stay in memory until the visit ends, and makes room for them. */
        void hold(long count) {
            synchronized (lock) {
                if (visits.containsKey(thread)) {
                    held += count;
                    bytes += count;
                }
                boolean anyLeft = true;
                while (bytes > mostBytes && anyLeft) {
                    anyLeft = dropMostStalled(other -> other.held > 0);
                }
            }
        }

        private boolean takePlace(long nanos) throws InterruptedIOException {
            try {
                hasPlace = places.tryAcquire(nanos, TimeUnit.NANOSECONDS);
                return hasPlace;
            } catch (InterruptedException e) {
                thread.interrupt();
                throw dropped();
            }
        }

        private void leavePlace() {
            if (hasPlace) {
                hasPlace = false;
                places.release();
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

        private void forget() {
            visits.remove(thread);
            bytes -= held;
            held = 0;
        }

        private void drop() {
            forget();
            thread.interrupt();
        }
    }
}
