package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InputOptionsTest {
    private static final String LIFE =
            "<ToolLife type='MINUTES' countDirection='UP' initial='20' limit='0'>19</ToolLife>";
    private static final String TWO_MACHINES = document(
            tool("A", "AVAILABLE", LIFE + pot(30)),
            tool("B", "AVAILABLE", LIFE + pot(30)).replace("mill", "lathe"));

    @Test
    void controlAppliesToItsDeviceOrToAll() {
        assertThat(Run.withInput(TWO_MACHINES, "validate", "--control", "lathe=okuma", "-")
                        .out())
                .contains("-:2:", "A: The MINUTES life", "1 warning");
        assertThat(Run.withInput(TWO_MACHINES, "validate", "--control", "Okuma", "-")
                        .out())
                .contains("0 warnings");
        assertThat(Run.withInput(TWO_MACHINES, "validate", "--control", "okuma", "--control", "mill=mazak", "-")
                        .out())
                .contains("A: The MINUTES life", "1 warning");
    }

    @Test
    void convertWritesTheStandardFormAndConvertsOnlyOnce() {
        String input =
                tool("A", "NEW", "<ToolLife type='MINUTES' countDirection='UP' limit='60' warning='50'>0</ToolLife>");

        assertThat(Run.withInput(input, "convert", "--control", "mazak", "--control", "mazak", "-")
                        .out())
                .contains("warning=\"30\"");
        assertThat(Run.withInput(input, "convert", "--to", "json", "--control", "mazak", "-")
                        .out())
                .containsPattern("\"warning\": ?30");
    }

    @Test
    void eachDeviceMayHaveItsOwnMagazine() {
        String[] sizes = {"--magazine-size", "60", "--magazine-size", "lathe=12"};

        assertThat(Run.withInput(TWO_MACHINES, "validate", sizes[0], sizes[1], sizes[2], sizes[3], "-")
                        .out())
                .contains("B: Location POT \"30\" lies beyond", "1 error");
        assertThat(Run.withInput(TWO_MACHINES, "show", sizes[2], sizes[3], "-").err())
                .hasLineCount(1)
                .contains("[location.range]");
    }

    @Test
    void deviceUuidIsForAssetsThatNameNone() {
        String input = TWO_MACHINES.replace(" deviceUuid='mill'", "");

        assertThat(Run.withInput(input, "convert", "--device-uuid", "m7", "--control", "m7=okuma", "-")
                        .out())
                .containsSubsequence("deviceUuid=\"m7\"", "limit=\"20\"", "deviceUuid=\"lathe\"", "limit=\"0\"");
    }

    @Test
    void deviceUuidAlsoCompletesTheIdsOfALog() {
        String log = "2030-01-05T08:00:00Z|@ASSET@|@T1|CuttingTool|<CuttingTool toolId='t' serialNumber='1'/>\n";

        assertThat(Run.withInput(log, "convert", "--device-uuid", "m7", "-").out())
                .contains("deviceUuid=\"m7\"", "assetId=\"m7T1\"");
    }

    @Test
    void wrongOptionIsNeverPassedOver() {
        Run.of("show", "--control", "fanuc", Run.TOOL_LIST).assertRefused("okuma, mazak or linuxcnc");
        Run.of("show", "--control", "=okuma", Run.TOOL_LIST).assertRefused("names no device");
        Run.of("show", "--magazine-size", "mill-1=0", Run.TOOL_LIST).assertRefused("1 or more");
        Run.of("show", "--device-uuid", "", Run.TOOL_LIST).assertRefused("--device-uuid");
        assertThat(Run.of("show", "--control", "mil=okuma", Run.TOOL_LIST).err())
                .contains("\"mil\"");
    }
}
