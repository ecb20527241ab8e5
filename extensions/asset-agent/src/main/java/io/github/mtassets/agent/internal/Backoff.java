package io.github.mtassets.agent.internal;

import java.time.Duration;

/** The pauses between tries: each failure in a row doubles the first, up to the longest, but never to less than the first. */
public record Backoff(Duration first, Duration longest) {
    /** The pause after a failure, when so many others came before it. */
    public Duration pause(int failures) {
        double doubled = Math.scalb((double) first.toNanos(), failures);
        return Duration.ofNanos(Math.max(first.toNanos(), (long) Math.min(doubled, (double) longest.toNanos())));
    }

    public void sleep(int failures) throws InterruptedException {
        Thread.sleep(pause(failures).toMillis());
    }
}
