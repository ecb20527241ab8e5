package io.github.mtassets.model.material;

import io.github.mtassets.model.internal.fields.RawMaterialTables.RawMaterialFields;
import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is left of a raw material, and what use does to it. {@link RawMaterial} states the rules. */
final class Stock {
    private final RawMaterial material;
    private final boolean unused;
    private final boolean bar;
    private final @Nullable Dimensions size;
    private final int axis;

    // Each is null if it is not known.
    private final @Nullable BigDecimal length;
    private final @Nullable BigDecimal volume;
    private final @Nullable BigDecimal count;

    @SuppressWarnings("ImmutableEnumChecker") // A unit is immutable.
    private enum Measure {
        LENGTH(Units.MILLIMETER, "CurrentDimension"),
        VOLUME(Units.CUBIC_MILLIMETER, "CurrentVolume"),
        COUNT(Units.COUNT, "CurrentQuantity");

        private final Units units;
        private final String element;

        Measure(Units units, String element) {
            this.units = units;
            this.element = element;
        }

        static Measure of(Units units) {
            return Stream.of(values())
                    .filter(measure -> units.isConvertibleTo(measure.units))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "Raw material is kept by length, volume or COUNT, and " + units + " is none of them"));
        }
    }

    Stock(RawMaterial material) {
        this.material = material;
        this.unused = !isGiven(RawMaterialFields.FIRST_USE_DATE)
                && !isGiven(RawMaterialFields.LAST_USE_DATE)
                && !hasChanged(RawMaterialFields.INITIAL_DIMENSION, RawMaterialFields.CURRENT_DIMENSION)
                && !hasChanged(RawMaterialFields.INITIAL_VOLUME, RawMaterialFields.CURRENT_VOLUME)
                && !hasChanged(RawMaterialFields.INITIAL_QUANTITY, RawMaterialFields.CURRENT_QUANTITY);
        this.bar = material.getForm()
                .filter(form -> form.equals(Form.BAR) || form.equals(Form.FILAMENT))
                .isPresent();
        this.size = now(RawMaterialFields.INITIAL_DIMENSION, RawMaterialFields.CURRENT_DIMENSION);
        this.axis = bar && size != null
                ? LengthAxis.of(RawMaterialFields.INITIAL_DIMENSION.get(material), size)
                : LengthAxis.UNKNOWN;
        this.length = size == null || axis == LengthAxis.UNKNOWN ? null : lengthOf(size, axis);
        this.volume = amount(RawMaterialFields.INITIAL_VOLUME, RawMaterialFields.CURRENT_VOLUME);
        this.count = amount(RawMaterialFields.INITIAL_QUANTITY, RawMaterialFields.CURRENT_QUANTITY);
    }

    private boolean isGiven(Field<?> field) {
        return field.get(material) != null || field.isMalformed(material);
    }

    private <V> boolean hasChanged(Field<V> initial, Field<V> current) {
        V before = initial.get(material);
        V now = current.get(material);
        return current.isMalformed(material)
                || (before != null
                        && now != null
                        && (now instanceof Number number
                                ? decimal(number).compareTo(decimal((Number) before)) != 0
                                : !now.equals(before)));
    }

    private <V> @Nullable V now(Field<V> initial, Field<V> current) {
        return (unused && !isGiven(current) ? initial : current).get(material);
    }

    private <V extends Number> @Nullable BigDecimal amount(Field<V> initial, Field<V> current) {
        V now = now(initial, current);
        V before = initial.get(material);
        boolean notKept = before != null && decimal(before).signum() == 0 && !hasChanged(initial, current);
        return now == null || notKept || decimal(now).signum() < 0 ? null : decimal(now);
    }

    private static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal decimal ? decimal : BigDecimal.valueOf(number.longValue());
    }

    /** A bar that has a length and no cross-section contradicts itself. */
    private static @Nullable BigDecimal lengthOf(Dimensions size, int axis) {
        BigDecimal length = size.getValues().get(axis);
        return isZero(length) || size.getValues().stream().allMatch(each -> each.signum() > 0) ? length : null;
    }

    private static boolean isZero(@Nullable BigDecimal amount) {
        return amount != null && amount.signum() == 0;
    }

    boolean isUsedUp() {
        return Boolean.FALSE.equals(RawMaterialFields.HAS_MATERIAL.get(material))
                || isZero(length)
                || isZero(volume)
                || isZero(count);
    }

    private @Nullable BigDecimal left(Measure measure) {
        return isUsedUp()
                ? BigDecimal.ZERO
                : switch (measure) {
                    case LENGTH -> length;
                    case VOLUME -> volume;
                    case COUNT -> count;
                };
    }

    /** Stock that nobody counts is one piece. */
    private @Nullable BigDecimal pieces() {
        boolean uncounted = !RawMaterialFields.CURRENT_QUANTITY.isMalformed(material)
                && !RawMaterialFields.INITIAL_QUANTITY.isMalformed(material)
                && material.getCurrentQuantity().orElse(0L) == 0
                && material.getInitialQuantity().orElse(1L) <= 1;
        return count == null && uncounted ? BigDecimal.ONE : count;
    }

    Optional<BigDecimal> remaining(Units units) {
        Measure measure = Measure.of(units);
        return Optional.ofNullable(left(measure)).map(left -> measure.units.convert(left, units));
    }

    Optional<Long> countBlanks(BigDecimal blank, BigDecimal kerf, Units units) {
        if (blank.signum() <= 0 || kerf.signum() < 0) {
            throw new IllegalArgumentException("A blank is longer than 0 and a kerf is 0 or more, not "
                    + Decimals.print(blank) + " and " + Decimals.print(kerf));
        }
        BigDecimal cut = units.convert(kerf, Units.MILLIMETER);
        BigDecimal pitch = units.convert(blank, Units.MILLIMETER).add(cut);
        BigDecimal pieces = pieces();
        if (isUsedUp()) {
            return Optional.of(0L);
        }
        return length == null || pieces == null
                ? Optional.empty()
                : Optional.of(length.add(cut)
                        .divideToIntegralValue(pitch)
                        .multiply(pieces)
                        .min(BigDecimal.valueOf(Long.MAX_VALUE))
                        .longValue());
    }

    RawMaterial cutBlanks(long blanks, BigDecimal blank, BigDecimal kerf, Units units, Instant time) {
        if (blanks < 0) {
            throw new IllegalArgumentException("The number of blanks is zero or more, not " + blanks);
        }
        long most = countBlanks(blank, kerf, units).orElse(Long.MAX_VALUE);
        if (blanks > most) {
            throw refusal("gives " + most + " blanks of " + text(blank, units) + ", not " + blanks);
        }
        BigDecimal needed = units.convert(blank.add(kerf).multiply(BigDecimal.valueOf(blanks)), Units.MILLIMETER);
        return use(length == null ? needed : needed.min(length), Units.MILLIMETER, time);
    }

    RawMaterial use(BigDecimal given, Units units, Instant time) {
        Measure measure = Measure.of(units);
        if (given.signum() < 0
                || (measure == Measure.COUNT && Arithmetic.tidy(given).scale() > 0)) {
            throw new IllegalArgumentException(
                    "Use is zero or more, and a count is a whole number, not " + text(given, units));
        }
        if (given.signum() == 0) {
            return material;
        }
        BigDecimal before = left(measure);
        if (before == null) {
            throw refusal(whyUnknown(measure));
        }
        BigDecimal pieces = pieces();
        boolean shortens = measure != Measure.COUNT && length != null;
        if (shortens && !isUsedUp() && (pieces == null || pieces.compareTo(BigDecimal.ONE) != 0)) {
            throw refusal("may be several pieces with one CurrentDimension; record whole pieces by COUNT,"
                    + " and make the piece that is cut an asset of its own");
        }
        // What is left may have no exact number in the caller's unit, and all of it must be all.
        BigDecimal left = measure.units.convert(before, units);
        BigDecimal after =
                given.compareTo(left) == 0 ? BigDecimal.ZERO : before.subtract(units.convert(given, measure.units));
        if (after.signum() < 0) {
            throw refusal("has " + text(left, units) + " left, so " + text(given, units) + " cannot be used");
        }
        boolean gone = after.signum() == 0;
        // Every amount that is known is written, as the initial ones stop being the answer.
        RawMaterial.Builder used = material.toBuilder();
        if (volume != null) {
            used.currentVolume(Arithmetic.divide(volume.multiply(after), before));
        }
        if (count != null) {
            used.currentQuantity((gone || measure == Measure.COUNT ? after : count).longValueExact());
        }
        if (size != null) {
            Dimensions cut = length != null && (shortens || gone)
                    ? size.with(axis, Arithmetic.divide(length.multiply(after), before))
                    : size;
            used.currentDimension(cut);
            if (length != null && !isGiven(RawMaterialFields.INITIAL_DIMENSION) && LengthAxis.of(null, cut) != axis) {
                used.initialDimension(size);
            }
        }
        if (unused || material.getFirstUseDate().filter(time::isBefore).isPresent()) {
            used.firstUseDate(time);
        }
        return used.lastUseDate(material.getLastUseDate().filter(time::isBefore).orElse(time))
                .hasMaterial(!gone)
                .timestamp(time)
                .hash(null)
                .build();
    }

    private String whyUnknown(Measure measure) {
        if (measure == Measure.LENGTH && !bar) {
            return "has no length, as its Form is not BAR or FILAMENT; record its use by volume or COUNT";
        }
        return measure == Measure.LENGTH && size != null
                ? "does not say which of " + size + " is its length; give three dimensions above 0, and an"
                        + " InitialDimension that shows it"
                : "has no " + measure.element + " that says how much is left";
    }

    private IllegalStateException refusal(String why) {
        return new IllegalStateException(material.getAssetId().orElse("The raw material") + " " + why);
    }

    private static String text(BigDecimal amount, Units units) {
        return Decimals.print(amount) + " " + units;
    }
}
