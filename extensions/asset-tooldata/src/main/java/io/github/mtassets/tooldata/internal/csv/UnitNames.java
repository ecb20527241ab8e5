package io.github.mtassets.tooldata.internal.csv;

import static java.util.Map.entry;

import io.github.mtassets.model.measurement.Units;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Units as people write them in headings and cells. We write the first name of each. */
final class UnitNames {
    private static final Map<Units, List<String>> NAMES = Map.ofEntries(
            entry(Units.MILLIMETER, List.of("mm", "millimeter", "millimeters", "millimetre", "millimetres")),
            entry(Units.INCH, List.of("in", "inch", "inches", "\"")),
            entry(Units.MICROMETER, List.of("um", "µm", "μm")),
            entry(Units.DEGREE, List.of("deg", "degree", "degrees", "°")),
            entry(Units.GRAM, List.of("g")),
            entry(Units.KILOGRAM, List.of("kg")),
            entry(Units.POUND, List.of("lb", "lbs")),
            entry(Units.REVOLUTION_PER_MINUTE, List.of("rpm", "1/min")),
            entry(Units.MILLIMETER_PER_SECOND, List.of("mm/s")),
            entry(Units.MILLIMETER_PER_MINUTE, List.of("mm/min")),
            entry(Units.INCH_PER_MINUTE, List.of("in/min", "ipm")));

    private UnitNames() {}

    static String of(Units units) {
        return NAMES.getOrDefault(units, List.of(units.getName())).get(0);
    }

    static @Nullable Units find(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        return NAMES.entrySet().stream()
                .filter(unit -> unit.getValue().contains(name))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(null);
    }
}
