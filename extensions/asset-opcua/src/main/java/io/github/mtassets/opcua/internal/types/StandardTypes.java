package io.github.mtassets.opcua.internal.types;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;

/** The object, variable and reference types of OPC 30070-2, section 7, under their published ids and names. */
public final class StandardTypes {
    public static final NodeId HAS_CLASS_TYPE = Namespaces.standard(2680);
    public static final NodeId HAS_ARCHETYPE = Namespaces.standard(3689);

    public static final NodeSpec STATUS = variableType(
                    3690, "MTCutterStatusType", NodeIds.MultiStateDiscreteType, NodeIds.UInteger)
            .valueRank(ValueRanks.Any);
    public static final NodeSpec CONSTRAINT =
            variableType(3717, "MTCuttingToolConstraintType", NodeIds.DataItemType, NodeIds.Double);
    public static final NodeSpec MEASUREMENT = variableType(
                    3742, "MTCuttingToolMeasurementType", CONSTRAINT.id(), NodeIds.Double)
            .abstractType();
    public static final NodeSpec LOCATION = variableType(3757, "MTLocationType", NodeIds.DataItemType, NodeIds.Int32);
    public static final NodeSpec RECONDITION_COUNT =
            variableType(3764, "MTReconditionCountType", NodeIds.DataItemType, NodeIds.Int32);
    public static final NodeSpec LIFE = variableType(3769, "MTToolLifeType", NodeIds.DataItemType, NodeIds.Double);

    public static final NodeSpec ASSET =
            objectType(3678, "MTAssetType", NodeIds.BaseObjectType).abstractType();
    public static final NodeSpec ITEMS_FOLDER = objectType(3693, "MTCuttingItemsFolderType", NodeIds.FolderType);
    public static final NodeSpec ITEM = objectType(3697, "MTCuttingItemType", NodeIds.BaseObjectType);
    public static final NodeSpec ARCHETYPE = objectType(3710, "MTCuttingToolArchetypeType", ASSET.id());
    public static final NodeSpec DEFINITION = objectType(3724, "MTCuttingToolDefinitionType", NodeIds.BaseObjectType);
    public static final NodeSpec LIFE_CYCLE = objectType(3728, "MTCuttingToolLifeCycleType", NodeIds.BaseObjectType);
    public static final NodeSpec TOOL = objectType(3750, "MTCuttingToolType", ASSET.id());

    private static final List<NodeSpec> INSTANTIABLE = List.of(
            STATUS,
            CONSTRAINT,
            MEASUREMENT,
            LOCATION,
            RECONDITION_COUNT,
            LIFE,
            ASSET,
            ITEMS_FOLDER,
            ITEM,
            ARCHETYPE,
            DEFINITION,
            LIFE_CYCLE,
            TOOL);

    static {
        declareVariableTypes();
        declareAsset();
        declareItem();
        declareLifeCycle();
        declareDefinition(DEFINITION, 3725, 3727, 4023);
        declareToolIdentity(ARCHETYPE, 3711);
        repeatLifeCycle(
                object(ARCHETYPE, 3715, "CuttingToolLifecycle", LIFE_CYCLE).optional(), 3948);
        declareDefinition(
                object(ARCHETYPE, 3716, "CuttingToolDefinition", DEFINITION).optional(), 4016, 4017, 4018);
        declareTool();
    }

    private StandardTypes() {}

    /** The object and variable types that assets are made of. */
    public static List<NodeSpec> instantiable() {
        return INSTANTIABLE;
    }

    static List<NodeSpec> referenceTypes() {
        return List.of(
                referenceType(HAS_CLASS_TYPE, "HasMTClassType", "MTClassTypeOf"),
                referenceType(HAS_ARCHETYPE, "HasCuttingToolArchetype", "CuttingToolArchetypeOf"));
    }

    /** The declarations of a type, those of its supertypes first; none for a type that is not one of these. */
    public static List<NodeSpec> declarationsOf(NodeId type) {
        for (NodeSpec candidate : INSTANTIABLE) {
            if (candidate.id().equals(type)) {
                List<NodeSpec> declarations = new ArrayList<>(declarationsOf(candidate.parent()));
                declarations.addAll(candidate.children());
                return declarations;
            }
        }
        return List.of();
    }

    /** Declares the properties of a file object; the function gives the id for each position and name. */
    public static NodeSpec declareFile(NodeSpec file, BiFunction<Integer, String, NodeId> ids) {
        List<String> names = List.of("MimeType", "OpenCount", "Size", "UserWritable", "Writable");
        List<NodeId> dataTypes =
                List.of(NodeIds.String, NodeIds.UInt16, NodeIds.UInt64, NodeIds.Boolean, NodeIds.Boolean);
        for (int i = 0; i < names.size(); i++) {
            file.add(NodeSpec.property(ids.apply(i, names.get(i)), new QualifiedName(0, names.get(i)), dataTypes.get(i))
                    .rule(i == 0 ? NodeIds.ModellingRule_Optional : NodeIds.ModellingRule_Mandatory));
        }
        return file;
    }

    private static void declareVariableTypes() {
        property(CONSTRAINT, 3719, "Maximum", NodeIds.Double).optional();
        property(CONSTRAINT, 3720, "Minimum", NodeIds.Double).optional();
        property(CONSTRAINT, 3721, "Nominal", NodeIds.Double).optional();

        property(MEASUREMENT, 3743, "Code", NodeIds.String).mandatory();
        property(MEASUREMENT, 3744, "EngineringUnits", NodeIds.EUInformation).optional();
        property(MEASUREMENT, 3745, "NativeUnits", NodeIds.String).optional();
        property(MEASUREMENT, 3746, "SignificantDigits", NodeIds.UInt32).optional();
        property(MEASUREMENT, 3747, "Units", NodeIds.String).optional();

        property(LOCATION, 3759, "NegativeOverlap", NodeIds.Int32).optional();
        property(LOCATION, 3760, "PositiveOverlap", NodeIds.Int32).optional();
        property(LOCATION, 3761, "Type", Enumeration.LOCATION_TYPE.id()).mandatory();

        property(RECONDITION_COUNT, 3766, "MaximumCount", NodeIds.Int32).optional();

        property(LIFE, 3770, "CountDirection", Enumeration.COUNT_DIRECTION.id()).mandatory();
        property(LIFE, 3772, "Initial", NodeIds.Double).optional();
        property(LIFE, 3773, "Limit", NodeIds.Double).optional();
        property(LIFE, 3774, "MTType", NodeIds.String).mandatory();
        property(LIFE, 3776, "Warning", NodeIds.Double).optional();
    }

    private static void declareAsset() {
        property(ASSET, 3679, "AssetId", NodeIds.String).mandatory();
        property(ASSET, 3680, "DeviceUuid", NodeIds.String).mandatory();
        property(ASSET, 3681, "MTDescription", NodeIds.String).optional();
        property(ASSET, 3682, "Removed", NodeIds.Boolean).optional();
        property(ASSET, 3683, "Timestamp", NodeIds.DateTime).mandatory();
    }

    private static void declareItem() {
        property(ITEM, 3698, "Grade", NodeIds.String).optional();
        property(ITEM, 3699, "Indices", NodeIds.String).mandatory();
        property(ITEM, 3700, "ItemId", NodeIds.String).optional();
        property(ITEM, 3701, "Locus", NodeIds.String).optional();
        property(ITEM, 3702, "Manufactures", NodeIds.String).array().optional();
        property(ITEM, 3703, "MTDescription", NodeIds.String).optional();
        variable(ITEM, 3705, "MinutesItemLife", LIFE, 3917).optional();
        variable(ITEM, 3706, "CutterStatus", STATUS, 3926).optional();
        variable(ITEM, 3707, "PartCountItemLife", LIFE, 3930).optional();
        variable(ITEM, 3709, "WearItemLife", LIFE, 3939).optional();
        ITEM.add(NodeSpec.folder(Namespaces.standard(3708), name("Measurements"), NodeIds.FolderType))
                .optional();

        property(ITEMS_FOLDER, 3694, "Count", NodeIds.Int32).mandatory();
        ITEMS_FOLDER
                .add(NodeSpec.folder(Namespaces.standard(3696), name("<CuttingItem>"), ITEM.id()))
                .rule(NodeIds.ModellingRule_OptionalPlaceholder);
    }

    private static void declareLifeCycle() {
        property(LIFE_CYCLE, 3729, "ConnectionCodeMachineSide", NodeIds.String).optional();
        property(LIFE_CYCLE, 3730, "ProgramToolGroup", NodeIds.String).optional();
        property(LIFE_CYCLE, 3731, "ProgramToolNumber", NodeIds.Int32).optional();
        variable(LIFE_CYCLE, 3733, "CutterStatus", STATUS, 4028).mandatory();
        variable(LIFE_CYCLE, 3734, "ToolLifePartCount", LIFE, 4032).optional();
        variable(LIFE_CYCLE, 3735, "ToolLifeWear", LIFE, 4041).optional();
        variable(LIFE_CYCLE, 3736, "ProcessFeedRate", CONSTRAINT, 4050).optional();
        variable(LIFE_CYCLE, 3737, "ReconditionCount", RECONDITION_COUNT, 4057).optional();
        variable(LIFE_CYCLE, 3739, "ProcessSpindleSpeed", CONSTRAINT, 4062).optional();
        variable(LIFE_CYCLE, 3740, "Location", LOCATION, 4069).optional();
        variable(LIFE_CYCLE, 3741, "ToolLifeMinutes", LIFE, 4076).optional();

        // One id is reserved for the two folders, so the other nodes take ids of our own.
        NodeSpec items = LIFE_CYCLE
                .add(NodeSpec.folder(Namespaces.standard(3738), name("CuttingItems"), ITEMS_FOLDER.id()))
                .optional();
        items.add(NodeSpec.property(
                        Namespaces.extension(LIFE_CYCLE.label() + "/CuttingItems/Count"), name("Count"), NodeIds.Int32))
                .mandatory();
        LIFE_CYCLE
                .add(NodeSpec.folder(
                        Namespaces.extension(LIFE_CYCLE.label() + "/Measurements"),
                        name("Measurements"),
                        NodeIds.FolderType))
                .optional();
    }

    private static void declareTool() {
        declareToolIdentity(TOOL, 3751);
        NodeSpec archetype =
                object(TOOL, 3755, "CuttingToolArchitype", ARCHETYPE).optional();
        int next = 4085;
        for (NodeSpec inherited : ASSET.children()) {
            repeat(archetype, inherited, next++);
        }
        declareToolIdentity(archetype, next);
        repeatLifeCycle(
                object(archetype, 4093, "CuttingToolLifecycle", LIFE_CYCLE).optional(), 4094);
        declareDefinition(
                object(archetype, 4162, "CuttingToolDefinition", DEFINITION).optional(), 4163, 4164, 4165);
        repeatLifeCycle(object(TOOL, 3756, "CuttingToolLifecycle", LIFE_CYCLE).mandatory(), 4170);
    }

    private static void declareToolIdentity(NodeSpec owner, int first) {
        property(owner, first, "Manufacturers", NodeIds.String).array().optional();
        property(owner, first + 1, "SerialNumber", NodeIds.String).mandatory();
        property(owner, first + 2, "ToolId", NodeIds.String).mandatory();
    }

    private static void declareDefinition(NodeSpec owner, int format, int data, int firstOfFile) {
        property(owner, format, "Format", Enumeration.DEFINITION_FORMAT.id()).optional();
        NodeSpec file = owner.add(NodeSpec.object(Namespaces.standard(data), name("Data"), NodeIds.FileType))
                .mandatory();
        declareFile(file, (position, unused) -> Namespaces.standard(firstOfFile + position));
    }

    /** Repeats the members of a life cycle below a declaration of one. Every published copy is numbered alike. */
    private static void repeatLifeCycle(NodeSpec owner, int first) {
        int[] offsets = {0, 1, 2, 3, 8, 18, 28, 36, 42, 50, 58};
        for (int i = 0; i < offsets.length; i++) {
            NodeSpec member = LIFE_CYCLE.children().get(i);
            int id = first + offsets[i];
            NodeSpec copy = repeat(owner, member, id);
            if (!member.children().isEmpty()) {
                int shift = id + 1 - number(member.children().get(0));
                member.children().forEach(property -> repeat(copy, property, number(property) + shift));
            }
        }
    }

    /** Declares a variable and repeats the properties of its type below it, numbered from the given id as published. */
    private static NodeSpec variable(NodeSpec owner, int id, String name, NodeSpec type, int first) {
        NodeSpec variable =
                owner.add(NodeSpec.variable(Namespaces.standard(id), name(name), type.id(), type.dataType()));
        variable.add(NodeSpec.property(Namespaces.standard(first), new QualifiedName(0, "Definition"), NodeIds.String))
                .optional();
        variable.add(NodeSpec.property(
                        Namespaces.standard(first + 1), new QualifiedName(0, "ValuePrecision"), NodeIds.Double))
                .optional();
        if (type.id().equals(STATUS.id())) {
            variable.add(Enumeration.CUTTER_STATUS.enumStrings(Namespaces.standard(first + 2)));
        }
        type.children().forEach(property -> repeat(variable, property, first + 1 + number(property) - number(type)));
        return variable;
    }

    private static NodeSpec repeat(NodeSpec owner, NodeSpec declaration, int id) {
        return owner.add(declaration.copyAs(Namespaces.standard(id), declaration.name()))
                .rule(declaration.rule());
    }

    private static int number(NodeSpec node) {
        return ((UInteger) node.id().getIdentifier()).intValue();
    }

    static NodeSpec property(NodeSpec owner, int id, String name, NodeId dataType) {
        return owner.add(NodeSpec.property(Namespaces.standard(id), name(name), dataType));
    }

    private static NodeSpec object(NodeSpec owner, int id, String name, NodeSpec type) {
        return owner.add(NodeSpec.object(Namespaces.standard(id), name(name), type.id()));
    }

    static NodeSpec objectType(int id, String name, NodeId supertype) {
        return NodeSpec.subtype(NodeClass.ObjectType, Namespaces.standard(id), name, supertype);
    }

    private static NodeSpec variableType(int id, String name, NodeId supertype, NodeId dataType) {
        return NodeSpec.subtype(NodeClass.VariableType, Namespaces.standard(id), name, supertype)
                .dataType(dataType);
    }

    private static NodeSpec referenceType(NodeId id, String name, String inverseName) {
        return NodeSpec.subtype(NodeClass.ReferenceType, id, name, NodeIds.NonHierarchicalReferences)
                .inverseName(inverseName);
    }

    static QualifiedName name(String name) {
        return new QualifiedName(Namespaces.STANDARD, name);
    }
}
