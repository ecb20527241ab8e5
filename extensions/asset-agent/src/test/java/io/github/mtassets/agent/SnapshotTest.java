package io.github.mtassets.agent;

import static io.github.mtassets.agent.Fixtures.everything;
import static io.github.mtassets.agent.Fixtures.ids;
import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetRequest;
import io.github.mtassets.model.Asset;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class SnapshotTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("assets.xml");
    }

    private static Asset toolOfLength(String text) {
        return AssetXml.reader()
                .parse("<CuttingTool assetId='T1'><CuttingToolLifeCycle><Measurements><FunctionalLength>" + text
                        + "</FunctionalLength></Measurements></CuttingToolLifeCycle></CuttingTool>")
                .getAssets()
                .get(0);
    }

    /** Saves assets as the first release did, which took what a buffer now refuses. */
    private List<Asset> saveUnchecked(Asset... assets) throws IOException {
        AssetBuffer buffer = AssetBuffer.builder().acceptOversized(true).build();
        List.of(assets).forEach(buffer::put);
        buffer.save(file());
        return everything(buffer);
    }

    @Test
    void aSaveHasEveryChangeMadeBeforeIt() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (int run = 0; run < 15; run++) {
                AssetBuffer buffer = AssetBuffer.create();
                List<Callable<Boolean>> writers = new ArrayList<>();
                for (String id : List.of("T1", "T2", "T3", "T4")) {
                    writers.add(() -> {
                        buffer.put(tool(id));
                        buffer.save(file());
                        return true;
                    });
                }
                for (Future<Boolean> writer : threads.invokeAll(writers)) {
                    writer.get();
                }
                assertThat(AssetBuffer.builder().restore(file()).getCount()).isEqualTo(4);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void clearsAwayWhatAKilledProcessLeftAndNothingElse() throws IOException {
        Path abandoned = Files.writeString(temporary(), "<MTConnectAssets");
        Path others = Files.writeString(folder.resolve(".mtassets-notes.tmp"), "mine");
        Files.setLastModifiedTime(abandoned, FileTime.from(Instant.EPOCH));
        Files.setLastModifiedTime(others, FileTime.from(Instant.EPOCH));
        Path beingWritten = Files.writeString(temporary(), "<MTConnectAssets");
        AssetBuffer.create().save(file());
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(file(), others, beingWritten);
        }
    }

    private Path temporary() {
        return folder.resolve(".mtassets-" + UUID.randomUUID() + ".tmp");
    }

    @Test
    void malformedNumbersStayAsTheyCame() throws IOException {
        for (String text : List.of("1e401", "1E+401", "1".repeat(101), "7".repeat(2_000_000))) {
            AssetBuffer buffer = AssetBuffer.create();
            buffer.put(toolOfLength(text));
            buffer.save(file());
            assertThat(everything(AssetBuffer.builder().restore(file())).equals(everything(buffer)))
                    .as("a number of %d characters", text.length())
                    .isTrue();
        }
    }

    @Test
    void aLongNumberOfTheFirstReleaseStaysANumber() throws IOException {
        List<Asset> saved = saveUnchecked(
                ReadBackTest.withLength(new BigDecimal("1E+401")),
                toolOfLength("1E+401").toBuilder().assetId("T2").build());
        assertThat(everything(AssetBuffer.builder().restore(file()))).isEqualTo(saved);
    }

    @Test
    void anOversizedAssetOfTheFirstReleaseOpensAndSpoilsNoList() throws IOException {
        List<Asset> saved = saveUnchecked(tool("T1"), ReadBackTest.withAttributes(10_001));
        AssetBuffer restored = AssetBuffer.builder().restore(file());
        assertThat(everything(restored).equals(saved)).isTrue();

        AssetHandler handler = AssetHandler.of(restored);
        String list = handler.handle(AssetRequest.of("GET", "/assets")).getText();
        assertThat(ids(AssetXml.reader().parse(list).getAssets())).containsExactly("T1");
        assertThat(handler.handle(AssetRequest.of("GET", "/asset/G1")).getText())
                .contains(" a10000=");
    }
}
