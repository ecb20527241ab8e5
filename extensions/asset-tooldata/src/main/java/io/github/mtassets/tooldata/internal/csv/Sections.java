package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.table.TableText;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first pass over a grid: it holds the rows to the limits, and finds each row of headings. */
final class Sections {
    private static final Pattern NUMBER = Pattern.compile("[Tt+-]?[\\d.,]*\\d[\\d.,]*+");

    private final Headings best;
    private final Layout layout;
    private final Results results;
    private final char separator;
    private final CellNumbers numbers;
    private final NavigableMap<Integer, Section> byLine = new TreeMap<>();
    private @Nullable Section current;
    private @Nullable Section before;
    private int rows;
    private int lastLine;
    private long cells;

    private Sections(Headings best, char separator, Layout layout, Results results) {
        this.best = best;
        this.layout = layout;
        this.results = results;
        this.separator = separator;
        Character stated = layout.decimalMark();
        this.numbers = new CellNumbers(
                stated == null && best.isOurOwn(separator) ? Character.valueOf('.') : stated, separator);
    }

    static Sections of(Grid grid, Headings best, Layout layout, Results results) {
        if (!best.areOfTools()) {
            best.settle(layout, results);
        }
        Sections sections = new Sections(best, grid.separator(), layout, results);
        try (Stream<GridRow> rows = grid.rows()) {
            rows.forEachOrdered(sections::survey);
        }
        sections.settle(null);
        return sections;
    }

    /** Null above the first headings. */
    @Nullable
    Section around(GridRow row) {
        Map.Entry<Integer, Section> section = byLine.floorEntry(row.line());
        return section == null ? null : section.getValue();
    }

    private void survey(GridRow row) {
        cells += separator == Grid.NO_SEPARATOR ? row.filled().size() : 0;
        TableText.requireCells(cells, results.limits(), row.start());
        TableText.requireColumns(row.cells().size(), row.start());
        Headings headings = asHeadings(row);
        if (headings != null) {
            settle(null);
            before = current;
            current = new Section(headings, numbers);
            byLine.put(row.line(), current);
        } else if (current != null) {
            settle(row);
            current.survey(row);
            if (separator != Grid.NO_SEPARATOR) {
                StrayQuotes.refuse(row, current.headings(), separator);
            }
        }
        if (row.line() > best.record().line()) {
            TableText.requireRows(++rows, results.limits(), row.start());
        }
        lastLine = row.line();
    }

    private void settle(@Nullable GridRow below) {
        if (current != null && !current.isSettled()) {
            current.settle(below, before, layout, results);
        }
    }

    /** Headings that name no id count too, so that they refuse the file: their rows must not pass for the table's above. */
    private @Nullable Headings asHeadings(GridRow row) {
        if (row.line() == best.record().line()
                || row.cells().equals(best.record().cells())) {
            return new Headings(row, best.columns());
        }
        if (row.cells().stream()
                .anyMatch(cell ->
                        cell.length() < 40 && NUMBER.matcher(Text.strip(cell)).matches())) {
            return null;
        }
        Headings headings = Headings.of(row, layout);
        boolean numbered = best.has(CsvFields.TOOL_NUMBER);
        if (current == null) {
            // A title may be "Name: ..., Device: ...".
            return headings.areOfTools() && numbered && headings.has(CsvFields.TOOL_NUMBER) ? headings : null;
        }
        if (current.headings().hasUnitsIn(row) || (best.isOurOwn(separator) && !headings.has(CsvFields.ASSET_ID))) {
            return null;
        }
        boolean startsATable = numbered
                && !best.has(CsvFields.ASSET_ID)
                && row.line() > lastLine + 1
                && row.filled().size()
                        >= Math.max(3, current.headings().columns().size() - 1);
        return headings.known() > 1 || startsATable ? headings : null;
    }
}
