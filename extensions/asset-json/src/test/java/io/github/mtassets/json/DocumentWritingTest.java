package io.github.mtassets.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The levels around the assets. */
class DocumentWritingTest {
    private static AssetDocument document(String... assets) {
        return AssetDocument.builder()
                .assets(Arrays.stream(assets).map(Json::fromXml).toList())
                .build();
    }

    private static AssetDocument fromXml(String xml) {
        return AssetXml.reader().parse(xml).getDocument();
    }

    @Test
    void theEnvelopeIsTheAgents() {
        AssetDocument document = fromXml("""
                <MTConnectAssets xmlns="urn:mtconnect.org:MTConnectAssets:1.5">
                  <Header assetCount="0" assetBufferSize="8" sender="s" instanceId="18446744073709551614" version="1"
                    testIndicator="false" creationTime="2030-01-05T08:00:00Z"/><Assets/></MTConnectAssets>""");
        String expected = """
                {'MTConnectAssets': {'jsonVersion': N, 'schemaVersion': '1.5',
                  'Header': {'version': '1', 'creationTime': '2030-01-05T08:00:00Z', 'testIndicator': false,
                    'instanceId': 18446744073709551614, 'sender': 's', 'schemaVersion': '1.5', 'assetBufferSize': 8, 'assetCount': 0},
                  'Assets': EMPTY}}""";

        assertThat(AssetJson.version1Writer().withIndent(false).format(document).getText())
                .isEqualTo(Json.compact(expected.replace("EMPTY", "[]").replace("N", "1")) + "\n");
        assertThat(AssetJson.writer().withIndent(false).format(document).getText())
                .isEqualTo(Json.compact(expected.replace("EMPTY", "{}").replace("N", "2")) + "\n");
    }

    @Test
    void whatWaitsForItsTypeIsIndentedLikeTheRest() {
        String text = AssetJson.writer()
                .withVersion(SchemaVersion.of("2.7"))
                .format(document("<B assetId='1'/>", "<A assetId='2'/>"))
                .getText();

        assertThat(text).isEqualTo("""
                {
                  "MTConnectAssets": {
                    "jsonVersion": 2,
                    "schemaVersion": "2.7",
                    "Assets": {
                      "B": [
                        {
                          "assetId": "1"
                        }
                      ],
                      "A": [
                        {
                          "assetId": "2"
                        }
                      ]
                    }
                  }
                }
                """);
    }

    @Test
    void version2ReportsAnOrderThatItChanges() {
        AssetDocument mixed = document("<B assetId='1'/>", "<A assetId='2'/>", "<B assetId='3'/>", "<A assetId='4'/>");

        assertThat(orderFindings(AssetJson.writer(), mixed))
                .extracting(Finding::getRuleId, Finding::getPath, Finding::isError)
                .containsExactly(tuple("version.unsupported", "assets[2]", false));
        assertThat(ids(AssetJson.writer(), mixed)).isEqualTo("1324");
        assertThat(orderFindings(AssetJson.version1Writer(), mixed)).isEmpty();
        assertThat(ids(AssetJson.version1Writer(), mixed)).isEqualTo("1234");
    }

    @Test
    void version2KeepsTheOrderOfTypesThatStandTogether() {
        AssetDocument grouped =
                document("<B assetId='1'/>", "<B assetId='2'/>", "<A assetId='3'/>", "<A assetId='4'/>");

        assertThat(orderFindings(AssetJson.writer(), grouped)).isEmpty();
        assertThat(ids(AssetJson.writer(), grouped)).isEqualTo("1234");
    }

    private static List<Finding> orderFindings(AssetWriter writer, AssetDocument document) {
        return writer.format(document).getFindings().stream()
                .filter(finding -> finding.getMessage().contains("JSON"))
                .toList();
    }

    private static String ids(AssetWriter writer, AssetDocument document) {
        return AssetJson.reader().parse(writer.format(document).getText()).getAssets().stream()
                .map(asset -> asset.getAssetId().orElseThrow())
                .collect(Collectors.joining());
    }

    @Test
    void moreAssetsCanWaitThanAreHeldInMemory() {
        String filler = "\u20ac".repeat(1 << 20);
        AssetDocument large = document(IntStream.range(0, 7)
                .mapToObj(i -> (i == 0 ? "<A>%s%s</A>" : "<B>%s%s</B>").formatted(i, filler))
                .toArray(String[]::new));

        List<Asset> back = AssetJson.reader()
                .parse(AssetJson.writer().format(large).getText())
                .getAssets();

        assertThat(back.equals(large.getAssets())).isTrue();
    }

    @Test
    void extensionsOfTheEnvelopeComeBack() {
        AssetDocument document = fromXml("""
                <MTConnectAssets xmlns="urn:mtconnect.org:MTConnectAssets:2.0" xmlns:x="urn:example" x:a="1" schemaVersion="9" Assets="2">
                  <Header schemaVersion="8">text<x:B/></Header><Assets x:c="2" list="3" Part="4"><Part/></Assets>
                  <x:D>5</x:D><Header sender="second"/><Assets><Part/></Assets></MTConnectAssets>""");

        for (AssetWriter writer : Json.WRITERS) {
            assertThat(AssetJson.reader()
                            .parse(writer.format(document).getText())
                            .getDocument())
                    .isEqualTo(document);
        }
    }

    @Test
    void aCharacterThatNoAssetMayHoldIsRefusedByItsField() {
        CuttingTool tool =
                CuttingTool.builder().toolId("T1").serialNumber("a\u0001").build();

        assertThatThrownBy(() -> AssetJson.writer().format(tool))
                .isInstanceOf(AssetWriteException.class)
                .hasMessageContaining("serialNumber has the character U+0001");
    }
}
