package io.github.mtassets.opcua;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import java.io.IOException;
import java.util.List;

/**
 * Is told how the assets of an OPC UA server change. Calls come one at a time, on the subscription's own thread. What
 * it throws is logged, and the next call comes all the same.
 */
@FunctionalInterface
public interface OpcUaAssetListener {
    /**
     * Is called for each asset that is there at the start, and then whenever one appears, changes or is marked as
     * removed. OPC UA samples, so of several quick changes only the last may show.
     *
     * @param findings what reading this asset found, with paths that start at the asset
     */
    void onAsset(Asset asset, List<Finding> findings);

    /** Is called with the last state of an asset that the server no longer has. It may well still be in its machine. */
    default void onEvicted(Asset asset) {}

    /**
     * Is called when the server, or a part of it, cannot be followed. The subscription keeps trying, and then reports
     * what it missed.
     */
    default void onError(IOException error) {
        System.getLogger(OpcUaAssetListener.class.getName()).log(System.Logger.Level.WARNING, error.getMessage());
    }

    /**
     * Is called when the listener has been told of all that the server has: after the first assets, and again once
     * whatever caused an {@link #onError} is over. Between an error and this call, what it knows may be out of date.
     */
    default void onCurrent() {}
}
