package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.realTools;
import static io.github.mtassets.cli.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShowCommandTest {
    private static String minutes(String attributes, String value) {
        return "<ToolLife type='MINUTES' " + attributes + ">" + value + "</ToolLife>";
    }

    @Test
    void alignsRowsInTheOrderOfPots() {
        Run run = Run.withInput(
                document(
                        tool(
                                "\u30c9\u30ea\u30eb",
                                "USED",
                                minutes("countDirection='UP' limit='100' warning='80'", "99.9") + pot(10)
                                        + "<Measurements><CuttingDiameterMax>8.5</CuttingDiameterMax><FunctionalLength nominal='90'/></Measurements>"),
                        tool("gone", "NEW", pot(1)).replace("toolId", "removed='true' toolId"),
                        tool(
                                "B",
                                "NEW AVAILABLE",
                                minutes("countDirection='UP' limit='0'", "12")
                                        + "<Location type='POT' positiveOverlap='1'>8</Location><Measurements><CuttingDiameterMax>125</CuttingDiameterMax>"
                                        + "<OverallToolLength>210.25</OverallToolLength></Measurements>")),
                "show",
                "-");

        assertThat(run.out()).isEqualTo("""
                Device mill
                PLACE          TOOL    READINESS  STATUS         DIAMETER  LENGTH      LIFE LEFT
                POT 8 (-0/+1)  B       READY      NEW AVAILABLE  125       210.25 OAL  no limit, used 12 min
                POT 10         \u30c9\u30ea\u30eb  UNKNOWN    USED             8.5      90 nom     [#.........]   1% 0.1 min !
                POT 1          gone    UNUSABLE   (removed) NEW    -         -         -

                \u30c9\u30ea\u30eb: no status says that it is AVAILABLE

                3 tools (1 removed), sizes in mm; ! marks a life at its warning level
                """);
    }

    @Test
    void rawMaterialIsListedWithWhatIsLeftOfItsLatestVersion() {
        String stock = "<RawMaterial assetId='%s' timestamp='2026-03-0%dT08:00:00Z'><Form>%s</Form>%s</RawMaterial>";
        Run run = Run.withInput(
                document(
                        stock.formatted(
                                "A",
                                2,
                                "BAR",
                                "<CurrentDimension>25.4 25.4 254</CurrentDimension><CurrentQuantity>4</CurrentQuantity>"),
                        stock.formatted("A", 1, "BAR", "<CurrentDimension>25.4 25.4 3000</CurrentDimension>"),
                        stock.formatted("B", 1, "BAR", "<CurrentDimension>50.8</CurrentDimension>"),
                        stock.formatted("C", 1, "POWDER", "<CurrentVolume>2500000</CurrentVolume>"),
                        stock.formatted("D", 1, "SHEET", "<HasMaterial>false</HasMaterial>")),
                "show",
                "--inch",
                "-");
        assertThat(run.out()).startsWith("""
                Raw material
                STOCK  FORM    SIZE        LEFT
                A      BAR     1 x 1 x 10  4 pieces of 10 in
                B      BAR     2           not known
                C      POWDER  -           2.5 l
                D      SHEET   -           used up
                """);
    }

    @Test
    void malformedValueIsShownAsUnknown() {
        Run run = Run.withInput(
                tool(
                        "A",
                        "USED",
                        minutes("countDirection='UP' limit='1,250'", "5")
                                + "<Measurements><CuttingDiameterMax nominal='8'>abc</CuttingDiameterMax></Measurements>"),
                "show",
                "-");

        assertThat(run.status()).isZero();
        assertThat(run.out()).containsPattern("USED +\\? +- +\\?\n");
        assertThat(run.err()).hasLineCount(2).contains("[value.malformed]");
    }

    @Test
    void realMachinesKeepSizesAndLifeOnTheirItems() {
        assertThat(Run.of("show", realTools()).out())
                .containsPattern("POT 60 .* READY +NEW +19.05 +0 +304.8 +\\[#{10}] 100% 100 min, 10 pcs +END MILL\n")
                .endsWith("66 tools, sizes in mm\n");
    }

    @Test
    void sizeIsShownOnlyIfItIsMeasuredAndInAKnownUnit() {
        String input = document(
                tool(
                        "inch",
                        "AVAILABLE",
                        "<Measurements><FunctionalLength units='INCH'>4</FunctionalLength></Measurements>"),
                tool(
                        "zero",
                        "AVAILABLE",
                        "<Measurements><CuttingDiameterMax nominal='12.7'>0</CuttingDiameterMax>"
                                + "<OverallToolLength>0</OverallToolLength></Measurements>"),
                tool(
                        "short",
                        "AVAILABLE",
                        "<ProgramToolGroup>7</ProgramToolGroup>"
                                + "<Measurements><FunctionalLength nominal='101.6'>99.06</FunctionalLength></Measurements>"));

        assertThat(Run.withInput(input, "show", "-").out())
                .containsPattern("inch .*AVAILABLE +- +\\? +- ")
                .containsPattern("zero .*AVAILABLE +12.7 nom +- +- ")
                .containsPattern("7 +short .* 99.06 +-2.54 ");
        assertThat(Run.withInput(input, "show", "--inch", "-").out())
                .containsPattern("zero .* 0.5 nom ")
                .containsPattern("short .* 3.9 +-0.1 ")
                .endsWith("sizes in inches\n");
    }

    @Test
    void lifeThatIsNotKnownOrOverDoesNotLookFine() {
        String out = Run.withInput(
                        document(
                                tool("start", "AVAILABLE", minutes("countDirection='UP' initial='20' limit='0'", "19")),
                                tool("broken", "BROKEN", minutes("countDirection='UP' limit='100'", "5"))),
                        "show",
                        "-")
                .out();

        assertThat(out).containsPattern("start +UNKNOWN .* \\?\n").containsPattern("broken +UNUSABLE .* none\n");
    }

    @Test
    void attentionKeepsWhatIsNotReadyOrAtAWarning() {
        assertThat(Run.of("show", "--attention", Run.TOOL_LIST).out())
                .contains("T2.0877", "T6.0044: it is EXPIRED", "T7.0519: it is BROKEN", "3 of 8 tools need attention")
                .doesNotContain("T1.0412");
    }

    @Test
    void wideArchetypeGivesTheSameRowsAsResolvingItWhole() {
        String items = IntStream.rangeClosed(1, 200)
                .mapToObj(index -> "<CuttingItem indices='" + index + "'>"
                        + "<ItemLife type='MINUTES' countDirection='UP' limit='" + (40 + index * 7 % 101)
                        + "'>0</ItemLife>"
                        + "<Measurements><CuttingDiameter nominal='" + (10 + index * 13 % 71) + "'/>"
                        + "<CornerRadius maximum='" + index + "'/></Measurements></CuttingItem>")
                .collect(Collectors.joining());
        String edge =
                "<CuttingItems><CuttingItem indices='%d'><ItemLife type='MINUTES' countDirection='UP'>30</ItemLife>"
                        + "<Measurements><CornerRadius>100</CornerRadius></Measurements></CuttingItem></CuttingItems>";
        String input = document(
                        "<CuttingToolArchetype assetId='A'><CuttingToolLifeCycle><CuttingItems>" + items
                                + "</CuttingItems></CuttingToolLifeCycle></CuttingToolArchetype>",
                        tool("new", "NEW AVAILABLE", ""),
                        tool("out", "AVAILABLE", edge.replace("%d", "99")),
                        tool("in", "AVAILABLE", edge.replace("%d", "150")))
                .replace(
                        "</CuttingTool>",
                        "<CuttingToolArchetypeReference>A</CuttingToolArchetypeReference></CuttingTool>");
        AssetDocument read = AssetXml.reader().parse(input).getDocument();
        CuttingToolArchetype archetype =
                read.getAssets(CuttingToolArchetype.class).get(0);
        String resolved = AssetXml.writer()
                .format(read.toBuilder()
                        .assets(read.getAssets(CuttingTool.class).stream()
                                .map(tool -> tool.resolve(archetype))
                                .toList())
                        .build())
                .getText();

        assertThat(Run.withInput(input, "show", "-").out().replaceAll("(?s)Archetypes, .*?\\n\\n| and 1 archetype", ""))
                .isEqualTo(Run.withInput(resolved, "show", "-").out())
                .contains("80 nom", "40 min", "item 99's CornerRadius of 100 is above");
    }

    @Test
    void colourIsAddedOnATerminalAndMovesNothing() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(new Terminal(InputStream.nullInputStream(), out, out, true), "show", Run.TOOL_LIST);
        String coloured = out.toString(StandardCharsets.UTF_8);

        assertThat(coloured).contains("\033[31mBROKEN");
        assertThat(coloured.replaceAll("\033\\[\\d+m", ""))
                .isEqualTo(Run.of("show", Run.TOOL_LIST).out());
    }
}
