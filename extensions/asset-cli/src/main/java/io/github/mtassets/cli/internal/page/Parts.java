package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.fragment;
import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.cli.internal.cells.SizeCells;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small pieces that several sections of the page have in common. */
final class Parts {
    static final SizeCells MILLIMETRES = new SizeCells(Units.MILLIMETER);
    static final SizeCells INCHES = new SizeCells(Units.INCH);

    /** In the place of a value that is not given. */
    static final String ABSENT = "–";

    private static final int FEWEST_DECIMALS = 4;
    private static final Pattern LONG_WORD = Pattern.compile("\\S{20}");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Parts() {}

    /** Text in both units of length; the style sheet shows one, so the choice needs no script. */
    static Tag inBothUnits(Function<SizeCells, String> text) {
        String millimetres = text.apply(MILLIMETRES);
        String inches = text.apply(INCHES);
        return millimetres.equals(inches)
                ? fragment().text(millimetres)
                : fragment()
                        .add(
                                tag("span", "mm").text(millimetres),
                                tag("span", "in").text(inches));
    }

    /** With its sign, and never rounded to nothing. */
    static String difference(SizeCells sizes, BigDecimal millimetres) {
        return (millimetres.signum() > 0 ? "+" : "") + sizes.size(millimetres);
    }

    /** A length with as many decimals as tell it from the others, so that one just past its limit does not look equal. */
    static String toldApart(SizeCells sizes, BigDecimal millimetres, List<BigDecimal> others) {
        BigDecimal size = Units.MILLIMETER.convert(millimetres, sizes.units());
        List<BigDecimal> all = Stream.concat(Stream.of(millimetres, BigDecimal.ZERO), others.stream())
                .map(each -> Units.MILLIMETER.convert(each, sizes.units()))
                .toList();
        int decimals = FEWEST_DECIMALS;
        while (decimals < size.scale() && distinct(all, decimals) < distinct(all, Integer.MAX_VALUE)) {
            decimals++;
        }
        return Decimals.print(rounded(size, decimals));
    }

    private static long distinct(List<BigDecimal> numbers, int decimals) {
        return numbers.stream()
                .map(number -> rounded(number, decimals))
                .distinct()
                .count();
    }

    private static BigDecimal rounded(BigDecimal number, int decimals) {
        return number.setScale(Math.min(decimals, number.scale()), RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }

    /** Reasons and findings quote the document, so with inches chosen they need a word on their unit. */
    static Tag wordsAreInMillimetres() {
        return tag("p", "note").add(tag("span", "in").text("Sizes in reasons and findings are in millimetres."));
    }

    /** Text for a cell. A very long word may break anywhere, so that it pushes no column off the page. */
    static Tag wrapping(String text) {
        return (LONG_WORD.matcher(text).find() ? tag("span", "long") : fragment()).text(text);
    }

    /** One of the shapes in {@code shapes.svg}, beside words that say the same. */
    static Tag icon(String shape) {
        return tag("svg", "icon").with("aria-hidden", true).add(tag("use").with("href", "#shape-" + shape));
    }

    static Tag time(Instant time) {
        return tag("time").with("datetime", time).text(TIME.format(time));
    }

    static String orAbsent(String text) {
        return text.isEmpty() ? ABSENT : text;
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    static String joined(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }

    /** A heading that starts with # stands over numbers. */
    static Tag table(List<String> headings, Stream<Tag> rows) {
        Tag head = tag("tr")
                .add(headings.stream()
                        .map(heading -> tag("th", heading.startsWith("#") ? "number" : "")
                                .with("scope", "col")
                                .text(heading.replace("#", ""))));
        return tag("div", "scrolls")
                .add(tag("table").add(tag("thead").add(head), tag("tbody").add(rows)));
    }

    /** Says how many of a long list are left out, if any are. */
    static Tag leftOut(long total, int shown, String command) {
        return fragment()
                .addIf(
                        total > shown,
                        () -> tag("p", "note")
                                .text(String.format(Locale.ROOT, "%,d more are not shown; ", total - shown))
                                .add(tag("code").text("mtassets " + command))
                                .text(" gives them all."));
    }

    /** Where a number lies from one end to the other, on a scale of this length. Only a drawing may round so. */
    static double scaled(BigDecimal number, BigDecimal from, BigDecimal to, double length) {
        BigDecimal range = to.subtract(from);
        return range.signum() == 0
                ? length / 2
                : number.subtract(from).divide(range, MathContext.DECIMAL64).doubleValue() * length;
    }
}
