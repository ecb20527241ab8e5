package io.github.mtassets.model.internal.number;

import io.github.mtassets.model.measurement.Units;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Units as people and catalogues write them. We write the first name of each. */
public final class UnitNames {
    private static final Map<Units, List<String>> NAMES = Map.ofEntries(
            Map.entry(Units.MILLIMETER, List.of("mm", "millimeter", "millimeters", "millimetre", "millimetres")),
            Map.entry(Units.INCH, List.of("in", "inch", "inches", "\"", "”", "″")),
            Map.entry(Units.MICROMETER, List.of("um", "µm", "μm")),
            Map.entry(Units.DEGREE, List.of("deg", "degree", "degrees", "°")),
            Map.entry(Units.GRAM, List.of("g")),
            Map.entry(Units.KILOGRAM, List.of("kg")),
            Map.entry(Units.POUND, List.of("lb", "lbs")),
            Map.entry(Units.REVOLUTION_PER_MINUTE, List.of("rpm", "1/min", "r/min")),
            Map.entry(Units.MILLIMETER_PER_SECOND, List.of("mm/s")),
            Map.entry(Units.MILLIMETER_PER_MINUTE, List.of("mm/min", "millimeters/min")),
            Map.entry(Units.INCH_PER_MINUTE, List.of("in/min", "ipm", "inches/min")),
            Map.entry(Units.of("MINUTE"), List.of("min", "minutes")),
            Map.entry(Units.of("COUNT"), List.of("pcs", "part_count")));

    private static final Map<String, Units> BY_NAME = new HashMap<>();

    static {
        NAMES.forEach((units, names) -> {
            BY_NAME.put(units.getName().toLowerCase(Locale.ROOT), units);
            names.forEach(name -> BY_NAME.put(name, units));
        });
    }

    private UnitNames() {}

    public static String of(Units units) {
        return NAMES.getOrDefault(units, List.of(units.getName())).get(0);
    }

    /** In any letter case, and by MTConnect's name too; null if it is none of these units. */
    public static @Nullable Units find(String text) {
        return BY_NAME.get(text.strip().toLowerCase(Locale.ROOT));
    }
}
