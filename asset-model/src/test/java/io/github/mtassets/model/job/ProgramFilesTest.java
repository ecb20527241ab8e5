package io.github.mtassets.model.job;

import static io.github.mtassets.model.job.Programs.lastObstacle;
import static io.github.mtassets.model.job.Programs.minutes;
import static io.github.mtassets.model.job.Programs.needs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramFilesTest {
    /** More than is held in memory, and 2,400 minutes. */
    private static final String MANY_MOVES =
            ("G1 X100." + " ".repeat(450) + "\r\nX0" + " ".repeat(450) + "\r\n").repeat(1200);

    @TempDir
    Path folder;

    private Path write(String name, String blocks) throws IOException {
        return Files.writeString(folder.resolve(name), Programs.lines(blocks));
    }

    private NcProgram withFolder(String name, String blocks) throws IOException {
        return NcProgram.read(write(name, blocks)).withSubprogramsIn(folder);
    }

    @Test
    void findsWhatIsCalledByFileNameOrTitleAndNothingElse() throws IOException {
        write("O1000.NC", "T2 M6 ~ M98 P2000 ~ M99");
        write("face.txt", "O2000 ~ T3 M6 ~ M99 ~ O2001 ~ T8 M6 ~ M99");
        write("O3000.nc", "T9 M6");
        write("O1000.bak", "T7 M6");
        write("O1000.txt", "Setup sheet for the bracket");
        Files.write(folder.resolve("O1000.pdf"), new byte[] {1, 5, 6});
        Files.createDirectory(folder.resolve("4000"));

        NcProgram program = withFolder("main.nc", "T1 M6 ~ M98 P1000 ~ M98 P4000 ~ M30");

        assertThat(needs(program)).isEqualTo("1, 2, 3, ?M98 P4000");
        assertThat(program.getNeeds().get(2).getSource()).contains("face.txt, line 2");
    }

    @Test
    void countsTheRepeatsOfSubprogramsInOtherFiles() throws IOException {
        write("step.ngc", "o<step> sub ~ G91 G1 X100 ~ o<step> endsub ~ M2");
        write("O1000.nc", "O1000 ~ o<step> call ~ M99");

        assertThat(minutes(withFolder("main.nc", "T1 M6 ~ F100 ~ M98 P31000 ~ M30")))
                .isEqualTo("3");
    }

    @Test
    void aProgramOfFiveDigitsIsNotRepeatsOfAnother() throws IOException {
        write("O1000.nc", "O01000 ~ G1 X1. ~ M99");

        assertThat(needs(withFolder("main.nc", "T1 M6 ~ M98 P21000 ~ M30"))).isEqualTo("1, ?M98 P21000");
    }

    @Test
    void twoFilesOfOneNameAreNotChosenBetween() throws IOException {
        write("O1000.nc", "T2 M6");
        Path other = write("1000.tap", "T3 M6");
        NcProgram program = withFolder("main.nc", "T1 M6 ~ M98 P1000");

        assertThat(lastObstacle(program)).contains("is in both 1000.tap and O1000.nc");
        assertThat(needs(program.withSubprogram(NcProgram.read(other)))).isEqualTo("1, 3");
    }

    @Test
    void aSiemensCallMeansTheSubprogramAndNeverTheCaller() throws IOException {
        write("FACE.MPF", "T8 M6");
        write("FACE.SPF", "T2 M6 ~ M17");

        assertThat(needs(withFolder("bore.mpf", "FACE ~ BORE ~ M30"))).isEqualTo("2, ?BORE");
    }

    @Test
    void aCallIsNeverTakenAsAPath() throws IOException {
        write("outside.nc", "T2 M6");
        Path inner = Files.createDirectory(folder.resolve("inner"));

        assertThat(needs(Programs.parse("T1 M6 ~ EXTCALL(\"../outside.nc\")").withSubprogramsIn(inner)))
                .startsWith("1, ?EXTCALL");
        assertThatIOException().isThrownBy(() -> Programs.parse("T1").withSubprogramsIn(folder.resolve("none")));
    }

    @Test
    void aLongProgramIsTimedFromAFileOrAStream() throws IOException {
        Path file = write(
                "long.nc",
                "(\u00e4) ~ T1 M6 ~ G0 X0 Y0 Z0 ~ F100 ~ " + MANY_MOVES
                        + "G1 X0 T2 ~ M6 ~ M98 P7 L3 ~ M98 P8 L2 ~ M30 ~ O7 ~ G1 X100 ~ X0 ~ M99 ~ O8 ~ " + MANY_MOVES
                        + "M99");

        assertThat(minutes(NcProgram.read(file))).isEqualTo("2400, 4806");
        try (InputStream input = Files.newInputStream(file)) {
            assertThat(minutes(NcProgram.read(input, "long.nc"))).isEqualTo("2400, 4806");
        }
    }

    @Test
    void aLongFileThatHasChangedIsNotMixedWithWhatWasRead() throws IOException {
        NcProgram program = NcProgram.read(write("long.nc", "T1 M6 ~ " + MANY_MOVES));
        write("long.nc", "T2 M6");

        assertThat(lastObstacle(program)).contains("long.nc has changed");
    }

    @Test
    void aShortFileIsNotNeededAgain() throws IOException {
        Path file = write("short.nc", "T1 M6 ~ G91 G1 X100 F100");
        NcProgram program = NcProgram.read(file);
        Files.delete(file);

        assertThat(minutes(program)).isEqualTo("1");
    }

    @Test
    void noCallHidesAmongTheMovesOfALongProgram() {
        String moves = "N1 G01 X1. Y-2. F100;\n".repeat(2100);

        assertThat(needs(Programs.parse(
                        "T1 M6 ~ " + moves + "X1 T2 ~ G65 X1 ~ G1 X1;T3 M6; ~ FIN ~ G1 X1 ~ G96 X1 ~ O5")))
                .isEqualTo("1, 2, ?G65, 3, ?FIN");
    }
}
