package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.realTools;
import static io.github.mtassets.cli.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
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
                                        + "<Location type='POT' positiveOverlap='1'>9</Location><Measurements><CuttingDiameterMax>125</CuttingDiameterMax>"
                                        + "<OverallToolLength>210.25</OverallToolLength></Measurements>")),
                "show",
                "-");

        assertThat(run.out()).isEqualTo("""
                Device mill
                PLACE          TOOL    STATUS         DIAMETER  LENGTH      LIFE LEFT
                POT 9 (-0/+1)  B       NEW AVAILABLE  125       210.25 OAL  no limit, used 12 min
                POT 10         \u30c9\u30ea\u30eb  USED             8.5      90 nom     [#.........]   1% 0.1 min !
                POT 1          gone    (removed) NEW    -         -         -

                3 tools (1 removed), sizes in mm; ! marks a life at its warning level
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
                .containsPattern("POT 60 .* NEW +19.05 +304.8 +\\[#{10}] 100% 100 min, 10 pcs +END MILL\n")
                .endsWith("66 tools, sizes in mm\n");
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
