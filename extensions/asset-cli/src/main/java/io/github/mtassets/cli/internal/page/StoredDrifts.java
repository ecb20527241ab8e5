package io.github.mtassets.cli.internal.page;

import io.github.mtassets.jdbc.AssetHistory;
import io.github.mtassets.jdbc.AssetVersion;
import io.github.mtassets.jdbc.internal.Lineage;
import io.github.mtassets.model.tool.CuttingTool;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the drift of tools from a store. */
final class StoredDrifts {
    /** Each version has to be parsed, so the tools of one reading share this many. */
    private static final int VERSIONS = 40_000;

    private static final int MOST_EACH = 1000;
    private static final int FEWEST_EACH = 20;
    private static final int TOOLS_AT_ONCE = 16;

    private StoredDrifts() {}

    /**
     * Returns the drift of each tool.
     *
     * @throws AssetStorageException if the store cannot be read
     */
    static Map<CuttingTool, Drift> read(AssetHistory history, List<CuttingTool> tools) {
        int depth = Math.max(FEWEST_EACH, Math.min(MOST_EACH, VERSIONS / Math.max(1, tools.size())));
        Map<CuttingTool, Drift> drifts = new HashMap<>();
        for (int from = 0; from < tools.size(); from += TOOLS_AT_ONCE) {
            List<CuttingTool> some = tools.subList(from, Math.min(tools.size(), from + TOOLS_AT_ONCE));
            Map<String, List<AssetVersion>> stored = history.newest(depth)
                    .getVersions(some.stream()
                            .flatMap(tool -> tool.getAssetId().stream())
                            .toList());
            for (CuttingTool tool : some) {
                List<AssetVersion> versions = tool.getAssetId().map(stored::get).orElse(List.of());
                drifts.put(tool, Drift.over(ofTheSameTool(tool, versions), versions.size() < depth));
            }
        }
        return drifts;
    }

    /** An id may have passed to another tool, or name one in a machine that this one has never been in. */
    private static List<Drift.Version> ofTheSameTool(CuttingTool tool, List<AssetVersion> stored) {
        Lineage lineage = Lineage.newestFirst();
        lineage.breaksAt(tool);
        List<Drift.Version> versions = new ArrayList<>();
        for (int i = stored.size() - 1; i >= 0; i--) {
            CuttingTool then = stored.get(i).getTool().orElse(null);
            if (then == null || lineage.breaksAt(then)) {
                break;
            }
            versions.add(new Drift.Version(stored.get(i).getRecordedAt(), then));
        }
        Collections.reverse(versions);
        boolean wasHere = tool.getDeviceUuid().isEmpty()
                || versions.stream()
                        .anyMatch(version -> version.tool().getDeviceUuid().equals(tool.getDeviceUuid()));
        return wasHere ? versions : List.of();
    }
}
