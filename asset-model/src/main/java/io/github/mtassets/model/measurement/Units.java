package io.github.mtassets.model.measurement;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
import static io.github.mtassets.model.internal.shape.DialectSet.between;
import static io.github.mtassets.model.internal.shape.DialectSet.since;
import static io.github.mtassets.model.internal.shape.DialectSet.union;
import static io.github.mtassets.model.internal.shape.DialectSet.version;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.DialectSet;
import io.github.mtassets.model.internal.shape.Vocabulary;
import jakarta.json.bind.annotation.JsonbTransient;
import java.beans.Transient;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** A unit of measure, as {@code units} and {@code nativeUnits} name it. Those that tools and stock need are constants; {@link #of} knows all of the standard's. */
public final class Units extends Term {
    private static final Vocabulary<Units> TERMS =
            new Vocabulary<>("unit", Units::new).extensibleIn(EVERY_XSD).freeIn(AGENT);

    /** The unit of every length. */
    public static final Units MILLIMETER = TERMS.add("MILLIMETER", EVERY_XSD);

    /** A thousandth of a millimetre. */
    public static final Units MICROMETER = TERMS.addNativeUnit("MICROMETER", since("2.6"));

    /** 1,000 millimetres (MTConnect 2.8). */
    public static final Units METER = TERMS.add("METER", since("2.8"));

    /** 25.4 millimetres. */
    public static final Units INCH = TERMS.addNativeUnit("INCH", EVERY_XSD);

    /** 304.8 millimetres. */
    public static final Units FOOT = TERMS.addNativeUnit("FOOT", EVERY_XSD);

    /** The unit of every angle. */
    public static final Units DEGREE = TERMS.add("DEGREE", EVERY_XSD);

    /** 180/&pi; degrees. */
    public static final Units RADIAN = TERMS.addNativeUnit("RADIAN", EVERY_XSD);

    /** A millionth of a radian. */
    public static final Units MICRO_RADIAN = TERMS.add("MICRO_RADIAN", EVERY_XSD);

    /** The unit of a tool's weight; in the XSDs from MTConnect 2.0. */
    public static final Units GRAM = TERMS.add("GRAM", since("2.0"));

    /** A thousandth of a gram. */
    public static final Units MILLIGRAM = TERMS.add("MILLIGRAM", version("1.5"), since("1.7"));

    /** 1,000 grams. */
    public static final Units KILOGRAM = TERMS.add("KILOGRAM", EVERY_XSD);

    /** 453.59237 grams. */
    public static final Units POUND = TERMS.addNativeUnit("POUND", EVERY_XSD);

    /** The unit of a spindle speed. */
    public static final Units REVOLUTION_PER_MINUTE = TERMS.add("REVOLUTION/MINUTE", EVERY_XSD);

    /** 60 revolutions a minute. */
    public static final Units REVOLUTION_PER_SECOND = TERMS.addPromotedNativeUnit("REVOLUTION/SECOND", since("1.7"));

    /** A sixth of a revolution a minute. */
    public static final Units DEGREE_PER_SECOND = TERMS.add("DEGREE/SECOND", EVERY_XSD);

    /** 1/360 of a revolution a minute. */
    public static final Units DEGREE_PER_MINUTE = TERMS.addNativeUnit("DEGREE/MINUTE", EVERY_XSD);

    /** 30/&pi; revolutions a minute. */
    public static final Units RADIAN_PER_SECOND = TERMS.addNativeUnit("RADIAN/SECOND", EVERY_XSD);

    /** 1/(2&pi;) revolutions a minute. */
    public static final Units RADIAN_PER_MINUTE = TERMS.addNativeUnit("RADIAN/MINUTE", EVERY_XSD);

    /** The unit of a feed rate. */
    public static final Units MILLIMETER_PER_SECOND = TERMS.add("MILLIMETER/SECOND", EVERY_XSD);

    /** A sixtieth of a millimetre a second. */
    public static final Units MILLIMETER_PER_MINUTE = TERMS.addNativeUnit("MILLIMETER/MINUTE", EVERY_XSD);

    /** 25.4 millimetres a second. */
    public static final Units INCH_PER_SECOND = TERMS.addNativeUnit("INCH/SECOND", EVERY_XSD);

    /** 25.4 millimetres a minute. */
    public static final Units INCH_PER_MINUTE = TERMS.addNativeUnit("INCH/MINUTE", EVERY_XSD);

    /** 304.8 millimetres a second. */
    public static final Units FOOT_PER_SECOND = TERMS.addNativeUnit("FOOT/SECOND", EVERY_XSD);

    /** 304.8 millimetres a minute. */
    public static final Units FOOT_PER_MINUTE = TERMS.addNativeUnit("FOOT/MINUTE", EVERY_XSD);

    /** A feed for each turn of the spindle. */
    public static final Units MILLIMETER_PER_REVOLUTION = TERMS.add("MILLIMETER/REVOLUTION", since("1.5"));

    /** 25.4 millimetres for each turn of the spindle. */
    public static final Units INCH_PER_REVOLUTION = TERMS.addNativeUnit("INCH/REVOLUTION", since("2.4"));

    /** The unit of a raw material's volume. */
    public static final Units CUBIC_MILLIMETER = TERMS.add("CUBIC_MILLIMETER", since("1.5"));

    /** 1,000 cubic millimetres. */
    public static final Units MILLILITER = TERMS.add("MILLILITER", union(version("1.5"), since("1.7")));

    /** 1,000 millilitres. */
    public static final Units LITER = TERMS.add("LITER", EVERY_XSD);

    /** 1,000 litres. */
    public static final Units CUBIC_METER = TERMS.add("CUBIC_METER", since("2.4"));

    /** 28.316846592 litres. */
    public static final Units CUBIC_FOOT = TERMS.addNativeUnit("CUBIC_FOOT", since("2.4"));

    /** A number of pieces. */
    public static final Units COUNT = TERMS.add("COUNT", EVERY_XSD);

    static {
        addUnits(
                EVERY_XSD,
                "AMPERE",
                "CELSIUS",
                "DECIBEL",
                "DEGREE/SECOND^2",
                "HERTZ",
                "JOULE",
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
        addNativeUnits(since("2.1"), "AMPERE_HOUR", "GRAVITATIONAL_ACCELERATION", "GRAVITATIONAL_FORCE");
        addNativeUnits(since("1.7"), "BAR", "HOUR", "MILLIMETER_MERCURY", "PASCAL/MINUTE", "TORR");
        addNativeUnits(
                EVERY_XSD,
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
        addUnits(since("2.1"), "COULOMB", "METER/SECOND^2");
        addUnits(since("1.7"), "COUNT/SECOND", "PASCAL/SECOND", "REVOLUTION/SECOND^2", "UNIT_VECTOR_3D");
        addNativeUnits(since("2.8"), "COUNT/MILLION", "COUNT/TRILLION");
        addNativeUnits(since("2.4"), "SQUARE_INCH");
        addNativeUnits(since("2.3"), "CUBIC_FOOT/HOUR", "CUBIC_FOOT/MINUTE");
        addUnits(since("2.4"), "SQUARE_MILLIMETER");
        addUnits(since("1.5"), "CUBIC_MILLIMETER/SECOND", "CUBIC_MILLIMETER/SECOND^2", "MILLIGRAM/CUBIC_MILLIMETER");
        addUnits(since("1.6"), "DEGREE_3D", "GRAM/CUBIC_METER");
        addNativeUnits(since("1.5"), "INCH_POUND", "KELVIN", "LITER/MINUTE");
        addNativeUnits(since("2.6"), "MICROTORR", "RANKINE");
        addUnits(since("2.7"), "MILLIGRAM/LITER");
        addNativeUnits(union(version("1.5"), since("1.7")), "MINUTE");
        addUnits(since("2.6"), "OHM_METER");
        addUnits(between("1.2", "1.4"), "SOUND_LEVEL");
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
    // A standard unit is its own answer, so a bean mapper would never end.
    @JsonIgnore
    @JsonbTransient
    @Transient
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

    private static void addUnits(DialectSet dialects, String... names) {
        for (String name : names) {
            TERMS.add(name, dialects);
        }
    }

    private static void addNativeUnits(DialectSet dialects, String... names) {
        for (String name : names) {
            TERMS.addNativeUnit(name, dialects);
        }
    }
}
