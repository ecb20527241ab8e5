package io.github.mtassets.examples;

import static io.github.mtassets.examples.RunningExample.outputOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.client.AssetClientException;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.examples.snippets.AgentSnippets;
import io.github.mtassets.examples.snippets.FormatSnippets;
import io.github.mtassets.examples.walks.CheckToolList;
import io.github.mtassets.examples.walks.MillAdapter;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code in the manual does what its page says. */
class ManualTest {
    private static final Path TOOL_LIST = Path.of("examples/tool-list.xml");

    @Test
    void theFirstWalkPrintsWhatItsPageShows() throws IOException {
        assertShown(outputOf(CheckToolList::main), "walks/check-a-tool-list.md");
    }

    @Test
    void theSecondWalkServesItsTable() throws Exception {
        try (RunningExample adapter = new RunningExample(MillAdapter::main, "0")) {
            assertThat(AgentSnippets.fetch(URI.create(adapter.await("listening on "))))
                    .extracting(CuttingTool::getPot)
                    .containsExactlyInAnyOrder(Optional.of(4), Optional.of(5));
        }
    }

    @Test
    void theAmbiguousNumberGivesTheFindingThatIsShown() throws IOException {
        assertShown(outputOf(arguments -> FormatSnippets.readAmbiguousNumber()), "reading.md");
    }

    @Test
    void assetsAreStreamedWrittenAndPassedThroughJson(@TempDir Path folder) throws IOException {
        ReadResult result = FormatSnippets.largeReader().read(TOOL_LIST);
        assertThat(outputOf(arguments -> FormatSnippets.stream(TOOL_LIST))).hasSize(9);
        assertThat(FormatSnippets.throughJson(result).getAssets()).isEqualTo(result.getAssets());

        Path file = folder.resolve("tools.xml");
        assertShown(outputOf(arguments -> FormatSnippets.writeForVersion(result, file)), "writing.md");
        assertThat(AssetXml.reader().read(file).getAssets()).hasSize(8);
    }

    @Test
    void theBarGivesTheBlanksThatAreShown() throws IOException {
        assertShown(outputOf(SawBlanks::main), "raw-material.md");
    }

    @Test
    void theShopRuleFindsAToolWithoutALength() {
        ReadResult result = AssetXml.reader().parse("<CuttingTool assetId='T1'/>");
        assertThat(FormatSnippets.validateForShop(result).getFindings())
                .extracting(Finding::getRuleId)
                .contains("shop.no-length");
    }

    @Test
    void aBufferIsSavedAndServedAndTakesWritesOnlyWithTheToken(@TempDir Path folder) throws IOException {
        CuttingTool tool =
                AssetXml.reader().read(TOOL_LIST).getAssets(CuttingTool.class).get(0);
        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(tool);
        AssetBuffer restored = AgentSnippets.saveAndRestore(buffer, folder.resolve("snapshot.xml"));
        try (AssetServer server = AgentSnippets.serve(restored, 0, "secret")) {
            assertThat(AgentSnippets.fetch(server.getUri())).hasSize(1);
            assertThatThrownBy(() -> AssetClient.of(server.getUri()).remove("T1.0412"))
                    .isInstanceOf(AssetClientException.class);
            AssetClient.builder(server.getUri())
                    .header("Authorization", "Bearer secret")
                    .build()
                    .remove("T1.0412");
        }
        assertThat(restored.query(AssetQuery.all())).isEmpty();
        assertThat(restored.get("T1.0412").map(Asset::isRemoved)).contains(true);
    }

    private static void assertShown(List<String> output, String page) throws IOException {
        assertThat(output).isNotEmpty();
        assertThat(Files.readAllLines(Path.of("docs", page))).containsSubsequence(output);
    }
}
