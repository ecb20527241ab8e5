package io.github.mtassets.examples.snippets;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.CuttingTool;
import java.io.IOException;
import java.util.List;

/** The code that the pages on the buffer and the client show. */
public final class AgentSnippets {
    private AgentSnippets() {}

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
