package io.github.mtassets.opcua.internal.mapping;

import io.github.mtassets.model.internal.fields.AssetShapes;
import io.github.mtassets.model.internal.fields.CommonTables;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.opcua.internal.types.InformationModel;
import io.github.mtassets.opcua.internal.types.Namespaces;
import io.github.mtassets.opcua.internal.types.NodeSpec;
import io.github.mtassets.opcua.internal.types.StandardTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.jspecify.annotations.Nullable;

/**
 * Derives from the model's field tables where each field goes, and with that the types of our own namespace. Their
 * NodeIds are made of names, never of positions, so they stay the same when the model gains fields or types.
 */
public final class NodeLayouts {
    /** The concrete subtype that the standard's abstract measurement type lacks. */
    static final NodeSpec MEASUREMENT = extensionType(
                    NodeClass.VariableType, "Measurement", StandardTypes.MEASUREMENT.id())
            .dataType(NodeIds.Double);

    static final NodeSpec ENGINEERING_UNITS = MEASUREMENT
            .add(NodeSpec.property(
                    memberId(MEASUREMENT, "EngineeringUnits"),
                    new QualifiedName(0, "EngineeringUnits"),
                    NodeIds.EUInformation))
            .optional();

    /** The base of the asset types that the standard lacks. Tools and archetypes get its members too. */
    private static final NodeSpec EXTENDED_ASSET = extensionType(
                    NodeClass.ObjectType, "ExtendedAsset", StandardTypes.ASSET.id())
            .abstractType();

    static final NodeSpec ASSET_TYPE = EXTENDED_ASSET
            .add(property(EXTENDED_ASSET, "AssetType", NodeIds.String))
            .mandatory();

    /** Changes whenever the asset is replaced, which its timestamp need not. */
    public static final NodeSpec REVISION = EXTENDED_ASSET
            .add(property(EXTENDED_ASSET, "Revision", NodeIds.UInt64))
            .mandatory();

    /** The whole asset as a file. */
    public static final NodeSpec XML =
            EXTENDED_ASSET.add(file(EXTENDED_ASSET, "Xml")).mandatory();

    private static final List<NodeSpec> EXTENSION_TYPES = new ArrayList<>(List.of(MEASUREMENT, EXTENDED_ASSET));
    private static final Map<Shape, NodeSpec> TYPES = new HashMap<>();
    private static final Map<Shape, NodeLayout> LAYOUTS = new HashMap<>();

    static {
        AssetShapes.NAMES.forEach(name -> typeFor(Objects.requireNonNull(AssetShapes.named(name))));
        typeFor(CommonTables.GenericAssetFields.SHAPE);
    }

    private static final List<NodeSpec> INFORMATION_MODEL = InformationModel.with(EXTENSION_TYPES);

    private NodeLayouts() {}

    /** The roots of all types and metadata. */
    public static List<NodeSpec> informationModel() {
        return INFORMATION_MODEL;
    }

    static NodeLayout of(Shape shape) {
        return Objects.requireNonNull(LAYOUTS.get(shape), shape.name());
    }

    /** The type for a shape, laid out on first use. It is noted before its members are, as a task holds tasks. */
    private static NodeSpec typeFor(Shape shape) {
        NodeSpec known = TYPES.get(shape);
        if (known != null) {
            return known;
        }
        NodeSpec standard = StandardPlaces.typeOf(shape);
        boolean asset = AssetShapes.NAMES.contains(shape.name()) || shape.equals(CommonTables.GenericAssetFields.SHAPE);
        NodeSpec type;
        List<NodeSpec> inherited;
        if (standard == null) {
            type = extensionType(
                    NodeClass.ObjectType, shape.name(), asset ? EXTENDED_ASSET.id() : NodeIds.BaseObjectType);
            inherited = asset ? StandardTypes.ASSET.children() : List.of();
            EXTENSION_TYPES.add(type);
        } else {
            type = standard.isAbstract() ? MEASUREMENT : standard;
            inherited = StandardTypes.declarationsOf(standard.id());
        }
        TYPES.put(shape, type);

        Map<LifeType, NodeSpec> lives = StandardPlaces.lives(inherited);
        List<Placement> placements = new ArrayList<>();
        for (Member member : shape.members()) {
            if (member.kind() == Kind.META) {
                continue;
            }
            Placement placement = standardPlacement(shape, member, type, inherited);
            if (placement == null) {
                placement = extensionPlacement(
                        member, type, !lives.isEmpty() && member.name().equals("lives"));
                if (standard == null) {
                    type.add(placement.declaration()).optional();
                }
            }
            placements.add(placement);
        }
        List<NodeSpec> mandatory =
                inherited.stream().filter(NodeSpec::isMandatory).toList();
        LAYOUTS.put(shape, new NodeLayout(type, List.copyOf(placements), lives, mandatory));
        return type;
    }

    private static @Nullable Placement standardPlacement(
            Shape shape, Member member, NodeSpec type, List<NodeSpec> declarations) {
        if (type.hasValueAttribute()) {
            if (member.equals(shape.namingMember())) {
                return new Placement(member, Placement.Holder.NAME, type, true);
            }
            if (type.id().equals(StandardTypes.STATUS.id()) && member.isList()) {
                return new Placement(member, Placement.Holder.BITS, type, true);
            }
            if (member.name().equals("value")) {
                return new Placement(member, Placement.Holder.VALUE, type, true);
            }
        }
        NodeSpec declaration = StandardPlaces.find(member, declarations).orElse(null);
        if (declaration == null) {
            return null;
        }
        Placement.Holder holder;
        if (declaration.type().equals(NodeIds.PropertyType)) {
            holder = Placement.Holder.PROPERTY;
        } else if (member.kind() == Kind.INTEGER) {
            holder = Placement.Holder.ITEM_COUNT;
        } else {
            holder = holderOf(member);
            shapesOf(member).forEach(NodeLayouts::typeFor);
        }
        return new Placement(member, holder, declaration, true);
    }

    private static Placement extensionPlacement(Member member, NodeSpec owner, boolean lives) {
        String name = StandardPlaces.capitalized(member);
        List<NodeSpec> childTypes =
                shapesOf(member).stream().map(NodeLayouts::typeFor).toList();
        Placement.Holder holder = lives ? Placement.Holder.LIVES : holderOf(member);
        NodeSpec declaration = switch (holder) {
            case FILE -> file(owner, name);
            case LIST, LIVES -> NodeSpec.folder(memberId(owner, name), name(name), NodeIds.FolderType);
            case CHILD ->
                NodeSpec.object(
                        memberId(owner, name),
                        name(name),
                        childTypes.size() == 1 ? childTypes.get(0).id() : NodeIds.BaseObjectType);
            default ->
                property(owner, name, dataTypeOf(member))
                        .valueRank(
                                member.isList()
                                                || member.kind() == Kind.DIMENSIONS
                                                || member.name().equals("manufacturers")
                                        ? ValueRanks.OneDimension
                                        : ValueRanks.Scalar);
        };
        return new Placement(member, holder, declaration, lives);
    }

    private static Placement.Holder holderOf(Member member) {
        return switch (member.kind()) {
            case CONTENT -> Placement.Holder.FILE;
            case ELEMENT -> member.isList() ? Placement.Holder.LIST : Placement.Holder.CHILD;
            default -> Placement.Holder.PROPERTY;
        };
    }

    private static NodeId dataTypeOf(Member member) {
        return switch (member.kind()) {
            case DECIMAL, DIMENSIONS -> NodeIds.Double;
            case INTEGER -> member.type().equals(Types.INTEGER) ? NodeIds.Int32 : NodeIds.Int64;
            case BOOLEAN -> NodeIds.Boolean;
            case TIME -> NodeIds.DateTime;
            default -> NodeIds.String;
        };
    }

    /** The shapes that the children in a field can have. */
    static List<Shape> shapesOf(Member member) {
        return member.spellings().stream()
                .map(Spelling::shape)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    static QualifiedName name(String name) {
        return new QualifiedName(Namespaces.EXTENSION, name);
    }

    private static NodeSpec extensionType(NodeClass nodeClass, String name, NodeId supertype) {
        return NodeSpec.subtype(nodeClass, Namespaces.extension(name + "Type"), name + "Type", supertype);
    }

    private static NodeSpec property(NodeSpec owner, String name, NodeId dataType) {
        return NodeSpec.property(memberId(owner, name), name(name), dataType);
    }

    private static NodeSpec file(NodeSpec owner, String name) {
        NodeSpec file = NodeSpec.object(memberId(owner, name), name(name), NodeIds.FileType);
        return StandardTypes.declareFile(file, (unused, property) -> memberId(owner, name + "/" + property));
    }

    private static NodeId memberId(NodeSpec owner, String name) {
        return Namespaces.extension(owner.label() + "/" + name);
    }
}
