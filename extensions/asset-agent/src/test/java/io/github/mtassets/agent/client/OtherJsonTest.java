package io.github.mtassets.agent.client;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.tool.CuttingTool;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MTConnect.NET's default JSON, and the reference agent's input, over HTTP. */
class OtherJsonTest {
    private static final String TOOL =
            "{'assetId':'R1','type':'CuttingTool','deviceUuid':'m1','serialNumber':'1','toolId':'k1',"
                    + "'cuttingToolLifeCycle':{'cutterStatus':['USED']}}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                TOOL,
                "{'header':{'instanceId':7},'assets':[" + TOOL + "]}",
                "{'assets':{'R1':'<CuttingTool deviceUuid=\\'m1\\' toolId=\\'k1\\'/>'}}"
            })
    void isReadAsAReplyAndAsAnUpload(String singleQuoted) throws Exception {
        String json = singleQuoted.replace('\'', '"');
        AssetBuffer buffer = AssetBuffer.create();
        try (ScriptedAgent other = new ScriptedAgent();
                AssetServer server = AssetServer.builder(
                                AssetHandler.builder(buffer).allowWrites(true).build())
                        .port(0)
                        .start()) {
            AssetClient client = AssetClient.of(other.start(target -> ScriptedAgent.reply(200, json)));
            HttpRequest upload = HttpRequest.newBuilder(server.getUri().resolve("/asset/R1"))
                    .PUT(HttpRequest.BodyPublishers.ofString(json))
                    .build();

            assertThat(client.read().getAssets(CuttingTool.class).get(0).getToolId())
                    .contains("k1");
            assertThat(HttpClient.newHttpClient()
                            .send(upload, HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(200);
            assertThat(((CuttingTool) buffer.get("R1").orElseThrow()).getToolId())
                    .contains("k1");
        }
    }
}
