package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.fragment;
import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.cli.internal.cells.SizeCells;
import io.github.mtassets.cli.internal.cells.ToolCells;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.tool.CuttingTool;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every tool in a row, with the controls by which the script sorts and filters them. */
final class ToolRows {
    private static final int LONGEST_ID = 200;

    private final List<ShownTool> tools;
    private final List<Column> columns = new ArrayList<>();

    /** @param key what the script sorts by, in place of the text; a row whose key is empty comes last */
    private record Column(
            String name, Tag heading, Function<ShownTool, Tag> cell, Optional<Function<ShownTool, String>> key) {}

    private ToolRows(ShownShop shop) {
        this.tools = shop.tools();
        Map<String, Integer> order = new HashMap<>();
        tools.forEach(shown -> order.put(shown.id(), order.size()));
        sortedByNumber(
                "state",
                fragment().text("State"),
                ShownTool::badges,
                shown -> Optional.of(shown.mark().rank()));
        if (shop.hasSeveralMachines()) {
            text("device", "Machine", ShownTool::device);
        }
        sortedByNumber(
                "where",
                fragment().text("Place"),
                shown -> Parts.wrapping(Parts.orAbsent(shown.place())),
                shown -> Optional.ofNullable(shown.place().isEmpty() ? null : order.get(shown.id())));
        text("t", "T", ShownTool::number);
        columns.add(new Column("who", fragment().text("Tool"), ToolRows::who, Optional.empty()));
        sortedByNumber("lasts", fragment().text("Life left"), LifeBar::of, ShownTool::lifeRank);
        size("diameter", "Diameter", (sizes, shown) -> sizes.diameter(shown.tool()), CuttingTool::getDiameterDeviation);
        size("length", "Length", ToolRows::length, CuttingTool::getFunctionalLengthDeviation);
        text("group", "Group", shown -> shown.tool().getProgramToolGroup().orElse(""));
        text("status", "Status", shown -> ToolCells.status(shown.tool()));
        if (tools.stream().anyMatch(shown -> !shown.notes().isEmpty())) {
            sortedByNumber(
                    "noted",
                    fragment().text("Findings"),
                    shown -> fragment().text(Note.count(shown.notes())),
                    shown -> Optional.of(shown.notes().size()).filter(count -> count > 0));
        }
    }

    static Tag of(ShownShop shop) {
        return new ToolRows(shop).section();
    }

    /** It is left out if no tool has anything for it. */
    private void text(String name, String heading, Function<ShownTool, String> text) {
        if (tools.stream().map(text).anyMatch(each -> !each.isEmpty())) {
            columns.add(new Column(
                    name,
                    fragment().text(heading),
                    shown -> Parts.wrapping(Tag.shortened(text.apply(shown), 80)),
                    Optional.empty()));
        }
    }

    private void sortedByNumber(
            String name, Tag heading, Function<ShownTool, Tag> cell, Function<ShownTool, Optional<?>> key) {
        columns.add(new Column(
                name,
                heading,
                cell,
                Optional.of(key.andThen(number -> number.map(Object::toString).orElse("")))));
    }

    private void size(
            String name,
            String heading,
            BiFunction<SizeCells, ShownTool, String> size,
            Function<CuttingTool, Optional<BigDecimal>> deviation) {
        sortedByNumber(
                name + " number",
                fragment().text(heading + " ").add(tag("small").add(Parts.inBothUnits(SizeCells::unitName))),
                shown -> fragment()
                        .add(Parts.inBothUnits(sizes -> Parts.orAbsent(size.apply(sizes, shown))))
                        .add(deviation.apply(shown.tool()).stream()
                                .filter(off -> off.signum() != 0)
                                .map(off -> tag("small")
                                        .add(Parts.inBothUnits(sizes -> " " + Parts.difference(sizes, off))))),
                shown -> Optional.of(size.apply(Parts.MILLIMETRES, shown).split(" ", -1)[0])
                        .filter(Decimals::isPlain));
    }

    private static String length(SizeCells sizes, ShownTool shown) {
        String length = sizes.length(shown.tool());
        return shown.judged()
                .getLengthOffset()
                .filter(offset -> shown.tool().getFunctionalLength().isEmpty() && !length.equals(ToolCells.UNREADABLE))
                .map(offset -> sizes.size(offset) + " offset")
                .orElse(length);
    }

    private static Tag who(ShownTool shown) {
        return fragment()
                .add(shown.link("listed").add(Parts.wrapping(shown.heading())))
                .addIf(!shown.subheading().isEmpty(), () -> tag("small").add(Parts.wrapping(" " + shown.subheading())));
    }

    private Tag section() {
        Tag head = tag("tr")
                .add(columns.stream()
                        .map(column -> tag("th", column.name())
                                .with("scope", "col")
                                .add(tag("button")
                                        .with("id", "sort-" + column.name().split(" ", -1)[0])
                                        .with("disabled", "")
                                        .add(column.heading()))));
        Tag table = tag("table", "tools")
                .add(
                        tag("thead").add(head),
                        tag("tbody").addLater(tools.stream().map(this::row)));
        return tag("section")
                .with("id", "tools")
                .add(
                        tag("h2").text("All tools"),
                        controls(),
                        tag("div", "scrolls").with("id", "rows").add(table))
                .add(tag("p", "note")
                        .with("id", "key")
                        .text(
                                "The small number with a size is its difference from the nominal. “nom” marks the nominal of a"
                                        + " size that is not measured, “OAL” an overall length, “offset” a control’s length offset, and “?” a number that cannot"
                                        + " be read or has the wrong unit."));
    }

    private Tag row(ShownTool shown) {
        Tag row = tag("tr")
                .with("id", "row-" + shown.id())
                .with("data-is", shown.mark().key() + (shown.needsAttention() ? " attention" : ""))
                .with("data-ids", ids(shown.tool()))
                .with("data-sizes", sizes(shown));
        for (Column column : columns) {
            Tag cell = tag("td", column.name()).add(column.cell().apply(shown));
            column.key().ifPresent(key -> cell.with("data-key", key.apply(shown)));
            row.add(cell);
        }
        return row;
    }

    /** For the filter, as no column has them whole. */
    private static String ids(CuttingTool tool) {
        return Stream.of(tool.getAssetId(), tool.getToolId(), tool.getSerialNumber())
                .flatMap(Optional::stream)
                .map(id -> Tag.shortened(id, LONGEST_ID))
                .distinct()
                .collect(Collectors.joining(" "));
    }

    /** For the filter, in millimetres. A 12 mm mill is still asked for as one when it measures 11.98. */
    private static String sizes(ShownTool shown) {
        CuttingTool tool = shown.tool();
        return Stream.of(
                        tool.getDiameter(),
                        tool.getNominalDiameter(),
                        tool.getFunctionalLength(),
                        tool.getNominalFunctionalLength(),
                        shown.judged().getLengthOffset())
                .map(size -> size.map(Decimals::print).orElse("-"))
                .collect(Collectors.joining(" "));
    }

    private static Tag controls() {
        Tag states = tag("select")
                .with("id", "only")
                .add(option("", "All states"), option("attention", "Needs attention"))
                .add(Stream.of(Mark.values()).map(mark -> option(mark.key(), mark.word())));
        return tag("div", "controls")
                .with("id", "controls")
                .add(tag("input")
                        .with("id", "filter")
                        .with("type", "search")
                        .with("autocomplete", "off")
                        .with("aria-label", "Filter the tools")
                        .with("placeholder", "Filter: drill, T12, pot 4, 8.5 mm"))
                .add(
                        states.with("aria-label", "State").with("autocomplete", "off"),
                        tag("output").with("id", "shown"));
    }

    private static Tag option(String value, String words) {
        return tag("option").with("value", value).text(words);
    }
}
