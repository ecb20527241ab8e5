package io.github.mtassets.opcua;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.opcua.internal.server.AssetAddressSpace;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * The assets of a buffer, inside a Milo server of your own. Without such a server, use {@link OpcUaAssetServer}.
 *
 * <p>It adds the types of OPC 30070-2 and a folder {@code Objects/Assets}, which follows the buffer. All nodes are
 * read-only. An asset keeps its NodeIds through changes and restarts; one that is removed stays, with {@code Removed}
 * true, until the buffer evicts it. Endpoints and their security remain the server's business. Thread-safe.
 */
public final class AssetNamespace implements AutoCloseable {
    private final AssetAddressSpace space;

    private AssetNamespace(AssetAddressSpace space) {
        this.space = space;
    }

    /**
     * Adds the assets to a server, before or after its start. If the server has the MTConnect device model, load that
     * first: the few types that both need are then shared.
     *
     * @throws IllegalStateException if the server has an asset namespace already
     */
    public static AssetNamespace addTo(OpcUaServer server, AssetBuffer buffer) {
        return new AssetNamespace(AssetAddressSpace.addTo(server, buffer));
    }

    /** Returns the id that an asset's object has whenever it is in the buffer, for references from your own nodes. */
    public NodeId getNodeId(String assetId) {
        return space.nodeIdOf(assetId);
    }

    /** Stops following the buffer and takes the nodes out of the server, which goes on running. */
    @Override
    public void close() {
        space.close();
    }
}
