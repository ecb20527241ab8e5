package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.assertRefused;
import static io.github.mtassets.tooldata.tables.Tables.sizes;
import static io.github.mtassets.tooldata.tables.Tables.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.testsupport.OutsideMaterial;
import io.github.mtassets.tooldata.file.AssetFileReader;
import io.github.mtassets.tooldata.file.FileFormat;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssetFileReaderTest {
    private static final AssetFileReader READER = AssetFileReader.standard();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "; mill~T1 P1 D6 Z75 ;a,b|LINUXCNC",
                "%~O1 (T1 P1)~N1 G90 G10 L10 P1 R75.|G10",
                "Crib~~Tool number;Pot~1;2|CSV",
                "begin tool .t inch|HEIDENHAIN",
                "/* note */ ISO-10303-21;|P21",
                "J21;NSM;A1~1;DIN4000-82;6|DIN4000",
                "<?xml version=\"1.0\"?><!-- a --><Tool-Data>|DIN4000",
                "<File name=\"Tool-Data\"/>|XML",
                "{\"File\": {\"data\": []}}|JSON",
                "{ \"data\":[|FUSION",
                "T1 M6~G0 X0~G43 H1 Z5.|",
                "a,b~1,2|",
                "%~O1~G90~T1 D1~M30|",
                "[Tool list]~T;Pot~1;2|CSV",
                "T,L,R~1,80,3|CSV",
                "Index (tool_index),Type (tool_type)|FUSION"
            })
    void tellsTheFormatByItsContent(String text, FileFormat format) {
        assertThat(READER.formatOf(text.replace('~', '\n').getBytes(UTF_8), "")).isEqualTo(Optional.ofNullable(format));
    }

    @Test
    void tellsEveryRealFile() throws IOException {
        Path root = OutsideMaterial.shared("tool-data");
        try (Stream<Path> all = Files.walk(root)) {
            List<Path> files = all.filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().matches("package_.*|expected.tsv"))
                    .toList();
            assertThat(files).hasSizeGreaterThan(70);
            for (Path file : files) {
                try (InputStream bytes = Files.newInputStream(file)) {
                    assertThat(READER.formatOf(bytes.readAllBytes(), "")
                                    .orElseThrow()
                                    .name())
                            .as("%s", file)
                            .isEqualToIgnoringCase(
                                    root.relativize(file).getName(0).toString().replace("iso13399", "p21"));
                }
            }
        }
    }

    @Test
    void readsADocumentWithItsHeaderAndPositions() {
        String xml = """
                <MTConnectAssets xmlns="urn:mtconnect.org:MTConnectAssets:2.3">
                <Header sender="mill" creationTime="2026-01-02T03:04:05Z" instanceId="1" version="2.3" assetBufferSize="8" assetCount="1"/>
                <Assets><CuttingTool assetId="a" toolId="a" serialNumber="1" timestamp="2026-01-02T03:04:05Z"/></Assets>
                </MTConnectAssets>""";
        AssetDocument document = AssetXml.reader().parse(xml).getDocument();

        assertThat(READER.parse(xml).getDocument()).isEqualTo(document);
        assertThat(READER.parse(AssetJson.writer().format(document).getText()).getAssets())
                .isEqualTo(document.getAssets());
        ReadResult onMill = READER.withDeviceUuid("m1").parse(xml);
        assertThat(onMill.getAssets().get(0).getDeviceUuid()).contains("m1");
        assertThat(onMill.getPosition("assets[0]").orElseThrow().getLine()).isEqualTo(3);
    }

    @Test
    void namesSpreadsheetsThatItCannotRead() {
        byte[] xls = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0};
        assertRefused(() -> READER.formatOf(xls, ""), Reason.OTHER_DOCUMENT, ".xls", "save the sheet as .xlsx");
    }

    @Test
    void parsesATextWhateverTheEncodingOfFiles() {
        ReadResult result = READER.withEncoding(Charset.forName("windows-1250")).parse("T,Description\n1,Łożysko\n");
        assertThat(tool(result, 1).getDescription().orElseThrow().getText()).isEqualTo("Łożysko");
    }

    @Test
    void refusesNoProgramForAByteInAComment() throws IOException {
        byte[] program = "G21 G10 L10 P1 R80. (FRÄSER)\n".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(sizes(READER.withGaugeLengths(true).read(new ByteArrayInputStream(program))))
                .containsExactly("T1 - x 80");
    }
}
