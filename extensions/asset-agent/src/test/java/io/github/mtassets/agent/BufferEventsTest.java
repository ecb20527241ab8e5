package io.github.mtassets.agent;

import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.ids;
import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BufferEventsTest {
    private final AssetBuffer buffer =
            AssetBuffer.builder().unlimited().clock(Fixtures.CLOCK).build();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stopThreads() {
        threads.shutdownNow();
    }

    @Test
    void anEventDescribesItsChange() {
        List<AssetEvent> events = new ArrayList<>();
        Subscription subscription = buffer.subscribe(events::add, Runnable::run);
        buffer.put(tool("T1"));
        Asset stored = buffer.get("T1").orElseThrow();
        subscription.close();
        buffer.remove("T1");
        assertThat(events)
                .containsExactly(AssetEvent.builder(AssetEvent.Kind.ADDED, "T1")
                        .assetType("CuttingTool")
                        .deviceUuid("mill-1")
                        .timestamp(Fixtures.NOW)
                        .hash(stored.getHash().orElseThrow())
                        .sequence(1)
                        .build());
        assertThat(events.get(0).getAsset()).contains(stored);
    }

    @Test
    void manyThreadsLoseNoWriteAndNoEvent() throws Exception {
        int writers = 8;
        int rounds = 250;
        buffer.put(gauge("counter", "mill", "0"));
        List<AssetEvent> events = new ArrayList<>();
        List<AssetEvent> ahead = new ArrayList<>();
        Subscription subscription = buffer.subscribe(event -> {
            events.add(event);
            Asset seen = buffer.get(event.getAssetId()).orElse(null);
            if (seen == null || count(seen) < count(event.getAsset().orElseThrow())) {
                ahead.add(event);
            }
        });
        List<Callable<Mirror>> work = IntStream.range(0, writers)
                .<Callable<Mirror>>mapToObj(writer -> () -> {
                    Mirror mirror = null;
                    for (int round = 0; round < rounds; round++) {
                        buffer.update("counter", old -> gauge("counter", "mill", Integer.toString(count(old) + 1)));
                        buffer.put(gauge(writer + "." + round, "mill", "0"));
                        mirror = round == 20 * writer ? new Mirror(buffer) : mirror;
                    }
                    return mirror;
                })
                .toList();
        List<Future<Mirror>> mirrors = threads.invokeAll(work);

        int changes = writers * rounds;
        assertThat(subscription.flush(Fixtures.PATIENCE)).isTrue();
        assertThat(count(buffer.get("counter").orElseThrow())).isEqualTo(changes);
        assertThat(buffer.getCount()).isEqualTo(changes + 1);
        assertThat(ahead).isEmpty();
        assertThat(events.stream()
                        .map(event -> event.getSequence().orElseThrow().intValue())
                        .toList())
                .isEqualTo(IntStream.rangeClosed(2, 2 * changes + 1).boxed().toList());
        assertThat(events.stream()
                        .filter(event -> event.getKind() == AssetEvent.Kind.CHANGED)
                        .map(event -> count(event.getAsset().orElseThrow()))
                        .toList())
                .isEqualTo(IntStream.rangeClosed(1, changes).boxed().toList());
        for (Future<Mirror> mirror : mirrors) {
            assertThat(mirror.get().subscription.flush(Fixtures.PATIENCE)).isTrue();
            assertThat(mirror.get().ids.stream().sorted().toList())
                    .isEqualTo(
                            ids(Fixtures.everything(buffer)).stream().sorted().toList());
        }
    }

    /** Subscribes in the middle of the changes, and must see each id exactly once. */
    private static final class Mirror implements AssetListener {
        final List<String> ids = new ArrayList<>();
        final Subscription subscription;

        Mirror(AssetBuffer buffer) {
            subscription = buffer.subscribe(this);
        }

        @Override
        public void onStart(List<Asset> assets) {
            ids.addAll(Fixtures.ids(assets));
        }

        @Override
        public void onEvent(AssetEvent event) {
            if (event.getKind() == AssetEvent.Kind.ADDED) {
                ids.add(event.getAssetId());
            }
        }
    }

    private static int count(Asset asset) {
        return Integer.parseInt(((GenericAsset) asset).getText());
    }

    @Test
    void aStuckOrThrowingListenerCostsNobodyAnything() throws Exception {
        CompletableFuture<Void> release = new CompletableFuture<>();
        List<String> slow = new ArrayList<>();
        List<String> throwing = new ArrayList<>();
        Subscription stuck = buffer.subscribe(event -> {
            release.join();
            slow.add(event.getAssetId());
        });
        Subscription failing = buffer.subscribe(event -> {
            throwing.add(event.getAssetId());
            assertThat(throwing).as("a failure that this test provokes").hasSizeGreaterThan(1);
        });
        List.of("T1", "T2", "T3").forEach(id -> buffer.put(tool(id)));

        assertThat(failing.flush(Fixtures.PATIENCE)).isTrue();
        assertThat(throwing).containsExactly("T1", "T2", "T3");
        assertThat(buffer.query(AssetQuery.all())).hasSize(3);
        assertThat(stuck.flush(Duration.ofMillis(10))).isFalse();
        assertThat(stuck.getBacklog()).isGreaterThanOrEqualTo(2);
        release.complete(null);
        assertThat(stuck.flush(Fixtures.PATIENCE)).isTrue();
        assertThat(slow).containsExactly("T1", "T2", "T3");
    }

    @Test
    void aSlowUpdateBlocksNoReader() {
        buffer.put(tool("T1"));
        assertThat(buffer.update("T1", old -> {
                    Asset seen = CompletableFuture.supplyAsync(
                                    () -> buffer.query(AssetQuery.all()).get(0), threads)
                            .orTimeout(60, TimeUnit.SECONDS)
                            .join();
                    return seen.toBuilder().serialNumber("2").build();
                }))
                .isTrue();
    }

    @Test
    void aListenerMayChangeTheBuffer() {
        List<String> events = new ArrayList<>();
        buffer.subscribe(
                event -> {
                    buffer.remove(event.getAssetId());
                    events.add(event.toString());
                },
                Runnable::run);
        buffer.put(tool("T1"));
        assertThat(events).containsExactly("ADDED CuttingTool T1", "REMOVED CuttingTool T1");
    }

    @Test
    void anErrorInAnExecutorOnlyDelaysItsEvents() {
        AssetBuffer watched = AssetBuffer.create();
        List<String> heard = new ArrayList<>();
        AtomicBoolean broken = new AtomicBoolean(true);
        watched.subscribe(event -> heard.add(event.getAssetId()), task -> {
            if (broken.get()) {
                throw new AssertionError("in the host's executor");
            }
            task.run();
        });
        watched.put(tool("T1"));
        broken.set(false);
        watched.put(tool("T2"));
        assertThat(heard).containsExactly("T1", "T2");
    }
}
