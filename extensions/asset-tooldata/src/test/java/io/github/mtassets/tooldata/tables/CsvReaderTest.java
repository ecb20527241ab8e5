package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.assertRefused;
import static io.github.mtassets.tooldata.tables.Tables.findings;
import static io.github.mtassets.tooldata.tables.Tables.plain;
import static io.github.mtassets.tooldata.tables.Tables.sizes;
import static io.github.mtassets.tooldata.tables.Tables.tool;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.ToolProperty;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CsvReaderTest {
    private static final CsvReader READER =
            CsvReader.standard().withGaugeLengths(true).withTimestamp(Instant.EPOCH);
    private static final String CLEAN = """
            Tool number,Description,Pot,Diameter [mm],Length [mm],Minutes used,Minutes limit,Supplier
            1,Fräser ø12,4,11.982,125.370,42.5,90,Müller
            T02,Bohrer,5,6.350,80,,,
            """;

    @Test
    void readsHeadingsThatAreFieldsWithoutAMapping() {
        ReadResult result = READER.parse(CLEAN);
        assertThat(sizes(result)).containsExactly("T1 11.982 x 125.37", "T2 6.35 x 80");
        assertThat(findings(result)).isEmpty();
        CuttingTool mill = tool(result, 1);
        assertThat(mill.getPot()).contains(4);
        assertThat(mill.getStatuses()).containsExactly(Status.UNKNOWN);
        assertThat(plain(mill.getRemainingLife(LifeType.MINUTES))).isEqualTo("47.5");
        assertThat(ToolData.of(mill).getProperties()).containsExactly(ToolProperty.of("Supplier", "Müller"));
    }

    static Stream<String> asPeopleSaveIt() {
        return Stream.of(
                CLEAN.replace(',', ';').replace('.', ','),
                "sep=;\n" + CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t').replace('.', ','),
                CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""),
                CLEAN.replace("Tool number", "TOOL_NUMBER").replace("Diameter [mm]", "diameter in mm"),
                "\"Crib 2, tool list\",,,\nPrinted by: 1/2\" Joe\n\n" + CLEAN.replace("\n", "\r\n,,,,,,,\r\n"),
                CLEAN.replace(",", " , ").replace("80", "80 mm").replace("\n", "\r"),
                CLEAN.replace(",,,\n", ",n/a,-\n") + CLEAN.lines().findFirst().orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveIt")
    void givesTheSameToolsAsACleanFile(String text) throws IOException {
        for (Charset charset : List.of(UTF_8, UTF_16, Charset.forName("windows-1252"))) {
            ReadResult result = READER.withEncoding(charset.equals(UTF_16) ? UTF_8 : charset)
                    .read(new ByteArrayInputStream(text.getBytes(charset)));
            assertThat(result.getAssets()).isEqualTo(READER.parse(CLEAN).getAssets());
            assertThat(result.getFindings()).isEmpty();
        }
    }

    @Test
    void takesAMappingOfColumns() {
        String text = "WZ-Nr.;X;Z;dZ;Länge\n7;3,001;95,5;-0,1;20\n";
        CsvReader mapped = READER.withColumn("tool-number", "wz nr")
                .withColumn("cutter", "X")
                .withColumn("length", "Z")
                .withColumn("lengthWear", "dZ");
        assertRefused(() -> READER.parse(text), Reason.UNSTATED, "\"WZ-Nr.\"", "--column tool-number=");
        assertRefused(() -> mapped.parse(text), Reason.UNSTATED, "\"X\"", "--table-units");
        CsvReader metric = mapped.withUnits(Units.MILLIMETER);
        assertRefused(() -> metric.parse(text), Reason.UNSTATED, "--cutter");
        assertRefused(() -> metric.withColumn("pot", "Platz").parse(text), Reason.UNSTATED, "no column \"Platz\"");
        assertThat(sizes(metric.withCutterSize(CutterSize.RADIUS).parse(text))).containsExactly("T7 6.002 x 95.4");
        assertThatThrownBy(() -> READER.withColumn("colour", "X")).hasMessageContaining("no field \"colour\"");
        assertThatThrownBy(() -> mapped.withColumn("pot", "x")).hasMessageContaining("two fields");
    }

    @Test
    void takesEachRowsOwnUnit() {
        ReadResult result = READER.parse("T,Unit,Radius\n1,in,0.25\n2,MM,3\n3,mm,0.5 in\n4,cm,1\n");
        assertThat(sizes(result)).containsExactly("T1 12.7 x -", "T2 6 x -", "T3 25.4 x -", "T4 - x -");
        assertThat(findings(result)).containsExactly("5 tooldata.unit");
    }

    @Test
    void takesUnitsFromARowBelowTheHeadings() {
        ReadResult result = READER.withUnits(Units.MILLIMETER).parse("T,Radius,Length\n-,[in],mm\n1,0.25,80\n");
        assertThat(sizes(result)).containsExactly("T1 12.7 x 80");
        assertThat(findings(result)).isEmpty();
    }

    @Test
    void makesNoToolOfASum() {
        assertThat(sizes(READER.parse("Asset id,T,Length [mm]\na,1,80\nTotal:,1,80\n")))
                .containsExactly("a - x 80");
    }

    @Test
    void refusesANumberWithTwoReadings() {
        String text = "T\tLength [mm]\n1\t1,250\n";
        assertRefused(() -> READER.parse(text), Reason.UNSTATED, "1.250 or 1250", "--decimal", "line 2");
        assertThat(sizes(READER.withDecimalMark(',').parse(text))).containsExactly("T1 - x 1.25");
        assertThat(sizes(READER.withDecimalMark('.').parse(text))).containsExactly("T1 - x 1250");
        assertThat(sizes(READER.parse(text + "2\t1.250,5\n"))).containsExactly("T1 - x 1.25", "T2 - x 1250.5");
        CuttingTool counted = tool(READER.parse("T;Parts left;Radius [mm]\n1;12.000;2,5\n"), 1);
        assertThat(plain(counted.getRemainingLife(LifeType.PART_COUNT))).isEqualTo("12000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2,6,5,3,|T1 6 x -|tooldata.unreadable",
                "Mill,6,,|T1 6 x -|tooldata.unreadable",
                "Total,6,,|T1 6 x -|tooldata.unsupported",
                "Printed on Monday|T1 6 x -|tooldata.unsupported",
                ",6,,|T1 6 x -|tooldata.unreadable",
                "2,1/2,,|T2 - x -|value.malformed",
                "2,6,4,|T2 - x -|tooldata.rival-values",
                "2,-0.01,,|T2 - x -|tooldata.offset-only",
                "2,6,3,not available|T2 6 x -|tooldata.unsupported",
                "1,8,,|T1~2 8 x -|tooldata.duplicate"
            })
    void reportsADoubtfulRowAtItsLine(String row, String last, String rule) {
        ReadResult result = READER.parse("Crib\nT,Diameter (mm),Radius (mm),Status\n1,6,,\"new\navailable\"\n\n" + row);
        assertThat(sizes(result)).last().isEqualTo(last);
        assertThat(findings(result)).containsExactly("6 " + rule);
    }

    @Test
    void aLimitThatCannotBeReadLeavesTheToolInDoubt() {
        CuttingTool tool = tool(READER.parse("T,Status,Minutes used,Minutes limit\n1,AVAILABLE,100,9O\n"), 1);
        assertThat(tool.getReadiness().isReady()).isFalse();
    }

    @Test
    void takesNoColumnWhoseHeadingSaysSomethingElse() {
        ReadResult result = READER.withUnits(Units.MILLIMETER).parse("T,Length (flute),Diameter [cm]\n1,20,1.2\n");
        assertThat(sizes(result)).containsExactly("T1 - x -");
        assertThat(findings(result)).containsExactly("1 tooldata.unit", "1 tooldata.unit");
    }

    @Test
    void refusesBrokenAndOversizedFiles() {
        assertRefused(() -> READER.parse("T,Name\n1,\"open\n2,x\n"), Reason.SYNTAX, "line 2");
        assertRefused(() -> READER.parse("T,Dia,Diameter\n"), Reason.UNSTATED, "Both");
        assertRefused(() -> READER.parse("T,Pot" + ",x".repeat(1000)), Reason.LIMIT, "1000 columns");
        CsvReader small = READER.withLimits(Limits.defaults().withMaxAssetNodes(20));
        assertRefused(() -> small.parse("T,Pot\n1\n2\n3\n"), Reason.LIMIT, "2 rows");
        assertRefused(() -> small.parse("T,Pot\n1" + ",".repeat(50)), Reason.LIMIT, "40 cells");
    }
}
