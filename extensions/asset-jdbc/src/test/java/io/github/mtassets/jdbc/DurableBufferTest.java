package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.everything;
import static io.github.mtassets.jdbc.Fixtures.hour;
import static io.github.mtassets.jdbc.Fixtures.ids;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.AssetRefusedException;
import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.client.AssetWatcher;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.testsupport.OutsideMaterial;
import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DurableBufferTest {
    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private static AssetBuffer.Builder holding(int capacity) {
        return AssetBuffer.builder().capacity(capacity);
    }

    private void assertReopensAsItIs(DurableBuffer store) {
        List<Asset> before = everything(store.getBuffer());
        store.close();
        assertThat(everything(database.open().getBuffer())).isEqualTo(before);
    }

    @Test
    void keepsOrderAndRemovalMarks() {
        DurableBuffer store = database.open();
        Stream.of("A", "B", "C").forEach(id -> store.getBuffer().put(tool(id, 1)));
        store.getBuffer().remove("B");
        store.getBuffer().update("A", CuttingTool.class, tool -> tool.moveTo(Location.pot(2)));
        assertThat(ids(everything(store.getBuffer()))).containsExactly("A", "C", "B");
        assertReopensAsItIs(store);
    }

    @Test
    void realToolsComeBackAsABufferInMemoryHasThem() throws IOException {
        List<Asset> assets = AssetXml.reader()
                .read(OutsideMaterial.shared("corpus/machines/mazak-okuma-2.0.xml"))
                .getAssets();
        AssetBuffer memory = AssetBuffer.create();
        memory.replaceAll(AssetQuery.all(), assets);
        try (DurableBuffer store = database.open()) {
            store.getBuffer().replaceAll(AssetQuery.all(), assets);
        }
        assertThat(everything(database.open().getBuffer()))
                .hasSize(assets.size())
                .isEqualTo(everything(memory));
    }

    @Test
    void anyTextThatABufferTakesIsAnId() {
        String endless = new Random(1)
                .ints(9000, 0x4e00, 0x9fff)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        List<String> texts = List.of(
                "'); DROP TABLE mtassets_version; --",
                "%",
                "?",
                "a",
                "A",
                "007",
                "7",
                "a\tb\r\nc",
                "\uD83D\uDD27 \\u0000",
                endless,
                endless + "x");
        DurableBuffer store = database.open();
        texts.forEach(text ->
                store.getBuffer().put(tool(text, 1).toBuilder().deviceUuid(text).build()));
        for (String text : texts) {
            assertThat(store.getHistory().getVersions(text))
                    .singleElement()
                    .matches(version -> version.getAsset().getAssetId().equals(Optional.of(text)));
            assertThat(ids(store.getHistory().getState(text, Instant.MAX).getAssets()))
                    .containsExactly(text);
        }
        assertReopensAsItIs(store);
    }

    @ParameterizedTest
    @ValueSource(chars = {0, 0xD800, 0xDC00})
    void charactersThatXmlCannotCarryAreRefusedAsInMemory(char bad) {
        DurableBuffer store = database.open();
        store.getBuffer().put(tool("a?b", 1));
        String text = "a" + bad + "b";
        for (Asset asset :
                List.of(tool(text, 1), tool("T", 1).toBuilder().model(text).build())) {
            assertThatThrownBy(() -> AssetBuffer.create().put(asset)).isInstanceOf(AssetRefusedException.class);
            assertThatThrownBy(() -> store.putIfNewer(asset)).isInstanceOf(AssetRefusedException.class);
        }
        assertThat(store.getHistory().getVersions(text)).isEmpty();
        assertThat(store.getHistory().getState(text, Instant.MAX).getAssets()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Header", "MTConnectAssets", "html"})
    void anAssetThatXmlWouldTurnIntoAnotherIsTheSameBeforeAndAfter(String name) {
        DurableBuffer store = database.open();
        store.getBuffer()
                .put(GenericAsset.builder().name(new QName(name)).assetId("G").build());
        store.getBuffer()
                .put(tool("T", 1).toBuilder()
                        .addExtension(ElementNode.of(new QName("Description"), "x"))
                        .build());
        assertThat(ids(everything(store.getBuffer()))).containsExactly("T", "G");
        assertReopensAsItIs(store);
    }

    @Test
    void theCapacityIsKeptAndASmallerOneLosesNoLiveAsset() {
        try (DurableBuffer store = database.open(database.builder().settings(holding(3)))) {
            Stream.of("A", "B", "C", "D").forEach(id -> store.getBuffer().put(tool(id, 1)));
        }
        try (DurableBuffer store = database.open()) {
            assertThat(store.getBuffer().getCapacity()).contains(3);
            assertThat(ids(everything(store.getBuffer()))).containsExactly("D", "C", "B");
        }
        assertThatThrownBy(() -> database.open(database.builder().settings(holding(2))))
                .isInstanceOf(AssetStorageException.class)
                .hasMessageContainingAll("holds 3 assets", "a size of 2");
        try (DurableBuffer store = database.open()) {
            assertThat(store.getBuffer().getCapacity()).contains(3);
            store.getBuffer().remove("C");
        }
        DurableBuffer store =
                database.open(database.builder().settings(holding(2).evictRemovedFirst(false)));
        assertThat(ids(everything(store.getBuffer()))).containsExactly("D", "B");
        assertThat(store.getHistory().getVersions("A")).hasSize(1);
    }

    @Test
    void aSecondWriterIsRefusedUntilTheFirstCloses() {
        DurableBuffer first = database.open();
        assertThatThrownBy(database::open)
                .isInstanceOf(AssetStorageException.class)
                .hasMessageContaining("\"default\" is in use by another writer");
        first.getBuffer().put(tool("A", 1));
        first.close();
        assertThatThrownBy(() -> first.getBuffer().remove("A"))
                .isInstanceOf(AssetStorageException.class)
                .hasMessageContaining("is closed");
        assertThat(database.open().getBuffer().getCount()).isOne();
    }

    @Test
    void namedBuffersShareADatabaseFromItsFirstMoment() throws Exception {
        List<Callable<Integer>> writers = IntStream.rangeClosed(1, 3)
                .<Callable<Integer>>mapToObj(pot -> () -> {
                    try (DurableBuffer store =
                            database.builder().name("mill '" + pot).open()) {
                        IntStream.range(0, 5).forEach(i -> store.getBuffer().put(tool("T" + i, pot)));
                        return pot;
                    }
                })
                .toList();
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<Integer> pot : threads.invokeAll(writers)) {
                assertThat(AssetHistory.open(database.source(), "mill '" + pot.get())
                                .getSeries("T4", CuttingTool::getPot))
                        .singleElement()
                        .extracting(SeriesPoint::getValue)
                        .isEqualTo(Optional.of(pot.get()));
            }
        } finally {
            threads.shutdown();
        }
        assertThatThrownBy(() -> AssetHistory.open(database.source()))
                .hasMessageContainingAll("no buffer named \"default\"", "mill '2");
    }

    @Test
    void aSnapshotFillsOnlyANewBuffer(@TempDir Path folder) throws IOException {
        AssetBuffer memory = holding(7).build();
        Stream.of("A", "B").forEach(id -> memory.put(tool(id, 1)));
        memory.remove("A");
        memory.save(folder.resolve("snapshot.xml"));
        try (DurableBuffer store = database.builder().openOrRestore(folder.resolve("snapshot.xml"))) {
            assertThat(everything(store.getBuffer())).isEqualTo(everything(memory));
            store.getBuffer().put(tool("B", 2));
        }
        try (DurableBuffer store = database.builder().openOrRestore(folder.resolve("snapshot.xml"))) {
            assertThat(store.getBuffer().getCapacity()).contains(7);
            assertThat(store.getBuffer().get("A")).isEqualTo(memory.get("A"));
            assertThat(store.getBuffer().get("B", CuttingTool.class).flatMap(CuttingTool::getPot))
                    .contains(2);
        }
    }

    @Test
    void putIfNewerNeverBringsBackAnOldState() {
        Fixtures.Hands clock = new Fixtures.Hands();
        DurableBuffer store = database.open(
                database.builder().settings(holding(1).clock(clock)).keepVersions(1));
        Asset datedAhead = tool("A", 1).toBuilder().timestamp(hour(5)).build();
        assertThat(store.hasHistory()).isFalse();
        assertThat(store.putIfNewer(datedAhead)).isTrue();
        store.getBuffer().remove("A");
        assertThat(store.putIfNewer(datedAhead)).isFalse();
        assertThat(store.putIfNewer(tool("A", 2))).as("undated").isFalse();
        assertThat(store.putIfNewer(tool("B", 2))).as("new").isTrue();
        assertThat(store.putIfNewer(datedAhead)).as("after eviction").isFalse();
        assertThat(store.putIfNewer(datedAhead.toBuilder().timestamp(hour(6)).build()))
                .as("the same row in a later file")
                .isFalse();
        assertThat(store.putIfNewer(tool("A", 3).toBuilder().timestamp(hour(6)).build()))
                .isTrue();
        assertThat(store.hasHistory()).isTrue();
    }

    @Test
    void anAdaptersCommandsAreKept() throws IOException {
        String log = """
                2030-01-05T08:00:00Z|@ASSET@|A|CuttingTool|<CuttingTool><CuttingToolLifeCycle><ToolLife type="MINUTES" countDirection="UP" limit="9">1</ToolLife></CuttingToolLifeCycle></CuttingTool>
                2030-01-05T08:01:00Z|@UPDATE_ASSET@|A|ToolLife|2
                2030-01-05T08:02:00Z|@REMOVE_ALL_ASSETS@|CuttingTool
                """;
        DurableBuffer store = database.open();
        ShdrReader.standard().feed(new ByteArrayInputStream(log.getBytes(UTF_8)), store.getBuffer(), finding -> {});
        assertThat(store.getHistory().getVersions("A"))
                .extracting(version -> version.getAsset().isRemoved())
                .containsExactly(false, false, true);
        assertReopensAsItIs(store);
    }

    @Test
    void aRecorderMakesGoodWhatItsAgentLostWhileNobodyWatched() throws Exception {
        DurableBuffer store = database.open();
        List.of(
                        tool("A", 1),
                        tool("left", 2),
                        tool("elsewhere", 3).toBuilder().deviceUuid("lathe").build())
                .forEach(store.getBuffer()::put);
        AssetBuffer machine = AssetBuffer.create();
        machine.put(tool("A", 1));
        try (AssetServer agent = AssetServer.builder(
                                AssetHandler.builder(machine).build())
                        .port(0)
                        .start();
                AssetWatcher watcher = AssetWatcher.builder(AssetClient.of(agent.getUri()))
                        .listener(store.recorder())
                        .start()) {
            assertThat(watcher.refresh(Duration.ofMinutes(1))).isTrue();
        }
        assertThat(ids(everything(store.getBuffer()))).containsExactlyInAnyOrder("A", "elsewhere");
    }

    @Test
    void aWatcherIsRecorded() throws Exception {
        AssetBuffer machine = holding(2).build();
        machine.put(tool("A", 1));
        DurableBuffer store = database.open();
        try (AssetServer agent = AssetServer.builder(
                                AssetHandler.builder(machine).build())
                        .port(0)
                        .start();
                AssetWatcher watcher = AssetWatcher.builder(AssetClient.of(agent.getUri()))
                        .followSample(false)
                        .listener(store.recorder())
                        .start()) {
            for (Runnable change : List.<Runnable>of(
                    () -> {},
                    () -> machine.put(tool("A", 2)),
                    () -> machine.put(tool("B", 3)),
                    () -> machine.remove("B"),
                    () -> machine.put(tool("C", 4)))) {
                change.run();
                assertThat(watcher.refresh(Duration.ofMinutes(1))).isTrue();
            }
        }
        assertThat(everything(store.getBuffer())).isEqualTo(everything(machine));
        assertThat(store.getHistory().getSeries("A", CuttingTool::getPot))
                .extracting(point -> point.getValue().orElse(0))
                .containsExactly(1, 2);
        assertReopensAsItIs(store);
    }
}
