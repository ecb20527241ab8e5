package io.github.mtassets.agent.shdr;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.control.ControlConvention;
import io.github.mtassets.model.tool.CuttingToolAsset;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Puts the tools of one feed through a convention. An update speaks of a tool as its control sent it, so that form is kept
 * for as many tools as the buffer holds.
 */
final class ConvertedTools {
    private record Conversion(CuttingToolAsset sent, Asset standard) {}

    private final ControlConvention convention;
    private final int capacity;

    /** The one that changed longest ago comes first, as it leaves the buffer first. */
    private final Map<String, Conversion> byId = new LinkedHashMap<>();

    ConvertedTools(ControlConvention convention, int capacity) {
        this.convention = convention;
        this.capacity = capacity;
    }

    <A extends Asset> A standardize(A sent) {
        A standard = convention.applyTo(sent);
        String assetId = sent.getAssetId().orElse("");
        byId.remove(assetId);
        if (sent instanceof CuttingToolAsset tool && !standard.equals(sent)) {
            byId.put(assetId, new Conversion(tool, standard));
        }
        if (byId.size() > capacity) {
            byId.remove(byId.keySet().iterator().next());
        }
        return standard;
    }

    /** The tool as it was sent, unless someone else has changed it since. */
    CuttingToolAsset asSent(CuttingToolAsset stored) {
        Conversion last = byId.get(stored.getAssetId().orElseThrow());
        return last == null || !content(last.standard()).equals(content(stored))
                ? stored
                : last.sent().toBuilder().removed(stored.isRemoved()).build();
    }

    private static Asset content(Asset asset) {
        return asset.toBuilder().timestamp(null).hash(null).removed(false).build();
    }
}
