package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.cli.internal.cells.LifeCell;
import io.github.mtassets.cli.internal.cells.SizeCells;
import io.github.mtassets.cli.internal.cells.ToolCells;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

/** The life that is left, as a bar and in words. The bar is green only for a tool that is ready. */
final class LifeBar {
    private LifeBar() {}

    static Tag of(ShownTool shown) {
        if (shown.tool().hasEndedEarly()) {
            return tag("span", "life").add(bar(0, tone(shown)), tag("span").text("none left"));
        }
        return of(LifeCell.fractionLeft(shown.tool()), tone(shown), sizes -> LifeCell.remaining(shown.tool(), sizes))
                .add(shown.past().due().stream()
                        .map(time -> tag("small", "due").text(" due ").add(Parts.time(time))));
    }

    /** Words that end in the mark for an unreadable value get a hatched bar, unless the fraction is known. */
    static Tag of(Optional<BigDecimal> left, String tone, Function<SizeCells, String> remaining) {
        Optional<Integer> percent = left.map(fraction -> LifeCell.share(fraction, 100));
        boolean unknown = remaining.apply(Parts.MILLIMETRES).endsWith(ToolCells.UNREADABLE);
        return tag("span", "life")
                .addIf(percent.isPresent(), () -> bar(percent.orElseThrow(), tone))
                .addIf(percent.isEmpty() && unknown, () -> tag("span", "bar hatched"))
                .add(tag("span")
                        .add(percent.stream().map(share -> tag("b").text(share + "% ")))
                        .add(tag("span", "amount")
                                .add(Parts.inBothUnits(
                                        sizes -> inWords(remaining.apply(sizes), percent.isPresent())))));
    }

    private static String inWords(String remaining, boolean hasBar) {
        if (remaining.equals(ToolCells.UNREADABLE)) {
            return hasBar ? "" : "not known";
        }
        return hasBar && remaining.isEmpty()
                ? ""
                : Parts.orAbsent(remaining).replace(" " + ToolCells.UNREADABLE, ", another not known");
    }

    private static Tag bar(int percent, String tone) {
        return tag("svg", "bar " + tone)
                .with("aria-hidden", true)
                .add(tag("rect").with("width", percent + "%").with("height", "100%"));
    }

    static String tone(ShownTool shown) {
        return shown.readiness().isReady() ? shown.mark().key() : "plain";
    }
}
