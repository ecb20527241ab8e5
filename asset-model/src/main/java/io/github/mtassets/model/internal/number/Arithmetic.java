package io.github.mtassets.model.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;

/** Decimal arithmetic that is exact wherever the result can be written down. */
public final class Arithmetic {
    /** With far more digits than any result keeps. */
    public static final BigDecimal PI = new BigDecimal("3.141592653589793238462643383279502884197");

    private Arithmetic() {}

    /** The exact quotient if it has an end, and else 16 significant digits of it. */
    public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        // A quotient that ends has no more digits than this.
        MathContext enough = new MathContext(dividend.precision() + 4 * divisor.precision());
        BigDecimal quotient = dividend.divide(divisor, enough);
        return quotient.multiply(divisor).compareTo(dividend) == 0 ? tidy(quotient) : divideRounded(dividend, divisor);
    }

    /** 16 significant digits of the quotient. */
    public static BigDecimal divideRounded(BigDecimal dividend, BigDecimal divisor) {
        return tidy(dividend.divide(divisor, MathContext.DECIMAL64));
    }

    /** The 15 digits of the number that a double is sure to hold, so that 0.1 + 0.2 is exactly 0.3. */
    public static BigDecimal decimal(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException(number + " is not a finite number");
        }
        return tidy(BigDecimal.valueOf(number).round(new MathContext(15)));
    }

    public static BigDecimal minutes(Duration time) {
        BigDecimal seconds = BigDecimal.valueOf(time.getSeconds()).add(BigDecimal.valueOf(time.getNano(), 9));
        return divide(seconds, BigDecimal.valueOf(60));
    }

    /** The number as a person would write it: no zeros at the end of the fraction, and no exponent for 100. */
    public static BigDecimal tidy(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
