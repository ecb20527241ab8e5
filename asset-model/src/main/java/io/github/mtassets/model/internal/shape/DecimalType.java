package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Exact decimals that keep their written scale and compare by value. */
final class DecimalType extends ValueType<BigDecimal> {
    private static final int SCALE_BITS = 4;
    private static final int MAX_SCALE = (1 << SCALE_BITS) - 1;
    private static final int MAX_DIGITS = 8;

    /** Up to eight digits in 16 bytes, where a BigDecimal takes 40; numbers are most of a tool's memory. */
    private record Small(int bits) {
        Small(int unscaled, int scale) {
            this(unscaled << SCALE_BITS | scale);
        }

        int unscaled() {
            return bits >> SCALE_BITS;
        }

        int scale() {
            return bits & MAX_SCALE;
        }
    }

    DecimalType() {
        super(Kind.DECIMAL);
    }

    @Override
    public Object pack(BigDecimal value) {
        if (value.scale() >= 0 && value.scale() <= MAX_SCALE && value.precision() <= MAX_DIGITS) {
            return new Small(value.unscaledValue().intValue(), value.scale());
        }
        return value;
    }

    @Override
    public BigDecimal unpack(Object slot) {
        return slot instanceof Small small ? BigDecimal.valueOf(small.unscaled(), small.scale()) : (BigDecimal) slot;
    }

    @Override
    Object parseStripped(String text, Reading reading) {
        Small small = parseSmall(text);
        if (small != null) {
            return small;
        }
        BigDecimal value = Decimals.parse(text, reading);
        return value == null ? new Malformed(text) : pack(value);
    }

    private static @Nullable Small parseSmall(String text) {
        int start = text.charAt(0) == '-' ? 1 : 0;
        int unscaled = 0;
        int point = -1;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                unscaled = unscaled * 10 + (c - '0');
            } else if (c == '.' && point < 0) {
                point = i;
            } else {
                return null;
            }
        }
        int digits = text.length() - start - (point < 0 ? 0 : 1);
        if (digits == 0 || digits > MAX_DIGITS) {
            return null;
        }
        return new Small(start == 1 ? -unscaled : unscaled, point < 0 ? 0 : text.length() - point - 1);
    }

    @Override
    String printValue(Object slot) {
        return slot instanceof Small small ? printSmall(small) : Decimals.print((BigDecimal) slot);
    }

    private static String printSmall(Small small) {
        char[] text = new char[MAX_SCALE + 3];
        int at = text.length;
        int rest = Math.abs(small.unscaled());
        for (int digits = 0; rest > 0 || digits <= small.scale(); digits++) {
            if (digits > 0 && digits == small.scale()) {
                text[--at] = '.';
            }
            text[--at] = (char) ('0' + rest % 10);
            rest /= 10;
        }
        if (small.unscaled() < 0) {
            text[--at] = '-';
        }
        return new String(text, at, text.length - at);
    }

    @Override
    boolean same(Object a, Object b) {
        return a.equals(b) || unpack(a).compareTo(unpack(b)) == 0;
    }

    @Override
    int hash(Object slot) {
        return unpack(slot).stripTrailingZeros().hashCode();
    }
}
