package io.github.mtassets.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.time.Instant;
import java.util.List;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/** The namespace under the name that the document gives it. It sends no model change events. */
final class Vendor extends ManagedNamespaceWithLifecycle {
    static final DateTime TIME = new DateTime(Instant.parse("2024-05-11T13:55:22Z"));

    private final SubscriptionModel sampling = new SubscriptionModel(getServer(), this);
    private int next = 100_000;

    Vendor(OpcUaServer server, String uri) {
        super(server, uri);
        getLifecycleManager().addLifecycle(sampling);
    }

    NodeId id(int number) {
        return newNodeId(number);
    }

    UaNode object(NodeId parent, String name, NodeId type) {
        UaNode node = new UaObjectNode(
                getNodeContext(),
                id(next++),
                newQualifiedName(name),
                LocalizedText.english(name),
                LocalizedText.NULL_VALUE,
                uint(0),
                uint(0));
        return attach(parent, NodeIds.HasComponent, node, type);
    }

    UaVariableNode variable(UaNode parent, String name, NodeId type, Object value) {
        UaVariableNode node = new UaVariableNode(
                getNodeContext(),
                id(next++),
                newQualifiedName(name),
                LocalizedText.english(name),
                LocalizedText.NULL_VALUE,
                uint(0),
                uint(0));
        node.setValue(value instanceof DataValue given ? given : new DataValue(new Variant(value)));
        return attach(
                parent.getNodeId(),
                type.equals(NodeIds.PropertyType) ? NodeIds.HasProperty : NodeIds.HasComponent,
                node,
                type);
    }

    UaVariableNode property(UaNode parent, String name, Object value) {
        return variable(parent, name, NodeIds.PropertyType, value);
    }

    UaNode asset(UaNode parent, String name, String assetId, NodeId type) {
        UaNode asset = object(parent.getNodeId(), name, type);
        property(asset, "AssetId", assetId);
        property(asset, "DeviceUuid", new DataValue(StatusCodes.Bad_NoValue));
        property(asset, "Timestamp", TIME);
        property(asset, "SerialNumber", "1");
        property(asset, "ToolId", "7");
        return asset;
    }

    UaNode lifeCycle(UaNode tool, Object status) {
        UaNode lifeCycle = object(tool.getNodeId(), "CuttingToolLifeCycle", id(3728));
        variable(lifeCycle, "CutterStatus", id(3690), status);
        return lifeCycle;
    }

    UaVariableNode minutes(UaNode lifeCycle, Object value) {
        UaVariableNode life = variable(lifeCycle, "ToolLifeMinutes", id(3769), value);
        property(life, "MTType", "MINUTES");
        property(life, "CountDirection", 1);
        property(life, "Limit", 300);
        return life;
    }

    NodeId subtype(int number, String name, NodeId supertype) {
        UaNode type = new UaObjectTypeNode(
                getNodeContext(),
                id(number),
                newQualifiedName(name),
                LocalizedText.english(name),
                LocalizedText.NULL_VALUE,
                uint(0),
                uint(0),
                false);
        getNodeManager().addNode(type);
        type.addReference(new Reference(type.getNodeId(), NodeIds.HasSubtype, supertype.expanded(), false));
        return type.getNodeId();
    }

    private <N extends UaNode> N attach(NodeId parent, NodeId reference, N node, NodeId type) {
        getNodeManager().addNode(node);
        node.addReference(new Reference(node.getNodeId(), NodeIds.HasTypeDefinition, type.expanded(), true));
        node.addReference(new Reference(node.getNodeId(), reference, parent.expanded(), false));
        return node;
    }

    @Override
    public void onDataItemsCreated(List<DataItem> items) {
        sampling.onDataItemsCreated(items);
    }

    @Override
    public void onDataItemsModified(List<DataItem> items) {}

    @Override
    public void onDataItemsDeleted(List<DataItem> items) {}

    @Override
    public void onMonitoringModeChanged(List<MonitoredItem> items) {}
}
