package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Whole numbers of a Java type. */
final class IntegerType<V extends Number> extends ValueType<V> {
    private static final int SAFE_DIGITS = 9;
    private static final int SAFE_LONG_DIGITS = 18;

    private final Class<V> javaType;
    private final int bits;

    /** A number of more bits is malformed. One that has fewer, yet does not fit the Java type, reads as absent. */
    IntegerType(Class<V> javaType, int bits) {
        super(Kind.INTEGER);
        this.javaType = javaType;
        this.bits = bits;
    }

    @Override
    public @Nullable V unpack(Object slot) {
        return javaType.isInstance(slot) ? javaType.cast(slot) : null;
    }

    @Override
    Object parseStripped(String text, Reading reading) {
        if (text.length() <= (bits < Long.SIZE ? SAFE_DIGITS : SAFE_LONG_DIGITS) && Decimals.isInteger(text)) {
            return box(Long.parseLong(text));
        }
        BigDecimal number = Decimals.parse(text, reading);
        if (number == null || number.stripTrailingZeros().scale() > 0) {
            return malformed(text, reading, "a whole number, such as 3");
        }
        BigInteger value = number.toBigInteger();
        if (value.bitLength() >= bits || value.toString().length() > reading.maxNumberLength()) {
            return malformed(text, reading, "a whole number that is not so large");
        }
        if (!Decimals.isInteger(text)) {
            reading.repaired();
        }
        return value.bitLength() < Long.SIZE ? box(value.longValue()) : value;
    }

    private Object box(long value) {
        if (javaType == Integer.class) {
            return (int) value;
        }
        return javaType == Long.class ? Long.valueOf(value) : BigInteger.valueOf(value);
    }
}
