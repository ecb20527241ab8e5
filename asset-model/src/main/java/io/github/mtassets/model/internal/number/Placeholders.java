package io.github.mtassets.model.internal.number;

import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.PhysicalMeasurement;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the zeros that a control sends for "not set" from those that are facts. */
public final class Placeholders {
    /** Offsets from a reference, which lie on either side of it. */
    private static final Set<MeasurementType> OFFSETS = Set.of(
            MeasurementType.FUNCTIONAL_WIDTH, MeasurementType.CUTTING_HEIGHT, MeasurementType.CUTTING_REFERENCE_POINT);

    /** Features that a sharp, plain corner does not have. */
    private static final Set<MeasurementType> CORNER_FEATURES = Set.of(
            MeasurementType.CORNER_RADIUS,
            MeasurementType.CHAMFER_WIDTH,
            MeasurementType.CHAMFER_FLAT_LENGTH,
            MeasurementType.WIPER_EDGE_LENGTH);

    private Placeholders() {}

    /** The number in a field; null if it is absent, malformed or a placeholder. */
    public static @Nullable BigDecimal fact(LimitedValue limited, Field<BigDecimal> field) {
        BigDecimal number = field.get(limited);
        if (number == null || number.signum() != 0) {
            return number;
        }
        boolean limit = field.equals(LimitedValueFields.MINIMUM) || field.equals(LimitedValueFields.MAXIMUM);
        if (limit
                && isZero(LimitedValueFields.MINIMUM.get(limited))
                && isZero(LimitedValueFields.MAXIMUM.get(limited))) {
            return null;
        }
        return !field.equals(LimitedValueFields.MINIMUM) && isNeverZero(limited) ? null : number;
    }

    /** Likewise, for the field that has this name among the malformed values. */
    public static Optional<BigDecimal> fact(LimitedValue limited, String name) {
        Field<BigDecimal> field = Stream.of(
                        LimitedValueFields.VALUE,
                        LimitedValueFields.NOMINAL,
                        LimitedValueFields.MINIMUM,
                        LimitedValueFields.MAXIMUM)
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return Optional.ofNullable(fact(limited, field));
    }

    /** Whether the field says something, even if it cannot be read. */
    public static boolean isGiven(LimitedValue limited, Field<BigDecimal> field) {
        return fact(limited, field) != null || field.isMalformed(limited);
    }

    public static boolean isZero(@Nullable BigDecimal number) {
        return number != null && number.signum() == 0;
    }

    /** Whether it is a size, a weight, a speed or a feed, and not an angle, an offset or a vendor's own. */
    public static boolean hasNoSign(LimitedValue limited) {
        if (limited instanceof Measurement measurement) {
            MeasurementType type = measurement.getType();
            return !type.getUnits().orElse(Units.DEGREE).equals(Units.DEGREE) && !OFFSETS.contains(type);
        }
        return !(limited instanceof PhysicalMeasurement physical)
                || physical.getType().isKnown();
    }

    private static boolean isNeverZero(LimitedValue limited) {
        return hasNoSign(limited)
                && !(limited instanceof Measurement measurement && CORNER_FEATURES.contains(measurement.getType()));
    }
}
