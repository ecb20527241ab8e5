package io.github.mtassets.opcua.internal.types;

import io.github.mtassets.model.measurement.Units;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;

/** The units of measurements as OPC UA knows them: by their UNECE common codes. */
public final class EngineeringUnits {
    private static final String UNECE = "http://www.opcfoundation.org/UA/units/un/cefact";

    /** The other code for revolutions a minute. */
    private static final EUInformation ALSO_RPM = unit("M46", "r/min", "revolution per minute");

    private static final Map<Units, EUInformation> BY_UNITS = Map.ofEntries(
            Map.entry(Units.MILLIMETER, unit("MMT", "mm", "millimetre")),
            Map.entry(Units.MICROMETER, unit("4H", "\u00b5m", "micrometre")),
            Map.entry(Units.INCH, unit("INH", "in", "inch")),
            Map.entry(Units.FOOT, unit("FOT", "ft", "foot")),
            Map.entry(Units.DEGREE, unit("DD", "\u00b0", "degree")),
            Map.entry(Units.RADIAN, unit("C81", "rad", "radian")),
            Map.entry(Units.MICRO_RADIAN, unit("B97", "\u00b5rad", "microradian")),
            Map.entry(Units.GRAM, unit("GRM", "g", "gram")),
            Map.entry(Units.MILLIGRAM, unit("MGM", "mg", "milligram")),
            Map.entry(Units.KILOGRAM, unit("KGM", "kg", "kilogram")),
            Map.entry(Units.POUND, unit("LBR", "lb", "pound")),
            Map.entry(Units.REVOLUTION_PER_MINUTE, unit("RPM", "r/min", "revolutions per minute")),
            Map.entry(Units.REVOLUTION_PER_SECOND, unit("RPS", "r/s", "revolutions per second")),
            Map.entry(Units.of("SECOND"), unit("SEC", "s", "second")),
            Map.entry(Units.of("MINUTE"), unit("MIN", "min", "minute")),
            Map.entry(Units.of("HOUR"), unit("HUR", "h", "hour")),
            Map.entry(Units.MILLIMETER_PER_MINUTE, unit("H81", "mm/min", "millimetre per minute")),
            Map.entry(Units.INCH_PER_MINUTE, unit("M63", "in/min", "inch per minute")),
            Map.entry(Units.MILLIMETER_PER_SECOND, unit("C16", "mm/s", "millimetre per second")));

    private EngineeringUnits() {}

    public static Optional<EUInformation> of(Units units) {
        return Optional.ofNullable(BY_UNITS.get(units));
    }

    public static Optional<Units> unitsOf(EUInformation information) {
        if (ALSO_RPM.getUnitId().equals(information.getUnitId())) {
            return Optional.of(Units.REVOLUTION_PER_MINUTE);
        }
        return BY_UNITS.entrySet().stream()
                .filter(entry -> entry.getValue().getUnitId().equals(information.getUnitId()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** A unit's id is its code, packed one character to a byte (OPC 10000-8). */
    private static EUInformation unit(String code, String symbol, String name) {
        int id = code.chars().reduce(0, (packed, character) -> packed << Byte.SIZE | character);
        return new EUInformation(UNECE, id, LocalizedText.english(symbol), LocalizedText.english(name));
    }
}
