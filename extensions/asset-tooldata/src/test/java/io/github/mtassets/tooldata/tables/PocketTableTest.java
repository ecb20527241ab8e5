package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.assertRefused;
import static io.github.mtassets.tooldata.tables.Tables.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Magazine;
import io.github.mtassets.testsupport.OutsideMaterial;
import io.github.mtassets.tooldata.heidenhain.HeidenhainReader;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PocketTableTest {
    private static final String HEAD = "BEGIN TOOL_P.TCH MM\nP    T  TNAME RSV ST  F   L\n";
    private static final String TOOLS = "BEGIN TOOL.T MM\nT  NAME L   R\n"
            + IntStream.rangeClosed(1, 7)
                    .mapToObj(number -> number + "  N" + number + "   +80 +3\n")
                    .collect(Collectors.joining());

    @TempDir
    Path folder;

    private ReadResult join(String pockets) {
        try {
            return HeidenhainReader.standard()
                    .withPockets(Files.writeString(folder.resolve("TOOL_P.TCH"), pockets))
                    .parse(TOOLS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void placesToolsAndBlocksWhatTakesNone() {
        ReadResult result = join(HEAD + """
                0.0  1  N1
                1.1  1  N1    R
                1.2  2  N2                L
                1.3                       L
                1.4  99 OTHER
                1.5
                1.6
                1.7  3  N3        S
                1.8
                2.1  4  N4
                2.2  4  N4
                2.4  5  N5    R
                2.5  7  TAP
                [END]
                """);

        assertThat(result.getAssets(CuttingTool.class))
                .map(tool -> Tables.place(tool) + " " + tool.getReadiness().getState())
                .containsExactly(
                        "SPINDLE 0 READY",
                        "POT 1.2 UNKNOWN",
                        "POT 1.7 READY",
                        "- UNKNOWN",
                        "- UNKNOWN",
                        "CRIB 0 READY",
                        "POT 2.5 READY");
        assertThat(result.getFindings())
                .map(finding -> finding.getAssetId().orElse(finding.getMessage()))
                .containsExactly("Pocket 1.4 holds T99, which the tool table lacks", "T2", "T4", "T5", "T7");
        assertThat(AssetXml.writer().format(result.getDocument()).getText())
                .containsOnlyOnce(
                        "<td:Magazine1 name=\"1\" pots=\"8\" reserved=\"1\" locked=\"2 3 6 8\" foreign=\"4\" unlisted=\"T99:4\"/>")
                .containsOnlyOnce("<td:Magazine2 name=\"2\" pots=\"5\" reserved=\"1 2 4\" locked=\"3\"/>");
    }

    @Test
    void offersNoPotThatTakesNoTool() {
        ReadResult table = join(HEAD + """
                0.0  1  N1
                1.1  1  N1    R
                1.2  2  N2                L
                1.3  3  N3
                1.4  99 OTHER
                1.5
                1.6
                2.1                       L
                2.2
                [END]
                """);
        ReadResult asServed = AssetXml.reader()
                .parse(AssetXml.writer().format(table.getDocument()).getText());

        for (ReadResult result : List.of(table, asServed)) {
            List<Magazine> magazines = Shop.of(result.getAssets()).choose(null).getMagazines();
            assertThat(magazines)
                    .map(each -> each.getNames().values() + " " + each.getSize() + " " + each.getFreePots() + " "
                            + each.getObstacles())
                    .containsExactly("[1] 6 [5, 6] {1=RESERVED, 2=LOCKED, 4=FOREIGN}", "[2] 2 [2] {1=LOCKED}");
            Magazine first = magazines.get(0);
            assertThat(first.isReserved(1)).isTrue();
            assertThat(first.isFree(4)).isFalse();
            assertThat(first.getPotsThatFit(0, 1)).containsExactly(5);
            assertThat(first.without("T2").without("T3").getFreePots()).containsExactly(3, 5, 6);
            assertThat(Magazine.of(30, result.getAssets()).getFreePots()).containsExactly(5, 6);
        }
    }

    @Test
    void readsAnOlderControlsPocketsWithoutMagazines() {
        assertThat(join(HEAD + "0    2\n1    0\n2    1\n").getAssets(CuttingTool.class))
                .map(Tables::place)
                .startsWith("POT 2", "SPINDLE 0", "CRIB 0");
    }

    @Test
    void refusesATableThatWouldLeaveAToolUnloadedByMistake() {
        assertRefused(() -> join(HEAD + "1.1  x\n"), Reason.SYNTAX, "pocket table", "line 3");
        assertRefused(() -> join(HEAD + "1.1  1\n1.1  2\n"), Reason.SYNTAX, "two rows");
        assertRefused(() -> join(HEAD + "1.1  1"), Reason.TRUNCATED, "[END]");
        assertRefused(() -> join(TOOLS), Reason.OTHER_DOCUMENT, "BEGIN TOOL_P.TCH");
    }

    @Test
    void readsAWorkingMachinesTwoFiles() throws IOException {
        ReadResult result = HeidenhainReader.standard()
                .withPockets(OutsideMaterial.shared("shop-files/hermle/tool_p.tch"))
                .read(OutsideMaterial.shared("shop-files/hermle/tool.t"));

        assertThat(result.getAssets(CuttingTool.class))
                .map(tool -> tool.getReadiness().isUnusable())
                .hasSize(358)
                .containsOnly(false);
        assertThat(Stream.of(7008, 250, 1))
                .map(number -> Tables.place(tool(result, number)))
                .containsExactly("SPINDLE 0", "POT 1.2", "CRIB 0");
        assertThat(result.getFindings())
                .map(finding -> finding.getValue().orElse(""))
                .contains("1430", "772", "1021");
    }
}
