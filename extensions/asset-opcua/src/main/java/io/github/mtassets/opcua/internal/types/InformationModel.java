package io.github.mtassets.opcua.internal.types;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.IdType;

/** Puts together everything that does not depend on the assets: the types, and the metadata of their namespaces. */
public final class InformationModel {
    private InformationModel() {}

    /** The roots of the standard types, the given types of our own, and the metadata objects. */
    public static List<NodeSpec> with(List<NodeSpec> extensionTypes) {
        List<NodeSpec> roots = new ArrayList<>(StandardTypes.referenceTypes());
        Arrays.stream(Enumeration.values()).map(Enumeration::define).forEach(roots::add);
        roots.addAll(StandardTypes.instantiable());
        roots.addAll(MeasurementClasses.types());
        roots.addAll(extensionTypes);
        roots.add(metadata(Namespaces.standard(3630), ModelInfo.STANDARD));
        roots.add(metadata(Namespaces.extension("NamespaceMetadata"), ModelInfo.EXTENSION));
        return List.copyOf(roots);
    }

    private static NodeSpec metadata(NodeId id, ModelInfo model) {
        boolean standard = id.getType() == IdType.Numeric;
        NodeSpec object = NodeSpec.object(
                        id, new QualifiedName(id.getNamespaceIndex(), model.uri()), NodeIds.NamespaceMetadataType)
                .below(NodeIds.Server_Namespaces, NodeIds.HasComponent);
        property(object, 3632, "NamespaceUri", NodeIds.String).holding(model.uri());
        property(object, 3633, "NamespaceVersion", NodeIds.String).holding(model.version());
        property(object, 3634, "NamespacePublicationDate", NodeIds.DateTime).holding(new DateTime(model.published()));
        // The standard's namespace also has the device types, which are left out.
        property(object, 3635, "IsNamespaceSubset", NodeIds.Boolean).holding(standard);
        property(object, 3636, "StaticNodeIdTypes", NodeIds.IdType)
                .array()
                .holding(new Integer[] {id.getType().getValue()});
        property(object, 3637, "StaticNumericNodeIdRange", NodeIds.NumericRange)
                .array()
                .holding(standard ? new String[] {"1:1073741824"} : new String[0]);
        property(object, 3638, "StaticStringNodeIdPattern", NodeIds.String).holding("");
        return object;
    }

    private static NodeSpec property(NodeSpec object, int publishedId, String name, NodeId dataType) {
        NodeId id = object.id().getType() == IdType.Numeric
                ? Namespaces.standard(publishedId)
                : Namespaces.extension(object.id().getIdentifier() + "/" + name);
        return object.add(NodeSpec.property(id, new QualifiedName(0, name), dataType))
                .mandatory();
    }
}
