package io.github.mtassets.examples.snippets;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.client.AssetWatcher;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetRequest;
import io.github.mtassets.agent.http.AssetResponse;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.agent.shdr.ShdrAdapter;
import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.opcua.AssetNodeSet;
import io.github.mtassets.opcua.OpcUaAssetClient;
import io.github.mtassets.opcua.OpcUaAssetServer;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.validation.RuleIds;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The code in the Javadoc of the entry points. It names made-up files and hosts, so it is compiled and never run. */
@SuppressWarnings({"UnusedVariable", "try"}) // A snippet stops where the reader's own code would go on.
final class JavadocSnippets {
    private JavadocSnippets() {}

    static void assetXml() throws IOException {
        ReadResult result = AssetXml.reader().read(Path.of("tools.xml"));
        AssetXml.writer().withVersion(SchemaVersion.of("2.0")).write(result.getDocument(), Path.of("tools-2.0.xml"));
    }

    static void assetJson() throws IOException {
        ReadResult result = AssetJson.reader().read(Path.of("tools.json"));
        String json = AssetJson.writer().format(result.getDocument()).getText();
    }

    static void assetValidator(ReadResult readResult) {
        Report report = AssetValidator.standard()
                .withMagazineSize(60)
                .without(RuleIds.LIFE_WARNING_LEVEL)
                .validate(readResult);
    }

    static void assetBuffer(CuttingTool tool) {
        AssetBuffer buffer = AssetBuffer.builder().capacity(4096).build();
        buffer.subscribe(event -> System.out.println(event));
        buffer.put(tool);
        List<Asset> tools = buffer.query(AssetQuery.all().withAssetType("CuttingTool"));
    }

    static void assetHandler(AssetBuffer buffer) {
        AssetHandler handler =
                AssetHandler.builder(buffer).device("Mill", "mill-1").build();
        AssetResponse response = handler.handle(AssetRequest.of("GET", "/Mill/assets?type=CuttingTool"));
    }

    static void assetServer(AssetBuffer buffer) throws IOException {
        try (AssetServer server = AssetServer.start(buffer, 0)) {
            System.out.println("listening on " + server.getUri());
        }
    }

    static void assetClient() throws IOException {
        AssetClient client = AssetClient.of(URI.create("http://example.com:5000"));
        List<CuttingTool> tools = client.read().getAssets(CuttingTool.class);
    }

    static void assetWatcher(AssetClient client) throws InterruptedException {
        try (AssetWatcher watcher = AssetWatcher.builder(client)
                .listener(event -> System.out.println(event))
                .start()) {
            watcher.refresh(Duration.ofSeconds(10));
            List<Asset> live = watcher.getAssets();
        }
    }

    static void shdrAdapter(AssetBuffer buffer, CuttingTool tool) throws IOException {
        try (ShdrAdapter adapter = ShdrAdapter.start(buffer, 7878)) {
            buffer.put(tool);
        }
    }

    static void shdrReader() throws IOException {
        ReadResult result = ShdrReader.standard().read(Path.of("adapter.log"));
    }

    static void assetNodeSet() throws IOException {
        AssetNodeSet.standard().write(Path.of("MTConnectAssets.NodeSet2.xml"));
    }

    static void opcUaAssetServer(AssetBuffer buffer) throws IOException {
        try (OpcUaAssetServer server = OpcUaAssetServer.start(buffer, 4840)) {
            System.out.println("listening on " + server.getUri());
        }
    }

    static void opcUaAssetClient() throws IOException {
        try (OpcUaAssetClient client = OpcUaAssetClient.connect(URI.create("opc.tcp://127.0.0.1:4840"))) {
            List<CuttingTool> tools = client.read().getAssets(CuttingTool.class);
        }
    }
}
