package io.github.mtassets.model.measurement;

import io.github.mtassets.model.internal.number.Arithmetic;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The size of a unit, as an exact fraction of the standard's unit for its dimension; radians also divide by pi. */
record UnitSize(Units base, BigDecimal numerator, BigDecimal denominator, boolean overPi) {
    private static final Map<Units, UnitSize> SIZES = Map.ofEntries(
            size(Units.MILLIMETER, "1", 1, Units.MILLIMETER),
            size(Units.MICROMETER, "0.001", 1, Units.MILLIMETER),
            size(Units.METER, "1000", 1, Units.MILLIMETER),
            size(Units.INCH, "25.4", 1, Units.MILLIMETER),
            size(Units.FOOT, "304.8", 1, Units.MILLIMETER),
            size(Units.CUBIC_MILLIMETER, "1", 1, Units.CUBIC_MILLIMETER),
            size(Units.MILLILITER, "1000", 1, Units.CUBIC_MILLIMETER),
            size(Units.LITER, "1000000", 1, Units.CUBIC_MILLIMETER),
            size(Units.CUBIC_METER, "1000000000", 1, Units.CUBIC_MILLIMETER),
            size(Units.CUBIC_FOOT, "28316846.592", 1, Units.CUBIC_MILLIMETER),
            size(Units.COUNT, "1", 1, Units.COUNT),
            size(Units.DEGREE, "1", 1, Units.DEGREE),
            overPi(Units.RADIAN, "180", Units.DEGREE),
            overPi(Units.MICRO_RADIAN, "0.00018", Units.DEGREE),
            size(Units.GRAM, "1", 1, Units.GRAM),
            size(Units.MILLIGRAM, "0.001", 1, Units.GRAM),
            size(Units.KILOGRAM, "1000", 1, Units.GRAM),
            size(Units.POUND, "453.59237", 1, Units.GRAM),
            size(Units.REVOLUTION_PER_MINUTE, "1", 1, Units.REVOLUTION_PER_MINUTE),
            size(Units.REVOLUTION_PER_SECOND, "60", 1, Units.REVOLUTION_PER_MINUTE),
            size(Units.DEGREE_PER_SECOND, "1", 6, Units.REVOLUTION_PER_MINUTE),
            size(Units.DEGREE_PER_MINUTE, "1", 360, Units.REVOLUTION_PER_MINUTE),
            overPi(Units.RADIAN_PER_SECOND, "30", Units.REVOLUTION_PER_MINUTE),
            overPi(Units.RADIAN_PER_MINUTE, "0.5", Units.REVOLUTION_PER_MINUTE),
            size(Units.MILLIMETER_PER_SECOND, "1", 1, Units.MILLIMETER_PER_SECOND),
            size(Units.MILLIMETER_PER_MINUTE, "1", 60, Units.MILLIMETER_PER_SECOND),
            size(Units.INCH_PER_SECOND, "25.4", 1, Units.MILLIMETER_PER_SECOND),
            size(Units.INCH_PER_MINUTE, "25.4", 60, Units.MILLIMETER_PER_SECOND),
            size(Units.FOOT_PER_SECOND, "304.8", 1, Units.MILLIMETER_PER_SECOND),
            size(Units.FOOT_PER_MINUTE, "304.8", 60, Units.MILLIMETER_PER_SECOND),
            size(Units.MILLIMETER_PER_REVOLUTION, "1", 1, Units.MILLIMETER_PER_REVOLUTION),
            size(Units.INCH_PER_REVOLUTION, "25.4", 1, Units.MILLIMETER_PER_REVOLUTION));

    private static Map.Entry<Units, UnitSize> size(Units units, String numerator, int denominator, Units base) {
        return Map.entry(units, new UnitSize(base, new BigDecimal(numerator), BigDecimal.valueOf(denominator), false));
    }

    private static Map.Entry<Units, UnitSize> overPi(Units units, String numerator, Units base) {
        return Map.entry(units, new UnitSize(base, new BigDecimal(numerator), BigDecimal.ONE, true));
    }

    static @Nullable UnitSize of(Units units) {
        return SIZES.get(units);
    }

    BigDecimal convert(BigDecimal value, UnitSize target) {
        BigDecimal dividend = value.multiply(numerator).multiply(target.denominator);
        BigDecimal divisor = denominator.multiply(target.numerator);
        if (overPi == target.overPi) {
            return Arithmetic.divide(dividend, divisor);
        }
        return overPi
                ? Arithmetic.divideRounded(dividend, divisor.multiply(Arithmetic.PI))
                : Arithmetic.divideRounded(dividend.multiply(Arithmetic.PI), divisor);
    }
}
