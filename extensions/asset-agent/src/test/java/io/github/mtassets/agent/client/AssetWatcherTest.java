package io.github.mtassets.agent.client;

import static io.github.mtassets.agent.Fixtures.await;
import static io.github.mtassets.agent.Fixtures.ids;
import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.agent.internal.Backoff;
import io.github.mtassets.model.Asset;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class AssetWatcherTest {
    private final List<String> news = new CopyOnWriteArrayList<>();
    private final AtomicInteger errors = new AtomicInteger();

    private AssetWatcher watch(URI uri, Duration interval) {
        return AssetWatcher.builder(AssetClient.of(uri))
                .interval(interval)
                .maxBackoff(Duration.ofMillis(50))
                .listener(new WatchListener() {
                    @Override
                    public void onEvent(AssetEvent event) {
                        news.add(event.getKind() + " " + event.getAssetId());
                    }

                    @Override
                    public void onEvicted(Asset asset) {
                        news.add("evicted " + asset.getAssetId().orElseThrow());
                    }

                    @Override
                    public void onRestart() {
                        news.add("restart");
                    }

                    @Override
                    public void onError(IOException failure) {
                        errors.incrementAndGet();
                    }

                    @Override
                    public void onRecovery() {
                        news.add("recovery");
                    }
                })
                .start();
    }

    @Test
    void reportsEachKindOfChangeOnce() throws Exception {
        AssetBuffer buffer = AssetBuffer.builder().capacity(3).build();
        List.of("T1", "T2", "T3").forEach(id -> buffer.put(tool(id)));
        try (AssetServer server = AssetServer.start(buffer, 0);
                AssetWatcher watcher = watch(server.getUri(), Duration.ofHours(1))) {
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            buffer.remove("T2");
            buffer.put(tool("T1", "mill-1", 79));
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            assertThat(watcher.get("T2").orElseThrow().isRemoved()).isTrue();
            buffer.put(tool("T4"));
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            assertThat(watcher.getAssets()).isEqualTo(buffer.query(AssetQuery.all()));
            assertThat(news)
                    .containsExactly(
                            "ADDED T1", "ADDED T2", "ADDED T3", "REMOVED T2", "CHANGED T1", "evicted T2", "ADDED T4");
        }
    }

    @Test
    void tellsNotYetFromEmptyAndAppliesAConvention() throws Exception {
        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(tool("T1"));
        AssetHandler handler = AssetHandler.of(buffer);
        try (ScriptedAgent agent = new ScriptedAgent();
                AssetWatcher watcher = AssetWatcher.builder(
                                AssetClient.of(agent.start(target -> ScriptedAgent.reply(500, ""))))
                        .interval(Duration.ofMillis(10))
                        .maxBackoff(Duration.ofMillis(10))
                        .convention(tool -> tool.toBuilder().toolId("converted").build())
                        .start()) {
            await(() -> agent.requests.size() > 2);
            assertThatIOException()
                    .isThrownBy(() -> watcher.awaitFirstList(Duration.ofMillis(1)))
                    .withMessageContaining("status 500");
            agent.script = target -> ScriptedAgent.reply(handler, target);
            assertThat(watcher.awaitFirstList(Fixtures.PATIENCE))
                    .singleElement()
                    .asString()
                    .contains("converted");
        }
    }

    @Test
    void outlastsARestart() throws Exception {
        AssetBuffer before = AssetBuffer.create();
        before.put(tool("T1"));
        AssetBuffer after = AssetBuffer.create();
        after.put(tool("T2"));
        AssetServer first = AssetServer.start(before, 0);
        try (AssetWatcher watcher = watch(first.getUri(), Duration.ofMillis(10))) {
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            first.close();
            await(() -> errors.get() >= 2);
            assertThat(watcher.isConnected()).isFalse();
            assertThat(ids(watcher.getAssets())).containsExactly("T1");
            AssetServer second = AssetServer.start(after, first.getPort());
            try (second) {
                await(() -> news.contains("ADDED T2"));
                assertThat(news).containsExactly("ADDED T1", "recovery", "restart", "evicted T1", "ADDED T2");
                assertThat(watcher.isConnected()).isTrue();
            }
        } finally {
            first.close();
        }
    }

    @Test
    void aReplyThatIsCutOffLeavesTheMirrorAlone() throws Exception {
        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(tool("T1"));
        buffer.put(tool("T2"));
        String whole = ScriptedAgent.reply(AssetHandler.of(buffer), "/assets");
        try (ScriptedAgent agent = new ScriptedAgent();
                AssetWatcher watcher = watch(agent.start(target -> whole), Duration.ofMillis(10))) {
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            agent.script = target -> whole.substring(0, whole.lastIndexOf("<CuttingTool "));
            await(() -> errors.get() >= 1);
            assertThat(watcher.getAssets()).hasSize(2);
            agent.script = target -> whole;
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            assertThat(news).containsExactly("ADDED T1", "ADDED T2", "recovery");
        }
    }

    @ParameterizedTest
    @CsvSource({"0,1", "1,2", "4,16", "5,30", "2000000000,30"})
    void backsOffUpToTheLimit(int failures, int seconds) {
        assertThat(new Backoff(Duration.ofSeconds(1), Duration.ofSeconds(30)).pause(failures))
                .hasSeconds(seconds);
    }

    @ParameterizedTest
    @CsvSource({"false,true", "true,false"})
    void canIgnoreAnAgentThatStampsEachReply(boolean ignore, boolean reportsUnchanged) throws Exception {
        AtomicInteger polls = new AtomicInteger();
        AtomicReference<String> text = new AtomicReference<>("ok");
        try (ScriptedAgent agent = new ScriptedAgent();
                AssetWatcher watcher = AssetWatcher.builder(AssetClient.of(agent.start(target -> ScriptedAgent.reply(
                                200,
                                "<MTConnectAssets><Assets><Gauge assetId='G1' timestamp='"
                                        + Fixtures.NOW.plusSeconds(polls.incrementAndGet()) + "'>" + text.get()
                                        + "</Gauge></Assets></MTConnectAssets>"))))
                        .interval(Duration.ofHours(1))
                        .ignoreTimestamps(ignore)
                        .listener(event -> news.add(event.getKind().name()))
                        .start()) {
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            assertThat(news.contains("CHANGED")).isEqualTo(reportsUnchanged);
            news.clear();
            text.set("worn");
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            assertThat(news).containsExactly("CHANGED");
        }
    }

    @Test
    void saysWhenItLastSucceededAndOutlastsAnError() throws Exception {
        Fixtures.BreakableClock clock = new Fixtures.BreakableClock();
        clock.broken = true;
        try (AssetServer server = AssetServer.start(AssetBuffer.create(), 0);
                AssetWatcher watcher = AssetWatcher.builder(AssetClient.of(server.getUri()))
                        .clock(clock)
                        .listener(new WatchListener() {
                            @Override
                            public void onEvent(AssetEvent event) {}

                            @Override
                            public void onError(IOException failure) {
                                errors.incrementAndGet();
                            }
                        })
                        .start()) {
            await(() -> errors.get() > 0);
            assertThat(watcher.getLastSuccess()).isEmpty();
            clock.broken = false;
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            assertThat(watcher.getLastSuccess()).contains(Fixtures.NOW);
        }
    }
}
