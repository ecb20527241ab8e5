package io.github.mtassets.opcua.internal.types;

import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;

/** The classes of section 7.3, which say what a measurement measures. Codes and units come from the model. */
public final class MeasurementClasses {
    private static final List<NodeSpec> TYPES = new ArrayList<>();
    private static final Map<MeasurementType, NodeId> ON_TOOL = new HashMap<>();
    private static final Map<MeasurementType, NodeId> ON_ITEM = new HashMap<>();

    private static final NodeSpec DATA_ITEM =
            keep(StandardTypes.objectType(2425, "MTDataItemClassType", NodeIds.BaseConditionClassType)
                    .abstractType());
    private static final NodeSpec TOOL = keep(StandardTypes.objectType(3825, "CuttingToolClassType", DATA_ITEM.id())
            .abstractType());
    private static final NodeSpec ITEM = keep(StandardTypes.objectType(3815, "CuttingItemClassType", TOOL.id()));

    /** The class of a measurement that has no other. */
    public static final NodeId OTHER = keep(extensionClass("Other", DATA_ITEM)).id();

    static {
        StandardTypes.property(TOOL, 3826, "Code", NodeIds.String).mandatory();
        StandardTypes.property(TOOL, 3827, "Units", NodeIds.String).mandatory();

        onTool(3778, MeasurementType.BODY_DIAMETER_MAX);
        onTool(3782, MeasurementType.BODY_LENGTH_MAX);
        define(
                TOOL,
                3803,
                "CuttingDiameterMaxType",
                MeasurementType.CUTTING_DIAMETER_MAX,
                "Code",
                code(MeasurementType.CUTTING_DIAMETER_MAX));
        onTool(3829, MeasurementType.DEPTH_OF_CUT_MAX);
        onTool(3841, MeasurementType.FLANGE_DIAMETER_MAX);
        // The published property that holds the code is misnamed, so the class gets a Code as well.
        NodeSpec functionalLength = define(
                TOOL,
                3845,
                "FunctionalLengthClassType",
                MeasurementType.FUNCTIONAL_LENGTH,
                "FunctionalLength",
                code(MeasurementType.FUNCTIONAL_LENGTH));
        extensionProperty(functionalLength, "Code", code(MeasurementType.FUNCTIONAL_LENGTH));
        onTool(3861, MeasurementType.OVERALL_TOOL_LENGTH);
        onTool(3869, MeasurementType.PROTRUDING_LENGTH);
        onTool(3873, MeasurementType.SHANK_DIAMETER);
        onTool(3877, MeasurementType.SHANK_HEIGHT);
        onTool(3881, MeasurementType.SHANK_LENGTH);
        onTool(3905, MeasurementType.USABLE_LENGTH_MAX);
        onTool(3909, MeasurementType.WEIGHT);

        onItem(3786, MeasurementType.CHAMFER_FLAT_LENGTH);
        onItem(3790, MeasurementType.CHAMFER_WIDTH);
        onItem(3795, MeasurementType.CORNER_RADIUS);
        onItem(3799, MeasurementType.CUTTING_DIAMETER);
        onItem(3807, MeasurementType.CUTTING_EDGE_LENGTH);
        onItem(3811, MeasurementType.CUTTING_HEIGHT);
        define(ITEM, 3817, "CuttingItemFunctionalLengthClassType", MeasurementType.FUNCTIONAL_LENGTH, "Code", "LFx");
        define(ITEM, 3821, "CuttingItemWeightClassType", MeasurementType.WEIGHT, "Code", code(MeasurementType.WEIGHT));
        onItem(3833, MeasurementType.DRIVE_ANGLE);
        onItem(3837, MeasurementType.FLANGE_DIAMETER);
        onItem(3849, MeasurementType.FUNCTIONAL_WIDTH);
        onItem(3853, MeasurementType.INSCRIBED_CIRCLE_DIAMETER);
        onItem(3857, MeasurementType.INSERT_WIDTH);
        onItem(3865, MeasurementType.POINT_ANGLE);
        onItem(3885, MeasurementType.STEP_DIAMETER_LENGTH);
        onItem(3889, MeasurementType.STEP_INCLUDED_ANGLE);
        onItem(3893, MeasurementType.TOOL_CUTTING_EDGE_ANGLE);
        onItem(3897, MeasurementType.TOOL_LEAD_ANGLE);
        onItem(3901, MeasurementType.TOOL_ORIENTATION);
        onItem(3913, MeasurementType.WIPER_EDGE_LENGTH);

        for (MeasurementType type : MeasurementType.values()) {
            if (of(type, true).equals(OTHER)) {
                NodeSpec added = keep(extensionClass(type.getName(), type.isForAssembly() ? TOOL : ITEM));
                extensionProperty(added, "Code", code(type));
                extensionProperty(added, "Units", units(type));
                ON_ITEM.put(type, added.id());
            }
        }
    }

    private MeasurementClasses() {}

    static List<NodeSpec> types() {
        return TYPES;
    }

    /** The class for a measurement of a cutting item, or else of a whole tool. */
    public static NodeId of(MeasurementType type, boolean onItem) {
        return (onItem ? ON_ITEM : ON_TOOL).getOrDefault(type, (onItem ? ON_TOOL : ON_ITEM).getOrDefault(type, OTHER));
    }

    private static void onTool(int id, MeasurementType type) {
        define(TOOL, id, type.getName() + "ClassType", type, "Code", code(type));
    }

    private static void onItem(int id, MeasurementType type) {
        define(ITEM, id, type.getName() + "ClassType", type, "Code", code(type));
    }

    private static NodeSpec define(
            NodeSpec base, int id, String name, MeasurementType type, String codeProperty, String code) {
        NodeSpec defined = keep(StandardTypes.objectType(id, name, base.id()));
        StandardTypes.property(defined, id + 1, codeProperty, NodeIds.String)
                .mandatory()
                .holding(code);
        StandardTypes.property(defined, id + 2, "Units", NodeIds.String)
                .mandatory()
                .holding(units(type));
        (base.id().equals(ITEM.id()) ? ON_ITEM : ON_TOOL).put(type, defined.id());
        return defined;
    }

    private static NodeSpec extensionClass(String measurement, NodeSpec base) {
        String name = measurement + "ClassType";
        return NodeSpec.subtype(NodeClass.ObjectType, Namespaces.extension(name), name, base.id());
    }

    private static void extensionProperty(NodeSpec owner, String name, String value) {
        owner.add(NodeSpec.property(
                        Namespaces.extension(owner.label() + "/" + name), StandardTypes.name(name), NodeIds.String))
                .mandatory()
                .holding(value);
    }

    private static String code(MeasurementType type) {
        return type.getCode().orElse("NONE");
    }

    private static String units(MeasurementType type) {
        return type.getUnits().map(Units::getName).orElse("");
    }

    private static NodeSpec keep(NodeSpec type) {
        TYPES.add(type);
        return type;
    }
}
