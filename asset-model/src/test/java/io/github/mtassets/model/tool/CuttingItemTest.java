package io.github.mtassets.model.tool;

import static io.github.mtassets.model.tool.Tools.item;
import static io.github.mtassets.model.tool.Tools.tool;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CuttingItemTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1-4,6        | 4          | 5
            ' 7 '        | 7          | 6
            1-2000000000 | 1999999999 | 2000000001
            5-2,9        | 9          | 3
            """)
    void indicesKnowWhatTheyHold(String text, long inside, long outside) {
        assertThat(Indices.of(text).hasValidSyntax()).isTrue();
        assertThat(Indices.of(text).contains(inside)).isTrue();
        assertThat(Indices.of(text).contains(outside)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,", ",1", "1, 2", "-1", "1-", "1-2-3", "+1", "a", "1.0", "\u0661"})
    void wrongIndicesAreKeptAndHoldNothing(String text) {
        assertThat(Indices.of(text).hasValidSyntax()).isFalse();
        assertThat(Indices.of(text).contains(1)).isFalse();
        assertThat(Indices.of(text)).hasToString(text);
    }

    @Test
    void itemsAreFoundByIndex() {
        CuttingItem all = item("1-4").build();
        CuttingItem wiper = item("4,6").build();
        CuttingTool tool = tool(cycle -> cycle.cuttingItems(List.of(all, wiper)));

        assertThat(tool.getCuttingItems(4)).containsExactly(all, wiper);
        assertThat(tool.getCuttingItem(6)).contains(wiper);
        assertThat(tool.getCuttingItem(5)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FLUTE: 1, ROW: 2                        | 1       | 2     |
            FLUTE : 1 , INSERT : 2                  | 1       |       | 2
            Flute:1,3, row: 2 - 4;                  | 1,3     | 2-4   |
            FLUTE: 2-4, ROW: 1; FLUTE: 1-4, ROW 2-6 | 2-4,1-4 | 1,2-6 |
            FLANGE: 1-4, ROW: 2                     |         | 2     |
            CARTRIDGE: A, INSERT: 3                 |         |       | 3
            FLUTE: left, ROW: 1 2                   |         |       |
            all but FLUTE: 1                        |         |       |
            FLUTE: 1, or else the next              |         |       |
            1, 2                                    |         |       |
            """)
    void locusGivesItsNumbers(String text, String flutes, String rows, String inserts) {
        Locus locus = Locus.of(text);

        assertThat(locus.getFlutes().map(Indices::toString).orElse(null)).isEqualTo(flutes);
        assertThat(locus.getRows().map(Indices::toString).orElse(null)).isEqualTo(rows);
        assertThat(locus.getInserts().map(Indices::toString).orElse(null)).isEqualTo(inserts);
    }

    @Test
    void partsOfALocusKeepFlutesAndRowsTogether() {
        assertThat(Locus.of("FLUTE: 2-4, ROW: 1; FLUTE: 1-4, ROW 2-6").getParts())
                .containsExactly(Locus.of("FLUTE: 2-4, ROW: 1"), Locus.of("FLUTE: 1-4, ROW 2-6"));
        assertThat(Locus.of("ROW: 1; ").getParts()).map(Locus::toString).containsExactly("ROW: 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0                    | 0                   | 0                   | 0
            03-12                | 3                   | 12                  | 3-12
            5-0                  | 5                   | 0                   | 5-0
            9223372036854775806  | 9223372036854775806 | 9223372036854775806 | 9223372036854775806
            # A number beyond the largest long counts as that.
            1-9223372036854775808 | 1                  | 9223372036854775807 | 1-9223372036854775807
            """)
    void rangeHasItsEnds(String text, long first, long last, String plain) {
        Indices.Range range = Indices.of(text).getRanges().get(0);
        Indices.Range same = Indices.range(first, last).getRanges().get(0);

        assertThat(List.of(range.getFirst(), range.getLast())).containsExactly(first, last);
        assertThat(range).hasToString(plain).isEqualTo(same).hasSameHashCodeAs(same);
        assertThat(Indices.of("7-" + last + "," + first + "-7").getRanges()).doesNotContain(range);
    }
}
