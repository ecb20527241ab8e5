package io.github.mtassets.cli.internal.page;

import io.github.mtassets.jdbc.AssetHistory;
import io.github.mtassets.jdbc.LifeEstimate;
import io.github.mtassets.model.tool.CuttingTool;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a store's history says of one tool.
 *
 * @param estimate empty if the store cannot tell, or the tool has run out already
 */
public record Past(Drift drift, Optional<LifeEstimate> estimate) {
    /** For a page that has no store. */
    public static final Past NO_STORE = new Past(Drift.NO_STORE, Optional.empty());

    static final Past UNREADABLE = new Past(Drift.UNREADABLE, Optional.empty());

    /**
     * Returns the past of each tool.
     *
     * @throws AssetStorageException if the store cannot be read
     */
    public static Map<CuttingTool, Past> read(AssetHistory history, List<CuttingTool> tools) {
        Map<CuttingTool, Past> pasts = new HashMap<>();
        Map<CuttingTool, Drift> drifts = StoredDrifts.read(history, tools);
        drifts.forEach((tool, drift) -> pasts.put(tool, new Past(drift, Optional.empty())));
        estimate(
                history,
                tools.stream()
                        .filter(tool ->
                                drifts.getOrDefault(tool, Drift.UNREADABLE).isOnRecord())
                        .toList(),
                pasts);
        return pasts;
    }

    /** Gives these tools their estimates as of now. */
    static void estimate(AssetHistory history, List<CuttingTool> tools, Map<CuttingTool, Past> pasts) {
        Map<String, LifeEstimate> estimates = history.estimateLives(
                tools.stream().flatMap(tool -> tool.getAssetId().stream()).toList());
        for (CuttingTool tool : tools) {
            Optional<LifeEstimate> estimate =
                    tool.getAssetId().map(estimates::get).filter(due -> !due.hasRunOut() && !tool.hasRunOut());
            pasts.computeIfPresent(tool, (unused, past) -> new Past(past.drift, estimate));
        }
    }

    Optional<Instant> due() {
        return estimate.map(LifeEstimate::getLimitTime);
    }
}
