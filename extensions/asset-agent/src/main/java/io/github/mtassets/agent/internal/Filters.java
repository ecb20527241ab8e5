package io.github.mtassets.agent.internal;

import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.model.Asset;

/** The conditions of a query that one asset can be held against. */
public final class Filters {
    private Filters() {}

    /** Whether the asset has the query's type and device, and is live unless removed ones are included. */
    public static boolean matches(AssetQuery query, Asset asset) {
        return (query.isRemovedIncluded() || !asset.isRemoved())
                && (query.getAssetType().isEmpty() || query.getAssetType().get().equals(asset.getAssetType()))
                && (query.getDeviceUuid().isEmpty() || query.getDeviceUuid().equals(asset.getDeviceUuid()));
    }
}
