package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.realTools;
import static io.github.mtassets.cli.Documents.save;
import static io.github.mtassets.cli.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {

    @Test
    void readmeShowsWhatTheCommandPrints() throws IOException {
        String command = "check --parts 200 --program examples/cover.nc examples/tool-list.xml examples/crib.xml";
        Run run = Run.of(command.replace("examples/", "../../examples/").split(" "));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("RUNS_OUT  T2", "MISMATCH  T3", "Load T3.0207");
        assertThat(Files.readString(Path.of("../../README.md")).replace("\r", ""))
                .contains(
                        "./mtassets " + command + "\n",
                        "```\n" + run.out().replaceAll("The data is as of .*\n", "") + "```");
    }

    @Test
    void statusIsZeroOnlyIfEveryNeedIsMet() {
        assertThat(Run.of("check", "--need", "T2=135.5", "--need", "5", Run.TOOL_LIST)
                        .status())
                .isZero();
        assertThat(Run.of("check", "--need", "2=135.6", Run.TOOL_LIST).out()).startsWith("RUNS_OUT ");
        assertThat(Run.of("check", "--need", "5", "--parts", "111", Run.TOOL_LIST)
                        .out())
                .startsWith("RUNS_OUT ");
        assertThat(Run.of("check", "--need", "7", Run.TOOL_LIST).out())
                .startsWith("MISSING ")
                .contains("CRIB 114");
    }

    @Test
    void jsonListsTheNeedsInTheOrderAskedFor() {
        Run run = Run.of(
                "check",
                "--format",
                "json",
                "--device",
                "OKUMA.123456",
                "--need",
                "19",
                "--need",
                "2206=30",
                realTools());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .containsSubsequence(
                        "{\"device\": \"OKUMA.123456\", \"asOf\": \"2025-04-13T00:08:14Z\", \"ok\": false, ",
                        "{\"tool\": \"19\", \"verdict\": \"UNUSABLE\", \"assetIds\": [\"123456.19\"], \"reasons\": [\"",
                        "{\"tool\": \"2206\", \"verdict\": \"OK\", \"assetIds\": [\"123456.2206\", \"123456.2203\"]");
    }

    @Test
    void subprogramIsReportedUntilItIsGiven(@TempDir Path folder) throws IOException {
        String main = save(folder, "main.nc", "T0101\nM98 P20\n");
        String sub = save(folder, "O0020.nc", "T0303\nM99\n");

        assertThat(Run.of("check", "--lathe", "--program", main, Run.TOOL_LIST).out())
                .containsSubsequence("OK        T1 ", "UNKNOWN   M98 P20 ", "not at hand");
        assertThat(Run.of("check", "--lathe", "--program", main, "--program", sub, Run.TOOL_LIST)
                        .status())
                .isZero();
        assertThat(Run.withInput("(T1)", "check", "--program", "-", Run.TOOL_LIST)
                        .out())
                .contains("calls no tool");
    }

    @Test
    void jsonHasEveryKeyOfTheContract() {
        Run run = Run.of(
                "check",
                "--format",
                "json",
                "--magazine-size",
                "20",
                "--parts",
                "200",
                "--need",
                "7",
                "--program",
                "../../examples/cover.nc",
                Run.TOOL_LIST,
                "../../examples/crib.xml");

        assertThat(run.out())
                .containsSubsequence(
                        "{\"device\": \"mill-1\", \"asOf\": \"2026-03-02T08:00:00Z\", \"ok\": false, \"partsPossible\": 0, \"firstToStop\": \"7\"",
                        "{\"tool\": \"7\", \"verdict\": \"MISSING\", \"assetIds\": [], ",
                        "\"codes\": [\"tool.not-found\", \"place.outside\"], \"notCompared\": [\"diameter\"], \"minutesPerPart\": null, \"minutesComplete\": false}",
                        "\"minutesPerPart\": 0.893333, \"minutesComplete\": true}",
                        "{\"tool\": \"3\", \"verdict\": \"MISMATCH\"",
                        "\"actions\": [",
                        "{\"action\": \"load\", \"tool\": \"7\", \"assetId\": null, \"pot\": \"8\"",
                        "{\"action\": \"replace\", \"tool\": \"2\", \"assetId\": \"T2.0877\", \"pot\": \"4\"",
                        "{\"action\": \"unload\", \"tool\": \"3\", \"assetId\": \"T3.0153\", \"pot\": \"6\"",
                        "{\"action\": \"load\", \"tool\": \"3\", \"assetId\": \"T3.0207\", \"pot\": \"6\"");
    }

    @Test
    void minutesAreForEachPartOrInAll() {
        assertThat(Run.of("check", "--need", "1=2.5/part", "--parts", "10", Run.TOOL_LIST)
                        .out())
                .startsWith("OK        T1 for 10 parts, 2.5 min a part\n")
                .endsWith("The tools last for 10 parts; T1 stops first\n");
        assertThat(Run.of("check", "--need", "1=2.5/part", "--parts", "11", Run.TOOL_LIST)
                        .out())
                .startsWith("RUNS_OUT ");
        assertThat(Run.of("check", "--need", "1=2.5", "--parts", "11", Run.TOOL_LIST)
                        .out())
                .startsWith("OK        T1 for 2.5 min and 11 parts in all\n")
                .contains("not for each");
        assertThat(Run.withInput("T1 M6\nG0 X0 Y0 Z0\nG1 X200 F100\nX#1", "check", "--program", "-", Run.TOOL_LIST)
                        .out())
                .contains(
                        ", at least 2 min a part",
                        "because of a variable (line 4)",
                        "The tools last for at most 13 parts");
    }

    @Test
    void callsAreFoundInAFolderOrIgnored(@TempDir Path folder) throws IOException {
        String main = save(folder, "main.nc", "T1 M6\nM98 P20\nG65 P9832\n");
        save(folder, "O0020.nc", "T3 M6\nM99\n");

        assertThat(Run.of("check", "--program", main, "--subprograms", folder.toString(), Run.TOOL_LIST)
                        .out())
                .containsSubsequence("OK        T3 (O0020.nc", "UNKNOWN   G65 P9832", "--ignore-call 9832");
        assertThat(Run.of(
                                "check",
                                "--program",
                                main,
                                "--subprograms",
                                folder.toString(),
                                "--ignore-call",
                                "9832",
                                Run.TOOL_LIST)
                        .status())
                .isZero();
        Run.of("check", "--program", main, "--subprograms", main, Run.TOOL_LIST).assertRefused("no such folder");
        Run.of("check", "--need", "1", "--ignore-call", "9832", Run.TOOL_LIST).assertRefused("need a --program");
    }

    @Test
    void namesInAProgramAreReadInItsEncoding(@TempDir Path folder) throws IOException {
        String program = Files.writeString(folder.resolve("a.mpf"), "T=\"FRÄSER\" M6", StandardCharsets.ISO_8859_1)
                .toString();

        assertThat(Run.of("check", "--program", program, Run.TOOL_LIST).out())
                .startsWith("UNKNOWN ")
                .contains("--encoding");
        assertThat(Run.of("check", "--program", program, "--encoding", "latin1", Run.TOOL_LIST)
                        .out())
                .startsWith("MISSING   \"FRÄSER\"");
    }

    @Test
    void mazakTakesAToolOnlyInThePotOfItsNumber() {
        assertThat(Run.withInput(tool("a", "AVAILABLE", pot(3)), "check", "--control", "mazak", "--need", "7", "-")
                        .out())
                .contains("Set up a T7, and load it into POT 7");
    }

    @Test
    void toolsTextStaysText() {
        Run run = Run.withInput(
                tool("a&#x9b;\"", "BROKEN", "<ProgramToolNumber>1</ProgramToolNumber>" + pot(1)),
                "check",
                "--format",
                "json",
                "--need",
                "1",
                "-");

        assertThat(run.out()).contains("[\"a\\u009b\\\"\"]").doesNotContain("\u009b");
    }

    @Test
    void refusesAQuestionThatItCannotAnswer() {
        String two = document(tool("A", "NEW", ""), tool("B", "NEW", "").replace("mill", "lathe"));

        Run.withInput(two, "check", "--need", "1", "-").assertRefused("\"lathe\", \"mill\"", "--device");
        Run.withInput(two, "check", "--need", "1", "--device", "mil", "-").assertRefused("\"mil\"");
        Run.of("check", Run.TOOL_LIST).assertRefused("--need or --program");
        Run.of("check", "--need", "2=1,5", Run.TOOL_LIST).assertRefused("minutes");
        Run.of("check", "--need", "2=-1", Run.TOOL_LIST).assertRefused("zero or more");
        Run.of("check", "--program", "none.nc", Run.TOOL_LIST).assertRefused("none.nc", "No such file");
    }
}
