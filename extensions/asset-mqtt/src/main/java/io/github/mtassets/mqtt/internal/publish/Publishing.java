package io.github.mtassets.mqtt.internal.publish;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.mqtt.internal.MqttRule;
import io.github.mtassets.mqtt.internal.Topics;
import io.github.mtassets.mqtt.internal.connection.Message;
import io.github.mtassets.mqtt.internal.connection.Role;
import io.github.mtassets.mqtt.internal.connection.Session;
import io.github.mtassets.xml.AssetWriteException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;

/** Sends a backlog to the broker, with a few messages under way at a time. */
public final class Publishing implements Role {
    /** Below the 20 that mosquitto has under way to a subscriber, whose queue a burst would otherwise overflow. */
    private static final int MOST_MESSAGES = 16;

    private static final int MOST_BYTES = 1 << 20;
    private static final byte[] NOTHING = {};

    private record Sent(Backlog.Item item, int size, CompletableFuture<?> answer) {}

    private final Backlog backlog;
    private final Payloads payloads;
    private final Topics topics;
    private final String availabilityTopic;
    private final Queue<Sent> underWay = new ArrayDeque<>();
    private boolean seekLeftovers;
    private boolean lostWhileSending;

    public Publishing(
            Backlog backlog, Payloads payloads, Topics topics, String availabilityTopic, boolean clearLeftovers) {
        this.backlog = backlog;
        this.payloads = payloads;
        this.topics = topics;
        this.availabilityTopic = availabilityTopic;
        this.seekLeftovers = clearLeftovers;
    }

    @Override
    public Message will() {
        return availability("UNAVAILABLE");
    }

    private Message availability(String word) {
        return Message.retained(availabilityTopic, word.getBytes(US_ASCII));
    }

    @Override
    public void begin(Session session, BiConsumer<String, Finding> findings) throws IOException, InterruptedException {
        session.whenEnded(backlog::wake);
        session.await(session.publish(availability("AVAILABLE")));
        if (seekLeftovers) {
            // Only once: a broker that ends the connection for it must not keep the assets from being published.
            seekLeftovers = false;
            seekLeftovers(session);
        }
        // After a loss that no message can have caused, the broker may be back with other limits.
        underWay.clear();
        backlog.resendAll(!lostWhileSending);
        lostWhileSending = false;
    }

    /** A broker sends the retained messages of a subscription before it answers the next request. */
    private void seekLeftovers(Session session) throws IOException, InterruptedException {
        session.receive(message -> {
            if (message.isRetained() && payloads.isOwn(message)) {
                backlog.leftOver(message.topic());
            }
        });
        if (session.isGranted(session.subscribe(topics.everyAsset(), 0))) {
            session.unsubscribe(topics.everyAsset());
        }
    }

    @Override
    public void step(Session session, BiConsumer<String, Finding> findings) throws IOException, InterruptedException {
        if (underWay.isEmpty()) {
            backlog.awaitWork(session::isOpen);
            session.requireOpen();
        }
        send(session, findings);
        try {
            if (!underWay.isEmpty()) {
                session.await(underWay.element().answer());
                backlog.acknowledged(underWay.remove().item());
            }
        } catch (IOException e) {
            lostWhileSending = true;
            for (Sent sent : underWay) {
                if (backlog.lost(sent.item())) {
                    report(
                            sent.item(),
                            "the broker ends the connection whenever it gets this message of " + sent.size()
                                    + " bytes, which may be too large or on a forbidden topic",
                            findings);
                }
            }
            throw e;
        }
    }

    private void send(Session session, BiConsumer<String, Finding> findings) {
        while (underWay.size() < MOST_MESSAGES
                && underWay.stream().mapToLong(Sent::size).sum() < MOST_BYTES) {
            Backlog.Item item = backlog.poll();
            if (item == null) {
                return;
            }
            if (Topics.fits(item.topic())) {
                byte[] payload = payload(item, findings);
                underWay.add(new Sent(item, payload.length, session.publish(Message.retained(item.topic(), payload))));
            } else {
                report(item, "its topic would have more than " + Topics.LONGEST + " bytes", findings);
                backlog.acknowledged(item);
            }
        }
    }

    /** An asset that cannot be written has its topic cleared, so that no older state passes for the present one. */
    private byte[] payload(Backlog.Item item, BiConsumer<String, Finding> findings) {
        Asset asset = item.asset();
        try {
            return asset == null ? NOTHING : payloads.of(asset);
        } catch (AssetWriteException e) {
            report(item, String.valueOf(e.getMessage()), findings);
            return NOTHING;
        }
    }

    private static void report(Backlog.Item item, String reason, BiConsumer<String, Finding> findings) {
        Asset asset = item.asset();
        if (asset != null) {
            findings.accept(
                    item.topic(),
                    MqttRule.UNPUBLISHED
                            .finding("The asset is not published: " + reason)
                            .assetId(asset.getAssetId().orElse(null))
                            .build());
        }
    }
}
