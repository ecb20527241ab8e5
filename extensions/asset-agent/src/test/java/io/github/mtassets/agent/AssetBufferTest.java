package io.github.mtassets.agent;

import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.ids;
import static io.github.mtassets.agent.Fixtures.tool;
import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetBufferTest {
    private static final Instant EARLIER = Instant.parse("2029-01-01T00:00:00Z");

    private final AssetBuffer buffer =
            AssetBuffer.builder().clock(Fixtures.CLOCK).build();

    @Test
    void holds1024AssetsUnlessUnlimited() {
        AssetBuffer unlimited = AssetBuffer.builder().unlimited().build();
        for (int i = 0; i <= 1024; i++) {
            buffer.put(gauge("G" + i, "mill", "ok"));
            unlimited.put(gauge("G" + i, "mill", "ok"));
        }
        assertThat(buffer.getCount()).isEqualTo(1024);
        assertThat(buffer.get("G0")).isEmpty();
        assertThat(unlimited.getCount()).isEqualTo(1025);
        assertThat(unlimited.getCapacity()).isEmpty();
        assertThat(unlimited
                        .toDocument(AssetQuery.ofIds())
                        .getHeader()
                        .orElseThrow()
                        .getAssetBufferSize())
                .contains(4_294_967_294L);
        assertThat(unlimited.getInstanceId()).isGreaterThan(buffer.getInstanceId());
    }

    @Test
    void datesOnlyWhatComesWithoutATime() {
        buffer.put(tool("T1"));
        buffer.put(tool("T2").toBuilder().timestamp(EARLIER).build());
        assertThat(buffer.get("T1").orElseThrow().getTimestamp()).contains(Fixtures.NOW);
        assertThat(buffer.put(tool("T2"))).isFalse();
        assertThat(buffer.update("T2", asset -> asset)).isFalse();
        assertThat(buffer.get("T2").orElseThrow().getTimestamp()).contains(EARLIER);

        assertThat(buffer.update(
                        "T2",
                        CuttingTool.class,
                        tool -> tool.toBuilder().toolId("tap").build()))
                .isTrue();
        assertThat(buffer.get("T2").orElseThrow().getTimestamp()).contains(Fixtures.NOW);
        assertThat(buffer.putInOrder(tool("T1").toBuilder().timestamp(EARLIER).build()))
                .isTrue();
    }

    @Test
    void removalKeepsThePlaceAndTheHash() {
        buffer.put(tool("T1").toBuilder().timestamp(EARLIER).build());
        buffer.put(tool("T2"));
        Asset live = buffer.get("T1").orElseThrow();
        assertThat(buffer.remove("T1")).isTrue();
        assertThat(buffer.remove("T1")).isFalse();
        assertThat(ids(Fixtures.everything(buffer))).containsExactly("T2", "T1");
        assertThat(buffer.get("T1"))
                .contains(live.toBuilder().removed(true).timestamp(Fixtures.NOW).build());
    }

    @Test
    void aFailedUpdateChangesNothing() {
        buffer.put(tool("T1"));
        List<Asset> before = Fixtures.everything(buffer);
        assertThat(buffer.update("T1", GenericAsset.class, asset -> gauge("T1", "mill", "no")))
                .isFalse();
        assertThatThrownBy(() -> buffer.update("T1", asset -> tool("T2"))).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> buffer.update("T1", asset -> buffer.remove("T1") ? asset : tool("T1")))
                .isInstanceOf(IllegalStateException.class);
        assertThat(Fixtures.everything(buffer)).isEqualTo(before);
        assertThat(buffer.remove("T1")).isTrue();
    }

    @Test
    void aPolicyRefusesErrorsAlone() {
        AssetBuffer strict =
                AssetBuffer.builder().policy(AssetPolicy.refuseErrors()).build();
        CuttingTool wrong = tool("T1").toBuilder()
                .editLifeCycle(life -> life.status(Status.NEW, Status.USED))
                .build();
        assertThat(strict.put(tool("T1"))).isTrue();
        assertRefused(() -> strict.put(wrong), "status.new-conflict");
        assertRefused(() -> strict.update("T1", asset -> wrong), "status.new-conflict");
        assertThat(strict.get("T1", CuttingTool.class).orElseThrow().hasStatus(Status.NEW))
                .isFalse();
        assertThat(buffer.put(wrong)).isTrue();
    }

    @Test
    void refusesWhatWouldSpoilEveryDocument() {
        assertRefused(() -> buffer.put(tool(null)), "required.missing");
        assertThatThrownBy(() -> buffer.put(gauge("G1", "mill", "bell \u0007")))
                .isInstanceOf(AssetRefusedException.class)
                .hasMessageContaining("U+0007");
        assertRefused(() -> buffer.put(nested(251)), "buffer.depth");
        assertThat(buffer.getCount()).isZero();

        buffer.put(nested(250));
        assertThat(AssetXml.reader()
                        .parse(AssetXml.writer()
                                .format(buffer.toDocument(AssetQuery.all()))
                                .getText())
                        .getAssets())
                .hasSize(1);
    }

    private static Asset nested(int depth) {
        return AssetXml.reader()
                .parse("<Gauge assetId='G1'>" + "<a>".repeat(depth) + "</a>".repeat(depth) + "</Gauge>")
                .getAssets()
                .get(0);
    }

    private static void assertRefused(Runnable change, String ruleId) {
        assertThat(catchThrowableOfType(AssetRefusedException.class, change::run)
                        .getFindings())
                .extracting(Finding::getRuleId)
                .containsExactly(ruleId);
    }

    @Test
    void aSnapshotRestoresOrderMarksAndCapacity(@TempDir Path folder) throws IOException {
        AssetBuffer saved = AssetBuffer.builder().capacity(3).build();
        saved.put(tool("T1"));
        saved.put(gauge("G/1", "lathe", "größer\r\n<&>"));
        saved.put(
                tool("T2").toBuilder().malformedValue("timestamp", "yesterday").build());
        saved.remove("G/1");
        Path file = folder.resolve("assets.xml");
        saved.save(file);

        AssetBuffer restored = AssetBuffer.builder().restore(file);
        assertThat(Fixtures.everything(restored)).isEqualTo(Fixtures.everything(saved));
        assertThat(restored.getCapacity()).contains(3);
        assertThat(restored.getCount()).isEqualTo(2);
        assertThat(ids(Fixtures.everything(AssetBuffer.builder().capacity(2).restore(file))))
                .containsExactly("T2", "T1");
    }

    @Test
    void realAssetsSurviveASnapshot(@TempDir Path folder) throws IOException {
        for (String name : List.of("machines/mazak-okuma-2.0.xml", "cppagent-1.8/assets-removed.xml")) {
            AssetXml.reader().read(shared("corpus/" + name)).getAssets().forEach(buffer::put);
        }
        buffer.save(folder.resolve("assets.xml"));
        assertThat(Fixtures.everything(AssetBuffer.builder().restore(folder.resolve("assets.xml"))))
                .isNotEmpty()
                .isEqualTo(Fixtures.everything(buffer));
    }

    /** This text is format 1 as first released, and must open for ever. */
    private static final String SNAPSHOT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <MTConnectAssets xmlns="urn:mtconnect.org:MTConnectAssets:2.7">
              <Header creationTime="2030-01-05T08:00:00Z" sender="mtassets-snapshot" instanceId="7" version="1"
                  deviceModelChangeTime="2030-01-05T08:00:00Z" assetBufferSize="4294967294" assetCount="1"/>
              <Assets>
                <Gauge assetId="G2" timestamp="2030-01-05T08:00:00Z" removed="true">worn</Gauge>
                <Gauge assetId="G1" timestamp="2030-01-05T08:00:00Z">ok</Gauge>
              </Assets>
            </MTConnectAssets>
            """;

    @Test
    void opensFormatOneAndNamesWhatItCannotOpen(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("assets.xml"), SNAPSHOT);
        AssetBuffer restored = AssetBuffer.builder().restore(file);
        assertThat(Fixtures.everything(restored)).extracting(Asset::isRemoved).containsExactly(true, false);
        assertThat(restored.getCapacity()).isEmpty();

        Files.writeString(file, SNAPSHOT.replace("version=\"1\"", "version=\"2\""));
        assertThatThrownBy(() -> AssetBuffer.builder().restore(file))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("later release");
        Files.writeString(file, SNAPSHOT.substring(0, 400));
        assertThatThrownBy(() -> AssetBuffer.builder().restore(file))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("assets.xml is not a usable snapshot");
    }
}
