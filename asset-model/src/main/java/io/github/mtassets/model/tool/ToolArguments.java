package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import java.util.Optional;
import java.util.Set;

/** Refuses a measurement or a location that would make a valid tool invalid. */
final class ToolArguments {
    private static final Set<String> ABSTRACT_TYPES =
            Set.of("Measurement", "CommonMeasurement", "AssemblyMeasurement", "CuttingItemMeasurement");

    private ToolArguments() {}

    static void requireSound(Measurement measurement, boolean onItem) {
        MeasurementType type = measurement.getType();
        requireWellFormed(measurement, type.getName());
        require(!ABSTRACT_TYPES.contains(type.getName()), type + " is abstract; name what was measured");
        require(measurement.getValue().isPresent(), type + " has no value to record");
        require(
                !type.isKnown() || (onItem ? type.isForCuttingItem() : type.isForAssembly()),
                onItem
                        ? type + " belongs to the whole tool; record it without an index"
                        : type + " belongs to a cutting item; record it with the item's index");
        measurement.getUnits().ifPresent(ToolArguments::requireKnown);
        measurement.getNativeUnits().ifPresent(ToolArguments::requireKnown);
        type.getUnits().ifPresent(own -> {
            require(
                    !StatedUnits.isInDoubt(measurement),
                    type + " is always in " + own + "; convert from " + StatedUnits.other(measurement)
                            + " with Measurement.of(type, value, units)");
            Units nativeUnits = measurement.getNativeUnits().orElse(own);
            require(
                    nativeUnits.isConvertibleTo(own)
                            || nativeUnits.isExtension()
                            || nativeUnits.equals(Units.of("OTHER")),
                    type + " cannot have been measured in " + nativeUnits);
        });
    }

    static void requireSound(Location location) {
        requireWellFormed(location, "The location");
        require(
                location.getType().isPresent() && location.getValue().isPresent(),
                "A location needs a type and a value");
        LocationType type = location.getType().orElseThrow();
        requireKnown(type);
        require(Seat.hasSoundOverlaps(location), "An overlap cannot be negative");
        Optional<Integer> number = location.getNumber();
        boolean numbered = type.equals(LocationType.POT) || type.equals(LocationType.STATION);
        require(
                number.map(given -> given >= 0).orElse(!numbered),
                "A " + type + " has a number from 0 up, not "
                        + Text.quote(location.getValue().orElseThrow()));
    }

    private static void requireWellFormed(ModelElement element, String name) {
        require(
                element.getMalformedValues().isEmpty(),
                name + " has malformed text in " + element.getMalformedValues().keySet());
    }

    private static void requireKnown(Term term) {
        require(
                term.isKnown() || term.isExtension(),
                Text.quote(term.getName()) + " is neither a word of the standard nor has a vendor's prefix");
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
