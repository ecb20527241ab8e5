package io.github.mtassets.model.measurement;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** A unit of measure, as {@code units} and {@code nativeUnits} name it. Those that tools need are constants; {@link #of} knows all of the standard's. */
public final class Units extends Term {
    private static final Vocabulary<Units> TERMS =
            new Vocabulary<>("unit", Units::new).extensibleIn("xsd").freeIn("agent");

    /** The unit of every length. */
    public static final Units MILLIMETER = TERMS.add("MILLIMETER", "xsd");

    /** A thousandth of a millimetre. */
    public static final Units MICROMETER = TERMS.add("MICROMETER", "none", "2.6-");

    /** 25.4 millimetres. */
    public static final Units INCH = TERMS.add("INCH", "none", "xsd");

    /** 304.8 millimetres. */
    public static final Units FOOT = TERMS.add("FOOT", "none", "xsd");

    /** The unit of every angle. */
    public static final Units DEGREE = TERMS.add("DEGREE", "xsd");

    /** 180/&pi; degrees. */
    public static final Units RADIAN = TERMS.add("RADIAN", "none", "xsd");

    /** A millionth of a radian. */
    public static final Units MICRO_RADIAN = TERMS.add("MICRO_RADIAN", "xsd");

    /** The unit of a tool's weight; in the XSDs from MTConnect 2.0. */
    public static final Units GRAM = TERMS.add("GRAM", "2.0-");

    /** A thousandth of a gram. */
    public static final Units MILLIGRAM = TERMS.add("MILLIGRAM", "1.5 1.7-");

    /** 1,000 grams. */
    public static final Units KILOGRAM = TERMS.add("KILOGRAM", "xsd");

    /** 453.59237 grams. */
    public static final Units POUND = TERMS.add("POUND", "none", "xsd");

    /** The unit of a spindle speed. */
    public static final Units REVOLUTION_PER_MINUTE = TERMS.add("REVOLUTION/MINUTE", "xsd");

    /** 60 revolutions a minute. */
    public static final Units REVOLUTION_PER_SECOND = TERMS.add("REVOLUTION/SECOND", "1.7-", "xsd");

    /** A sixth of a revolution a minute. */
    public static final Units DEGREE_PER_SECOND = TERMS.add("DEGREE/SECOND", "xsd");

    /** 1/360 of a revolution a minute. */
    public static final Units DEGREE_PER_MINUTE = TERMS.add("DEGREE/MINUTE", "none", "xsd");

    /** 30/&pi; revolutions a minute. */
    public static final Units RADIAN_PER_SECOND = TERMS.add("RADIAN/SECOND", "none", "xsd");

    /** 1/(2&pi;) revolutions a minute. */
    public static final Units RADIAN_PER_MINUTE = TERMS.add("RADIAN/MINUTE", "none", "xsd");

    /** The unit of a feed rate. */
    public static final Units MILLIMETER_PER_SECOND = TERMS.add("MILLIMETER/SECOND", "xsd");

    /** A sixtieth of a millimetre a second. */
    public static final Units MILLIMETER_PER_MINUTE = TERMS.add("MILLIMETER/MINUTE", "none", "xsd");

    /** 25.4 millimetres a second. */
    public static final Units INCH_PER_SECOND = TERMS.add("INCH/SECOND", "none", "xsd");

    /** 25.4 millimetres a minute. */
    public static final Units INCH_PER_MINUTE = TERMS.add("INCH/MINUTE", "none", "xsd");

    /** 304.8 millimetres a second. */
    public static final Units FOOT_PER_SECOND = TERMS.add("FOOT/SECOND", "none", "xsd");

    /** 304.8 millimetres a minute. */
    public static final Units FOOT_PER_MINUTE = TERMS.add("FOOT/MINUTE", "none", "xsd");

    /** A feed for each turn of the spindle. */
    public static final Units MILLIMETER_PER_REVOLUTION = TERMS.add("MILLIMETER/REVOLUTION", "1.5-");

    /** 25.4 millimetres for each turn of the spindle. */
    public static final Units INCH_PER_REVOLUTION = TERMS.add("INCH/REVOLUTION", "none", "2.4-");

    static {
        // The versions that take them as units, those that take them as native units, and the names.
        addAll(
                "xsd",
                "xsd",
                "AMPERE",
                "CELSIUS",
                "COUNT",
                "DECIBEL",
                "DEGREE/SECOND^2",
                "HERTZ",
                "JOULE",
                "LITER",
                "LITER/SECOND",
                "MILLIMETER/SECOND^2",
                "MILLIMETER_3D",
                "NEWTON",
                "NEWTON_METER",
                "OHM",
                "PASCAL",
                "PASCAL_SECOND",
                "PERCENT",
                "PH",
                "SECOND",
                "SIEMENS/METER",
                "VOLT",
                "VOLT_AMPERE",
                "VOLT_AMPERE_REACTIVE",
                "WATT",
                "WATT_SECOND");
        addAll("none", "2.1-", "AMPERE_HOUR", "GRAVITATIONAL_ACCELERATION", "GRAVITATIONAL_FORCE");
        addAll("none", "1.7-", "BAR", "HOUR", "MILLIMETER_MERCURY", "PASCAL/MINUTE", "TORR");
        addAll(
                "none",
                "xsd",
                "CENTIPOISE",
                "FAHRENHEIT",
                "FOOT/SECOND^2",
                "FOOT_3D",
                "GALLON/MINUTE",
                "INCH/SECOND^2",
                "INCH_3D",
                "KILOWATT",
                "KILOWATT_HOUR",
                "OTHER",
                "POUND/INCH^2",
                "RADIAN/SECOND^2");
        addAll("2.1-", "2.1-", "COULOMB", "METER/SECOND^2");
        addAll("1.7-", "1.7-", "COUNT/SECOND", "PASCAL/SECOND", "REVOLUTION/SECOND^2", "UNIT_VECTOR_3D");
        addAll("none", "2.4-", "CUBIC_FOOT", "SQUARE_INCH");
        addAll("none", "2.3-", "CUBIC_FOOT/HOUR", "CUBIC_FOOT/MINUTE");
        addAll("2.4-", "2.4-", "CUBIC_METER", "SQUARE_MILLIMETER");
        addAll(
                "1.5-",
                "1.5-",
                "CUBIC_MILLIMETER",
                "CUBIC_MILLIMETER/SECOND",
                "CUBIC_MILLIMETER/SECOND^2",
                "MILLIGRAM/CUBIC_MILLIMETER");
        addAll("1.6-", "1.6-", "DEGREE_3D", "GRAM/CUBIC_METER");
        addAll("none", "1.5-", "INCH_POUND", "KELVIN", "LITER/MINUTE");
        addAll("none", "2.6-", "MICROTORR", "RANKINE");
        addAll("2.7-", "2.7-", "MILLIGRAM/LITER");
        addAll("1.5 1.7-", "1.5 1.7-", "MILLILITER");
        addAll("none", "1.5 1.7-", "MINUTE");
        addAll("2.6-", "2.6-", "OHM_METER");
        addAll("1.2-1.4", "1.2-1.4", "SOUND_LEVEL");
    }

    private Units(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static Units of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<Units> values() {
        return TERMS.values();
    }

    /**
     * Returns the standard's unit for the dimension that this unit measures: {@link #MILLIMETER} for every length,
     * {@link #GRAM} for every mass. Empty for a unit that is no constant of this class.
     */
    public Optional<Units> getStandardUnits() {
        return Optional.ofNullable(UnitSize.of(this)).map(UnitSize::base);
    }

    /** Returns whether {@link #convert} takes the target: it is this unit, or a constant of the same dimension. */
    public boolean isConvertibleTo(Units target) {
        UnitSize own = UnitSize.of(this);
        UnitSize other = UnitSize.of(target);
        return equals(target) || (own != null && other != null && own.base().equals(other.base()));
    }

    /**
     * Returns a number of this unit in another. The result is exact wherever a decimal can be, so 0.375 inches are 9.525
     * millimetres; otherwise it has 16 significant digits.
     *
     * @throws IllegalArgumentException if this unit is not {@linkplain #isConvertibleTo convertible} to the target
     */
    public BigDecimal convert(BigDecimal value, Units target) {
        if (!isConvertibleTo(target)) {
            throw new IllegalArgumentException(this + " cannot be converted to " + target);
        }
        UnitSize own = UnitSize.of(this);
        UnitSize other = UnitSize.of(target);
        return own == null || other == null || equals(target) ? value : own.convert(value, other);
    }

    private static void addAll(String dialects, String nativeDialects, String... names) {
        for (String name : names) {
            TERMS.add(name, dialects, nativeDialects);
        }
    }
}
