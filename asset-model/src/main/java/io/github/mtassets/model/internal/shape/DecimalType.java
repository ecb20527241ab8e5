package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Exact decimals that keep their written scale and compare by value. Short ones bypass BigDecimal, through which XML
 * takes a seventh longer to read and half as long again to write.
 */
final class DecimalType extends ValueType<BigDecimal> {
    private static final int SCALE_BITS = 4;
    private static final int MAX_SCALE = (1 << SCALE_BITS) - 1;
    private static final int MAX_DIGITS = 8;
    private static final int SHARED_SCALES = 4;
    private static final int SHARED_BELOW = 2000;

    /** Sharing numbers of few digits saves an eighth of a tool's memory. Unguarded, as an entry is immutable. */
    private static final @Nullable Small[] SHARED = new Small[SHARED_SCALES * SHARED_BELOW];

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
    public @Nullable Object parse(char[] text, int start, int length, Reading reading) {
        Small small = parseSmall(text, start, length);
        return small != null ? small : parse(new String(text, start, length), reading);
    }

    @Override
    Object parseStripped(String text, Reading reading) {
        Small small = text.length() <= PRINTING_ROOM ? parseSmall(text.toCharArray(), 0, text.length()) : null;
        if (small != null) {
            return small;
        }
        BigDecimal value = Decimals.parse(text, reading);
        return value == null ? new Malformed(text) : pack(value);
    }

    private static @Nullable Small parseSmall(char[] text, int start, int length) {
        int end = start + length;
        int first = length > 0 && text[start] == '-' ? start + 1 : start;
        int unscaled = 0;
        int point = -1;
        for (int i = first; i < end; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                unscaled = unscaled * 10 + (c - '0');
            } else if (c == '.' && point < 0) {
                point = i;
            } else {
                return null;
            }
        }
        int digits = end - first - (point < 0 ? 0 : 1);
        if (digits == 0 || digits > MAX_DIGITS) {
            return null;
        }
        int scale = point < 0 ? 0 : end - point - 1;
        if (first > start || unscaled >= SHARED_BELOW || scale >= SHARED_SCALES) {
            return new Small(first > start ? -unscaled : unscaled, scale);
        }
        Small shared = SHARED[scale * SHARED_BELOW + unscaled];
        if (shared == null) {
            shared = new Small(unscaled, scale);
            SHARED[scale * SHARED_BELOW + unscaled] = shared;
        }
        return shared;
    }

    @Override
    String printValue(Object slot) {
        char[] text = new char[PRINTING_ROOM];
        int end = printNumber(slot, text, 0);
        return end < 0 ? Decimals.print((BigDecimal) slot) : new String(text, 0, end);
    }

    @Override
    public int printNumber(Object slot, char[] into, int at) {
        if (!(slot instanceof Small small)) {
            return -1;
        }
        int rest = Math.abs(small.unscaled());
        int scale = small.scale();
        int digits = rest < 10_000 ? digits(rest) : 4 + digits(rest / 10_000);
        int first = small.unscaled() < 0 ? at + 1 : at;
        int end = first + (scale > 0 ? Math.max(digits, scale + 1) + 1 : digits);
        int point = scale > 0 ? end - scale - 1 : Integer.MIN_VALUE;
        into[at] = '-';
        // Not a counted loop, which the compiler would unroll at a cost that a few digits never repay.
        int next = end;
        do {
            int tens = rest / 10;
            into[--next] = (char) ('0' + rest - 10 * tens);
            rest = tens;
            if (next - 1 == point) {
                into[--next] = '.';
            }
        } while (next > first);
        return end;
    }

    private static int digits(int belowTenThousand) {
        return belowTenThousand < 100 ? (belowTenThousand < 10 ? 1 : 2) : belowTenThousand < 1000 ? 3 : 4;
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
