package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.assertRefused;
import static io.github.mtassets.tooldata.tables.Tables.findings;
import static io.github.mtassets.tooldata.tables.Tables.plain;
import static io.github.mtassets.tooldata.tables.Tables.sizes;
import static io.github.mtassets.tooldata.tables.Tables.tool;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.ToolProperty;
import io.github.mtassets.tooldata.heidenhain.HeidenhainReader;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeidenhainReaderTest {
    private static final HeidenhainReader READER = HeidenhainReader.standard().withGaugeLengths(true);
    private static final String HEAD = """
            BEGIN TOOL.T MM
            T    NAME        L         R        R2     DL      DR      TL RT TIME1 TIME2 CUR_TIME DOC         NMAX
            """;
    private static final String TABLE = HEAD + """
            0    EMPTY       +0        +0       +0     +0      +0            0     0     0
            1    MILL 12/R1  +101,25   +6       +1     -0,05   -0,01   L  11 90    80    42       Fräser      12000
            2                +0        +0       +0     +0      +0            0     0     7
            3                +88.5     +2.5     +0     +0      +0      0     0     0     0                    -
            [END]
            """;

    @Test
    void readsSizesLifeAndLock() {
        ReadResult result = READER.parse(TABLE);
        assertThat(sizes(result)).containsExactly("T1 11.98 x 101.2", "T3 5 x 88.5");
        assertThat(findings(result)).isEmpty();
        CuttingTool mill = tool(result, 1);
        assertThat(mill.getToolId()).contains("MILL_12_R1");
        assertThat(mill.getDescription().orElseThrow().getText()).isEqualTo("Fräser");
        assertThat(mill.getStatuses()).containsExactly(Status.UNAVAILABLE);
        assertThat(plain(mill.getRemainingLife(LifeType.MINUTES))).isEqualTo("38");
        assertThat(mill.getLifeCycle()
                        .orElseThrow()
                        .getProcessSpindleSpeed()
                        .orElseThrow()
                        .getMaximum())
                .contains(new BigDecimal("12000"));
        ToolData data = ToolData.of(mill);
        assertThat(plain(data.getLengthWear())).isEqualTo("-0.05");
        assertThat(plain(data.getCutterGeometry(CutterSize.DIAMETER))).isEqualTo("12");
        assertThat(data.getProperties())
                .map(ToolProperty::toString)
                .containsExactly("NAME=MILL 12/R1", "R2=1 MILLIMETER", "RT=11", "TIME1=90");
        assertThat(tool(result, 3).getStatuses()).containsExactly(Status.AVAILABLE);
    }

    @Test
    void takesNoLengthUnlessItStartsAtTheGaugeLine() {
        ReadResult result = HeidenhainReader.standard().parse(TABLE);
        assertThat(sizes(result)).containsExactly("T1 11.98 x -", "T3 5 x -");
        assertThat(plain(ToolData.of(tool(result, 3)).getLengthGeometry())).isEqualTo("88.5");
    }

    @Test
    void takesTheTablesUnitBeforeTheCallers() {
        ReadResult inch = READER.withUnits(Units.MILLIMETER).parse(TABLE.replace(" MM", " INCH"));
        assertThat(sizes(inch)).contains("T3 127 x 2247.9");
        assertThat(tool(inch, 3).getMeasurements())
                .allMatch(size -> size.getNativeUnits().equals(Optional.of(Units.INCH)));
        assertRefused(() -> READER.parse(TABLE.replace(" MM", "")), Reason.UNSTATED, "--table-units", "withUnits");
    }

    @Test
    void readsTheSameInOtherEncodingsAndWithComments() throws IOException {
        String saved = TABLE.replace("MM\n", "MM\n; shop 2\n#STRUCTBEGIN\n   NAME = T\n#STRUCTEND\n\n")
                .replace("\n", "\r\n");
        HeidenhainReader reader = READER.withTimestamp(Instant.EPOCH);
        List<Asset> clean = reader.parse(TABLE).getAssets();
        for (Charset charset : List.of(UTF_16, Charset.forName("windows-1252"))) {
            assertThat(reader.withEncoding(charset)
                            .read(new ByteArrayInputStream(saved.getBytes(charset)))
                            .getAssets())
                    .isEqualTo(clean);
        }
        assertThat(reader.parse(TABLE.replace("Fräser ", "Fräser")).getAssets())
                .as("padded by bytes")
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4    A_NAME_TOO_LONG +60       +3       +0     +0      +0",
                "4    CENTRE_DRIL CENTREDRIL +31       +3       +0     +0      +0",
                "4    SHORT      -60       +3       +0     +0      +0",
                "4\tTABS\t+60\t+3"
            })
    void takesNothingFromARowThatIsOutOfItsColumns(String row) {
        ReadResult result = READER.parse(HEAD + row + "\n");
        assertThat(sizes(result)).containsExactly("T4 - x -");
        assertThat(findings(result)).containsExactly("3 tooldata.unreadable");
        assertThat(ToolData.of(tool(result, 4)).getProperty("row").orElseThrow().getValue())
                .isEqualTo(row);
    }

    @Test
    void readsANameThatFillsItsColumn() {
        assertThat(sizes(READER.parse(HEAD + "4    TWELVE_CHARS+60       +3\n")))
                .containsExactly("T4 6 x 60");
    }

    @Test
    void aBadValueCostsOnlyWhatDependsOnIt() {
        ReadResult result = READER.parse(TABLE.replace("-0,05", "-O,05").replace("90 ", "9O "));
        assertThat(sizes(result)).contains("T1 11.98 x -");
        assertThat(tool(result, 1).getLifeCycle().orElseThrow().getLives()).isEmpty();
        assertThat(result.getFindings())
                .map(finding -> finding.getPosition().orElseThrow().toString())
                .containsExactly("4:44", "4:66");
    }

    @Test
    void wearAloneAndNegativeLengthsAreNoSizes() {
        ReadResult result = READER.parse(HEAD + "4    A           -3,4      +0       +0     +0      +0,4\n");
        assertThat(sizes(result)).containsExactly("T4 - x -");
        assertThat(findings(result)).containsExactly("3 tooldata.offset-only");
    }

    @Test
    void readsAnIndexedRowAsAFurtherEdge() {
        ReadResult result = READER.parse(HEAD + "5    STEP        +120      +4\n5.1  STEP        +100      +6\n");
        assertThat(sizes(result)).containsExactly("T5 8 x 120");
        assertThat(findings(result)).isEmpty();
        CuttingItem step = tool(result, 5).getCuttingItem(2).orElseThrow();
        assertThat(step.getMeasurements()).map(size -> plain(size.getValue())).containsExactlyInAnyOrder("12", "100");
    }

    @Test
    void takesNeitherOfTwoRowsForOneNumber() {
        ReadResult result = READER.parse(HEAD + "5    A           +120      +4\n5    A           +121      +4\n");
        assertThat(sizes(result)).containsExactly("T5 - x -");
        assertThat(findings(result)).containsExactly("4 tooldata.rival-values");
    }

    @Test
    void takesNothingFromARowThatIsCutShort() {
        ReadResult result = READER.parse(TABLE.substring(0, TABLE.indexOf("8.5")));
        assertThat(sizes(result)).contains("T3 - x -");
        assertThat(findings(result)).containsExactly("6 tooldata.unreadable");
    }

    @Test
    void refusesOtherFilesAndTooMuch() {
        assertRefused(() -> READER.parse(" \n"), Reason.EMPTY, "empty");
        assertRefused(() -> READER.parse("BEGIN PGM 1 MM\n"), Reason.OTHER_DOCUMENT, "BEGIN TOOL.T");
        assertRefused(() -> READER.parse("BEGIN TOOL.T MM\n1 +5\n"), Reason.SYNTAX, "columns");
        Limits limits = Limits.defaults();
        assertRefused(() -> READER.withLimits(limits.withMaxAssetSize(99)).parse(TABLE), Reason.LIMIT, "99 bytes");
        assertRefused(() -> READER.withLimits(limits.withMaxAssetNodes(50)).parse(TABLE), Reason.LIMIT, "5 rows");
        assertRefused(() -> READER.withStrict(true).parse(HEAD + "what\n"), Reason.STRICT, "what");
    }

    @Test
    void datesToolsByTheirFileAndNamesThemByTheirDevice(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("TOOL.T"), TABLE);
        Instant saved = Instant.parse("2026-03-04T05:06:07Z");
        Files.setLastModifiedTime(file, FileTime.from(saved));
        List<Asset> streamed = new ArrayList<>();
        READER.withDeviceUuid("mill 2").read(file, streamed::add, finding -> {});
        assertThat(streamed)
                .isEqualTo(READER.withDeviceUuid("mill 2").read(file).getAssets());
        assertThat(streamed.get(0).getAssetId()).contains("mill_2.T1");
        assertThat(streamed.get(0).getTimestamp()).contains(saved);
    }
}
