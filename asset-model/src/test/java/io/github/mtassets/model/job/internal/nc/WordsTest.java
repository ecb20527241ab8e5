package io.github.mtassets.model.job.internal.nc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N9 G01 X-1.5 Y0 Z9 F100 | true
            G3X1I2J3K4R5;           | true
            G0                      | true
            G003 X1                 | true
            G4 X1                   | false
            G10 X1                  | false
            G31 X1                  | false
            G X1                    | false
            X1 G                    | false
            X1 T2                   | false
            X1;Y2                   | false
            XY1                     | false
            X1 (1)                  | false
            X1:                     | false
            X1/2                    | false
            """)
    void tellsALineThatOnlyMoves(String line, boolean onlyMoves) {
        assertThat(Words.onlyMoves(line)).isEqualTo(onlyMoves);
    }

    /** Each word is its address and its value, with = between them if it is assigned and else a colon. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            g01x-1.5Y+.5 Z 9                 | G:01 X:-1.5 Y:+.5 Z:9
            X-#1 Y##2 Z[1+[2]] F#<a b> S1    | X:-#1 Y:##2 Z:[1+[2]] F:#<a b> S:1
            #1=-5 #[2]=+3 M3                 | #=-5 #=+3 M:3
            R1 = -R2 * 3 / _A - $B[1] X5     | R=-R2 * 3 / _A - $B[1] X:5
            X=AC(5)+(1+(2))M6                | X=AC(5)+(1+(2)) M:6
            T="A B"<<"C" M6                  | T="A B"<<"C" M:6
            IF R1==1 GOTOF AA                | IF: R:1 GOTO:AA
            GOTO010 X1                       | GOTO:10 X:1
            _A=1 $B=2 A_1=3 ÄB=4 C[1]        | _A=1 $B=2 A_1=3 ÄB=4 C:[1]
            AB[1]=2 X1                       | AB=2 X:1
            A1: N5 X1                        | ::A1 N:5 X:1
            MSG ( "a) b" ) X1                | MSG:"a) b" X:1
            FACE(1,(2),"3") X1               | FACE:1,(2),"3" X:1
            FACE(1") X1                      | FACE:1" X:1
            FACE(")") X1                     | FACE:")" X:1
            FACE() BORE (1) X1               | FACE: BORE: X:1
            M98 <A 1> L2                     | M:98 :"A 1" L:2
            M98 (A.NC) (B) L2                | M:98 :"A.NC" L:2
            M98 (A B) L2                     | M:98 L:2
            M98 "" L2                        | M:98 :"" L:2
            X1 <Y2>                          | X:1 Y:2
            X1 ,C2 ,R3 Z4                    | X:1 Z:4
            @100 K10                         | GOTO: K:10
            @100.5 ^[45] Z1                  | RP= AP= Z:1
            (A (B) C) X1 (D) Y2              | X:1 Y:2
            (A (B) X1                        | X:1
            """)
    void splitsALineIntoWords(String line, String words) {
        assertThat(new Words(line)
                        .next(1).words().stream()
                                .map(word -> word.address() + (word.isAssigned() ? "=" : ":") + word.value())
                                .collect(Collectors.joining(" ")))
                .isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({
        "M06,M6",
        "G00,G0",
        "G0,G0",
        "G01.,G1",
        "G1.0,G1",
        "G05.1,G5.1",
        "G0.1,G0.1",
        "G100,G100",
        "G,''",
        "X1,''"
    })
    void codeHasNoNeedlessZeros(String word, String code) {
        assertThat(new Words(word).next(1).words().get(0).code()).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"-1.25,-1.25", "+.5,0.5", "90.,90", "1.2.3,NaN", "1-2,NaN", "-,NaN", "#1,NaN", "'',NaN"})
    void numberIsPlainOrNone(String text, double number) {
        assertThat(Double.valueOf(BlockWord.number(text))).isEqualTo(Double.valueOf(number));
    }

    @Test
    void keepsCommentsAndWhatFollowsASemicolon() {
        Words words = new Words("X1 (A) (B;C) Y2;Z3");

        assertThat(words.next(1).comments()).containsExactly("A)", "B;C)");
        assertThat(words.rest()).isEqualTo("Z3");
        assertThat(words.next(1).words()).extracting(BlockWord::text).containsExactly("Z3");
        assertThat(words.rest()).isEmpty();
    }
}
