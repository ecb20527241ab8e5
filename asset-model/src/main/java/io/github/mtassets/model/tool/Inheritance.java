package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.number.Placeholders;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Fills the gaps of one model object from another. Malformed text is no gap: it is a value, though a bad one. */
final class Inheritance {
    private static final List<Field<BigDecimal>> NOMINAL_AND_LIMITS =
            List.of(LimitedValueFields.NOMINAL, LimitedValueFields.MINIMUM, LimitedValueFields.MAXIMUM);

    private Inheritance() {}

    /** The heir with those of these fields that it lacks, and the vendor content that it lacks, from the parent. */
    static <E extends ModelElement> E fill(E heir, E parent, Field<?>... fields) {
        return fill(heir, parent, merge(heir.getExtensions(), parent.getExtensions()), fields);
    }

    /** The fields must be ones that both classes have. */
    @SuppressWarnings("unchecked") // A shape makes instances of one class.
    static <E extends ModelElement> E fill(E heir, ModelElement parent, Extensions extensions, Field<?>... fields) {
        Shape shape = Composites.shape(heir);
        @Nullable Object[] slots = Composites.slots(heir).clone();
        for (Field<?> field : fields) {
            if (slots[field.index()] == null) {
                slots[field.index()] = Composites.slots(parent)[field.index()];
            }
        }
        return (E) shape.create(slots, extensions);
    }

    /** Whether the numbers of one can stand beside the other's. */
    static boolean haveOneUnit(ModelElement one, ModelElement other) {
        return Objects.equals(StatedUnits.other(one), StatedUnits.other(other));
    }

    /** Like {@link #fill}, and with the parent's nominal and limits where the heir has none or only a placeholder. */
    @SuppressWarnings("unchecked") // A shape makes instances of one class.
    static <V extends LimitedValue> V fillNumbers(V heir, V parent, Field<?>... others) {
        V filled = fill(heir, parent, others);
        @Nullable Object[] slots = Composites.slots(filled).clone();
        boolean inheritsLimit = false;
        for (Field<BigDecimal> field : NOMINAL_AND_LIMITS) {
            if (!Placeholders.isGiven(heir, field) && Placeholders.isGiven(parent, field)) {
                slots[field.index()] = Composites.slots(parent)[field.index()];
                inheritsLimit |= !field.equals(LimitedValueFields.NOMINAL);
            }
        }
        // Beside a real limit, one of a pair of zeros would pass for a fact.
        for (Field<BigDecimal> limit : NOMINAL_AND_LIMITS.subList(1, 3)) {
            if (inheritsLimit && !Placeholders.isGiven(heir, limit) && !Placeholders.isGiven(parent, limit)) {
                slots[limit.index()] = null;
            }
        }
        return (V) Composites.shape(filled).create(slots, filled.getExtensions());
    }

    /** The filled value without an inherited limit that lies on the wrong side of the heir's own. */
    @SuppressWarnings("unchecked") // A shape makes instances of one class.
    static <V extends LimitedValue> V withoutCrossedLimit(V heir, V filled) {
        boolean crossed = filled.getMinimum()
                .flatMap(minimum -> filled.getMaximum().map(maximum -> minimum.compareTo(maximum) > 0))
                .orElse(false);
        boolean ownsMinimum = Placeholders.isGiven(heir, LimitedValueFields.MINIMUM);
        if (!crossed || ownsMinimum == Placeholders.isGiven(heir, LimitedValueFields.MAXIMUM)) {
            return filled;
        }
        Field<?> inherited = ownsMinimum ? LimitedValueFields.MAXIMUM : LimitedValueFields.MINIMUM;
        return (V) Composites.with(filled, Composites.shape(filled).members()[inherited.index()], null);
    }

    static Extensions merge(Extensions own, Extensions inherited) {
        if (own.isEmpty() || inherited.isEmpty()) {
            return own.isEmpty() ? inherited : own;
        }
        Extensions.Builder merged = inherited.toBuilder().elements(own.getElements());
        own.getAttributes().forEach(merged::attribute);
        own.getNested().forEach(merged::nested);
        Set<QName> names = own.getElements().stream().map(ElementNode::getName).collect(Collectors.toSet());
        inherited.getElements().stream()
                .filter(element -> !names.contains(element.getName()))
                .forEach(merged::addElement);
        return merged.build();
    }
}
