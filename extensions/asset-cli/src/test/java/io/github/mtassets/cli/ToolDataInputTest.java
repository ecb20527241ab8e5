package io.github.mtassets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolDataInputTest {
    private static final String TOOL_T = """
            BEGIN TOOL.T MM
            T    NAME     L        R      DL     TL DOC
            1    MILL_12  +101,25  +6     -0,05     Fräser
            2    DRILL    +88      +2,5   +0     L
            [END]
            """;
    private static final String FUSION = """
            {"version": 36, "data": [{"guid": "g1", "type": "flat end mill", "unit": "inches", "description": "Half inch",
              "geometry": {"DC": 0.5, "OAL": 3}, "post-process": {"number": 7}}]}""";
    private static final String PART = """
            ISO-10303-21;
            HEADER; FILE_SCHEMA(('CUTTING_TOOL_SCHEMA_ARM')); ENDSEC;
            DATA; #1=ITEM($,'P%d',$); ENDSEC;
            END-ISO-10303-21;
            """;

    @TempDir
    Path folder;

    private static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void tellsATableWithBarsFromALog() {
        assertThat(new FormatOptions().isShdr("T|Pot\n1|2\n".getBytes(UTF_8))).isFalse();
        assertThat(new FormatOptions().isShdr("|name|x|status|y\n".getBytes(UTF_8)))
                .isTrue();
    }

    @Test
    void showsALengthAsAnOffsetUnlessItStartsAtTheGaugeLine() {
        assertThat(Run.withInput(TOOL_T, "show", "-").out())
                .containsPattern("T1 +MILL_12 +READY +AVAILABLE +12 +- +101.2 +- +Fräser")
                .contains("T2: it is UNAVAILABLE", "give --gauge-lengths");
        assertThat(Run.withInput(TOOL_T, "show", "--gauge-lengths", "-").out())
                .containsPattern("12 +101.2 ")
                .doesNotContain("OFFSET");
    }

    @Test
    void namesTheOptionThatIsMissingOrWrong() {
        Run.withInput("T1 P1 D0.5\n", "show", "-").assertRefused("--table-units mm|inch");
        Run.withInput("G21 G10 L12 P1 R5.\n", "show", "-").assertRefused("--cutter radius|diameter");
        Run.withInput("Nr;X\n1;3\n", "show", "--from", "csv", "-").assertRefused("--column tool-number=", "\"Nr\"");
        Run.withInput(TOOL_T, "show", "--from", "agent", "-").assertRefused("--from takes xml, json");
        Run.withInput(TOOL_T, "show", "--from", "g10", "-").assertRefused("sets no tool offset");
        Run.withInput(TOOL_T, "show", "--column", "colour=X", "-").assertRefused("--column", "no field");
        Run.of("show", folder.toString()).assertRefused("directory");
    }

    @Test
    void mapsTheColumnsOfASpreadsheet() {
        String options =
                "show --column tool-number=Nr --column cutter=X --cutter radius --table-units inch --decimal comma -";
        assertThat(Run.withInput("Nr\tX\n4\t1,250\n", options.split(" ")).out())
                .containsPattern("T4 +UNKNOWN +UNKNOWN +63.5 ");
    }

    @Test
    void writesCsvThatShowsTheSameTools() {
        Run csv = Run.of("convert", "--to", "csv", Run.TOOL_LIST);
        assertThat(csv.out()).startsWith("\uFEFFasset id,tool number,");
        assertThat(Run.withInput(csv.out(), "show", "-").out().lines().takeWhile(line -> !line.isEmpty()))
                .hasSizeGreaterThan(5)
                .isEqualTo(Run.of("show", Run.TOOL_LIST)
                        .out()
                        .lines()
                        .takeWhile(line -> !line.isEmpty())
                        .toList());
    }

    @Test
    void convertsForTheSchemaAndSaysEachThingOnce() {
        Run run = Run.withInput(TOOL_T, "convert", "--profile", "schema", "-");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("deviceUuid=\"unknown\"").doesNotContain("td:");
        assertThat(run.err()).containsOnlyOnce("td:LengthOffset").contains("--device-uuid", "2 more findings");
    }

    @Test
    void comparesTablesWithoutTheTimesOfTheirFiles() throws IOException {
        Path before = Files.writeString(folder.resolve("before"), TOOL_T);
        Files.setLastModifiedTime(before, FileTime.fromMillis(1_000_000));
        assertThat(Run.withInput(TOOL_T, "diff", before.toString(), "-")).isEqualTo(new Run(0, "", ""));
        assertThat(Run.withInput(TOOL_T.replace("+2,5", "+2,4"), "diff", before.toString(), "-")
                        .out())
                .contains("T2: lifeCycle.measurements[CuttingDiameterMax].value: 5 -> 4.8");
    }

    @Test
    void servesATableWithItsOffsets() throws IOException {
        Path table = Files.writeString(folder.resolve("TOOL.T"), TOOL_T);
        try (Serving serving = new Serving("--device-uuid", "m1", table.toString())) {
            List<CuttingTool> tools =
                    AssetClient.of(URI.create(serving.url(0))).read().getAssets(CuttingTool.class);
            assertThat(tools).map(tool -> tool.getAssetId().orElseThrow()).containsExactly("m1.T1", "m1.T2");
            assertThat(ToolData.of(tools.get(0)).getLengthWear()).contains(new BigDecimal("-0.05"));
        }
    }

    @Test
    void listsTheArchetypesOfALibraryWithTheirNominals() throws IOException {
        Run json = Run.withInput(FUSION, "show", "-");
        assertThat(json.out())
                .containsPattern("g1 +7 +12.7 +- +76.2 +Half inch")
                .contains("0 tools and 1 archetype, sizes in mm");
        assertThat(Run.withInput(zip(Map.of("tools.json", FUSION)), "show", "-"))
                .isEqualTo(json);
        Run.withInput(zip(Map.of("xl/workbook.xml", "<a/>")), "show", "-").assertRefused("The workbook is damaged");
    }

    @Test
    void readsAPackageFromAFolderOrAPipe() throws IOException {
        String assortment =
                "<package_assortment><item><p21_file_name>1.p21</p21_file_name></item></package_assortment>";
        Map<String, String> files =
                Map.of("package_assortment.xml", assortment, "product_data_files/1.p21", PART.formatted(1));
        Files.createDirectory(folder.resolve("product_data_files"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        assertThat(Run.of("show", folder.toString()).out()).contains("P1", "1 archetype");
        String xml = Run.withInput(zip(files), "convert", "-").out();
        assertThat(xml).contains("assetCount=\"1\"", "END-ISO-10303-21;");
        assertThat(AssetXml.reader().parse(xml).getAssets())
                .map(Asset::getAssetType)
                .containsExactly("CuttingToolArchetype");
    }

    @Test
    void showsProgressOnlyToSomeoneWhoWatches() {
        for (boolean watched : List.of(true, false)) {
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            Terminal terminal = new Terminal(InputStream.nullInputStream(), new ByteArrayOutputStream(), err, false)
                    .watched(watched);
            try (Progress progress = new Progress(terminal)) {
                progress.show(1, 3);
                progress.show(500, 1000);
                progress.show(501, 1000);
                terminal.note("a finding");
            }
            String line = "Reading product 500 of 1000 (50%)";
            assertThat(err.toString(UTF_8))
                    .isEqualTo(
                            (watched ? "\r\r" + line + "\r" + " ".repeat(line.length()) + "\r" : "") + "a finding\n");
        }
    }
}
