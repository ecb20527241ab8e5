package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.internal.number.UnitNames;
import io.github.mtassets.model.measurement.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a column can hold.
 *
 * @param units what the model keeps its numbers in; null for a text or a count
 */
record CsvField(String name, boolean numeric, @Nullable Units units) {
    boolean isLength() {
        return Units.MILLIMETER.equals(units);
    }

    /** Parts, pots and the like, which are never fractions. */
    boolean isCount() {
        return numeric && units == null && !name.contains("minutes");
    }

    /** Whether its numbers can be in this unit. */
    boolean takes(Units given) {
        return units != null
                ? given.isConvertibleTo(units)
                : numeric && name.contains(UnitNames.of(given).equals("pcs") ? "parts" : "minutes") && isOfLife(given);
    }

    /** Minutes or parts. */
    static boolean isOfLife(Units given) {
        return UnitNames.of(given).equals("min") || UnitNames.of(given).equals("pcs");
    }

    /** The heading that we write. */
    String heading() {
        return units == null ? name : name + " [" + UnitNames.of(units) + "]";
    }
}
