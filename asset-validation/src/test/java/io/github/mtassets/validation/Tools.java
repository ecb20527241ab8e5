package io.github.mtassets.validation;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Status;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** Small valid tools for tests to spoil. */
final class Tools {
    private Tools() {}

    static CuttingTool tool(Consumer<CuttingToolLifeCycle.Builder> edit) {
        return tool("T1", edit);
    }

    static CuttingTool tool(String assetId, Consumer<CuttingToolLifeCycle.Builder> edit) {
        return CuttingTool.builder()
                .assetId(assetId)
                .timestamp(Instant.EPOCH)
                .deviceUuid("mill")
                .toolId("EM10")
                .serialNumber("1")
                .editLifeCycle(lifeCycle -> edit.accept(lifeCycle.status(Status.AVAILABLE)))
                .build();
    }

    static CuttingTool at(String assetId, Location location) {
        return tool(assetId, lifeCycle -> lifeCycle.location(location));
    }

    static Location pot(int number, int below, int above) {
        return Location.pot(number).toBuilder()
                .negativeOverlap(below)
                .positiveOverlap(above)
                .build();
    }

    static AssetDocument document(Asset... assets) {
        return AssetDocument.of("test", Instant.EPOCH, List.of(assets));
    }

    static List<String> ruleIds(Report report) {
        return report.getFindings().stream().map(Finding::getRuleId).toList();
    }

    /** Each finding as its path and rule. */
    static List<String> places(Report report) {
        return report.getFindings().stream()
                .map(finding -> finding.getPath() + " " + finding.getRuleId())
                .toList();
    }
}
