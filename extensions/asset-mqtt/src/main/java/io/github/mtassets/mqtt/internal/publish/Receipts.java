package io.github.mtassets.mqtt.internal.publish;

import io.github.mtassets.mqtt.internal.Message;
import io.github.mtassets.mqtt.internal.connection.BrokerSession;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Finds the messages of one connection that the broker acknowledges and then drops, as mosquitto does past its {@code
 * message_size_limit}. Subscribers would go on seeing the older state. So each message that is the largest so far is read back.
 */
final class Receipts {
    /** The nodes of a cluster may take a moment to agree on a retained message. */
    private static final int PATIENCE_SECONDS = 2;

    /** What the broker holds on the topic of a message that it has acknowledged. */
    enum Held {
        THE_MESSAGE,
        AN_OLDER_ONE,
        NOTHING
    }

    private record Wanted(Message message, CountDownLatch seen, AtomicBoolean otherSeen) {}

    private final BrokerSession session;
    private volatile @Nullable Wanted wanted;
    private int largestKept;
    private int smallestDropped = Integer.MAX_VALUE;

    Receipts(BrokerSession session) {
        this.session = session;
        session.receive(this::compare);
    }

    private void compare(Message received) {
        Wanted now = wanted;
        if (now == null || !received.topic().equals(now.message().topic())) {
            return;
        }
        if (Arrays.equals(received.payload(), now.message().payload())) {
            now.seen().countDown();
        } else {
            now.otherSeen().set(true);
        }
    }

    /** Nothing may have been sent on the topic since. */
    Held check(Message sent) throws IOException, InterruptedException {
        if (sent.size() <= largestKept) {
            return Held.THE_MESSAGE;
        }
        Held held = readBack(sent, sent.size() < smallestDropped ? PATIENCE_SECONDS : 0);
        if (held == Held.THE_MESSAGE) {
            largestKept = sent.size();
        } else {
            smallestDropped = Math.min(smallestDropped, sent.size());
        }
        return held;
    }

    /** A broker sends the retained message of a subscription before it answers the next request. */
    Held readBack(Message sent, int patienceSeconds) throws IOException, InterruptedException {
        Wanted now = new Wanted(sent, new CountDownLatch(1), new AtomicBoolean());
        wanted = now;
        try {
            if (!session.isGranted(session.subscribe(sent.topic(), 0))) {
                return Held.NOTHING;
            }
            boolean seen = now.seen().await(patienceSeconds, TimeUnit.SECONDS);
            session.unsubscribe(sent.topic());
            if (seen || now.seen().getCount() == 0) {
                return Held.THE_MESSAGE;
            }
            return now.otherSeen().get() ? Held.AN_OLDER_ONE : Held.NOTHING;
        } finally {
            wanted = null;
        }
    }
}
