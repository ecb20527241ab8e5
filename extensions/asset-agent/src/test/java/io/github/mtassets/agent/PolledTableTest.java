package io.github.mtassets.agent;

import static io.github.mtassets.agent.Fixtures.everything;
import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.ids;
import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.Asset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class PolledTableTest {
    private static final AssetQuery MILL_TOOLS =
            AssetQuery.all().withDeviceUuid("mill-1").withAssetType("CuttingTool");

    private final List<String> news = new ArrayList<>();

    private AssetBuffer watched(AssetBuffer.Builder builder, Asset... oldestFirst) {
        AssetBuffer buffer = builder.build();
        List.of(oldestFirst).forEach(buffer::put);
        buffer.subscribe(
                new AssetListener() {
                    @Override
                    public void onEvent(AssetEvent event) {
                        news.add(event.getKind() + " " + event.getAssetId());
                    }

                    @Override
                    public void onEvicted(Asset asset) {
                        news.add("EVICTED " + asset.getAssetId().orElseThrow());
                    }
                },
                Runnable::run);
        return buffer;
    }

    @Test
    void aQueryWithNoTypeRemovesOnlyToolsAndWhatItsTablesHaveListed() {
        AssetQuery mill = AssetQuery.all().withDeviceUuid("mill-1");
        AssetBuffer buffer = watched(AssetBuffer.builder(), tool("T1"), gauge("G1", "mill-1", "ok"));
        buffer.replaceAll(AssetQuery.all().withDeviceUuid("lathe-1"), List.of(gauge("G2", "lathe-1", "ok")));

        assertThat(ids(buffer.replaceAll(mill, List.of()))).containsExactly("T1");
        assertThat(buffer.replaceAll(mill, List.of(gauge("G1", "mill-1", "ok"))))
                .isEmpty();
        assertThat(ids(buffer.replaceAll(mill, List.of()))).containsExactly("G1");
        assertThat(ids(buffer.replaceAll(AssetQuery.ofIds("G2"), List.of()))).containsExactly("G2");
    }

    @Test
    void onlyRealChangesGiveEvents() {
        AssetBuffer buffer = watched(
                AssetBuffer.builder(),
                tool("same"),
                tool("worn"),
                tool("unloaded"),
                tool("L1", "lathe-1", 80),
                gauge("G1", "mill-1", "ok"));
        List<Asset> table = List.of(
                tool("loaded", null, 80),
                tool("worn", "mill-1", 79),
                tool("same").toBuilder().timestamp(Fixtures.NOW).build());

        assertThat(ids(buffer.replaceAll(MILL_TOOLS, table))).containsExactly("unloaded", "worn", "loaded");
        assertThat(buffer.replaceAll(MILL_TOOLS, table)).isEmpty();
        assertThat(news).containsExactly("REMOVED unloaded", "CHANGED worn", "ADDED loaded");
        assertThat(ids(buffer.query(MILL_TOOLS))).containsExactly("loaded", "worn", "same");
        assertThat(buffer.getCount()).isEqualTo(5);
    }

    @Test
    void noRowPushesOutAnother() {
        AssetBuffer buffer = watched(AssetBuffer.builder().capacity(3), tool("T1"), tool("T2"), tool("T3"));
        buffer.replaceAll(MILL_TOOLS, List.of(tool("T5"), tool("T4"), tool("T1")));
        assertThat(ids(everything(buffer))).containsExactly("T5", "T4", "T1");
        assertThat(news)
                .containsExactly("REMOVED T2", "REMOVED T3", "EVICTED T2", "ADDED T4", "EVICTED T3", "ADDED T5");
    }

    @Test
    void aBadTableChangesNothing() {
        AssetBuffer buffer = watched(AssetBuffer.builder().capacity(2), tool("T1"));
        Map.of(
                        "twice", List.of(tool("T2"), tool("T2")),
                        "outside", List.of(tool("T2"), tool("L1", "lathe-1", 80)),
                        "holds only 2", List.of(tool("T2"), tool("T3"), tool("T4")),
                        "no assetId", List.of(tool("T2"), tool(null)))
                .forEach((message, table) -> assertThatThrownBy(() -> buffer.replaceAll(MILL_TOOLS, table))
                        .hasMessageContaining(message));
        assertThatThrownBy(() -> buffer.replaceAll(MILL_TOOLS.withCount(1), List.of()))
                .hasMessageContaining("count");
        assertThat(news).isEmpty();
    }

    @Test
    void aReaderSeesOneTableOrTheOther() {
        AssetBuffer buffer = AssetBuffer.create();
        List<List<Asset>> tables = List.of(List.of(tool("A1"), tool("A2")), List.of(tool("B1"), tool("B2")));
        buffer.replaceAll(MILL_TOOLS, tables.get(0));
        CompletableFuture<Void> polling = CompletableFuture.runAsync(() ->
                IntStream.range(0, 1000).forEach(i -> buffer.replaceAll(MILL_TOOLS, tables.get(i % 2))));
        do {
            assertThat(String.join(" ", ids(buffer.query(MILL_TOOLS)))).isIn("A1 A2", "B1 B2");
        } while (!polling.isDone());
        polling.join();
    }

    @Test
    void removedAssetsCanMakeRoomFirst() {
        AssetBuffer buffer =
                watched(AssetBuffer.builder().capacity(3).evictRemovedFirst(true), tool("T1"), tool("T2"), tool("T3"));
        buffer.remove("T3");
        buffer.remove("T2");
        buffer.put(tool("T4"));
        buffer.put(tool("T5"));
        assertThat(buffer.put(tool("scrap").toBuilder().removed(true).build())).isFalse();
        buffer.put(tool("T6"));
        assertThat(news)
                .filteredOn(line -> line.startsWith("EVICTED"))
                .containsExactly("EVICTED T3", "EVICTED T2", "EVICTED T1");
    }
}
