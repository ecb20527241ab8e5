package io.github.mtassets.jdbc.internal;

import java.util.concurrent.TimeUnit;

/** A limited time in which to try again. */
final class Patience {
    private static final int PAUSE_MILLISECONDS = 25;

    private final long end;

    Patience(int milliseconds) {
        end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
    }

    /** Waits a moment; false if the time is over or the thread is interrupted. */
    boolean pause() {
        try {
            Thread.sleep(PAUSE_MILLISECONDS);
            return System.nanoTime() - end < 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
