package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.assertRefused;
import static io.github.mtassets.tooldata.tables.Tables.sizes;
import static io.github.mtassets.tooldata.tables.Tables.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.testsupport.OutsideMaterial;
import io.github.mtassets.tooldata.file.AssetFileReader;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final AssetFileReader READER = AssetFileReader.standard()
            .withUnits(Units.MILLIMETER)
            .withGaugeLengths(true)
            .withTimestamp(Instant.EPOCH);
    private static final String MAIN = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String STYLES =
            "<styleSheet" + MAIN + "><numFmts><numFmt numFmtId=\"164\" formatCode=\"0.000\\&quot;\"/></numFmts>"
                    + "<cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"16\"/><xf numFmtId=\"164\"/><xf numFmtId=\"9\"/></cellXfs></styleSheet>";

    /**
     * Each sheet is its name in the first line, and then rows of cells between bars. A cell is a number, a text, or what
     * follows {@code <c} in the file. A name that starts with a dot hides its sheet.
     */
    private static byte[] workbook(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder targets = new StringBuilder();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/styles.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml\"/></Types>");
        parts.put("xl/styles.xml", STYLES);
        for (int i = 0; i < sheets.length; i++) {
            String name = sheets[i].lines().findFirst().orElseThrow();
            names.append("<sheet name=\"" + name + "\" r:id=\"r" + i + "\""
                    + (name.startsWith(".") ? " state=\"hidden\"/>" : "/>"));
            targets.append("<Relationship Id=\"r" + i + "\" Target=\"" + i + ".xml\"/>");
            parts.put(
                    "xl/" + i + ".xml",
                    sheets[i]
                            .lines()
                            .skip(1)
                            .map(row -> Stream.of(row.split("\\|"))
                                    .map(WorkbookTest::cell)
                                    .collect(Collectors.joining("", "<row>", "</row>")))
                            .collect(Collectors.joining(
                                    "", "<worksheet" + MAIN + "><sheetData>", "</sheetData></worksheet>")));
        }
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN
                        + " xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets>"
                        + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String cell(String text) {
        if (text.contains(">")) {
            return "<c " + text + "</c>";
        }
        return text.matches("[-\\d.E]+")
                ? "<c><v>" + text + "</v></c>"
                : "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    private static ReadResult read(AssetFileReader reader, byte[] workbook) {
        try {
            return reader.read(new ByteArrayInputStream(workbook));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void givesTheToolsOfTheSameCsvWithoutNoiseOrDoubtOfDecimalMarks() {
        ReadResult result = read(READER, workbook("""
                Tools
                Crib 2

                Tool number|Description|Diameter|Length|Length wear|Minutes used|Minutes limit|Serial|Status
                1|Fräser|11.981999999999999|1.25E2|9.9999999999994316E-2|1.234|><f>45*2</f><v>90</v>|123456789012345|AVAILABLE
                2|Drill|6,5|80|t="str"><f>""</f><v></v>
                """));

        assertThat(result.getFindings()).isEmpty();
        assertThat(result.getAssets()).isEqualTo(READER.parse("""
                Tool number,Description,Diameter,Length,Length wear,Minutes used,Minutes limit,Serial,Status
                1,Fräser,11.982,125,0.1,1.234,90,123456789012345,AVAILABLE
                2,Drill,6.5,80,,,,,
                """).getAssets());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "><f>B1*2</f>~a formula without a stored value",
                "t=\"e\"><f>1/0</f><v>#DIV/0!</v>~the error of a formula",
                "t=\"e\"><v>#N/A</v>~the error of a formula",
                "s=\"1\"><v>45047</v>~2023-05-01",
                "s=\"3\"><v>0.5</v>~50%",
                "><v>1E+999999999</v>~expected a number"
            })
    void reportsACellThatHoldsNoNumberAtItsSheetAndCell(String cell, String words) {
        ReadResult result =
                read(READER, workbook("Mill 1\nT|Status|Minutes used|Minutes limit\n1|AVAILABLE|5|" + cell));

        assertThat(tool(result, 1).getReadiness().isReady()).isFalse();
        assertThat(result.getFindings()).singleElement().satisfies(finding -> {
            assertThat(finding.getMessage())
                    .startsWith("Sheet \"Mill 1\", cell D2: ")
                    .contains(words);
            assertThat(finding.getPosition()).contains(Position.of(2, 4));
        });
    }

    @Test
    void takesTheUnitThatACellsFormatShows() {
        assertThat(sizes(read(READER, workbook("a\nT|Diameter\n1|s=\"2\"><v>0.5</v>"))))
                .containsExactly("T1 12.7 x -");
    }

    @Test
    void readsTheOneSheetOfToolsAndAsksAmongSeveral() {
        String notes = "Notes\nAsk Joe";
        String mill = "Mill\nT|Diameter\n1|6";
        byte[] two = workbook(notes, mill, "Lathe\nT|Diameter\n2|8");
        List<String> told = new ArrayList<>();

        assertThat(sizes(read(READER.withSheetListener(told::add), workbook(notes, ".Old\nT|Diameter\n1|5", mill))))
                .containsExactly("T1 6 x -");
        assertThat(told).containsExactly("Mill");
        assertRefused(() -> read(READER, two), Reason.UNSTATED, "\"Mill\", \"Lathe\"", "--sheet");
        assertThat(sizes(read(READER.withSheet("lathe"), two))).containsExactly("T2 8 x -");
        assertRefused(() -> read(READER.withSheet("Saw"), two), Reason.UNSTATED, "no sheet \"Saw\"", "\"Notes\"");
        assertRefused(() -> read(READER, workbook("List\nNr|X\n1|6")), Reason.UNSTATED, "Sheet \"List\"", "--column");
        assertThat(sizes(read(
                        READER.withColumn("T", "Nr").withColumn("radius", "X"), workbook(notes, "List\nNr|X\n1|6"))))
                .containsExactly("T1 12 x -");
    }

    @Test
    void readsHeidenhainsColumnsAsItsTableIsRead() {
        ReadResult table = READER.parse("""
                BEGIN TOOL.T MM
                T   NAME L    R  DL   TL RT TIME1 TIME2 CUR_TIME
                0        +0   +0
                5   MILL +100 +5 -0.1 L  6  5     55    61
                6   MILL +101 +5 +0      0  5     55    1.234
                6.1 STEP +80  +6
                """);
        String rows =
                "T|NAME|L|R|DL|TL|RT|TIME1|TIME2|CUR_TIME\n0||0|0||||||\n5|MILL|100|5|-0.1|L|6|5|55|61\n6|MILL|101|5|0||0|5|55|1.234\n6.1|STEP|80|6||||||\n";

        assertThat(read(READER, workbook("a\n" + rows)).getAssets()).isEqualTo(table.getAssets());
        assertThat(READER.parse(rows).getAssets()).isEqualTo(table.getAssets());
    }

    @Test
    void heedsAStatusAndAPotBesideHeidenhainsColumns() {
        ReadResult result = READER.parse(
                "T,L,R,TL,Status,Pot\n1,80,3,,BROKEN,4\n2,80,3,L,AVAILABLE,5\n3,80,3,,AVAILABLE,6\n4,80,3\n");

        assertThat(result.getAssets(CuttingTool.class))
                .map(tool -> Tables.place(tool) + " " + tool.getReadiness().getState())
                .containsExactly("POT 4 UNUSABLE", "POT 5 UNUSABLE", "POT 6 READY", "- UNKNOWN");
        assertThat(sizes(READER.parse("T,Name,D,L,R\n1,Bull nose,10,72,0.5\n"))).containsExactly("T1 - x -");
    }

    @Test
    void refusesWhatIsTooLargeOrDamaged() {
        byte[] workbook = workbook("a\nT|Pot\n" + "1|2\n".repeat(5000));
        Limits limits = Limits.defaults();

        assertRefused(
                () -> read(READER.withLimits(limits.withMaxDocumentSize(50_000)), workbook), Reason.LIMIT, "expands");
        assertRefused(() -> read(READER.withLimits(limits.withMaxAssetNodes(100)), workbook), Reason.LIMIT, "10 rows");
        assertRefused(() -> read(READER, Arrays.copyOf(workbook, workbook.length / 2)), Reason.SYNTAX, "damaged");
        assertRefused(() -> read(READER, workbook("a\nT|Pot\n1|><v>2")), Reason.SYNTAX, "damaged");
    }

    @Test
    void aMachinesWorkbookHasTheSizesOfItsTable() throws IOException {
        ReadResult sheet = READER.read(OutsideMaterial.shared("shop-files/hermle/tools.xlsx"));
        ReadResult table = READER.read(OutsideMaterial.shared("shop-files/hermle/tool.t"));

        assertThat(sheet.getFindings())
                .as("the export has cut 131.1 to 131")
                .map(finding -> finding.getAssetId().orElseThrow())
                .containsExactly("T131");
        assertThat(sizes(sheet)).isEqualTo(sizes(table)).contains("T250 50 x 90.0202");
    }
}
