package io.github.mtassets.xml;

import static io.github.mtassets.xml.Documents.STATUS;
import static io.github.mtassets.xml.Documents.document;
import static io.github.mtassets.xml.Documents.read;
import static io.github.mtassets.xml.Documents.roundTrip;
import static io.github.mtassets.xml.Documents.rules;
import static io.github.mtassets.xml.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamespacesTest {
    private static final String LONG = "urn:" + "n".repeat(2000);

    private static String declaring(String declarations, String tool) {
        return tool.replace("<CuttingTool ", "<CuttingTool " + declarations + " ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<CutterStatus><Status>y:WORN</Status></CutterStatus>",
                "<ToolLife type='y:HOLES' countDirection='UP'>3</ToolLife>",
                "<ConnectionCodeMachineSide>y:QUICK</ConnectionCodeMachineSide>",
                "<Measurements xmlns:v='urn:v' v:kind='y:Plane'/>",
                "<v:Kind xmlns:v='urn:v'> y:Plane </v:Kind>"
            })
    void aValueKeepsTheDeclarationOfItsPrefix(String content) {
        String inList =
                document("2.0", tool(content)).replace("<Assets>", "<Assets xmlns:y='urn:y' xmlns:unused='urn:u'>");
        for (String xml : List.of(declaring("xmlns:y='urn:y'", tool(content)), inList)) {
            CuttingTool changed = read(xml).getOnlyAsset(CuttingTool.class).toBuilder()
                    .toolId("other")
                    .build();

            assertThat(AssetXml.writer().format(changed).getText())
                    .containsOnlyOnce("xmlns:y=\"urn:y\"")
                    .doesNotContain("unused");
            assertThat(read(xml).getAssets()).isEqualTo(read(tool(content)).getAssets());
        }
    }

    @Test
    void onePrefixKeepsTwoMeaningsInOneAsset() {
        String xml = tool(
                "<CutterStatus xmlns:y='urn:a'><Status>y:WORN</Status></CutterStatus><Location xmlns:y='urn:b' type='y:SHELF'>1</Location>");

        assertThat(roundTrip(read(xml))).containsOnlyOnce("xmlns:y=\"urn:a\"").contains("<Location xmlns:y=\"urn:b\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<x:a/>",
                "<a x:b='1'/>",
                "<a t='x:b'/>",
                "<a><x:b/></a>",
                "<ToolLife x:b='1'/>",
                "<ToolLife><x:b/></ToolLife>"
            })
    void aNamespaceIsNotRepeatedOnEachUse(String child) {
        for (String namespace : List.of(LONG, "urn:" + "n".repeat(60))) {
            String xml = declaring("xmlns:x='" + namespace + "'", tool(STATUS + child.repeat(2000)));

            String written = roundTrip(read(xml));

            assertThat(written.length()).isLessThan(xml.length() + 100);
            assertThat(roundTrip(read(written))).isEqualTo(written);
        }
    }

    @Test
    void norIsADefaultNamespaceOrOneOfTwoThatShareAPrefix() {
        String byDefault = "<m:CuttingTool xmlns:m='urn:mtconnect.org:MTConnectAssets:2.0' xmlns='" + LONG + "'>"
                + "<a/>".repeat(1000) + "</m:CuttingTool>";
        String twice = tool("<ToolLife xmlns:x='" + LONG + "1'>" + "<x:a/>".repeat(500)
                + "</ToolLife><ToolLife xmlns:x='" + LONG + "2'>" + "<x:a/>".repeat(500) + "</ToolLife>");

        for (String xml : List.of(byDefault, twice)) {
            assertThat(roundTrip(read(xml)).length()).isLessThan(2 * xml.length());
        }
    }

    @Test
    void norIsOneOfTheRootOnEachAssetOfAStream() throws IOException {
        String xml = document("2.0", tool(STATUS + "<x:a/>").repeat(100))
                .replace("<MTConnectAssets ", "<MTConnectAssets xmlns:x='" + LONG + "' ");
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (AssetStream assets =
                AssetXml.reader().open(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), finding -> {})) {
            AssetSink sink = AssetXml.writer().open(assets.getEnvelope(), output, finding -> {});
            for (Asset asset : assets) {
                sink.write(asset);
            }
            sink.finish();
        }

        assertThat(output.toString(StandardCharsets.UTF_8)).containsOnlyOnce(LONG);
        assertThat(read(output.toByteArray()).getAssets()).isEqualTo(read(xml).getAssets());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<q:a/>"})
    void aPrefixWithAnEmptyNamespaceGivesOneFinding(String use) {
        ReadResult result = read(declaring("xmlns:q=''", tool(STATUS + use)));

        assertThat(rules(result.getFindings())).containsExactly("namespace.unknown");
        assertThat(result.getFindings().get(0).getMessage()).contains("\"q\" is declared with an empty namespace");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<CuttingTool assetId='1' toolId='t' serialNumber='1'><CuttingToolLifeCycle>" + STATUS
                        + "<Color xmlns='urn:v'><Shade xmlns:ns1='urn:w' ns1:k='1'><Deep xmlns='urn:z'/></Shade></Color></CuttingToolLifeCycle></CuttingTool>",
                "<CuttingTool assetId='1' toolId='t' serialNumber='1'><CuttingToolDefinition format='XML'><a xmlns=''><b xmlns='urn:v'/></a></CuttingToolDefinition></CuttingTool>",
                "<Gauge xmlns='urn:v' assetId='1'><Range>1</Range></Gauge>",
                "<QIFDocumentWrapper assetId='1' qifDocumentType='PLAN'><QIFDocument xmlns='urn:qif'><Id>1</Id></QIFDocument></QIFDocumentWrapper>"
            })
    void theAgentProfileWritesADefaultNamespaceOnlyOnTheRootOfAWholeDocument(String asset) {
        for (String xml : List.of(asset, document("2.0", asset))) {
            AssetDocument document = read(xml).getDocument();

            String written = AssetXml.writer()
                    .withProfile(Profile.AGENT)
                    .format(document)
                    .getText();

            if (document.isBare()) {
                assertThat(written).doesNotContain("xmlns=");
            } else {
                // Markup that was outside MTConnect's namespace stays so.
                assertThat(written.replace("<a xmlns=\"\">", "<a>"))
                        .containsOnlyOnce("xmlns=")
                        .contains("<MTConnectAssets xmlns=\"urn:mtconnect.org:MTConnectAssets:2.0\">");
            }
            assertThat(read(written).getAssets()).isEqualTo(document.getAssets());
            assertThat(read(written).getDocument().getSchemaVersion()).isEqualTo(document.getSchemaVersion());
        }
    }

    @Test
    void forTheAgentEachOutermostVendorElementDeclaresItsPrefix() {
        String xml = declaring("xmlns:x='urn:v'", tool(STATUS + "<x:A><x:B/></x:A><x:C/>"))
                .replace("<CuttingToolLifeCycle>", "<CuttingToolLifeCycle x:k='1'>");

        String written = AssetXml.writer()
                .withProfile(Profile.AGENT)
                .format(read(xml).getDocument())
                .getText();

        assertThat(written)
                .contains(
                        "<CuttingToolLifeCycle xmlns:x=\"urn:v\" x:k=",
                        "<x:A xmlns:x=\"urn:v\"><x:B/></x:A>",
                        "<x:C xmlns:x=\"urn:v\"/>");
    }
}
