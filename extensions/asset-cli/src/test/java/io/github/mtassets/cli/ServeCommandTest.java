package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.save;
import static io.github.mtassets.cli.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.StreamsReader;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.opcua.OpcUaAssetClient;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServeCommandTest {
    @TempDir
    Path folder;

    private static int put(String url, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .PUT(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    private String manyTools(int count) throws IOException {
        return save(
                folder,
                "many.xml",
                document(IntStream.range(0, count)
                        .mapToObj(i -> tool("T" + i, "NEW", ""))
                        .toArray(String[]::new)));
    }

    @Test
    void baseAddressStandsForAllAssetsInTheirOrder() throws IOException {
        try (Serving serving = new Serving("--schema-version", "2.3", manyTools(150))) {
            assertThat(serving.out()).matches("listening on http://127\\.0\\.0\\.1:\\d+\n");
            assertThat(Run.of("validate", serving.url(0)))
                    .isEqualTo(new Run(0, "150 assets, 0 errors, 0 warnings\n", ""));
            assertThat(Run.of("convert", serving.url(0) + "/assets?count=2").out())
                    .containsSubsequence("MTConnectAssets:2.3", "\"T0\"", "\"T1\"")
                    .doesNotContain("\"T2\"");
            Run.of("show", serving.url(0) + "/asset/none").assertRefused("ASSET_NOT_FOUND");
        }
    }

    @Test
    void writesAreRefusedUnlessAllowed() throws Exception {
        try (Serving closed = new Serving(Run.TOOL_LIST);
                Serving open = new Serving("--allow-put", Run.TOOL_LIST)) {
            assertThat(put(closed.url(0) + "/asset/T9?device=mill-1", tool("T9", "NEW", "")))
                    .isBetween(400, 499);
            assertThat(put(open.url(0) + "/asset/T9?device=mill-1", tool("T9", "NEW", "")))
                    .isEqualTo(200);
            assertThat(Run.of("diff", closed.url(0), open.url(0))).isEqualTo(new Run(1, "T9: added CuttingTool\n", ""));
        }
    }

    @Test
    void anUploadShowsInTheSample() throws Exception {
        try (Serving serving = new Serving("--allow-put", "--schema-version", "2.0", Run.TOOL_LIST)) {
            assertThat(put(serving.url(0) + "/asset/T9", tool("T9", "NEW", ""))).isEqualTo(200);
            try (InputStream sample =
                    URI.create(serving.url(0) + "/mill/sample").toURL().openStream()) {
                assertThat(StreamsReader.standard().read(sample)).last().hasToString("CHANGED CuttingTool T9");
            }
        }
    }

    @Test
    @Tag("slow")
    void opcUaServesTheSameAssets() throws IOException {
        try (Serving serving = new Serving("--opcua-port", "0", Run.TOOL_LIST);
                OpcUaAssetClient client = OpcUaAssetClient.connect(URI.create(serving.url(1)))) {
            assertThat(serving.url(1)).startsWith("opc.tcp://127.0.0.1:");
            assertThat(client.read().getAssets())
                    .hasSize(9)
                    .containsExactlyInAnyOrderElementsOf(
                            AssetClient.of(URI.create(serving.url(0))).read().getAssets());
        }
    }

    @Test
    void saysWhatItCannotServe() throws IOException {
        try (Serving serving =
                new Serving("--buffer-size", "2", manyTools(3), save(folder, "bare.xml", "<CuttingTool/>"))) {
            assertThat(Run.of("show", serving.url(0)).out()).contains("2 tools");
            assertThat(serving.err()).contains("Only 2 of 3", "bare.xml: Asset 1 is not served");
        }
    }

    @Test
    @Tag("slow")
    void makesRoomForItsInputsAndForUploads() throws Exception {
        try (Serving serving = new Serving("--allow-put", manyTools(1030))) {
            assertThat(put(serving.url(0) + "/asset/new", tool("new", "NEW", "")))
                    .isEqualTo(200);
            assertThat(AssetClient.of(URI.create(serving.url(0))).read().getAssets())
                    .hasSize(1031);
            assertThat(serving.err()).isEmpty();
        }
    }

    private String t1(String file, String device, String serial) throws IOException {
        return save(
                folder,
                file,
                "<CuttingTool assetId='T1' toolId='T1' serialNumber='" + serial + "' deviceUuid='" + device + "'/>");
    }

    @Test
    void twoMachinesToolsOfOneIdAreNamedButAToolCanMove() throws IOException {
        Run.of("serve", "--port", "0", t1("a.xml", "mill", "1"), t1("b.xml", "lathe", "1"))
                .assertRefused("a.xml and ", "b.xml", "\"T1\"", "\"mill\"", "\"lathe\"");
        String mill = save(folder, "mill.tbl", "T1 P1 Z10 D6\n");
        String lathe = save(folder, "lathe.tbl", "T1 P1 Z55 D8\n");
        Run.of("serve", "--port", "0", "--table-units", "mm", mill, lathe).assertRefused("\"T1\"", "--device-uuid");
        try (Serving serving = new Serving(t1("a.xml", "mill", "0412"), t1("b.xml", "lathe", "0412"))) {
            assertThat(Run.of("convert", serving.url(0)).out()).contains("\"lathe\"");
        }
    }

    @Test
    void anUploadGetsTheDeviceAndTheControlsConvention() throws Exception {
        String sent =
                "<CuttingTool toolId='T1' serialNumber='1'><CuttingToolLifeCycle><CutterStatus><Status>USED</Status>"
                        + "</CutterStatus><ToolLife type='MINUTES' countDirection='UP' limit='400' warning='80'>5</ToolLife>"
                        + "</CuttingToolLifeCycle></CuttingTool>";
        try (Serving serving = new Serving("--allow-put", "--device-uuid", "mill", "--control", "mill=mazak")) {
            assertThat(put(serving.url(0) + "/asset/T1", sent)).isEqualTo(200);
            String served = Run.of("convert", serving.url(0)).out();
            assertThat(served).contains("deviceUuid=\"mill\"", "warning=\"320\"");
            assertThat(put(serving.url(0) + "/asset/T1", served.replace(">5<", ">6<")))
                    .isEqualTo(200);
            assertThat(Run.of("convert", serving.url(0)).out()).contains("warning=\"320\"", ">6<");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://operator:SECRET@HOST",
                "http://operator:SE/CR ET?@HOST/assets",
                "http://SECRET@HOST",
                "http://HOST/assets?type=CuttingTool&token=SECRET",
                "http://HOST/nowhere?token=SECRET",
                "http://HOST/assets?key=SE CR|ET",
                "http://HOST/nowhere#SECRET",
                "mqtt://operator:SECRET@HOST",
                "ftp://HOST/tools?SECRET"
            })
    void noCommandPrintsTheSecretOfAUrl(String form) throws IOException {
        try (Serving serving = new Serving(save(folder, "wrong.xml", tool("T1", "NEW,SHINY", "")))) {
            String url = form.replace("HOST", URI.create(serving.url(0)).getAuthority());
            for (String command : List.of(
                    "show",
                    "validate",
                    "validate --format json",
                    "convert",
                    "report",
                    "check --need 1",
                    "diff " + serving.url(0),
                    "show --from",
                    "history")) {
                Run run = Run.of(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(url))
                        .toArray(String[]::new));
                assertThat(run.out() + run.err()).as(command).doesNotContain("SECRET", "SE/CR", "SE CR", "operator");
            }
        }
    }

    @Test
    void portInUseGetsOneLine() {
        try (Serving serving = new Serving()) {
            String port = Integer.toString(URI.create(serving.url(0)).getPort());

            Run.of("serve", "--port", port).assertRefused("Cannot listen", port);
            Run.of("serve", "--port", "0", "--opcua-port", port).assertRefused("--opcua-port " + port);
        }
    }
}
