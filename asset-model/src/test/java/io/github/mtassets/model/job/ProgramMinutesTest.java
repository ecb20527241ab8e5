package io.github.mtassets.model.job;

import static io.github.mtassets.model.job.Programs.minutes;
import static io.github.mtassets.model.job.Programs.named;
import static io.github.mtassets.model.job.Programs.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramMinutesTest {
    private static final String START = "T1 M6 ~ S1000 M3 ~ G0 X0 Y0 Z0 ~ F100 ~ ";

    /** The figures are the sums of the moves that rs274 of LinuxCNC 2.9 prints for these programs. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # lines
            0.24     | G0 X0 Y0 Z5 ~ G1 Z-1 F100 ~ X30 Y40 F500 ~ G0 Z5 ~ X0 ~ G1 Y0
            0.45187  | G0 X10 Y10 Z0 ~ G91 G1 X30 F300 ~ Y40 ~ X-30 Y-40 Z-12 ~ G90 X0 Y0
            0.3937   | G20 ~ G0 X0 Y0 Z0 ~ G1 X3 F10 ~ G21 ~ G1 X100 F254
            0.8      | G0 X0 Y0 Z0 ~ G95 G1 X50 F0.1 ~ S2000 ~ X0 ~ G94 F200 X10
            2.25     | G0 X0 Y0 Z0 A0 ~ G93 G1 X50 F4 ~ X60 Y10 F0.5
            0.2      | G0 X0 Y0 Z0 ~ G1 X10 F100 ~ G4 P2 ~ G64 P0.01 ~ X20
            # arcs and helices
            0.15708  | G0 X10 Y0 Z0 ~ G3 X0 Y10 I-10 J0 F100
            0.47124  | G0 X10 Y0 Z0 ~ G2 X0 Y10 I-10 J0 F100
            0.62832  | G0 X10 Y0 Z0 ~ G2 I-10 F100
            0.47124  | G0 X10 Y0 Z0 ~ G3 X0 Y10 R10 F100 ~ G2 X20 Y10 R10
            0.47124  | G0 X10 Y0 Z0 ~ G2 X0 Y10 R-10 F100
            0.47124  | G0 X10 Y0 Z0 ~ G18 G3 X0 Z10 I-10 K0 F100
            0.15708  | G0 X10 Y0 Z0 ~ G18 G2 X0 Z10 I-10 K0 F100
            0.15708  | G0 X0 Y10 Z0 ~ G19 G3 Y0 Z10 J-10 K0 F100
            0.53345  | G0 X0 Y10 Z0 ~ G19 G2 X25 Y0 Z10 J-10 K0 F100
            1.9087   | G0 X10 Y0 Z0 ~ G3 X10 Y0 Z-30 I-10 J0 P3 F100
            0.15708  | G0 X15 Y5 Z0 ~ G90.1 G3 X5 Y15 I5 J5 F100
            0.17628  | G0 X10 Y0 Z0 ~ G91 G3 X-10 Y10 Z-8 I-10 F100
            # cycles
            0.4      | G0 X0 Y0 Z20 ~ G81 X10 Z-8 R2 F100 ~ X20 ~ Y10 Z-18 ~ G80
            0.1      | G0 X0 Y0 Z20 ~ G82 X10 Z-8 R2 P0.5 F100 ~ G0 X30 ~ X40
            0.12286  | G0 X0 Y0 Z20 ~ G83 X10 Z-8 R2 Q1 F100 ~ G80
            0.10762  | G0 X0 Y0 Z20 ~ G73 X10 Z-8 R2 Q3 F100 ~ G80
            0.238    | G20 ~ G0 X0 Y0 Z1 ~ G83 X1 Z-0.9 R0.1 Q0.05 F5 ~ G80
            0.04     | G0 X0 Y0 Z20 ~ G99 G84 X10 Z-8 R2 F500 ~ G80
            0.076    | G0 X0 Y0 Z20 ~ G98 G84 X10 Z-8 R2 F500 ~ G80
            0.68     | G0 X0 Y0 Z20 ~ G98 G85 X10 Z-8 R2 F100 ~ G86 X20 Z-8 R2 P1 ~ G89 X30 Z-8 R2 P1 ~ G80
            0.8      | G0 X0 Y0 Z20 ~ G91 G98 G81 X10 Z-10 R-18 L4 F100 ~ G80 ~ G90 G1 X0
            0.12     | G0 X0 Y0 Z20 ~ G99 G81 X10 Z-8 R2 F100 ~ G80 ~ G1 Z0
            0.1      | G0 X0 Y20 Z0 ~ G18 G81 X10 Y-8 Z5 R2 F100 ~ G80
            # lathes
            0.3      | G18 G7 G95 ~ G0 X40 Z2 ~ G1 Z-48 F0.2 ~ X60
            0.20944  | G18 G8 G95 ~ G96 S150 D3000 ~ G0 X20 Z2 ~ G1 Z-48 F0.2
            0.55594  | G18 G7 G95 ~ G96 S150 D2000 ~ G0 X100 Z0 ~ G1 X-1 F0.1
            0.20239  | G20 G18 G7 G95 ~ G96 S400 D2500 ~ G0 X2 Z0 ~ G1 X1 Z-2 F0.01
            0.44872  | G18 G7 G95 ~ G96 S100 D9000 ~ G0 X20 Z0 ~ G3 X60 Z-20 I0 K-20 F0.1
            0.34085  | G18 G7 G95 ~ G96 S100 D9000 ~ G0 X20 Z0 ~ G2 X60 Z-20 R20 F0.1
            0.02     | G18 G7 ~ G0 X20 Z5 ~ G33 Z-25 K1.5
            """)
    void agreesWithLinuxCnc(double expected, String blocks) {
        String unit = blocks.startsWith("G20") ? "" : "G21 ~ ";
        ToolNeed need = parse(unit + "T1 M6 ~ S1000 M3 ~ " + blocks).getNeeds().get(0);

        assertThat(need.isMinutesComplete()).isTrue();
        assertThat(need.getMinutesPerPart().orElseThrow().doubleValue()).isCloseTo(expected, withinPercentage(0.1));
    }

    /** At 100 a minute, each 100 of travel is a minute. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # which tool cuts
            T2 ~ G1 X100 ~ M6 ~ T3 ~ X300                                  | 1, 2, 0
            G1 X100 ~ T2 M6 ~ X300 ~ T1 M6 ~ X600 ~ T0 M6 ~ X0             | 4, 2
            G1 X100 ~ M61 Q2 ~ X300                                        | 1, 2
            G1 X100 ~ T#1 M6 ~ X300                                        | >1
            # the spindle
            G1 X100 M5 ~ X200 ~ M8 ~ X300 ~ M3 ~ X400                      | 2
            M5 ~ M133 ~ G1 X100 ~ M5 ~ S500 ~ X200                         | 2
            G4 X5 F2 S3 ~ G95 G1 X100 F0.1                                 | 1
            # other controls' words
            G1 X100 ,C1. ~ G5.1 Q1 ~ G187 P3 ~ X200 ,R2. A0                | >2
            G0 A0 ~ G1 X100 A0 ~ G91 X100 A0                               | 2
            G93 G1 X1 A90 F0.5                                             | 2
            G1 X=IC(100) ~ G91 X=AC(300) ~ Y=-100                          | 4
            G2 X200 CR=100 ~ G3 I=AC(100) J=AC(0)                          | 9.42478
            G81 Z-100 R0 K0 ~ X5 ~ X10 K2 ~ G80                            | 3
            G0 Z10 ~ G81 Z-90 ~ G83 Z-90 I5 J1 K2                          | 2
            G83 Z-1 R0 Q0.1 F1                                             | 1.09
            G76 Z-100 R0 Q1                                                | 1
            G56 Z0 H1 ~ G54 ~ G1 X100 ~ G54 ~ X0                           | 2
            G53 Z0 ~ G1 X100 ~ G53 ~ X0                                    | 2
            G28 X0 ~ G1 X100 F5000 ~ X0 F100                               | 1
            G0 X5 Y5 ~ G92 X0 Y0 ~ G1 X60 Y80                              | 1
            G16 ~ G15 ~ G51 P2 ~ G50 ~ G1 X100                             | 1
            IF [#1 GT 5] THEN #3000=1 ~ G1 X100                            | 1
            IF [#1 GT 5] GOTO 7 ~ M8 ~ N7 G1 X100                          | 1
            G91 G1 X=AC(100) ~ X=AC(300) ~ X=100 ~ G90 X=IC(100) ~ X=0     | 10
            G0 X100 ~ G92 X0 ~ G1 X100                                     | 1
            G0 X100 ~ G4 X900 ~ G1 X0                                      | 1
            G0 X100 ~ G53 Z0 ~ G1 X0                                       | 1
            G54 ~ G0 X0 ~ G54 ~ G56 H1 ~ G1 X100                           | 1
            G5.1 Q1 ~ G5 P0 ~ G1 X100                                      | 1
            G1 X100 A0 B0 F100 ~ T2 M6 ~ X200 A0 ~ G91 X100 B0             | >1, 2
            G1 X100 M5 ~ X900 ~ M8 ~ X0 ~ M41 ~ X100                       | 2
            G700 ~ G1 X1 F1 ~ G710 ~ X125.4 F100                           | 2
            G70 ~ G1 X1 F1 ~ G71 ~ X125.4 F100                             | 2
            G90.1 ~ G91.1 ~ G0 X100 ~ G2 I-50 F314.159265                  | 1
            # subprograms and their repeats
            M98 P7 L3 ~ M30 ~ O7 ~ G91 G1 X100 ~ M99                       | 3
            M98 P40007 ~ M98 P7 L0 ~ M30 ~ O7 ~ G91 G1 X100 ~ M99          | 4
            M98 P7 L2 ~ M30 ~ O7 ~ M98 P8 L3 ~ M99 ~ O8 ~ G91 G1 X100 ~ M99 | 6
            G81 Z-100 R0 L0 ~ M98 P7 ~ T2 M6 ~ G81 Z-200 R0 L0 ~ M98 P7 ~ M30 ~ O7 ~ X1 ~ X2 ~ G80 ~ M99 | 2, 4
            M97 P10 L2 ~ M98 H20 ~ M30 ~ N10 G91 G1 X100 ~ M99 ~ N20 X300 ~ M99 | 5
            o<a> sub ~ G91 G1 X100 ~ o<a> endsub ~ o<a> call ~ o<a> call ~ M2 | 2
            CALL OA1 Q3 ~ M2 ~ OA1 ~ G91 G1 X100 ~ RTS                     | 3
            FACE P2 ~ M30 ~ %_N_FACE_SPF ~ G91 G1 X100 ~ M17               | 2
            G65 P7 X5 F1 S9 ~ M30 ~ O7 ~ G1 X100 ~ M99                     | 1
            M98 P7 L2;M30;O7;G91 G1 X100;M99;                              | 2
            # a jump costs only the tools that it may bear on
            G1 X100 ~ T2 M6 ~ N5 X300 ~ IF [#1 LT 3] GOTO 5 ~ T3 M6 ~ X0   | 1, >2, 3
            G1 X100 ~ GOTO 9 ~ T2 M6 ~ X300 ~ N9 T3 M6 ~ G0 X0 ~ G1 X300   | 1, >0, 3
            G1 X100 ~ M30 ~ T2 M6 ~ X300                                   | 1, >0
            G1 X100 ~ M30 ~ O7 ~ T2 M6 ~ X300                              | 1, >0
            """)
    void booksEachMoveToItsTool(String blocks, String expected) {
        assertThat(minutes(parse(START + blocks))).isEqualTo(expected);
    }

    /** Each has one minute that is certain before it, and one after it that may be. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X#1                                        | 2 | a variable (line 6)
            X5 F#1                                     | 2 | a variable (line 6)
            F0 ~ X5                                    | 2 | a move at a feed that is not known (line 7)
            G28 X0 ~ X5                                | 2 | a move whose start or end is not known (line 7)
            G28 ~ Z5 F4999                             | 2 | a move whose start or end is not known (line 7)
            G54 ~ G55 ~ X5                             | 2 | a move whose start or end is not known (line 8)
            G52 X1 ~ X5                                | 2 | a move whose start or end is not known (line 7)
            TRANS X1 ~ X5                              | 2 | a move whose start or end is not known (line 7)
            G2 X0 Y0 I5 J5                             | 2 | a move whose start or end is not known (line 6)
            S#1 ~ G95 X5 ~ G94                         | 2 | a feed per revolution at a speed that is not known (line 7)
            X200 A90                                   | 3 | a move of a rotary or further axis (line 6)
            G91 W5 ~ G90                               | 2 | a move of a rotary or further axis (line 6)
            G12 I5                                     | 2 | G12 (line 6)
            G87 X5 Z-9 R-20 ~ X500                     | 2 | G87 (line 6)
            CYCLE81(5,0,1,-9)                          | 2 | CYCLE81 (line 6)
            RP=5 AP=30                                 | 2 | a polar position (line 6)
            G91 G1 @-.25                               | 2 | a polar position (line 6)
            ^45 ~ G0                                   | 2 | a polar position (line 6)
            G5.2 P1 L4 ~ X900 ~ X0 ~ G5.3              | 2 | G5.2 (line 7)
            XQ1                                        | 2 | XQ1 (line 6)
            G16 ~ X500 Y45 ~ G15                       | 2 | G16 (line 7)
            TRANSMIT ~ X500 ~ TRAFOOF                  | 2 | TRANSMIT (line 6)
            G65 P9810 Z5                               | 2 | G65 P9810 (line 6)
            M98 P2000                                  | 2 | M98 P2000 (line 6)
            M97 P55                                    | 2 | M97 P55 (line 6)
            M98 P7 L#1                                 | 2 | M98 P7, with repeats that are not counted (line 6)
            G66 P7                                     | 2 | G66 P7, with repeats that are not counted (line 6)
            GOTO 8 ~ X900 ~ N8                         | 2 | a jump, a condition or a loop (line 6)
            GOTO #1                                    | 1 | a jump, a condition or a loop (line 6)
            IF [#1 EQ 1] M30                           | 1 | a jump, a condition or a loop (line 6)
            IF [#1 EQ 1] M98 P7                        | 2 | a jump, a condition or a loop (line 6)
            WHILE [#1 LT 5] DO1 ~ X900 ~ END1          | 2 | a jump, a condition or a loop (line 6)
            IF R1==1 ~ IF R2==1 ~ ENDIF ~ X900 ~ ENDIF | 2 | a jump, a condition or a loop (line 6)
            REPEAT ~ X900 ~ UNTIL R1==1                | 2 | a jump, a condition or a loop (line 6)
            o1 if [#1] ~ X900 ~ o1 endif               | 2 | a jump, a condition or a loop (line 6)
            o1 while [#1] ~ X900 ~ o1 endwhile         | 2 | a jump, a condition or a loop (line 6)
            o1 do ~ X900 ~ o1 while [#1]               | 2 | a jump, a condition or a loop (line 6)
            AA: X200 ~ REPEAT AA P=3                   | 3 | a jump back (line 7)
            M98 P8                                     | 1 | a return to another block (line 13)
            M98 P9                                     | 2 | a subprogram that calls itself (line 15)
            """)
    void whatCannotBeWorkedOutLeavesALowerBoundAndIsNamed(String blocks, BigDecimal atLeast, String gap) {
        String subprograms = " ~ M30 ~ O7 ~ G1 X900 ~ M99 ~ O8 ~ M99 P5 ~ O9 ~ M98 P9";
        String text = START + "G1 X100 ~ " + blocks + " ~ G0 X0 Y0 Z0 ~ G1 X100 F100";
        boolean calls = blocks.matches(".*P[789]\\b.*") && !blocks.contains("G65");
        NcProgram program = parse(calls ? text + subprograms.replace(" ~ M30", "") : text);

        Pace pace = program.withIgnoredCall("9810").getNeeds().get(0).pace().orElseThrow();

        assertThat(pace.minutes()).isEqualByComparingTo(atLeast);
        assertThat(pace.gaps()).first().isEqualTo(gap);
    }

    /** 100 of travel at 0.1 a turn and 1,000 turns a minute is a minute. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G1 Z-100 F0.1 ~ X240 ~ T0100 ~ T0202 ~ U-400 ~ T0 ~ W100       | 2, 3
            G98 G1 Z-100 F50 ~ G99 Z0 F0.1                                 | 3
            G95 G90 Z0 ~ G98 G1 Z-100 F0.1                                 | 1
            G32 Z-100 F2                                                   | 0.05
            G3 X240 Z-100 R100 F0.1                                        | 1.5708
            G96 S125.6637 ~ G1 Z-100 F0.1                                  | 1
            G50 S500 ~ G96 S125.6637 ~ G1 Z-100 F0.1                       | 2
            G96 S125.6637 ~ G1 Z-100 F0.01                                 | >10
            G21 G96 S125.6637 ~ G1 Z-100 F0.01                             | 10
            G96 S100 ~ G97 ~ G1 Z-100 F0.1                                 | >0
            G50 X40 Z100 ~ G1 Z0 F0.1                                      | 1
            G1 Z-100 F0.1 ~ G90 X30 Z-50 ~ X20                             | >1
            G71 U2 R1 ~ G71 P10 Q20 F0.3 ~ N10 G0 X20 Z0 ~ N20 G1 Z-900 F0.1 ~ G0 X40 Z0 ~ G1 Z-100 F0.1 | >1
            G1 Z-100 F0.1 ~ T0202 ~ G70 P10 Q20 ~ T0303 ~ G83 Z-20 R1      | 1, >0, >0
            """)
    void onALatheXIsADiameterAndTheFeedIsForEachTurn(String blocks, String expected) {
        assertThat(minutes(parse("T0101 ~ G97 S1000 M3 ~ G0 X40 Z0 ~ " + blocks)))
                .isEqualTo(expected);
    }

    @Test
    void siemensKeepsTheSurfaceSpeedOnlyUntilAnotherKindOfFeed() {
        NcProgram program = named(
                "a.mpf",
                "T1 ~ G94 DIAMON LIMS=500 ~ G96 S125.6637 M3 ~ G0 X40 Z0 ~ G1 Z-100 F0.1"
                        + " ~ G95 S1000 ~ DIAMOF ~ X120 ~ G75 X0 ~ Z0");

        assertThat(minutes(program)).isEqualTo("4");
    }

    @Test
    void withoutAnyChangeAToolCutsFromItsCallUnlessThatMayBeAPreselection() {
        String first = "T1 ~ M3 S900 ~ G0 X0 Y0 Z0 ~ G1 X100 F100 ~ ";

        assertThat(minutes(parse(first + "T2 ~ X300"))).isEqualTo("1, 2");
        assertThat(minutes(parse(first + "X300 T2"))).isEqualTo(">1, >0");
        assertThat(minutes(parse(first + "T2 ~ T3 ~ X300"))).isEqualTo(">1, >0, >0");
        assertThat(minutes(parse(first + "T2 ~ L6 ~ T3 ~ X300").withIgnoredCall("L6")))
                .isEqualTo("1, 2, 0");
    }

    @Test
    void plainLanguageIsNotTimed() {
        NcProgram program = parse("0 BEGIN PGM A MM ~ 1 TOOL CALL 5 Z S900 ~ 2 L X+100 F100");

        assertThat(program.getNeeds().get(0).pace().orElseThrow().gaps())
                .containsExactly("a conversational program (line 2)");
    }

    @Test
    void positionsInTheControlsStepsAreNotTakenForMillimetres() {
        assertThat(minutes(parse(START + "G1" + " X10000 ~ X0 ~".repeat(10) + " M30")))
                .isEqualTo(">0");
        assertThat(minutes(parse(START + "G1" + " X10000 ~ X0 ~".repeat(9) + " M30")))
                .isEqualTo("1800");
        assertThat(minutes(parse(START + "G1" + " X10000 ~ X0 ~".repeat(10) + " X0.")))
                .isEqualTo("2000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # a mill-turn starts as a lathe does: X is a diameter, and F for each turn
            G50 S2000 ~ T1 M6 ~ G97 S1000 M3 ~ G0 X200 Y0 Z0 ~ G1 X0 F.1                       | 1
            T1001 ~ G361 ~ S1000 M3 ~ G0 X200 Y0 Z0 ~ G1 X0 F.1                                | 1
            # Siemens's G74 and G75 go to a place of the machine
            %_N_A_MPF ~ T1 M6 ~ G0 X0 Y0 Z0 ~ G74 Z0 ~ G75 Y0 ~ G1 X100 F100                   | 1
            %_N_A_MPF ~ T1 M6 ~ G0 X0 Y0 Z0 ~ G64 G1 X100 F100                                 | 1
            T1 M6 ~ G0 X0 Y0 Z0 ~ G74 Z-50 R0 F100                                             | 1
            # a quarter circle out from the axis, where the mean radius is 2/pi of the last
            G21 ~ T0101 ~ G96 S100 M3 ~ G0 X0 Z0 ~ G3 X100 Z-50 R50 F.1                        | 1.57084
            T1 M6 ~ G0 X0 Y0 Z0 F100 ~ o1 repeat [2] ~ G1 X900 ~ o1 endrepeat ~ G0 X0 ~ G1 X100 | >1
            T1 M6 ~ G0 X0 Y0 Z0 F100 ~ o1 if [#1] ~ o1 else ~ G1 X900 ~ o1 endif               | >0
            """)
    void readsEachKindOfControlByItsOwnRules(String blocks, String expected) {
        assertThat(minutes(parse(blocks))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"32, 1, true", "33, >0, false"})
    void callsAreFollowedToADepth(int depth, String expected, boolean speedIsKnown) {
        String chain = IntStream.rangeClosed(1, depth)
                .mapToObj(level -> "M98 P" + level + " ~ M99 ~ O" + level)
                .collect(Collectors.joining(" ~ "));
        NcProgram program = parse(START + chain + " ~ G1 X100 ~ M99");

        assertThat(minutes(program)).isEqualTo(expected);
        assertThat(program.getNeeds().get(0).demands().unknownSpeed() == null).isEqualTo(speedIsKnown);
    }

    @Test
    void repeatsWithoutEndAreCutShort() {
        String comment = "(" + "-".repeat(50_000) + ")";
        NcProgram program = parse(
                START + "M98 P7 L9999 ~ M30 ~ O7 ~ M98 P8 L9999 ~ M99 ~ O8 ~ " + comment + " ~ G91 G1 X100 ~ M99");

        assertThat(minutes(program)).matches(">6\\d\\d");
    }

    @Test
    void theCallersNeedGoesBeforeTheProgramsAndKeepsTheRest() {
        NcProgram program = parse("(T2 D=6. CR=0.) ~ G21 ~ " + START + "T2 M6 ~ S700 M3 ~ G1 X#1")
                .withNeed(ToolNeed.of("T02").withMinutesPerPart(BigDecimal.TEN))
                .withNeed(ToolNeed.of(9).withMinutesPerPart(BigDecimal.ONE));

        ToolNeed need = program.getNeeds().get(0);
        assertThat(Programs.needs(program)).isEqualTo("2, 9, 1");
        assertThat(minutes(program)).isEqualTo("10, 1, 0");
        assertThat(need.getDiameter()).contains(BigDecimal.valueOf(6));
        assertThat(need.getSpindleSpeed()).contains(BigDecimal.valueOf(700));
        assertThat(need.getSource()).contains("line 7");
    }
}
