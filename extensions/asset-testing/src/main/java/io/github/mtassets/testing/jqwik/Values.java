package io.github.mtassets.testing.jqwik;

import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Recipes for plain values. */
final class Values {
    private static final List<String> WORDS =
            List.of("mill", "Drill", "T7", "12", "0.50", "true", "Ø8", "Fräser", "工具");

    /** Legal in XML 1.0, and special to XML, JSON, SHDR, URLs, format strings or message templates. */
    private static final List<String> AWKWARD = List.of(
            " ",
            "  ",
            "<",
            ">",
            "&",
            "\"",
            "'",
            "]]>",
            "<!--",
            "<b>",
            "&amp;",
            "&#10;",
            "\n",
            "\r",
            "\r\n",
            "\t",
            "|",
            "\\",
            "\\n",
            "/",
            "?a=b#c",
            ";",
            ",",
            "+",
            "%s",
            "%20",
            "{0}",
            "${x}",
            "\n--multiline--A\n",
            "\u00a0",
            "\u0085",
            "\u2028",
            Character.toString(0x1F529),
            Character.toString(0x20BB7));

    private static final Instant EARLIEST = Instant.parse("2020-01-01T00:00:00Z");
    private static final int TEN_YEARS = 315_360_000;

    private Values() {}

    /** Never blank, and without blanks at either end, which the model would strip. */
    static String text(Choices c) {
        String text = c.pick(WORDS) + String.join("", c.upTo(3, () -> c.pick(AWKWARD) + c.pick(WORDS)));
        return c.rarely(
                () -> c.pick("<", "\"", "{", "[", "|", "@", "*") + text + c.pick(">", "\"", "\\", "]]", "|"),
                () -> text);
    }

    /** Absent, empty or any text. */
    static @Nullable String optionalText(Choices c) {
        return c.maybe(() -> c.rarely(() -> "", () -> text(c)));
    }

    /** An NMTOKEN. */
    static String token(Choices c) {
        return c.pick("T", "", "kss-", "a.b_", "Ä", "x:") + c.below(10_000);
    }

    /** A name that is used once in what is being made, as xs:ID asks. */
    static String id(Choices c) {
        return c.pick("id", "_", "Op.", "é-") + c.below(1_000_000) + "-" + c.serial();
    }

    static String deviceUuid(Choices c) {
        return c.pick("mill-1", "lathe-2", "8d2f0b94-6e1c-4a57-9b3e-5c7a1d20f6e8");
    }

    static String url(Choices c) {
        return c.pick("https://example.com/assets/", "http://example.com:5000/a%20b?x=1&y=", "file:///programs/O")
                + c.below(10_000);
    }

    static List<String> manufacturers(Choices c) {
        return c.upTo(2, () -> c.pick("ACME", "Example Tools", "Müller & Söhne"));
    }

    /** Greater than zero; now and then with more digits than a double holds, or far from 1. */
    static BigDecimal positive(Choices c) {
        BigDecimal plain = BigDecimal.valueOf(c.between(1, 99_999), c.below(5));
        return c.rarely(
                () -> c.flag() ? plain.add(BigDecimal.valueOf(1, 22)) : plain.scaleByPowerOfTen(c.between(-12, 12)),
                () -> plain);
    }

    static BigDecimal nonNegative(Choices c) {
        return c.rarely(() -> BigDecimal.ZERO, () -> positive(c));
    }

    static BigDecimal signed(Choices c) {
        return c.flag() ? positive(c).negate() : nonNegative(c);
    }

    static Instant time(Choices c) {
        Instant second = EARLIEST.plusSeconds(c.below(TEN_YEARS));
        return switch (c.below(4)) {
            case 0 -> second;
            case 1 -> second.plusMillis(c.below(1000));
            case 2 -> second.plusNanos(1000L * c.below(1_000_000));
            default -> second.plusNanos(c.below(1_000_000_000));
        };
    }

    static Instant after(Choices c, Instant earlier) {
        return earlier.plusSeconds(c.below(TEN_YEARS / 100));
    }

    /** A known term, or now and then a vendor's prefixed one. */
    static <T> T extensible(Choices c, List<T> known, Function<String, T> of) {
        return c.rarely(() -> of.apply(c.pick("x:OTHER", "v:OTHER_2", "acme:OTHER")), () -> c.pick(known));
    }

    /** Sets limits around the value, and a nominal; the value itself is the caller's to set. */
    static <B extends LimitedValue.Builder<B>> B limitsAround(Choices c, BigDecimal value, B builder) {
        return builder.nominal(c.maybe(() -> value))
                .minimum(c.maybe(() ->
                        value.multiply(BigDecimal.valueOf(100L - (long) c.below(20) * value.signum(), 2))))
                .maximum(c.maybe(() -> value.add(nonNegative(c))));
    }

    /** A unit of the same dimension as one of the standard's three fixed units. */
    static Units nativeUnits(Choices c, Units fixed) {
        if (fixed.equals(Units.DEGREE)) {
            return c.pick(List.of(Units.DEGREE, Units.RADIAN));
        }
        return fixed.equals(Units.MILLIMETER)
                ? c.pick(List.of(Units.MILLIMETER, Units.INCH, Units.FOOT))
                : c.pick(List.of(Units.KILOGRAM, Units.POUND, Units.GRAM));
    }
}
