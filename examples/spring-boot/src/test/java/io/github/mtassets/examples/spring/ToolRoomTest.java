package io.github.mtassets.examples.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetXml;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The example in its own Tomcat, which is also the test of the servlet. */
@Timeout(120)
class ToolRoomTest {
    private static final String CURLS_DEFAULT = "application/x-www-form-urlencoded";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static Running app;

    private record Running(ConfigurableApplicationContext context, int port, String root) {
        static Running start(String root, String... more) {
            SpringApplication application = new SpringApplication(ToolRoomApplication.class);
            application.setRegisterShutdownHook(false);
            String options = "--server.port=0 --logging.level.root=ERROR --spring.main.banner-mode=off"
                    + " --server.servlet.context-path=" + root + " " + String.join(" ", more);
            ConfigurableApplicationContext context =
                    application.run(options.strip().split(" ", -1));
            return new Running(
                    context, context.getEnvironment().getRequiredProperty("local.server.port", int.class), root);
        }

        HttpRequest.Builder request(String path) {
            return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + root + path));
        }

        AssetBuffer buffer() {
            return context.getBean(AssetBuffer.class);
        }
    }

    @BeforeAll
    static void start() {
        app = Running.start("");
    }

    @AfterAll
    static void stop() {
        app.context().close();
    }

    private static CuttingTool tool(String id) {
        return CuttingTool.builder()
                .assetId(id)
                .toolId("drill")
                .serialNumber("1")
                .deviceUuid("mill-1")
                .editLifeCycle(cycle -> cycle.status(Status.NEW)
                        .location(Location.pot(3))
                        .addMeasurement(Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, "120.125")))
                .build();
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return HTTP.send(request.build(), BodyHandlers.ofString());
    }

    private static HttpResponse<String> upload(Running to, String method, String path, String type, String body)
            throws Exception {
        return send(to.request(path).header("Content-Type", type).method(method, BodyPublishers.ofString(body)));
    }

    private static String json(CuttingTool tool) {
        return AssetJson.writer().format(tool).getText();
    }

    @Test
    void controllerTakesAndReturnsATool() throws Exception {
        assertThat(upload(app, "POST", "/tools", "application/json", json(tool("rest")))
                        .statusCode())
                .isEqualTo(204);

        CuttingTool returned = AssetJson.reader()
                .parse(send(app.request("/tools/rest")).body())
                .getOnlyAsset(CuttingTool.class);
        assertThat(returned.getLifeCycle()).isEqualTo(tool("rest").getLifeCycle());
        assertThat(send(app.request("/tools/none")).statusCode()).isEqualTo(404);
    }

    @Test
    void controllerSaysWhatIsWrongWithABadTool() throws Exception {
        CuttingTool contradictory = tool("bad").toBuilder()
                .editLifeCycle(cycle -> cycle.status(Status.NEW, Status.USED))
                .build();
        List<List<String>> cases = List.of(
                List.of(json(contradictory), "lifeCycle.cutterStatus", "status.new-conflict"),
                List.of(json(tool("bad")).replace("120.125", "\"1,250\""), "measurements[0].value", "value.malformed"),
                List.of("{\"RawMaterial\": {}}", "CuttingTool", "RawMaterial"),
                List.of(json(tool("bad").toBuilder().assetId(null).build()), "assetId", "assetId"));

        for (List<String> each : cases) {
            HttpResponse<String> refused = upload(app, "POST", "/tools", "application/json", each.get(0));
            assertThat(refused.statusCode()).as(refused.body()).isEqualTo(400);
            assertThat(refused.body()).contains(each.get(1), each.get(2));
        }
        assertThat(app.buffer().get("bad")).isEmpty();
    }

    @Test
    void controllerRefusesAnOldCopy() throws Exception {
        app.buffer().put(tool("old").markBroken());
        String old = json(tool("old").toBuilder()
                .timestamp(Instant.parse("2020-01-05T08:00:00Z"))
                .build());
        assertThat(upload(app, "POST", "/tools", "application/json", old).statusCode())
                .isEqualTo(409);
    }

    @Test
    void servletKeepsOtherSitesOutAndTakesPathsAsItsSpecificationDoes() throws Exception {
        app.buffer().put(tool("kept"));
        assertThat(send(app.request("/mtconnect/asset/kept")
                                .header("Origin", "http://other.example")
                                .DELETE())
                        .statusCode())
                .isEqualTo(403);
        assertThat(rawReply("GET /mtconnect/assets HTTP/1.0\r\nHost: other.example"))
                .startsWith("HTTP/1.1 403");
        assertThat(rawReply("GET /./mtconnect/./assets;jsessionid=1A HTTP/1.0"))
                .startsWith("HTTP/1.1 200")
                .contains("\"kept\"");
    }

    private static String rawReply(String head) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), app.port())) {
            socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"PUT", "POST"})
    void uploadWithCurlsDefaultTypeWorksOrSaysWhyNot(String method) throws Exception {
        CuttingTool tool =
                tool(method).toBuilder().descriptionText("100% a+b=c&d").build();

        HttpResponse<String> stored = upload(
                app,
                method,
                "/mtconnect/asset/" + method,
                CURLS_DEFAULT,
                AssetXml.writer().format(tool).getText());
        HttpResponse<String> refused = upload(app, "POST", "/tools", CURLS_DEFAULT, json(tool("form")));

        assertThat(stored.statusCode()).as(stored.body()).isEqualTo(200);
        assertThat(app.buffer().get(method).orElseThrow().getDescription()).isEqualTo(tool.getDescription());
        assertThat(refused.statusCode()).isEqualTo(415);
        assertThat(refused.body()).contains(CURLS_DEFAULT);
    }

    @Test
    void clientWorksThroughTheServletWithAnyId() throws Exception {
        AssetClient client = AssetClient.of(app.request("/mtconnect").build().uri());
        String id = "a/b;c% \u00e4";

        client.put(tool(id));
        client.update(id, CuttingTool.class, tool -> tool.moveTo(Location.pot(9)));

        assertThat(app.buffer().get(id, CuttingTool.class).flatMap(CuttingTool::getPot))
                .contains(9);
        assertThat(client.remove(id)).isTrue();
        assertThat(client.get("none")).isEmpty();
    }

    @Test
    void pathReachesTheHandlerAsItWasSent() throws Exception {
        app.buffer().put(tool("one"));
        app.buffer().put(tool("two"));

        assertThat(send(app.request("/mtconnect/asset/one;two")).body()).contains("\"one\"", "\"two\"");
        for (String widening : List.of("/mtconnect/asset/", "/mtconnect/asset/;", "/mtconnect//assets")) {
            assertThat(send(app.request(widening).DELETE()).statusCode())
                    .as(widening)
                    .isEqualTo(400);
        }
        assertThat(app.buffer().query(AssetQuery.all()).stream().flatMap(asset -> asset.getAssetId().stream()))
                .contains("one", "two");
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), app.port())) {
            socket.getOutputStream()
                    .write("GET /mtconnect/Mill/assets?type=\"CuttingTool\" HTTP/1.0\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 200")
                    .contains("\"one\"");
        }
    }

    @Test
    void headAndAnUnchangedAssetHaveNoBody() throws Exception {
        app.buffer().put(tool("same"));
        HttpResponse<String> head = send(app.request("/mtconnect/asset/same").method("HEAD", BodyPublishers.noBody()));
        HttpResponse<String> again = send(app.request("/mtconnect/asset/same")
                .header("If-None-Match", head.headers().firstValue("ETag").orElseThrow()));

        assertThat(head.headers().firstValueAsLong("Content-Length").orElseThrow())
                .isPositive();
        assertThat(again.statusCode()).isEqualTo(304);
        assertThat(head.body() + again.body()).isEmpty();
    }

    @Test
    void healthCountsTheAgentsRequests() throws Exception {
        send(app.request("/mtconnect/asset/none"));

        assertThat(send(app.request("/actuator/health")).body())
                .contains("\"status\":\"UP\"", "\"failures\":0")
                .containsPattern("\"refusals\":[1-9]");
    }

    /** The shutdown may wait for longer than the test, so it ends in time only if the stream is ended. */
    @Test
    void underAContextPathAStreamCarriesAChangeAndEndsWithTheApplication() throws Exception {
        Running other = Running.start(
                "/shop",
                "--spring.mvc.formcontent.filter.enabled=true",
                "--spring.lifecycle.timeout-per-shutdown-phase=1h");
        try {
            HttpResponse<String> eaten =
                    upload(other, "PUT", "/mtconnect/asset/x", CURLS_DEFAULT, "<CuttingTool a=''/>");
            assertThat(eaten.statusCode()).isEqualTo(400);
            assertThat(eaten.body()).contains("Content-Type");

            HttpResponse<InputStream> stream =
                    HTTP.send(other.request("/mtconnect/sample?interval=0").build(), BodyHandlers.ofInputStream());
            String boundary =
                    stream.headers().firstValue("Content-Type").orElseThrow().replaceFirst(".*boundary=", "");
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(stream.body(), UTF_8))) {
                awaitLine(lines, "</MTConnectStreams>");
                other.buffer().put(tool("streamed"));
                awaitLine(lines, ">streamed<");
                other.context().close();
                awaitLine(lines, "--" + boundary + "--");
            }
        } finally {
            other.context().close();
        }
    }

    private static void awaitLine(BufferedReader lines, String text) throws IOException {
        String line;
        do {
            line = lines.readLine();
            assertThat(line).as("a line with %s", text).isNotNull();
        } while (!line.contains(text));
    }
}
