package io.github.mtassets.agent;

import static io.github.mtassets.agent.Fixtures.ids;
import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

/** No live tool leaves a buffer without a word: not for removed ones, and not for another machine's. */
class VanishingToolsTest {
    private static final AssetQuery MILL = AssetQuery.all().withDeviceUuid("mill");
    private static final AssetQuery LATHE = AssetQuery.all().withDeviceUuid("lathe");

    private final AssetBuffer buffer = AssetBuffer.create();

    private static CuttingTool row(String assetId) {
        return tool(assetId, null, 80);
    }

    @Test
    void removedAssetsMakeRoomFirst() {
        buffer.put(tool("loaded"));
        for (int i = 0; i < 1024; i++) {
            buffer.put(tool("T" + i));
            buffer.remove("T" + i);
        }
        assertThat(ids(buffer.query(AssetQuery.all()))).containsExactly("loaded");
    }

    @Test
    void pushingOutALiveAssetIsLogged() {
        List<String> lines = new ArrayList<>();
        Logger log = Logger.getLogger(AssetBuffer.class.getName());
        log.setFilter(line -> !lines.add(line.getMessage()));
        try {
            AssetBuffer small = AssetBuffer.builder().capacity(1).build();
            small.put(tool("gone"));
            small.remove("gone");
            small.put(tool("live"));
            small.put(tool("new"));
        } finally {
            log.setFilter(null);
        }
        assertThat(lines).singleElement().asString().contains("\"live\" is pushed out", "capacity of 1");
    }

    @Test
    void aTableWithAnotherMachinesIdNamesTheClashAndStillTellsOfItsOwnTools() {
        buffer.replaceAll(MILL, List.of(row("T1")));
        buffer.replaceAll(LATHE, List.of(row("T2")));
        assertThatThrownBy(() ->
                        buffer.replaceAll(LATHE, List.of(row("T1"), row("T2").markBroken(), row("T3"))))
                .isInstanceOf(AssetRefusedException.class)
                .hasMessageContainingAll("\"T1\"", "\"mill\"", "\"lathe\"");
        assertThat(ids(buffer.query(MILL))).containsExactly("T1");
        assertThat(ids(buffer.query(LATHE))).containsExactly("T2");
        assertThat(buffer.get("T2", CuttingTool.class).orElseThrow().hasStatus(Status.BROKEN))
                .isTrue();
    }

    @Test
    void twoMachinesCanSwapTools() {
        buffer.replaceAll(MILL, List.of(row("T1")));
        buffer.replaceAll(LATHE, List.of(row("T2")));
        assertThatThrownBy(() -> buffer.replaceAll(MILL, List.of(row("T2")))).isInstanceOf(AssetRefusedException.class);
        buffer.replaceAll(LATHE, List.of(row("T1")));
        buffer.replaceAll(MILL, List.of(row("T2")));
        assertThat(ids(buffer.query(MILL))).containsExactly("T2");
        assertThat(ids(buffer.query(LATHE))).containsExactly("T1");
    }

    @Test
    void aSerialNumberTellsAMoveFromAClash() {
        CuttingTool serialed = row("T1").toBuilder().serialNumber("0412").build();
        buffer.replaceAll(MILL, List.of(serialed));
        buffer.replaceAll(LATHE, List.of(serialed));
        assertThat(buffer.query(MILL)).isEmpty();
        assertThatThrownBy(() -> buffer.put(tool("T1", "mill", 80))).hasMessageContaining("buffer.clash");
        assertThat(buffer.put(serialed.toBuilder().deviceUuid("mill").build())).isTrue();
    }
}
