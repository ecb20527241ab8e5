package io.github.mtassets.agent.client;

import io.github.mtassets.agent.client.Follower.State;
import io.github.mtassets.agent.internal.Backoff;
import io.github.mtassets.agent.internal.Threads;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a watcher asks for the list, and keeps a {@link Follower} going between lists where the agent allows one.
 * It is used by the watcher's thread alone, which holds the lock.
 */
final class Schedule implements AutoCloseable {
    /** Evictions have no event, so the list is still fetched this often. It is also the wait after a refused stream. */
    private static final Duration SLOW_POLL = Duration.ofSeconds(30);

    /** A long interval must not keep a watcher from a stream that is back. */
    private static final Duration LONGEST_FIRST_RETRY = Duration.ofSeconds(1);

    private static final Duration LONGEST_WAIT_FOR_PLACE = Duration.ofSeconds(5);
    private static final Duration SHORTEST_HEARTBEAT = Duration.ofMillis(250);
    private static final Duration LONGEST_HEARTBEAT = Duration.ofSeconds(10);
    private static final int SILENT_BEATS = 3;

    /** A stream that keeps failing at once must not cause more polls than the interval allows. */
    private static final int MOST_EAGER_TRIES = 8;

    private final Object lock;
    private final Duration interval;
    private final Duration maxBackoff;
    private final Duration heartbeat;
    private final @Nullable Function<Duration, Follower> followers;
    private @Nullable Follower follower;
    private long polledAt;
    private long followAt = System.nanoTime();

    /** Whether a new follower is worth a poll of its own, rather than waiting for the next. */
    private boolean eager;

    private boolean everFollowed;
    private boolean inDoubt;
    private int failures;
    private int losses;

    /** Without a source of followers, it only polls. */
    Schedule(Object lock, Duration interval, Duration maxBackoff, @Nullable Function<Duration, Follower> followers) {
        this.lock = lock;
        this.interval = interval;
        this.maxBackoff = maxBackoff;
        // A beat stands in for a poll as the sign that the mirror is right.
        this.heartbeat = interval.compareTo(SHORTEST_HEARTBEAT) < 0
                ? SHORTEST_HEARTBEAT
                : interval.compareTo(LONGEST_HEARTBEAT) > 0 ? LONGEST_HEARTBEAT : interval;
        this.followers = followers;
    }

    /** The place in the sequence is found before the list is fetched, since in that order no change is lost. */
    void beforePoll() throws InterruptedException {
        reviewFollower();
        if (followers != null && follower == null && failures == 0 && System.nanoTime() - followAt >= 0) {
            Follower next = followers.apply(heartbeat);
            follower = next;
            next.start();
            try {
                Threads.await(lock, LONGEST_WAIT_FOR_PLACE, () -> next.state() != State.STARTING);
            } finally {
                everFollowed |= next.state() == State.FOLLOWING;
                if (next.state() == State.STARTING) {
                    dropFollower(SLOW_POLL, false);
                }
            }
        }
        if (follower != null) {
            follower.take();
        }
        inDoubt = false;
    }

    void afterPoll(boolean succeeded) {
        polledAt = System.nanoTime();
        failures = succeeded ? 0 : Math.min(failures + 1, Short.MAX_VALUE);
        if (!succeeded) {
            dropFollower(Duration.ZERO, true);
        }
    }

    /** Notes that something may have changed without an event, so that the next poll is due after the usual interval. */
    void doubt() {
        inDoubt = true;
    }

    /** Whether the stream vouches for the mirror. */
    boolean isCertain() {
        return follower != null && follower.isComplete() && !inDoubt;
    }

    /** Waits for news from the stream; empty as soon as a poll is due or wanted. */
    Optional<Follower.News> awaitNews(BooleanSupplier wanted) throws InterruptedException {
        while (!wanted.getAsBoolean()) {
            reviewFollower();
            long left = nanosUntilPoll();
            if (left <= 0) {
                break;
            }
            if (follower != null && follower.hasNews()) {
                return Optional.of(follower.take());
            }
            long wait = follower == null ? left : Math.min(left, heartbeat.toNanos());
            TimeUnit.NANOSECONDS.timedWait(lock, wait);
        }
        return Optional.empty();
    }

    private long nanosUntilPoll() {
        long now = System.nanoTime();
        boolean retry = failures > 0 && everFollowed && interval.compareTo(LONGEST_FIRST_RETRY) > 0;
        long pause = new Backoff(retry ? LONGEST_FIRST_RETRY : interval, maxBackoff)
                .pause(failures)
                .toNanos();
        long left = polledAt - now + (isCertain() ? Math.max(pause, SLOW_POLL.toNanos()) : pause);
        return followers != null && follower == null && eager && failures == 0 ? Math.min(left, followAt - now) : left;
    }

    private void reviewFollower() {
        if (follower == null) {
            return;
        }
        boolean silent = System.nanoTime() - follower.lastHeard() > SILENT_BEATS * heartbeat.toNanos();
        if (follower.state() == State.REFUSED) {
            dropFollower(SLOW_POLL, false);
        } else if (follower.state() == State.LOST || silent) {
            losses = follower.hasLasted() ? 0 : Math.min(losses + 1, Short.MAX_VALUE);
            Duration pause =
                    losses == 0 ? Duration.ZERO : new Backoff(Follower.SHORTEST_PAUSE, SLOW_POLL).pause(losses);
            dropFollower(pause, losses <= MOST_EAGER_TRIES);
        }
    }

    private void dropFollower(Duration pause, boolean eagerly) {
        close();
        followAt = System.nanoTime() + pause.toNanos();
        eager = eagerly;
    }

    @Override
    public void close() {
        if (follower != null) {
            follower.close();
            follower = null;
        }
    }
}
