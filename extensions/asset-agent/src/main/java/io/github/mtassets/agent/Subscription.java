package io.github.mtassets.agent;

import io.github.mtassets.agent.internal.Threads;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** One listener's tie to a buffer, with its own queue of calls to come. Thread-safe. */
public final class Subscription implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Subscription.class.getName());

    private final AssetListener listener;
    private final Executor executor;
    private final Consumer<Subscription> onClose;
    private final Object lock = new Object();
    private final Queue<Consumer<AssetListener>> calls = new ArrayDeque<>();
    private long queued;
    private long delivered;
    private boolean draining;
    private boolean closed;

    Subscription(AssetListener listener, Executor executor, Consumer<Subscription> onClose) {
        this.listener = Objects.requireNonNull(listener, "listener");
        this.executor = Objects.requireNonNull(executor, "executor");
        this.onClose = onClose;
    }

    /**
     * Waits until the listener has been told of every change made before this call. A listener must not call it.
     *
     * @return false if the time ran out, or the subscription was closed first
     * @throws InterruptedException if the thread is interrupted meanwhile
     */
    public boolean flush(Duration timeout) throws InterruptedException {
        deliver();
        synchronized (lock) {
            long wanted = queued;
            Threads.await(lock, timeout, () -> delivered >= wanted || closed);
            return delivered >= wanted;
        }
    }

    /** Returns how many calls wait for the listener. They take memory until it has caught up. */
    public int getBacklog() {
        synchronized (lock) {
            return calls.size();
        }
    }

    /** Ends the subscription and drops its backlog; {@link #flush} first to keep that. A call under way is finished. */
    @Override
    public void close() {
        onClose.accept(this);
        synchronized (lock) {
            closed = true;
            calls.clear();
            lock.notifyAll();
        }
    }

    /** Called under the buffer's lock, which fixes the order. */
    void enqueue(Consumer<AssetListener> call) {
        synchronized (lock) {
            if (!closed) {
                calls.add(call);
                queued++;
            }
        }
    }

    /** Called outside the buffer's lock, since the executor may run the listener at once. */
    void deliver() {
        synchronized (lock) {
            if (draining || calls.isEmpty()) {
                return;
            }
            draining = true;
        }
        try {
            executor.execute(this::drain);
        } catch (Throwable e) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "A listener's executor refused work; its events wait for the next change",
                    e);
            synchronized (lock) {
                draining = false;
            }
        }
    }

    private void drain() {
        while (true) {
            Consumer<AssetListener> call;
            synchronized (lock) {
                call = calls.poll();
                if (call == null) {
                    draining = false;
                    return;
                }
            }
            Threads.callListener(listener, call);
            synchronized (lock) {
                delivered++;
                lock.notifyAll();
            }
        }
    }
}
