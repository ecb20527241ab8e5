package io.github.mtassets.agent.client;

import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpServer;
import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.client.AssetClientException.Reason;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.diff.AssetChange;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class UploadTest {
    private final AssetBuffer buffer = AssetBuffer.create();

    private static Asset inDefaultNamespace() {
        return AssetXml.reader()
                .parse("<Gauge xmlns='urn:v' assetId='G1' deviceUuid='d'><A><B xmlns=''/></A></Gauge>")
                .getAssets()
                .get(0);
    }

    private AssetServer start(AssetHandler.Builder handler) throws IOException {
        return AssetServer.builder(handler.allowWrites(true).build()).port(0).start();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void storesTheAssetAsItIs(boolean json) throws IOException {
        AssetWriter writer = json ? AssetJson.writer() : AssetXml.writer();
        try (AssetServer server = start(AssetHandler.builder(buffer))) {
            AssetClient client =
                    AssetClient.builder(server.getUri()).writer(writer).build();
            for (Asset undated : List.of(tool("T1"), tool(".."), gauge("a/b; \u00fc%+?#", "lathe &1", "\u00b5m"))) {
                Asset asset = undated.toBuilder().timestamp(Instant.EPOCH).build();
                Report report = client.put(asset);
                List<Finding> ofWriting = writer.format(asset).getFindings();
                assertThat(report.getFindings()).isEqualTo(ofWriting);
                Asset stored = buffer.get(asset.getAssetId().orElseThrow()).orElseThrow();
                assertThat(AssetDiff.between(asset, stored).getChanges())
                        .extracting(AssetChange::getPath)
                        .containsExactly("hash");
            }
        }
    }

    @Test
    void takesTheDeviceFromItsUrl() throws IOException {
        try (AssetServer server =
                start(AssetHandler.builder(buffer).device("Mill", "mill-1").device("Lathe", "lathe-1"))) {
            AssetClient.of(server.getUri().resolve("/Lathe"))
                    .put(tool("T1").toBuilder().deviceUuid(null).build());
            assertThat(buffer.get("T1").flatMap(Asset::getDeviceUuid)).contains("lathe-1");
        }
    }

    @Test
    void saysWhyNothingWasStored() throws IOException {
        try (AssetServer readOnly = AssetServer.start(buffer, 0)) {
            AssetClient client = AssetClient.of(readOnly.getUri());
            assertThat(catchThrowableOfType(AssetClientException.class, () -> client.put(tool("T1")))
                            .hasErrorCode("UNSUPPORTED"))
                    .isTrue();
            assertThatIllegalArgumentException()
                    .isThrownBy(() ->
                            client.put(tool("T1").toBuilder().assetId(null).build()))
                    .withMessageContaining("assetId");
            assertThat(buffer.query(AssetQuery.all())).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"<success/>,", "<failure>Cannot parse</failure>,AGENT_ERROR", "<html/>,UNREADABLE"})
    void understandsTheAnswersOfOldAgents(String answer, Reason expected) throws IOException {
        List<String> requests = new CopyOnWriteArrayList<>();
        HttpServer old = HttpServer.create(new InetSocketAddress(Arguments.loopback(), 0), 0);
        old.createContext("/", exchange -> {
            requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(answer.getBytes(UTF_8));
            exchange.close();
        });
        old.start();
        try {
            AssetClient client = AssetClient.of(
                    URI.create("http://127.0.0.1:" + old.getAddress().getPort()));
            AssetClientException failure =
                    catchThrowableOfType(AssetClientException.class, () -> client.put(tool("T1")));
            assertThat(failure == null ? null : failure.getReason()).isEqualTo(expected);
            assertThat(requests).containsExactly("PUT /asset/T1?type=CuttingTool&device=mill-1");
        } finally {
            old.stop(0);
        }
    }

    @Test
    void aVendorsRootInADefaultNamespaceKeepsItsType() throws IOException {
        AssetHandler handler = AssetHandler.builder(buffer).allowWrites(true).build();
        try (AssetServer server = AssetServer.builder(handler).port(0).start()) {
            AssetClient client = AssetClient.of(server.getUri());
            client.put(inDefaultNamespace());
            assertThat(AssetDiff.between(inDefaultNamespace(), buffer.get("G1").orElseThrow())
                            .getChanges())
                    .extracting(AssetChange::getPath)
                    .containsExactlyInAnyOrder("hash", "timestamp");
            client.update("G1", asset -> asset.toBuilder().deviceUuid("e").build());
            assertThat(buffer.query(AssetQuery.all().withAssetType("Gauge").withDeviceUuid("e")))
                    .hasSize(1);
            assertThat(handler.getRefusalCount()).isZero();
        }
    }
}
