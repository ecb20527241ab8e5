package io.github.mtassets.agent.http;

import static io.github.mtassets.agent.Fixtures.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class VisitsTest {
    private final List<Integer> dropped = new CopyOnWriteArrayList<>();
    private final CountDownLatch end = new CountDownLatch(1);

    @AfterEach
    void letGo() {
        end.countDown();
    }

    /** Starts a visit that holds some bytes and then waits for its client. */
    private void stall(Visits visits, int number, int bytes) throws InterruptedException {
        CountDownLatch stalled = new CountDownLatch(1);
        visits.execute(() -> {
            try {
                Visits.Visit visit = visits.current();
                visit.hold(bytes);
                visit.waitFor(() -> {
                    stalled.countDown();
                    try {
                        end.await();
                        return 0;
                    } catch (InterruptedException e) {
                        throw new InterruptedIOException();
                    }
                });
            } catch (IOException e) {
                dropped.add(number);
            }
        });
        stalled.await();
    }

    @Test
    void aLongStallMakesRoomForAVisit() throws InterruptedException {
        try (Visits visits = new Visits(1, Duration.ofHours(1), 100)) {
            for (int i = 0; i <= 513; i++) {
                stall(visits, i, 0);
            }
            await(() -> !dropped.isEmpty());
            assertThat(dropped).singleElement().isNotEqualTo(513);
        }
    }

    @Test
    void aStallThatHoldsBytesMakesRoomForMore() throws InterruptedException {
        try (Visits visits = new Visits(1, Duration.ofHours(1), 100)) {
            stall(visits, 0, 0);
            stall(visits, 1, 50);
            stall(visits, 2, 50);
            stall(visits, 3, 10);
            await(() -> !dropped.isEmpty());
            assertThat(dropped).singleElement().isIn(1, 2);
        }
    }
}
