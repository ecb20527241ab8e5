package io.github.mtassets.opcua.internal.mapping;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.github.mtassets.model.Description;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.Times;
import io.github.mtassets.model.material.Dimensions;
import io.github.mtassets.opcua.internal.types.Enumeration;
import io.github.mtassets.opcua.internal.types.NodeSpec;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;

/** Converts between the model's values and those of variables. */
final class VariableValues {
    /** OPC UA reads times at or beyond these as "none" and "never". */
    private static final Instant EARLIEST = Instant.parse("1601-01-01T00:00:00Z");

    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");
    private static final int SAFE_DIGITS = 15;

    private VariableValues() {}

    /** The value of a declared variable for a slot, or null if its data type has no such value. */
    static @Nullable Object encode(Member member, Object slot, NodeSpec declaration) {
        if (slot instanceof Malformed) {
            return null;
        }
        if (slot instanceof Description description) {
            return description.getText();
        }
        if (member.isList()) {
            return ((List<?>) slot).stream().map(member.type()::print).toArray(String[]::new);
        }
        NodeId dataType = declaration.dataType();
        if (dataType.equals(NodeIds.String)) {
            String text = member.type().print(slot);
            return declaration.valueRank() == ValueRanks.Scalar
                    ? text
                    : Text.splitNames(text).toArray(new String[0]);
        }
        Enumeration enumeration = Enumeration.withId(dataType);
        if (enumeration != null) {
            return enumeration.numberOf(member.type().print(slot));
        }
        Object value = member.type().unpack(slot);
        if (value instanceof BigDecimal number) {
            return toDouble(number);
        }
        if (value instanceof Dimensions dimensions) {
            Double[] sizes = dimensions.getValues().stream()
                    .map(VariableValues::toDouble)
                    .filter(Objects::nonNull)
                    .toArray(Double[]::new);
            return sizes.length == dimensions.getValues().size() ? sizes : null;
        }
        if (value instanceof Instant time) {
            return toDateTime(time);
        }
        return value instanceof Boolean ? value : toInteger(member.type().print(slot), dataType);
    }

    static @Nullable DateTime toDateTime(Instant time) {
        return time.isAfter(EARLIEST) && time.isBefore(LATEST) ? new DateTime(time) : null;
    }

    private static @Nullable Double toDouble(BigDecimal number) {
        double value = number.doubleValue();
        return Double.isInfinite(value) || (value == 0 && number.signum() != 0) ? null : value;
    }

    private static @Nullable Object toInteger(String text, NodeId dataType) {
        if (!Decimals.isInteger(text) || text.length() > Reading.DEFAULT_NUMBER_LENGTH) {
            return null;
        }
        BigInteger number = new BigInteger(text);
        if (dataType.equals(NodeIds.UInt32)) {
            return number.signum() >= 0 && number.bitLength() <= Integer.SIZE ? uint(number.longValue()) : null;
        }
        if (dataType.equals(NodeIds.Int32)) {
            return number.bitLength() < Integer.SIZE ? Integer.valueOf(number.intValue()) : null;
        }
        return number.bitLength() < Long.SIZE ? Long.valueOf(number.longValue()) : null;
    }

    /** Whether reading the value back gives the slot again. */
    static boolean isExact(Member member, Object slot, Object value, NodeSpec declaration) {
        if (declaration.dataType().equals(NodeIds.String) || value instanceof Boolean) {
            return true;
        }
        String text = value instanceof Double[] sizes
                ? Arrays.stream(sizes).map(VariableValues::print).collect(Collectors.joining(" "))
                : toText(value, declaration);
        return text != null && member.same(slot, member.type().parse(text, new Reading()));
    }

    /**
     * A variable's value as a document would spell it, or null if it is of a kind that no field has or is no value of
     * the declared enumeration. Servers do not always use the declared type, so any number or text is taken.
     */
    static @Nullable String toText(Object value, NodeSpec declaration) {
        Enumeration enumeration = Enumeration.withId(declaration.dataType());
        if (enumeration != null && value instanceof Number number) {
            return number.doubleValue() == number.intValue() ? enumeration.termOf(number.intValue()) : null;
        }
        if (value instanceof Double number) {
            return print(number);
        }
        if (value instanceof Float number) {
            return Float.isFinite(number)
                    ? Decimals.print(new BigDecimal(number.toString()).stripTrailingZeros())
                    : number.toString();
        }
        if (value instanceof DateTime time) {
            // Milo's own conversion is a second off before 1970.
            long ticks = time.getUtcTime();
            return Times.print(EARLIEST.plusSeconds(ticks / 10_000_000).plusNanos(ticks % 10_000_000 * 100));
        }
        if (value instanceof LocalizedText text) {
            return Objects.requireNonNullElse(text.getText(), "");
        }
        if (value instanceof String[] names && declaration.valueRank() != ValueRanks.Scalar) {
            return Arrays.stream(names).filter(Objects::nonNull).collect(Collectors.joining(","));
        }
        return value instanceof String || value instanceof Number || value instanceof Boolean ? value.toString() : null;
    }

    /** The shortest decimal that gives the double; {@code Double.toString} is not always that before JDK 19. */
    private static String print(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = SAFE_DIGITS; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == value) {
                return Decimals.print(rounded.stripTrailingZeros());
            }
        }
    }
}
