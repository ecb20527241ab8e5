package io.github.mtassets.examples.snippets;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.agent.shdr.ShdrAdapter;
import io.github.mtassets.agent.shdr.ShdrWriter;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The code that the pages on the buffer, snapshots, HTTP, the client and SHDR show. */
public final class AgentSnippets {
    private AgentSnippets() {}

    public static AssetBuffer hold(CuttingTool tool) {
        AssetBuffer buffer = AssetBuffer.create();
        buffer.subscribe(event -> System.out.println(event.getKind() + " " + event.getAssetId()));
        buffer.put(tool);
        buffer.update("T1.0412", CuttingTool.class, CuttingTool::markBroken);
        buffer.remove("T1.0412");
        return buffer;
    }

    public static AssetBuffer saveAndRestore(AssetBuffer buffer, Path file) throws IOException {
        buffer.save(file);
        AssetBuffer restored = AssetBuffer.builder().restore(file);
        return restored;
    }

    public static AssetServer serve(AssetBuffer buffer, int port, String token) throws IOException {
        AssetHandler handler = AssetHandler.builder(buffer)
                .device("Mill", "mill-1")
                .allowWrites(request -> request.getHeader("Authorization").equals(Optional.of("Bearer " + token)))
                .build();
        AssetServer server = AssetServer.builder(handler).port(port).start();
        return server;
    }

    public static List<CuttingTool> fetch(URI agent) throws IOException {
        AssetClient client = AssetClient.of(agent);
        ReadResult result = client.read(AssetQuery.all().withDeviceUuid("mill-1"));
        List<CuttingTool> tools = result.getAssets(CuttingTool.class);
        return tools;
    }

    public static ShdrAdapter feedReferenceAgent(AssetBuffer buffer, int port) throws IOException {
        ShdrAdapter adapter = ShdrAdapter.builder(buffer)
                .port(port)
                .deviceUuid("mill-1")
                .writer(ShdrWriter.standard().withVersion(SchemaVersion.of("1.8")))
                .findings(System.err::println)
                .start();
        return adapter;
    }

    public static List<Asset> poll(AssetBuffer buffer, List<CuttingTool> toolTable) {
        AssetQuery millTools = AssetQuery.all().withDeviceUuid("mill-1").withAssetType("CuttingTool");
        List<Asset> changed = buffer.replaceAll(millTools, toolTable);
        return changed;
    }

    public static CuttingTool publishLength(AssetClient client) throws IOException {
        Measurement length = Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, "5.875", Units.INCH);
        CuttingTool stored = client.update("T7.1", CuttingTool.class, tool -> tool.recordMeasurement(length))
                .orElseThrow();
        return stored;
    }
}
