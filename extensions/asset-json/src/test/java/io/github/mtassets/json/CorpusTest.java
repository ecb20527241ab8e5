package io.github.mtassets.json;

import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Documents that agents and other libraries wrote. */
class CorpusTest {
    private static ReadResult read(String file) throws IOException {
        return AssetJson.reader().read(shared(file));
    }

    @Test
    void twoRepliesOfOneAgentGiveEqualAssets() throws IOException {
        String xml = Files.readString(shared("corpus/cppagent-1.8/assets.xml")).replace("Color>", "x:Color>");
        ReadResult fromXml = AssetXml.reader().parse(xml);
        ReadResult fromJson = read("corpus/cppagent-1.8/assets.json");

        assertThat(fromJson.getDocument().getAssets())
                .hasSize(7)
                .isEqualTo(fromXml.getDocument().getAssets());
        assertThat(fromJson.getDocument().getSchemaVersion()).contains(SchemaVersion.of("1.8"));
        assertThat(Json.rules(fromJson)).isEqualTo(Json.rules(fromXml));
    }

    @Test
    void version1IsWrittenAsTheAgentWroteIt() throws IOException {
        String original = Files.readString(shared("corpus/cppagent-1.8/assets.json"));
        String written = AssetJson.version1Writer()
                .format(AssetJson.reader().parse(original).getDocument())
                .getText();

        // Agent 1.8 sorts its keys otherwise, and declares namespaces on the asset.
        assertThat(lines(written))
                .filteredOn(line -> !lines(original).contains(line))
                .containsExactly("\"jsonVersion\": 1");
    }

    @Test
    void thePublishedToolOfMtconnectDotNetIsReadWhole() throws IOException {
        ReadResult result = read("faults/dotnet-public-tool.json");
        CuttingTool tool = result.getAssets(CuttingTool.class).get(0);

        assertThat(result.getFindings()).isEmpty();
        assertThat(tool.getManufacturers()).containsExactly("KMT", "Parlec");
        assertThat(tool.getLifeCycle().orElseThrow().getMeasurements()).hasSize(6);
        assertThat(AssetXml.writer().format(tool).getText()).contains(">323.86</OverallToolLength>", "limit=\"10\"");
    }

    private static Set<String> lines(String json) {
        return json.lines().map(line -> line.strip().replaceAll(",$", "")).collect(Collectors.toSet());
    }

    @Test
    void theRealToolsGoToJsonAndBack() throws IOException {
        AssetDocument tools = AssetXml.reader()
                .read(shared("corpus/machines/mazak-okuma-2.0.xml"))
                .getDocument();

        assertThat(tools.getAssets()).hasSize(66);
        for (AssetWriter writer : Json.WRITERS) {
            assertThat(AssetJson.reader().parse(writer.format(tools).getText()).getDocument())
                    .isEqualTo(tools);
        }
    }

    @Test
    void everyDocumentOfTheCorpusGoesToJsonAndBack() throws IOException {
        int documents = 0;
        try (Stream<Path> files = Files.walk(shared("corpus"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".xml")).toList()) {
                AssetDocument document;
                try {
                    document = AssetXml.reader().read(file).getDocument();
                } catch (AssetReadException notAssets) {
                    continue;
                }
                documents++;
                document.getAssets().forEach(Json::assertComesBack);
                AssetDocument back = AssetJson.reader()
                        .withBareAssetExpected(true)
                        .parse(AssetJson.version1Writer().format(document).getText())
                        .getDocument();
                assertThat(back.getHeader()).as("%s", file).isEqualTo(document.getHeader());
                assertThat(back.getExtensions()).as("%s", file).isEqualTo(document.getExtensions());
            }
        }
        assertThat(documents).isGreaterThan(20);
    }

    @Test
    void theVariationsOfDotNetAreRead() throws IOException {
        ReadResult result = read("corpus/dotnet/CuttingTool.json");
        CuttingTool tool = (CuttingTool) Json.asset(result);

        assertThat(Json.rules(result)).containsOnly("version.unsupported");
        assertThat(tool.getExtensions().isEmpty()).isTrue();
        assertThat(tool.getDescription().orElseThrow().getText()).isEqualTo("Made-up <\u00d812> & \"quoted\" text");
        CuttingItem item = tool.getLifeCycle().orElseThrow().getCuttingItems().get(0);
        assertThat(item.getLocus().orElseThrow()).hasToString("locus-32");
        assertThat(item.getProgramToolGroup()).contains("programToolGroup-170");
        Json.assertComesBack(tool);
    }

    @Test
    void anEmptyListHasNoAssets() throws IOException {
        ReadResult result = read("corpus/cppagent-1.8/assets-empty.json");

        assertThat(result.getDocument().getAssets()).isEmpty();
        assertThat(result.getFindings()).isEmpty();
    }

    @Test
    void aBareToolOfVersion2IsRead() throws IOException {
        ReadResult result = read("cases/tool-v2.json");

        assertThat(((CuttingTool) Json.asset(result)).getToolId()).contains("reamer-8");
        assertThat(result.getDocument().isBare()).isTrue();
        assertThat(result.getFindings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"error-not-found.json, Cannot find asset for assetId: NOPE", "current.json, MTConnectStreams"})
    void otherRepliesSayWhatTheyAre(String name, String words) {
        Path file = shared("corpus/cppagent-1.8/" + name);

        assertThatThrownBy(() -> AssetJson.reader().read(file))
                .isInstanceOf(AssetReadException.class)
                .hasMessageContaining(words);
    }
}
