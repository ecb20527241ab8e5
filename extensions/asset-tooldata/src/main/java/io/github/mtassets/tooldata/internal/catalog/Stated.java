package io.github.mtassets.tooldata.internal.catalog;

import io.github.mtassets.model.internal.number.UnitNames;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.tooldata.ToolProperty;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value as a catalogue states it. Texts that the source does not give are empty.
 *
 * @param number what the text means by the rules of its format; null if it is no number
 * @param minimum an absolute limit, in the same unit
 */
public record Stated(
        String name,
        String text,
        @Nullable BigDecimal number,
        String unit,
        Position position,
        String label,
        String index,
        String location,
        @Nullable BigDecimal minimum,
        @Nullable BigDecimal maximum) {

    public static Stated of(String name, String text, @Nullable BigDecimal number, Position position) {
        return new Stated(name, text, number, "", position, "", "", "", null, null);
    }

    public Stated withUnit(String changed) {
        return new Stated(name, text, number, changed, position, label, index, location, minimum, maximum);
    }

    /** With a decimal point in its text, if it is a number. */
    public Stated withPlainNumber() {
        String plain = number == null ? text : Decimals.print(number);
        return new Stated(name, plain, number, unit, position, label, index, location, minimum, maximum);
    }

    public Stated withQualifiers(String newLabel, String newIndex, String newLocation) {
        return new Stated(name, text, number, unit, position, newLabel, newIndex, newLocation, minimum, maximum);
    }

    public Stated withLimits(@Nullable BigDecimal least, @Nullable BigDecimal most) {
        return new Stated(name, text, number, unit, position, label, index, location, least, most);
    }

    /** Null if there is no unit, or one that is not known. */
    public @Nullable Units units() {
        return UnitNames.find(unit);
    }

    /** The number in another unit; empty if it is none, or not of that dimension. */
    public Optional<BigDecimal> in(Units target) {
        Units own = units();
        return number == null || own == null || !own.isConvertibleTo(target)
                ? Optional.empty()
                : Optional.of(own.convert(number, target));
    }

    public boolean isZero() {
        return number != null && number.signum() == 0;
    }

    /** The value with its limits, if it has any. */
    Stream<ToolProperty> toProperties() {
        return Stream.of(
                        property(name, text),
                        property(name + ".minimum", minimum == null ? "" : Decimals.print(minimum)),
                        property(name + ".maximum", maximum == null ? "" : Decimals.print(maximum)))
                .filter(property -> !property.getValue().isEmpty());
    }

    private ToolProperty property(String key, String value) {
        Units known = units();
        return ToolProperty.of(key, value)
                .withUnits(known == null ? orNull(unit) : known.toString())
                .withLabel(label.equals(name) ? null : orNull(label))
                .withIndex(orNull(index))
                .withLocation(orNull(location));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
