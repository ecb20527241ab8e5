package io.github.mtassets.examples;

import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** Lists the tools that are not ready, are near their end, or will run out within 30 minutes of cutting. */
public final class WornTools {
    private WornTools() {}

    public static void main(String[] args) throws IOException {
        ReadResult result = AssetXml.reader().read(Path.of("examples/tool-list.xml"));
        for (CuttingTool tool : result.getAssets(CuttingTool.class)) {
            String assetId = tool.getAssetId().orElse("?");
            if (!tool.getReadiness().isReady()) {
                System.out.println(assetId + " is " + tool.getReadiness());
            } else if (tool.isLifeAtWarning()) {
                System.out.println(assetId + " has reached its warning");
            } else if (tool.runsOutWithin(Duration.ofMinutes(30))) {
                System.out.println(assetId + " runs out within 30 minutes");
            }
        }
    }
}
