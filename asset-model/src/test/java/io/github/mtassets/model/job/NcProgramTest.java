package io.github.mtassets.model.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NcProgramTest {
    /** The needs with commas between them; one that names no tool starts with a question mark. */
    private static String needs(NcProgram program) {
        return program.getNeeds().stream()
                .map(need -> (need.obstacle().isPresent() ? "?" : "") + need.getTool())
                .collect(Collectors.joining(", "));
    }

    private static NcProgram parse(String blocks) {
        return NcProgram.parse(blocks.replace(" ~ ", "\n"));
    }

    private static NcProgram read(byte[] bytes, String name) throws IOException {
        return NcProgram.read(new ByteArrayInputStream(bytes), name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            # ISO
            T1 M6 ~ M06 T02 ~ N30T3M6 ~ m6t4 ~ T 5 M6 ~ /T6. M6 ~ T1 M6   | 1, 2, 3, 4, 5, 6
            T7 ~ M6 ~ T9 ~ G0 X0 ~ M6 ~ T8                                | 7, 9, 8
            M6 ~ T4                                                       | 4
            M6 ~ G0 X0 ~ T4 M6                                            | ?M6, 4
            T0 M6 ~ T0101 M6                                              | 101
            % ~ O0012 (T9 DRILL) ~ (T8 (6MM) T7) T1 M6 ; T6 ~ (T5 ~ %     | 1
            (A (B) T5 M6 ~ T2 M6 (1/2" T3)                                | 5, 2
            IF[#1GT5]GOTO10 ~ WHILE[#1LT7]DO1 ~ #2=SQRT[4] ~ END1 ~ GOTO 5 ~ T1 M6 | 1
            G10 L1 P1 T5 ~ G4 T2 ~ T1 M6 ~ G4 X1 T3 M6                    | 1, 3
            T#101 M6 ~ T[#1+1] M6 ~ T#<next> M6                           | ?T#101, ?T[#1+1], ?T#<next>
            T1 M6 ~ T R1 M6 ~ N10 TQ5 G17 S900* ~ T"A" M6 ~ TP100 M6      | 1, ?T, ?TQ5, A, ?TP100
            TOOL DEFINITIONS ~ TOOLCALL(2) ~ T1 M6                        | ?TOOLCALL, 1
            # Okuma
            $A-T9.MIN% ~ OMAIN ~ NAT01 ~ T1 ~ CALL OSUB ~ NEND ~ M02 ~ OSUB ~ T2 ~ RTS ~ OLAST ~ T3 | 1, 2, 3
            # subprograms
            O0001 ~ T1 M6 ~ M98 P10001 ~ M30                              | 1, ?M98 P10001
            /o100 call ~ o#1 call                                         | ?O100 call, ?call
            T1 M6 ~ M98 P2000 ~ T2 M6                                     | 1, ?M98 P2000, 2
            O1 ~ T1 M6 ~ M98 P0200 L2 ~ T2 M6 ~ M30 ~ O200 ~ T3 M6 ~ M99  | 1, 3, 2
            O1 ~ M98 P30200 ~ M30 ~ O0200 ~ T3 M6 ~ M98 P200 ~ M99 ~ O9 ~ T4 | 3, 4
            T1 M6 ~ G65 P9832 T5. ~ M98 P#1 ~ M97 P100 ~ M98 H10          | 1, ?G65 P9832, ?M98 P#1
            M98 <T5-BORE> ~ M98 (FACE.NC) ~ M98 "EDGE" ~ M198 P7          | ?M98 <T5-BORE>, ?M98 (FACE.NC), ?M98 "EDGE", ?M198 P7
            CALL OT12 ~ CALL O55 Q2 ~ M2 ~ O55 ~ T3 M6 ~ RTS              | ?CALL OT12, 3
            o<t1> sub ~ T4 M6 ~ o<t1> endsub ~ o<t1> call ~ o<t2> call [1] | 4, ?O<t2> call
            # Heidenhain
            0 BEGIN PGM T9 MM ~ 1 TOOL CALL 5 Z S3000 ; T8 ~ 2 TOOL DEF 6 ~ 3 TOOL CALL Z S900 | 5, 6
            0 BEGIN PGM A MM ~ 1 CYCL DEF 32.1 T0.5 ~ 2 * - TOOL CALL 7 ~ 3 ;TOOL CALL 8 ~ 4 TOOL CALL 0 Z ~ 5 TOOL CALL 2.1 Z | 2.1
            1 TOOL DEF 4 L+0 R+5 ~ 2 TOOL CALL "MILL;D12" Z ~ 3 TOOL CALL Q5 Z ~ 4 TOOL CALL QS1 | MILL;D12, ?TOOL CALL Q5, ?TOOL CALL QS1
            0 BEGIN PGM A MM ~ 1 CALL LBL 1 ~ 2 CALL PGM TNC:\\B.H ~ 3 CYCL DEF 12.1 PGM C | ?CALL PGM TNC:\\B.H, ?CYCL DEF 12.1 PGM C
            1 TOOL CALL +5 Z ~ 2 TOOL CALL DRILL Z ~ 3 TOOL CALL SQ1 ~ 4 TOOL CALL DR-0.1 ~ 5 TOOL CALL F500 | 5, ?TOOL CALL DRILL
            # Siemens
            G54 ~ OP10 ~ OP20 ;second side ~ ORIWKS ;frame ~ M30          | ?OP10, ?OP20
            POCKET_LEFT ~ DOWELS ~ END_FACE ~ GOTO_HOME ~ MCALL SLOT_A ~ POCKET3(1) ~ CUT3DC | ?POCKET_LEFT, ?DOWELS, ?END_FACE, ?GOTO_HOME, ?MCALL SLOT_A
            TCA ("A") ~ EXTCALL ("FACE") ~ MSG ("1) T5")                  | A, ?EXTCALL ("FACE")
            %_N_T5_MPF ~ N10 T="DRILL 8.5" D1 ~ M6 ~ T = "A(1)" M6 ~ T=12 ~ T1="B" ~ TCA("C",1) | DRILL 8.5, A(1), 12, B, C
            T1_START: ~ MSG("use ) T5") ~ MY_T2=3 ~ $TC_DP3[1,1]=4 ~ T="A" ~ TRAFOOF ~ MCALL CYCLE81(1,2) ~ MCALL | A
            IF R1==1 GOTOF T5 ~ N41 T5: T=2 ~ T6:                         | 2
            T=R1 ~ T=5+R1 ~ T="A"<<R2 ~ T=(R3)                            | ?T=R1, ?T=5+R1, ?T="A"<<R2, ?T=(R3)
            N5 L123 P2 ~ BORE_IT(1,2) ~ EXTCALL("FACE") ~ CALL "EDGE"     | ?L123, ?BORE_IT, ?EXTCALL("FACE"), ?CALL "EDGE"
            %_N_MAIN_MPF ~ BORE ~ T="B" ~ M30 ~ %_N_BORE_SPF ~ T="A" ~ RET | A, B
            """)
    void findsTheToolsInTheOrderOfFirstUse(String blocks, String expected) {
        assertThat(needs(parse(blocks))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T0101 ~ T0100 ~ T1212 ~ T303 ~ T0000 ~ T0011 | 1, 12, 3
            T5 ~ T=1234                                  | 5, 1234
            T020202 ~ T104104 ~ T010203                  | 2, 104, ?T010203
            """)
    void onALatheTheLastDigitsAreTheOffset(String blocks, String expected) {
        assertThat(needs(parse(blocks).onLathe())).isEqualTo(expected);
    }

    @Test
    void subprogramIsFoundByItsFileAndNamedAsTheSource() throws IOException {
        NcProgram main = read("T1 M6\nM98 P2000\nBORE\nT2 M6".getBytes(UTF_8), "main.nc");
        NcProgram whole = main.withSubprogram(read("\nT=\"B\"".getBytes(UTF_8), "bore.spf"))
                .withSubprogram(read("T3 M6".getBytes(UTF_8), "O2000.NC"));

        assertThat(needs(whole)).isEqualTo("1, 3, B, 2");
        assertThat(whole.getNeeds().get(2).getSource()).contains("bore.spf, line 2");
    }

    @Test
    void mainProgramIsNotTheSubprogramOfItsOwnName() throws IOException {
        NcProgram main = read("BORE\nT2 M6".getBytes(UTF_8), "bore.mpf");

        assertThat(needs(main)).isEqualTo("?BORE, 2");
        assertThat(needs(main.withSubprogram(read("T1".getBytes(UTF_8), "bore.spf"))))
                .isEqualTo("1, 2");
    }

    /** Windows writes an ellipsis as the byte that is a line end in Latin-1. */
    @Test
    void ellipsisInACommentHidesNoCall() throws IOException {
        byte[] program = "1 TOOL CALL 4 Z\n2 TOOL CALL 5 Z ;rough\u0085 then finish".getBytes(ISO_8859_1);

        assertThat(needs(read(program, "a.h"))).isEqualTo("4, 5");
    }

    @Test
    void changeInASubprogramLoadsWhatItsCallerSelected() {
        assertThat(needs(parse("T1 M98 P9001").withSubprogram(parse("O9001 ~ M6 ~ G0 Z0 ~ M99"))))
                .isEqualTo("1");
    }

    @Test
    void readsAProgramHoweverItWasSaved() throws IOException {
        for (Charset charset : List.of(UTF_8, ISO_8859_1, UTF_16)) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = String.join(end, "\0\0%", "T\u00a01 M6", "T=\"FR\u00c4SER\"", "\u001a");
                NcProgram program = read(text.getBytes(charset), "a");

                assertThat(needs(program)).isEqualTo("1, FR\u00c4SER");
                assertThat(program.getNeeds().get(1).getSource()).contains("a, line 3");
            }
        }
        assertThat(needs(read("\ufeffT1 M6".getBytes(UTF_8), "a"))).isEqualTo("1");
        assertThat(needs(read("T1 M6\r\nT2 M6".getBytes(UTF_16LE), "a"))).isEqualTo("1, 2");
    }

    @Test
    void refusesWhatIsNoProgram() {
        assertThatIOException().isThrownBy(() -> read(new byte[0], "a")).withMessageContaining("empty");
        assertThatIOException()
                .isThrownBy(() -> read(new byte[] {'T', '1', '\n', 1, 5}, "a"))
                .withMessageContaining("line 2 has binary data");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NcProgram.parse("<?xml version='1.0'?>\n<A>T1</A>"))
                .withMessageContaining("not an NC program");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NcProgram.parse("X".repeat(1_000_001)))
                .withMessageContaining("more than 1000000 characters");
    }

    @Test
    void longLinesAndLongChainsOfCallsNeedNoStack() {
        String chain = IntStream.range(1, 20_000)
                .mapToObj(number -> "O" + number + "\nM98 P" + (number + 1))
                .collect(Collectors.joining("\n", "", "\nO20000\nT5 M6"));

        assertThat(needs(NcProgram.parse(chain))).isEqualTo("5");
        assertThat(needs(NcProgram.parse("TOOL CALL 5 " + "\"a\" ".repeat(100_000))))
                .isEqualTo("5");
        assertThat(needs(NcProgram.parse("T5 " + "M98 ".repeat(50_000) + "P1" + "(".repeat(100_000))))
                .isEqualTo("5, ?M98 P1");
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "T",
                        "M98",
                        "M6",
                        "P",
                        "O",
                        "1",
                        "0",
                        ".",
                        "=",
                        "\"",
                        "(",
                        ")",
                        "[",
                        "]",
                        "<",
                        ">",
                        "#",
                        ":",
                        "%",
                        " ",
                        "CALL",
                        "TOOL CALL",
                        "_",
                        "+",
                        ";",
                        "\n")
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "12", tries = 3000)
    void noTextHidesAToolThatComesBeforeIt(@ForAll("scraps") String text) {
        assertThat(NcProgram.parse("T77 M6\n" + text)
                        .onLathe()
                        .getNeeds()
                        .get(0)
                        .getTool())
                .isEqualTo("77");
    }
}
