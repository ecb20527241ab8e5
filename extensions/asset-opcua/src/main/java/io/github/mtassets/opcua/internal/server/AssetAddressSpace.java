package io.github.mtassets.opcua.internal.server;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.Subscription;
import io.github.mtassets.opcua.internal.mapping.InstanceIds;
import io.github.mtassets.opcua.internal.types.Namespaces;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceManager;
import org.eclipse.milo.opcua.sdk.server.AttributeReader;
import org.eclipse.milo.opcua.sdk.server.ManagedAddressSpaceFragment;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SimpleAddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** The part of a server that holds the asset types and follows a buffer. */
public final class AssetAddressSpace extends ManagedAddressSpaceFragment implements AutoCloseable {
    /** Milo samples a thousand times a second for a client that asks for the fastest rate. */
    private static final double SHORTEST_SAMPLING_MILLIS = 50;

    private final Namespaces namespaces;
    private final AssetNodeManager nodes;
    private final OpenFiles files;
    private final AddressSpaceFilter filter;
    private final SubscriptionModel sampling;
    private final Subscription following;
    private final AtomicBoolean closed = new AtomicBoolean();

    private AssetAddressSpace(
            OpcUaServer server,
            Namespaces namespaces,
            AssetNodeManager nodes,
            OpenFiles files,
            Subscription following) {
        super(server, nodes);
        this.namespaces = namespaces;
        this.nodes = nodes;
        this.files = files;
        this.following = following;
        // An item that monitors an evicted asset stays ours, so that it resumes if the asset returns.
        this.filter = SimpleAddressSpaceFilter.create(id -> nodes.isInstanceId(id) || nodes.containsNode(id));
        this.sampling = new SubscriptionModel(server, this);
    }

    /** Adds the address space to a server, with all that is in the buffer. */
    public static AssetAddressSpace addTo(OpcUaServer server, AssetBuffer buffer) {
        Objects.requireNonNull(buffer, "buffer");
        Namespaces namespaces = Namespaces.addTo(server.getNamespaceTable());
        AddressSpaceManager manager = server.getAddressSpaceManager();
        if (manager.getManagedNode(namespaces.toServer(InstanceIds.FOLDER)).isPresent()) {
            throw new IllegalStateException("The server has an asset namespace already; close that one first");
        }
        AssetsByNode assets = new AssetsByNode(new ModelChanges(server, namespaces));
        OpenFiles files = new OpenFiles();
        AssetNodeManager nodes = new AssetNodeManager(server, namespaces, assets, files);
        nodes.addFixedNodes();
        // Noting a change takes constant time, so the thread that makes it can do that too.
        AssetAddressSpace space =
                new AssetAddressSpace(server, namespaces, nodes, files, buffer.subscribe(assets, Runnable::run));
        space.sampling.startup();
        server.getSessionManager().addSessionListener(files);
        manager.register(nodes);
        // First, because a namespace for the device model would claim every id of the standard's.
        manager.registerFirst(space);
        server.updateReferenceTypeTree();
        server.updateDataTypeTree();
        return space;
    }

    public NodeId nodeIdOf(String assetId) {
        return namespaces.toServer(InstanceIds.asset(assetId));
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            following.close();
            getServer().getAddressSpaceManager().unregister(this);
            getServer().getAddressSpaceManager().unregister(nodes);
            getServer().getSessionManager().removeSessionListener(files);
            sampling.getDataItems().forEach(item -> item.setValue(new DataValue(StatusCodes.Bad_NodeIdUnknown)));
            sampling.shutdown();
        }
    }

    @Override
    public AddressSpaceFilter getFilter() {
        return filter;
    }

    /** One request sees one state of each asset. */
    @Override
    public List<DataValue> read(
            ReadContext context, Double maxAge, TimestampsToReturn timestamps, List<ReadValueId> reads) {
        Map<NodeId, ServedAsset> states = new HashMap<>();
        List<DataValue> values = new ArrayList<>(reads.size());
        for (ReadValueId read : reads) {
            values.add(nodes.getNode(read.getNodeId(), states)
                    .map(node -> AttributeReader.readAttribute(
                            context,
                            node,
                            read.getAttributeId(),
                            timestamps,
                            read.getIndexRange(),
                            read.getDataEncoding()))
                    .map(this::withinLimits)
                    .orElseGet(() -> new DataValue(StatusCodes.Bad_NodeIdUnknown)));
        }
        return values;
    }

    /** A text that no message can carry would fail the whole request. */
    private DataValue withinLimits(DataValue value) {
        boolean tooLong = value.value().value() instanceof String text
                && text.length()
                        > getServer()
                                .getConfig()
                                .getLimits()
                                .getMaxStringLength()
                                .longValue();
        return tooLong ? new DataValue(StatusCodes.Bad_EncodingLimitsExceeded) : value;
    }

    @Override
    public List<StatusCode> write(WriteContext context, List<WriteValue> writes) {
        return writes.stream()
                .map(write -> new StatusCode(
                        nodes.containsNode(write.getNodeId())
                                ? StatusCodes.Bad_NotWritable
                                : StatusCodes.Bad_NodeIdUnknown))
                .toList();
    }

    @Override
    public List<CallMethodResult> call(CallContext context, List<CallMethodRequest> requests) {
        NodeId session = context.getSession().map(Session::getSessionId).orElse(NodeId.NULL_VALUE);
        return requests.stream()
                .map(request -> files.call(
                        session,
                        namespaces.fromServer(request.getObjectId()),
                        nodes.spec(request.getObjectId()),
                        request))
                .toList();
    }

    @Override
    public RevisedDataItemParameters onCreateDataItem(ReadValueId item, Double interval, UInteger queueSize) {
        return new RevisedDataItemParameters(Math.max(interval, SHORTEST_SAMPLING_MILLIS), queueSize);
    }

    @Override
    public RevisedDataItemParameters onModifyDataItem(ReadValueId item, Double interval, UInteger queueSize) {
        return onCreateDataItem(item, interval, queueSize);
    }

    @Override
    public void onDataItemsCreated(List<DataItem> items) {
        sampling.onDataItemsCreated(items);
    }

    @Override
    public void onDataItemsModified(List<DataItem> items) {
        sampling.onDataItemsModified(items);
    }

    @Override
    public void onDataItemsDeleted(List<DataItem> items) {
        sampling.onDataItemsDeleted(items);
    }

    @Override
    public void onMonitoringModeChanged(List<MonitoredItem> items) {
        sampling.onMonitoringModeChanged(items);
    }
}
