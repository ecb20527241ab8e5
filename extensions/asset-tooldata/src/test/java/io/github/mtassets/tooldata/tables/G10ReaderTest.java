package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.assertRefused;
import static io.github.mtassets.tooldata.tables.Tables.findings;
import static io.github.mtassets.tooldata.tables.Tables.sizes;
import static io.github.mtassets.tooldata.tables.Tables.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.g10.G10Reader;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class G10ReaderTest {
    private static final G10Reader READER = G10Reader.standard()
            .withUnits(Units.MILLIMETER)
            .withCutterSize(CutterSize.RADIUS)
            .withGaugeLengths(true);
    private static final String PROGRAM = """
            %
            O1200 (G91 G20 IN A COMMENT)
            G90 G10 L2 P1 X-300. Y-200.
            N10 G10 L10 P1 R100.5 (FACE MILL (50))
            N20 g10l11p1r-.1;
            G10G90L12P01R25.
            G10 L13 P1 R-0.02
            G10 L10 P2 R0
            G10 L1 P3 R0.2
            M30
            %
            """;

    @Test
    void addsWearToGeometryAndKeepsBoth() {
        ReadResult result = READER.parse(PROGRAM);
        assertThat(sizes(result)).containsExactly("T1 49.96 x 100.4", "T3 - x -");
        assertThat(findings(result)).isEmpty();
        assertThat(tool(result, 1).getDescription().orElseThrow().getText()).isEqualTo("FACE MILL (50)");
        assertThat(ToolData.of(tool(result, 1)))
                .isEqualTo(ToolData.builder()
                        .lengthOffsetNumber(1)
                        .lengthOffset(new BigDecimal("100.5"), new BigDecimal("-0.1"))
                        .cutterOffsetNumber(1)
                        .cutterOffset(CutterSize.RADIUS, new BigDecimal("25"), new BigDecimal("-0.02"))
                        .build());
        assertThat(sizes(READER.withCutterSize(CutterSize.DIAMETER).parse(PROGRAM)))
                .contains("T1 24.98 x 100.4");
    }

    @Test
    void namesEachOptionThatItNeeds() {
        G10Reader bare = G10Reader.standard().withGaugeLengths(true);
        assertRefused(() -> bare.parse(PROGRAM), Reason.UNSTATED, "--table-units mm|inch and --cutter radius|diameter");
        assertRefused(() -> bare.parse("G10L10P1R4.\nG20\n"), Reason.UNSTATED, "--table-units");
        assertThat(sizes(bare.parse("G20\nG10L10P1R4.\nG21G10L10P2R4.\n"))).containsExactly("T1 - x 101.6", "T2 - x 4");
    }

    @ParameterizedTest
    @CsvSource({
        "G91 G10 L10 P1 R1.,G91",
        "G10 L10 P#1 R1.,variable",
        "G10 L10 P1 R[2*3],expression",
        "G10 P10001 X-200. Z-300. R0.4 Q3,lathe",
        "G10 L1 P1 Z50. R3.,LinuxCNC",
        "IF [#1 EQ 2] GOTO 5,jump",
        "G0 X0,no tool offset"
    })
    void refusesWhatOnlyTheControlCanWorkOut(String block, String words) {
        assertRefused(() -> READER.parse(block + "\n"), Reason.OTHER_DOCUMENT, words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "G10 L11 P1 R100|T1 - x -|value.malformed",
                "G10 L11 P1 R0,1|T1 - x -|value.malformed",
                "G10 L11 P1 R1.E2|T1 - x -|value.malformed",
                "G10 L11 P1|T1 - x -|value.malformed",
                "/G10 L11 P1 R0.1|T1 - x -|tooldata.unsupported",
                "G10 L10 P1 R51.|T1 - x -|tooldata.rival-values",
                "G10 L10 R51.|T1 - x 50|tooldata.unreadable",
                "G10 L50|T1 - x 50|tooldata.unsupported",
                "; G10 L10 P1 R51.|T1 - x 50|tooldata.unsupported",
                "G10 L12 P1 R-0.01|T1 - x 50|tooldata.offset-only"
            })
    void reportsADoubtfulBlock(String block, String tool, String rule) {
        ReadResult result = READER.parse("G10 L10 P1 R50.\n" + block + "\n");
        assertThat(sizes(result)).containsExactly(tool);
        assertThat(findings(result)).containsExactly("2 " + rule);
    }

    @Test
    void refusesAProgramThatIsCutShort() {
        assertRefused(() -> READER.parse("%\nG10L10P1R91.9"), Reason.TRUNCATED, "line 2");
    }
}
