package io.github.mtassets.opcua.internal.mapping;

import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.opcua.internal.types.NodeSpec;
import io.github.mtassets.opcua.internal.types.StandardTypes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The types and members that the standard has for classes and fields of the model. All else is an extension. */
final class StandardPlaces {
    private static final Map<String, NodeSpec> TYPES = Map.ofEntries(
            Map.entry("CuttingTool", StandardTypes.TOOL),
            Map.entry("CuttingToolArchetype", StandardTypes.ARCHETYPE),
            Map.entry("CuttingToolDefinition", StandardTypes.DEFINITION),
            Map.entry("CuttingToolLifeCycle", StandardTypes.LIFE_CYCLE),
            Map.entry("CuttingItem", StandardTypes.ITEM),
            Map.entry("CutterStatus", StandardTypes.STATUS),
            Map.entry("Location", StandardTypes.LOCATION),
            Map.entry("Measurement", StandardTypes.MEASUREMENT),
            Map.entry("PhysicalMeasurement", StandardTypes.MEASUREMENT),
            Map.entry("ProcessFeedRate", StandardTypes.CONSTRAINT),
            Map.entry("ProcessSpindleSpeed", StandardTypes.CONSTRAINT),
            Map.entry("ReconditionCount", StandardTypes.RECONDITION_COUNT),
            Map.entry("ToolLife", StandardTypes.LIFE));

    /** The browse names that are not simply the field's name with a capital. */
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "description", "MTDescription",
            "manufacturers", "Manufactures",
            "lifeCycle", "CuttingToolLifecycle",
            "definition", "CuttingToolDefinition",
            "content", "Data",
            "type", "MTType",
            "cuttingItemCount", "CuttingItems");

    private static final Map<LifeType, List<String>> LIFE_NAMES = Map.of(
            LifeType.MINUTES, List.of("ToolLifeMinutes", "MinutesItemLife"),
            LifeType.PART_COUNT, List.of("ToolLifePartCount", "PartCountItemLife"),
            LifeType.WEAR, List.of("ToolLifeWear", "WearItemLife"));

    private StandardPlaces() {}

    static @Nullable NodeSpec typeOf(Shape shape) {
        return TYPES.get(shape.name());
    }

    static String capitalized(Member member) {
        return member.name().substring(0, 1).toUpperCase(Locale.ROOT)
                + member.name().substring(1);
    }

    /** The declaration for a field among those of its owner's type. */
    static Optional<NodeSpec> find(Member member, List<NodeSpec> declarations) {
        return named(List.of(capitalized(member), OTHER_NAMES.getOrDefault(member.name(), "")), declarations);
    }

    static Map<LifeType, NodeSpec> lives(List<NodeSpec> declarations) {
        Map<LifeType, NodeSpec> lives = new LinkedHashMap<>();
        for (LifeType type : LifeType.values()) {
            named(LIFE_NAMES.getOrDefault(type, List.of()), declarations).ifPresent(found -> lives.put(type, found));
        }
        return lives;
    }

    /** Whether a server's browse name means the declared one, which may be misspelt. */
    static boolean isSameName(String declared, String found) {
        return declared.equalsIgnoreCase(found) || corrected(declared).equals(corrected(found));
    }

    private static String corrected(String name) {
        return switch (name) {
            case "Manufactures" -> "Manufacturers";
            case "EngineringUnits" -> "EngineeringUnits";
            default -> name;
        };
    }

    private static Optional<NodeSpec> named(List<String> names, List<NodeSpec> declarations) {
        return declarations.stream()
                .filter(declaration -> names.contains(declaration.label()))
                .findFirst();
    }
}
