package io.github.mtassets.mqtt.internal.publish;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.mqtt.internal.Topics;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The backlog against a map that stands for the broker, with changes between any two steps of sending. */
class BacklogTest {
    private static final int CAPACITY = 6;
    private static final int WINDOW = 3;

    @Property(seed = "15", tries = 40)
    void theBrokerEndsEqualToTheBufferAndMemoryStaysBounded(@ForAll long seed) throws InterruptedException {
        Random random = new Random(seed);
        AssetBuffer buffer = AssetBuffer.builder().capacity(CAPACITY).build();
        Backlog backlog = new Backlog(Topics.STANDARD);
        buffer.subscribe(backlog, Runnable::run);
        Broker broker = new Broker();
        Queue<Backlog.Item> underWay = new ArrayDeque<>();
        int ids = random.nextBoolean() ? 9 : 1000;
        int changesInTen = 1 + random.nextInt(9);

        for (int step = 0; step < 300; step++) {
            String id = "T" + random.nextInt(ids);
            if (random.nextInt(10) < changesInTen) {
                buffer.put(CuttingTool.builder()
                        .assetId(id)
                        .deviceUuid("m" + random.nextInt(2))
                        .toolId("S" + step)
                        .removed(random.nextInt(4) == 0)
                        .build());
            } else if (underWay.size() > 1 && random.nextInt(6) == 0) {
                // The first has arrived, and its acknowledgement is lost with the connection.
                broker.deliver(underWay.element());
                underWay.forEach(backlog::lost);
                underWay.clear();
                backlog.resendAll(false);
            } else {
                advance(backlog, underWay, broker);
            }
            assertThat(backlog.size()).isLessThanOrEqualTo(4 * CAPACITY);
        }
        while (!backlog.awaitSent(Duration.ZERO)) {
            advance(backlog, underWay, broker);
        }

        Map<String, Asset> wanted = new HashMap<>();
        buffer.query(AssetQuery.all().withRemovedIncluded(true))
                .forEach(asset -> wanted.put(Topics.STANDARD.of(asset), asset));
        assertThat(broker.retained).isEqualTo(wanted);
        assertThat(broker.lastHeard.values()).containsExactlyInAnyOrderElementsOf(wanted.values());
        assertThat(backlog.size()).isEqualTo(wanted.size());
    }

    private static void advance(Backlog backlog, Queue<Backlog.Item> underWay, Broker broker) {
        Backlog.Item next = underWay.size() < WINDOW ? backlog.poll() : null;
        if (next != null) {
            underWay.add(next);
        } else if (!underWay.isEmpty()) {
            broker.deliver(underWay.element());
            backlog.acknowledged(underWay.remove());
        }
    }

    private static final class Broker {
        final Map<String, Asset> retained = new HashMap<>();

        /** What a subscriber knows of each id, until its topic is cleared. */
        final Map<String, Asset> lastHeard = new HashMap<>();

        void deliver(Backlog.Item item) {
            Asset asset = item.asset();
            retained.compute(item.topic(), (topic, old) -> asset);
            if (asset == null) {
                lastHeard.values().removeIf(known -> Topics.STANDARD.of(known).equals(item.topic()));
            } else {
                lastHeard.put(asset.getAssetId().orElseThrow(), asset);
            }
        }
    }
}
