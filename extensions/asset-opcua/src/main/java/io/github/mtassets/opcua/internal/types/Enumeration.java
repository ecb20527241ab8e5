package io.github.mtassets.opcua.internal.types;

import io.github.mtassets.model.tool.Status;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.EnumValueType;
import org.jspecify.annotations.Nullable;

/** The enumerations of the standard, each with its id and the id of the property that lists its values. */
public enum Enumeration {
    COUNT_DIRECTION(3685, 4238, "CountDirectionDataType"),
    CUTTER_STATUS(3686, 4244, "CutterStatusDataType"),
    DEFINITION_FORMAT(3687, 4250, "CuttingToolDefintionFormatDataType"),
    LOCATION_TYPE(3688, 4256, "MTLocationDataType");

    private static final String MISSPELT_LABEL = "UNALLOCATE";

    private final int id;
    private final int propertyId;
    private final String browseName;

    Enumeration(int id, int propertyId, String browseName) {
        this.id = id;
        this.propertyId = propertyId;
        this.browseName = browseName;
    }

    public static @Nullable Enumeration withId(NodeId dataType) {
        if (dataType.getNamespaceIndex().intValue() != Namespaces.STANDARD) {
            return null;
        }
        return Arrays.stream(values())
                .filter(candidate -> candidate.id().equals(dataType))
                .findFirst()
                .orElse(null);
    }

    public NodeId id() {
        return Namespaces.standard(id);
    }

    /** The labels by value; for a status, by bit. Bit 3 is unassigned. */
    private List<String> labels() {
        return switch (this) {
            case COUNT_DIRECTION -> List.of("DOWN", "UP");
            case DEFINITION_FORMAT -> List.of("XML", "EXPRESS", "TEXT", "UNDEFINED");
            case LOCATION_TYPE -> List.of("CRIB", "POT", "STATION");
            case CUTTER_STATUS ->
                List.of(
                        "AVAILABLE",
                        "ALLOCATED",
                        "BROKEN",
                        "",
                        "EXPIRED",
                        "MEASURED",
                        "NEW",
                        "NOT_REGISTERED",
                        "RECONDITIONED",
                        MISSPELT_LABEL,
                        "UNAVAILABLE",
                        "UNKNOWN",
                        "USED");
        };
    }

    /** The labels, as the wire spells them, by value. */
    public Map<Integer, String> fields() {
        Map<Integer, String> fields = new LinkedHashMap<>();
        List<String> labels = labels();
        for (int i = 0; i < labels.size(); i++) {
            if (!labels.get(i).isEmpty()) {
                fields.put(numberAt(i), labels.get(i));
            }
        }
        return fields;
    }

    /** The value for a term of the model, if it has one. */
    public @Nullable Integer numberOf(String term) {
        if (term.isEmpty() || term.equals(MISSPELT_LABEL)) {
            return null;
        }
        int index = labels().indexOf(term.equals(Status.UNALLOCATED.getName()) ? MISSPELT_LABEL : term);
        return index < 0 ? null : numberAt(index);
    }

    private int numberAt(int index) {
        return this == CUTTER_STATUS ? 1 << index : index;
    }

    /** The term of the model for a value, if it has one. */
    public @Nullable String termOf(int value) {
        String label = fields().get(value);
        return MISSPELT_LABEL.equals(label) ? Status.UNALLOCATED.getName() : label;
    }

    LocalizedText[] strings() {
        return labels().stream().map(LocalizedText::english).toArray(LocalizedText[]::new);
    }

    NodeSpec define() {
        NodeSpec type = NodeSpec.subtype(NodeClass.DataType, id(), browseName, NodeIds.Enumeration);
        NodeId property = Namespaces.standard(propertyId);
        if (this == CUTTER_STATUS) {
            // EnumStrings can only describe values that count up from zero.
            EnumValueType[] values = fields().entrySet().stream()
                    .map(field -> new EnumValueType(
                            field.getKey().longValue(),
                            LocalizedText.english(field.getValue()),
                            LocalizedText.NULL_VALUE))
                    .toArray(EnumValueType[]::new);
            type.add(NodeSpec.property(property, new QualifiedName(0, "EnumValues"), NodeIds.EnumValueType)
                    .array()
                    .mandatory()
                    .holding(values));
        } else {
            type.add(enumStrings(property));
        }
        return type;
    }

    NodeSpec enumStrings(NodeId property) {
        return NodeSpec.property(property, new QualifiedName(0, "EnumStrings"), NodeIds.LocalizedText)
                .array()
                .mandatory()
                .holding(strings());
    }
}
