package io.github.mtassets.testing;

import static io.github.mtassets.testing.AssetAssertions.assertThat;

import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

class StandInAgentTest {
    @Test
    void servesADocumentInItsOrderAndVersion() throws IOException {
        AssetDocument document = SampleAssets.document().toBuilder()
                .schemaVersion(SchemaVersion.of("2.4"))
                .build();

        try (StandInAgent agent = StandInAgent.start(document)) {
            ReadResult reply = AssetClient.of(agent.getUri()).read();

            assertThat(agent.getUri()).hasHost("127.0.0.1");
            assertThat(reply).hasNoFindings().hasSameAssetsIgnoringTimestamps(document);
            assertThat(reply.getDocument().getSchemaVersion()).isEqualTo(document.getSchemaVersion());
            assertThat(reply.getAssets())
                    .map(asset -> asset.getAssetId().orElseThrow())
                    .containsExactly("FM63.1", "SD085.1", "TT25.1", "BAR40.1");
        }
    }

    @Test
    void agentsRunSideBySideAndFollowTheirBuffers() throws IOException {
        try (StandInAgent first = StandInAgent.start(SampleAssets.faceMill());
                StandInAgent second = StandInAgent.start()) {
            second.getBuffer().put(SampleAssets.barStock());

            assertThat(AssetClient.of(first.getUri()).read())
                    .hasSize(1)
                    .asset("FM63.1")
                    .isValid();
            assertThat(AssetClient.of(second.getUri()).read())
                    .hasSize(1)
                    .asset("BAR40.1")
                    .isValid();
        }
    }

    @Test
    void anUploadLandsInTheBuffer() throws Exception {
        CuttingTool drill = SampleAssets.stepDrill();
        try (StandInAgent agent = StandInAgent.start()) {
            HttpRequest upload = HttpRequest.newBuilder(agent.getUri().resolve("/asset/SD085.1"))
                    .PUT(HttpRequest.BodyPublishers.ofString(
                            AssetXml.writer().format(drill).getText()))
                    .build();

            HttpResponse<String> reply = HttpClient.newHttpClient().send(upload, HttpResponse.BodyHandlers.ofString());

            assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
            assertThat(agent.getBuffer().get("SD085.1").orElseThrow()).isEqualToIgnoringTimestamps(drill);
        }
    }
}
