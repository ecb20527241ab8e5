package io.github.mtassets.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.testsupport.OutsideMaterial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jobs that are checked on a control's own files. */
class CheckOnTablesTest {
    private static final String REPLACEMENTS = """
            BEGIN TOOL.T MM
            T  NAME L    R  TL RT TIME2 CUR_TIME
            1  A    +100 +5 L  2  60    0
            2  B    +100 +5    3  60    50
            3  C    +100 +5    1  60    20
            4  D    +0   +5    3  60    0
            5  E    +100 +5 L  4  60    0
            6  F    +100 +9 L  3  60    0
            7  G    +100 +5    3  60    61
            8  H    +100 +5       60    61
            9  I    +100 +5    8  60    0
            [END]
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1    | 1 2 3 | OK       | a locked tool gives way
            7    | 3 7   | OK       | and so does a spent one
            1=50 | 1 2 3 | OK       | each in turn, and none twice
            1=51 | 1 2 3 | RUNS_OUT | each in turn, and none twice
            1    | 2     | OK       | the locked tool need not be loaded
            1    | 1 3   | UNUSABLE | the control asks for T2, and never comes to T3
            2    | 3     | MISSING  | a tool that is fit is not replaced for being absent
            4    | 3 4   | UNKNOWN  | the control takes a tool without a length
            5    | 3 4 5 | UNKNOWN  | also as a replacement
            6    | 3 6   | UNUSABLE | another radius
            8    | 8 9   | UNUSABLE | one way only
            """)
    void aReplacementStandsInAsTheControlWouldTakeIt(String need, String loaded, String verdict, String why)
            throws IOException {
        Path pockets = Files.writeString(
                folder.resolve("TOOL_P.TCH"),
                Stream.of(loaded.split(" "))
                        .map(tool -> "1." + tool + " " + tool + "\n")
                        .collect(Collectors.joining("", "BEGIN TOOL_P.TCH MM\nP   T\n", "[END]\n")));

        Run run = Run.withInput(REPLACEMENTS, "check", "--pockets", pockets.toString(), "--need", need, "-");

        assertThat(run.out()).as(why).startsWith(verdict);
    }

    @ParameterizedTest
    @CsvSource({"5,OK", "5.1,OK", "5.2,UNKNOWN", "5.3,UNKNOWN"})
    void aCalledRowOfAToolNeedsItsOwnLength(String need, String verdict) {
        String table = "BEGIN TOOL.T MM\nT   NAME L   R\n5   STEP +90 +3\n5.1 STEP +70 +5\n5.2 STEP +0  +6\n[END]\n";

        assertThat(Run.withInput(table, "check", "--need", need, "-").out()).startsWith(verdict);
    }

    @Test
    void aToolThatIsInAPocketAndNotInTheTableIsNotSetUpAgain() throws IOException {
        Path pockets = Files.writeString(
                folder.resolve("TOOL_P.TCH"), "BEGIN TOOL_P.TCH MM\nP   T\n1.1 2\n1.2 30\n1.3\n[END]\n");

        Run heidenhain = Run.withInput(
                REPLACEMENTS, "check", "--pockets", pockets.toString(), "--need", "30", "--need", "2", "-");
        Run linuxCnc = Run.withInput("T1 P4 Z D6\nT2 P2 Z60\n", "check", "--table-units", "mm", "--need", "1", "-");

        assertThat(heidenhain.out())
                .startsWith("MISSING")
                .contains(
                        "POT 2 of magazine 1 holds a T30",
                        "T2 in POT 1 of magazine 1 is ready",
                        "1. Measure the T30 in POT 2 of magazine 1")
                .doesNotContain("Set up");
        assertThat(linuxCnc.out()).contains("1. Measure the T1 in POT 4, and enter it in the tool table");
    }

    @Test
    void withoutPocketsThePlaceIsNotCompared() {
        Run heidenhain = Run.withInput(REPLACEMENTS, "check", "--need", "1", "-");
        Run linuxCnc = Run.withInput("T1 P0 Z50\nT2 P0 Z60\n", "check", "--table-units", "mm", "--need", "1", "-");

        assertThat(Stream.of(heidenhain, linuxCnc)).allSatisfy(run -> {
            assertThat(run.status()).isZero();
            assertThat(run.out()).containsPattern("Not compared: .*place");
        });
    }

    @Test
    void mentionsTheWarningsThatBearOnTheAnswer() {
        String list = """
                T,Status,Minutes used,Minutes limit
                1,AVAILABLE,5,60
                2,AVAILABLE,,60
                Spares are in the drawer
                """;

        assertThat(Run.withInput(list, "check", "--need", "1", "-").err()).isEmpty();
        assertThat(Run.withInput(list, "check", "--need", "2", "-").err())
                .hasLineCount(1)
                .contains("-:3:", "nobody knows what is left");
        assertThat(Run.withInput(list, "check", "--need", "3", "-").err())
                .hasLineCount(1)
                .contains("-:4:", "left out");
        assertThat(Run.withInput(list, "show", "-").err()).hasLineCount(2);
    }

    @Test
    void manyWarningsAreCounted() {
        String list = IntStream.rangeClosed(1, 25)
                .mapToObj(number -> number + ",fine\n")
                .collect(Collectors.joining("", "T,Status\n", ""));

        assertThat(Run.withInput(list, "show", "-").err()).hasLineCount(11).contains("15 more warnings");
    }

    @Test
    void answersForAWorkingMachine() {
        String table = OutsideMaterial.shared("shop-files/hermle/tool.t").toString();
        String pockets = "--pockets=" + OutsideMaterial.shared("shop-files/hermle/tool_p.tch");

        assertThat(Run.of("show", pockets, table).out())
                .doesNotContain("UNUSABLE")
                .containsPattern("SPINDLE +7008 ");
        assertThat(Run.of("check", pockets, "--need", "250", table).status()).isZero();
        assertThat(Run.of("check", pockets, "--need", "1846", table).out())
                .startsWith("UNKNOWN")
                .contains("no measured length");
        assertThat(Run.of("check", pockets, "--need", "1430", table).err())
                .hasLineCount(1)
                .contains("Pocket 1.4 holds T1430");
    }
}
