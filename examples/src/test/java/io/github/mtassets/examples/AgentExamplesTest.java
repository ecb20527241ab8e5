package io.github.mtassets.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.opcua.OpcUaAssetClient;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.xml.AssetXml;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgentExamplesTest {
    @Test
    @Tag("slow")
    void vendorAgentPublishesOnAllThreeProtocols() throws Exception {
        try (RunningExample agent = new RunningExample(VendorAgent::main)) {
            agent.type("10");
            agent.await("T2.0877 cut for 10 minutes");

            CuttingTool tool = (CuttingTool) AssetClient.of(URI.create(agent.await("HTTP: ")))
                    .get("T2.0877")
                    .orElseThrow();
            assertThat(tool.getRemainingLife(LifeType.MINUTES)).contains(new BigDecimal("5.5"));

            try (Socket shdr =
                    new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(agent.await("SHDR port: ")))) {
                shdr.setSoTimeout(60_000);
                assertThat(new BufferedReader(new InputStreamReader(shdr.getInputStream(), UTF_8))
                                .lines()
                                .anyMatch(line -> line.contains(">114.5</ToolLife>")))
                        .isTrue();
            }

            try (OpcUaAssetClient opcUa = OpcUaAssetClient.connect(URI.create(agent.await("OPC UA: ")))) {
                assertThat(opcUa.read().getAssets(CuttingTool.class)).hasSize(8);
            }
        }
    }

    @Test
    void followAgentPrintsEachChange() throws Exception {
        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(SampleAssets.faceMill());
        try (AssetServer server = AssetServer.start(buffer, 0);
                RunningExample follower =
                        new RunningExample(FollowAgent::main, server.getUri().toString())) {
            follower.await("ADDED FM63.1");
            buffer.update("FM63.1", CuttingTool.class, CuttingTool::markBroken);
            follower.await("CHANGED FM63.1");
            buffer.remove("FM63.1");
            follower.await("REMOVED FM63.1");
            follower.type("");
            assertThat(follower.await("live assets: ")).isEqualTo("0");
        }
    }

    @Test
    void whichMachineRanksThreeAgents(@TempDir Path folder) throws Exception {
        Path program = Files.writeString(folder.resolve("job.nc"), "T1 M6\n");
        try (AssetServer broken = agentWithT1("mill-1", Status.BROKEN);
                AssetServer ready = agentWithT1("mill-2", Status.AVAILABLE)) {
            AssetServer off = agentWithT1("mill-3", Status.AVAILABLE);
            off.close();
            try (RunningExample example = new RunningExample(
                    WhichMachine::main,
                    program.toString(),
                    off.getUri().toString(),
                    broken.getUri().toString(),
                    ready.getUri().toString())) {
                assertThat(example.await("mill-2: ")).isEqualTo("ready");
                assertThat(example.await("mill-1: ")).containsIgnoringCase("replace");
                assertThat(example.await(off.getUri().getAuthority() + ": ")).contains("not heard");
            }
        }
    }

    private static AssetServer agentWithT1(String device, Status status) throws IOException {
        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(CuttingTool.builder()
                .assetId("T1")
                .deviceUuid(device)
                .editLifeCycle(life -> life.status(status).programToolNumber("1"))
                .build());
        return AssetServer.start(buffer, 0);
    }

    @Test
    void jettyPassesOnPathsQueriesHeadersAndBodies() throws Exception {
        try (RunningExample jetty = new RunningExample(JettyAgent::main)) {
            String mount = jetty.await("HTTP: ");
            AssetClient client = AssetClient.of(URI.create(mount));
            assertThat(client.read(AssetQuery.all().withAssetType("CuttingTool"))
                            .getAssets())
                    .hasSize(8);

            CuttingTool tool = SampleAssets.faceMill().toBuilder()
                    .assetId("a/b;c%")
                    .deviceUuid("mill-1")
                    .build();
            HttpResponse<String> stored = send(HttpRequest.newBuilder(URI.create(mount + "/asset/a%2Fb%3Bc%25"))
                    .PUT(BodyPublishers.ofString(AssetXml.writer().format(tool).getText())));
            assertThat(stored.statusCode()).as(stored.body()).isEqualTo(200);
            assertThat(client.get("a/b;c%").flatMap(Asset::getSerialNumber)).isEqualTo(tool.getSerialNumber());

            HttpResponse<String> json = send(HttpRequest.newBuilder(URI.create(mount + "/asset/T1.0412;T2.0877"))
                    .header("Accept", "application/json"));
            assertThat(json.headers().firstValue("Content-Type").orElseThrow()).contains("json");
            assertThat(AssetJson.reader().parse(json.body()).getAssets()).hasSize(2);

            HttpResponse<String> missing = send(HttpRequest.newBuilder(URI.create(mount + "/asset/none")));
            assertThat(missing.statusCode()).isEqualTo(404);
            assertThat(missing.body()).contains("MTConnectError");
        }
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HttpClient.newHttpClient().send(request.build(), BodyHandlers.ofString());
    }
}
