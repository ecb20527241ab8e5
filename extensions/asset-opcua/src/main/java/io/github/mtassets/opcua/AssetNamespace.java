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
 *
 * <ul>
 *   <li>In a NodeId, {@code /}, {@code %} and control characters of a name are percent-encoded. A name of more than 256
 *       characters is cut to 128, followed by {@code ~} and the SHA-256 of the whole.
 *   <li>A measurement is named after its type, and a second of that type is {@code CuttingDiameter#2}. Other items of
 *       lists are numbered from 1. Entry <i>n</i> of a status's {@code EnumStrings} names bit <i>n</i>.
 *   <li>A measurement points to its class by {@code HasMTClassType}, and a tool to its archetype by
 *       {@code HasCuttingToolArchetype} while that is in the buffer.
 *   <li>Engineering units are those that the asset states, or else the standard's; none if OPC UA has no code for them.
 *   <li>A file's handle keeps the bytes that it had when it was opened. A session can hold 64 handles, and one
 *       {@code Read} gives at most 1 MiB.
 *   <li>A variable's source timestamp is that of its asset. Values are sampled at most every 50 ms, so of several quick
 *       changes a subscriber may see only the last. An item that monitors an evicted asset reports
 *       {@code Bad_NodeIdUnknown}, and resumes if the asset returns.
 *   <li>The folder's {@code NodeVersion} changes when assets come and go. An item for model change events needs a queue
 *       size above 1 to get them all.
 * </ul>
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
