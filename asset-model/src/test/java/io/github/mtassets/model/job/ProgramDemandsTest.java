package io.github.mtassets.model.job;

import static io.github.mtassets.model.job.Programs.lastObstacle;
import static io.github.mtassets.model.job.Programs.needs;
import static io.github.mtassets.model.job.Programs.parse;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramDemandsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '\'', textBlock = """
            (T4 D=0.25 CR=0. TAPER=118DEG - ZMIN=-0.6 - DRILL) ~ G20 ~ T4 M6      => [6.35]
            (t4  d=6. cr=0 - zmin=-3 - flat end mill) ~ G21 ~ T04 M6              => [6]
            ; T4 D=6 CR=0 - ZMIN=-3 - flat end mill ~ G71 ~ T4 M6                 => [6]
            ; T="MILL" D=.5 CR=0 ~ G70 ~ T="MILL" M6                              => [12.7]
            0 BEGIN PGM A MM ~ 5 ; #4 D=8,5 TAPER=118deg - ZMIN=-25 - drill ~ 6 TOOL CALL 4 Z => [8.5]
            0 BEGIN PGM A INCH ~ 5 ; #4 D=1 - ZMIN=-1 - flat end mill ~ 6 TOOL CALL 4 Z => [25.4]
            (T4|1/4 FLAT ENDMILL|H4|D4|TOOL DIA. - .25) ~ G20 ~ T4 M6             => [6.35]
            ( T4 | 6 MM (LONG) | H4 | D4 | WEAR COMP | TOOL DIA. - 6. ) ~ G21 ~ T4 M6 => [6]
            G20 ~ ( 1/4 DRILL TOOL - 4 DIA. OFF. - 44 LEN. - 4 DIA. - .25 ) ~ T4 M6 => [6.35]
            G20 ~ ( 1/4 DRILL | TOOL - 4 | DIA. OFF. - 4 | LEN. - 4 | TOOL DIA. - .25 ) ~ T4 M6 => [6.35]
            0 BEGIN PGM A MM ~ 5 ;T4 D=+8 CR=+0 - ZMIN=-25 - drill ~ 6 TOOL CALL 4 Z => [8]
            (T04 ID=004  DIA-0.2500  TOOL DRILL) ~ M6 T04                         => [0.25, 6.35]
            (T0404 D=6. CR=0. - ZMIN=-3. - DRILL) ~ G21 ~ G71 U1 R1 ~ G70 P1 Q2 ~ T0404 => [6]
            (T4 D=1. CR=0.) ~ G20 ~ T4 M6 ~ G21                                   => [1, 25.4]
            (T4 .375 DRILL) ~ (T4 BORING BAR D=114.5/119.5) ~ (T4 D=6 DRILL) ~ T4 M6 => []
            (TOOL 4 = 1/2 X 120 DEG SPOT) ~ (T4|MILL|H4|D4) ~ (T4 D=0. CR=0.) ~ T4 M6 => []
            """)
    void takesADiameterOnlyFromAShapeWithOneReading(String blocks, String millimetres) {
        ToolNeed need = parse(blocks).getNeeds().get(0);

        assertThat(need.demands().diameters()).hasToString(millimetres);
        assertThat(need.getDiameter().isPresent()).isEqualTo(millimetres.matches("\\[[\\d.]+]"));
    }

    @Test
    void twoDiametersForOneToolCannotBothBeRight() {
        assertThat(lastObstacle(parse("(T4 D=6. CR=0.) ~ (T4 D=8. CR=0.) ~ T4 M6")))
                .isEqualTo("The program gives T4 a diameter of 6, and at line 2 one of 8");
        assertThat(needs(parse("(T4 D=6. CR=0.) ~ (T4 D=6.06 CR=0.) ~ T4 M6"))).isEqualTo("4");
    }

    @Test
    void theCallsAreTrustedAndADifferenceIsNoted() {
        NcProgram program = parse("(T1 D=6. CR=0.) ~ T31 M6 ~ G43 H131 ~ T2 M6 ~ G43 H02 ~ T3 M6 ~ G43 H#1 ~ G43 H0");

        assertThat(needs(program)).isEqualTo("31, 2, 3");
        assertThat(program.getNotes())
                .containsExactly(
                        "The comment at line 1 lists T1, which the program does not call",
                        "T31 is given the length offset H131");
    }

    /** A question mark is a speed that is not known, and a dash none. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T1 M6 ~ S900 M3 ~ S1200 ~ S800 ~ T2 M6 S500 M3              | 1200, 500
            T1 M6 ~ T2 ~ S900 M3 ~ M6 ~ S500 M3                         | 900, 500
            T1 M6 ~ S900 M3 ~ M5 ~ S9000 ~ T2 M6 ~ M3                   | 900, 9000
            T1 M6 ~ S900 M3 ~ T2 S9000 ~ M6 ~ G1 X1 F10                 | 900, 9000
            T1 M6 ~ S900 M3 ~ G4 S5000 ~ M19 S1800 ~ G65 P9 S7000       | 900
            T1 M6 ~ T2 M6 ~ S#1 M3 ~ T3 M6 ~ S700 M4                    | -, ?, 700
            T1 M6 ~ M98 P7 ~ M30 ~ O7 ~ S4000 M3 ~ M99 ~ O8 ~ T2 M6 ~ S600 M3 | 4000, 600
            T1 M6 ~ S900 M3 ~ GOTO 5 ~ S3000 ~ N5 M30                   | 3000
            G50 S3000 ~ T0101 ~ G96 S180 M3 ~ G0 X60 Z0 ~ G1 Z-5 F.1    | 955
            G50 S3000 ~ T0101 ~ G96 S180 M3 ~ G0 X60 Z0 ~ G1 X-1 F.1    | 3000
            G92 S2000 ~ T0101 ~ G96 S180 M3 ~ G71 P1 Q2                 | 2000
            G20 ~ T0101 ~ G96 S400 M3 ~ G0 X2 Z0 ~ G1 X1 F.01           | 1528
            T0101 ~ G96 S180 M3 ~ G0 X60 Z0 ~ G1 X-1 F.1                | ?
            1 TOOL CALL 4 Z S3000 ~ 2 TOOL CALL Z S4500 F100 ~ 3 TOOL CALL "S9" Z ~ 4 TOOL CALL 6 Z SQ1 | 4500, -, ?
            """)
    void findsTheHighestSpeedOfTheToolInTheSpindle(String blocks, String expected) {
        assertThat(parse(blocks).getNeeds().stream()
                        .filter(need -> need.obstacle().isEmpty())
                        .map(need -> need.demands().unknownSpeed() != null
                                ? "?"
                                : need.getSpindleSpeed()
                                        .map(BigDecimal::toPlainString)
                                        .orElse("-"))
                        .collect(Collectors.joining(", ")))
                .isEqualTo(expected);
    }
}
