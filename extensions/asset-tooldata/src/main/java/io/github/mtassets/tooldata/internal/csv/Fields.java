package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.LifeType;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every field, in the order in which we write the columns. Their names are a format, and never change. */
final class Fields {
    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}#Ø⌀]++");
    private static final Pattern HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");
    private static final List<Field> ALL = new ArrayList<>();
    private static final Map<String, Field> BY_KEY = new HashMap<>();

    static final Field ASSET_ID = text("asset id");
    static final Field TOOL_NUMBER =
            text("tool number", "T", "T#", "T number", "tool #", "tool no", "program tool number");
    static final Field TOOL_ID = text("tool id", "name", "tool name");
    static final Field DESCRIPTION = text("description", "comment");
    static final Field DEVICE = text("device", "device uuid");
    static final Field LOCATION_TYPE = text("location type");
    static final Field LOCATION = text("location");
    static final Field STATUS = text("status");
    static final Field READINESS = text("readiness");
    static final Quantity CUTTING_DIAMETER = quantity("cutting diameter", Units.MILLIMETER, "CuttingDiameterMax");
    static final Quantity FUNCTIONAL_LENGTH =
            quantity("functional length", Units.MILLIMETER, "gauge length", "gage length");
    static final Counter MINUTES = counter(LifeType.MINUTES, "minutes", null);
    static final List<Counter> COUNTERS = List.of(
            MINUTES, counter(LifeType.PART_COUNT, "parts", null), counter(LifeType.WEAR, "wear", Units.MILLIMETER));
    static final Field ITEM_STATUS = text("item status");
    static final Field TOOL_GROUP = text("tool group", "program tool group");
    static final Field NEGATIVE_OVERLAP = number("negative overlap", null);
    static final Field POSITIVE_OVERLAP = number("positive overlap", null);
    static final Field MAGAZINE = text("tool magazine", "magazine");
    static final Field TURRET = text("turret");
    static final Field RACK = text("tool rack");
    static final Field BAR = text("tool bar");
    static final Field CHANGER = text("automatic tool changer");
    static final Field H_NUMBER = number("H number", null);
    static final Field D_NUMBER = number("D number", null);
    static final Field LENGTH = number("length geometry", Units.MILLIMETER, "length");
    static final Field LENGTH_WEAR = number("length wear", Units.MILLIMETER);
    static final Field RADIUS = number("radius geometry", Units.MILLIMETER, "radius");
    static final Field RADIUS_WEAR = number("radius wear", Units.MILLIMETER);
    static final Field DIAMETER = number("diameter geometry", Units.MILLIMETER, "diameter", "dia", "Ø", "⌀");
    static final Field DIAMETER_WEAR = number("diameter wear", Units.MILLIMETER);
    static final Field CUTTER = number("cutter geometry", Units.MILLIMETER, "cutter");
    static final Field CUTTER_WEAR = number("cutter wear", Units.MILLIMETER);
    static final Map<MeasurementType, Quantity> OTHER_MEASUREMENTS = otherMeasurements();
    static final Quantity SPINDLE_SPEED = quantity("spindle speed", Units.REVOLUTION_PER_MINUTE);
    static final Quantity FEED_RATE = quantity("feed rate", Units.MILLIMETER_PER_SECOND);
    static final Field RECONDITION_COUNT = number("recondition count", null);
    static final Field RECONDITION_LIMIT = number("recondition limit", null);
    static final Field CONNECTION = text("connection code");
    static final Field MANUFACTURERS = text("manufacturers", "manufacturer");
    static final Field SERIAL_NUMBER = text("serial number", "serial");
    static final Field ASSET_TYPE = text("asset type");
    static final Field REMOVED = text("removed");
    static final Field TIMESTAMP = text("timestamp");
    static final Field POT = number("pot", null, "pocket");
    static final Field UNIT = text("unit", "units");

    /** A row needs one of these to be a tool. */
    static final List<Field> IDENTITY = List.of(ASSET_ID, TOOL_NUMBER, SERIAL_NUMBER, TOOL_ID);

    /** What we write even if no tool has it. */
    static final List<Field> ALWAYS = List.of(
            ASSET_ID,
            TOOL_NUMBER,
            TOOL_ID,
            DESCRIPTION,
            DEVICE,
            LOCATION_TYPE,
            LOCATION,
            STATUS,
            READINESS,
            CUTTING_DIAMETER.value(),
            FUNCTIONAL_LENGTH.value());

    static {
        Stream.of("nominal diameter", "diameter nominal")
                .forEach(name -> BY_KEY.put(key(name), CUTTING_DIAMETER.nominal()));
    }

    /** The columns of a measurement, a speed or a feed. */
    record Quantity(Field value, Field nominal, Field minimum, Field maximum) {}

    /** The columns of a life. The last two give the value and the direction at once, and are only read. */
    record Counter(
            LifeType type,
            Field value,
            Field direction,
            Field initial,
            Field warning,
            Field limit,
            Field used,
            Field left) {}

    private Fields() {}

    static List<Field> all() {
        return Collections.unmodifiableList(ALL);
    }

    static @Nullable Field find(String name) {
        return BY_KEY.get(key(name));
    }

    /** What is left of a heading without letter case, spaces and punctuation. */
    static String key(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        String key = NOISE.matcher(composed).replaceAll("");
        return (key.isEmpty() ? composed.strip() : key).toLowerCase(Locale.ROOT);
    }

    private static Field text(String name, String... otherNames) {
        return add(new Field(name, false, null), otherNames);
    }

    private static Field number(String name, @Nullable Units units, String... otherNames) {
        return add(new Field(name, true, units), otherNames);
    }

    private static Field add(Field field, String... otherNames) {
        ALL.add(field);
        Stream.concat(Stream.of(field.name()), Stream.of(otherNames)).forEach(name -> BY_KEY.put(key(name), field));
        return field;
    }

    private static Quantity quantity(String name, Units units, String... otherNames) {
        return new Quantity(
                number(name, units, otherNames),
                number(name + " nominal", units),
                number(name + " lower limit", units),
                number(name + " upper limit", units));
    }

    private static Counter counter(LifeType type, String name, @Nullable Units units) {
        return new Counter(
                type,
                number("life " + name, units),
                text("life " + name + " direction"),
                number("life " + name + " initial", units, name + " initial"),
                number("life " + name + " warning", units, name + " warning"),
                number("life " + name + " limit", units, name + " limit"),
                number(name + " used", units),
                number(name + " left", units));
    }

    private static Map<MeasurementType, Quantity> otherMeasurements() {
        List<MeasurementType> main = List.of(
                MeasurementType.CUTTING_DIAMETER_MAX,
                MeasurementType.CUTTING_DIAMETER,
                MeasurementType.FUNCTIONAL_LENGTH);
        Map<MeasurementType, Quantity> others = new LinkedHashMap<>();
        for (MeasurementType type : MeasurementType.values()) {
            // The standard misspells this one.
            String name = HUMP.matcher(type.getName().replace("Incribed", "Inscribed"))
                    .replaceAll(" ")
                    .toLowerCase(Locale.ROOT);
            if (!main.contains(type) && find(name) == null) {
                type.getUnits().ifPresent(units -> others.put(type, quantity(name, units)));
            }
        }
        return Collections.unmodifiableMap(others);
    }
}
