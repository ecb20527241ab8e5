package io.github.mtassets.opcua.internal.client;

import io.github.mtassets.opcua.internal.types.Namespaces;
import io.github.mtassets.opcua.internal.types.NodeSpec;
import io.github.mtassets.opcua.internal.types.StandardTypes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.jspecify.annotations.Nullable;

/** Knows which of the standard's types each type of a server derives from. */
final class RemoteTypes {
    private static final int DEEPEST_HIERARCHY = 64;
    private static final Set<NodeId> STANDARD =
            StandardTypes.instantiable().stream().map(NodeSpec::id).collect(Collectors.toUnmodifiableSet());

    private final Services services;
    private final Namespaces namespaces;
    private final Map<NodeId, NodeId> nearest = new HashMap<>();
    private final Map<NodeId, String> names = new HashMap<>();

    RemoteTypes(Services services, Namespaces namespaces) {
        this.services = services;
        this.namespaces = namespaces;
    }

    static boolean isAsset(NodeId type) {
        return type.equals(StandardTypes.TOOL.id())
                || type.equals(StandardTypes.ARCHETYPE.id())
                || type.equals(StandardTypes.ASSET.id());
    }

    /**
     * The nearest type of OPC 30070-2, under our own namespace index, or else of OPC UA itself; null if the server does
     * not tell just now.
     */
    @Nullable
    NodeId nearestKnown(ReferenceDescription target) throws UaException {
        NodeId start = services.local(target.getTypeDefinition());
        NodeId known = nearest.get(start);
        if (known == null) {
            known = climb(start);
        }
        if (known != null) {
            nearest.put(start, known);
        }
        return known;
    }

    private @Nullable NodeId climb(NodeId start) throws UaException {
        NodeId type = start;
        for (int depth = 0; depth < DEEPEST_HIERARCHY; depth++) {
            NodeId own = namespaces.fromServer(type);
            if (own.getNamespaceIndex().intValue() == Namespaces.BASE || STANDARD.contains(own)) {
                return own;
            }
            Services.Browsed above = services.browse(List.of(type), BrowseDirection.Inverse, NodeIds.HasSubtype, 0)
                    .get(0);
            List<ReferenceDescription> supertypes = above.references();
            if (supertypes.isEmpty() && !above.isWhole() && !above.isGone()) {
                return null;
            }
            type = supertypes.isEmpty()
                    ? NodeId.NULL_VALUE
                    : services.local(supertypes.get(0).getNodeId());
        }
        return NodeId.NULL_VALUE;
    }

    String nameOf(NodeId type) throws UaException {
        String name = names.get(type);
        if (name == null) {
            Object read = services.read(List.of(type), AttributeId.BrowseName)
                    .get(0)
                    .value()
                    .value();
            name = read instanceof QualifiedName qualified ? Objects.requireNonNullElse(qualified.getName(), "") : "";
            names.put(type, name);
        }
        return name;
    }
}
