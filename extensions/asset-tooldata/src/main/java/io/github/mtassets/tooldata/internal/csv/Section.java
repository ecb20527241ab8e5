package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.tooldata.internal.heidenhain.HeidenhainTools;
import io.github.mtassets.tooldata.internal.read.Results;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of headings, and what the rows below it show about their columns. A file may have several. */
final class Section {
    private final Headings headings;
    private final CellNumbers numbers;
    private final Map<CsvField, CsvColumn> byField = new HashMap<>();
    private List<CsvColumn> columns = List.of();
    private List<CsvColumn> bearingOnUse = List.of();
    private Map<CsvColumn, CsvField> numeric = Map.of();
    private boolean heidenhains;
    private int lastHeadingLine;
    private int narrowestRow = Integer.MAX_VALUE;

    Section(Headings headings, CellNumbers numbers) {
        this.headings = headings;
        this.numbers = numbers;
        this.lastHeadingLine = headings.record().line();
    }

    /**
     * Decides what each column holds, by the headings and the row below them, which may have their units.
     *
     * @param before the section above, whose headings a report repeats on each page
     */
    void settle(@Nullable GridRow below, @Nullable Section before, Layout layout, Results results) {
        if (before != null && headings.areSubordinateTo(before.headings)) {
            columns = headings.columns();
        } else if (below != null && headings.hasUnitsIn(below)) {
            lastHeadingLine = below.line();
            columns = headings.withUnitsOf(below).settle(layout, results);
        } else if (before != null
                && before.headings.record().cells().equals(headings.record().cells())) {
            columns = before.columns;
        } else {
            columns = (below == null ? headings : headings.above(below)).settle(layout, results);
        }
        heidenhains = ControlHeadings.areHeidenhains(columns);
        bearingOnUse = columns.stream()
                .filter(CsvColumn::mayBearOnUse)
                .filter(column ->
                        !heidenhains || !HeidenhainTools.isColumn(HeidenhainTools.columnName(column.bareHeading())))
                .toList();
        numeric = new LinkedHashMap<>();
        for (CsvColumn column : columns) {
            CsvField field = column.field();
            if (field != null) {
                byField.put(field, column);
            }
            CsvField like = field == null && heidenhains ? HeidenhainSheetRow.numericField(column) : field;
            if (like != null && like.numeric()) {
                numeric.put(column, like);
            }
        }
    }

    boolean isSettled() {
        return !columns.isEmpty();
    }

    void survey(GridRow row) {
        if (!isOfHeadings(row)) {
            numeric.forEach((column, field) -> numbers.learn(row, field, column));
            narrowestRow = Math.min(narrowestRow, row.cells().size());
        }
    }

    boolean isOfHeadings(GridRow row) {
        return row.line() <= lastHeadingLine;
    }

    /** Some programs end every row but the headings with a separator. */
    boolean isTooWide(GridRow row) {
        return row.cells().size() > Math.max(columns.size(), narrowestRow)
                || row.cells().stream()
                        .skip(columns.size())
                        .anyMatch(cell -> !Text.strip(cell).isEmpty());
    }

    Headings headings() {
        return headings;
    }

    List<CsvColumn> columns() {
        return columns;
    }

    /** With a column for each of a sheet's cells that stand beside the headings. */
    List<CsvColumn> columnsOf(GridRow row) {
        return row.kinds() == null || row.cells().size() <= columns.size()
                ? columns
                : Stream.concat(
                                columns.stream(),
                                IntStream.range(columns.size(), row.cells().size())
                                        .mapToObj(index -> CsvColumn.of(index, "", Layout.NONE)))
                        .toList();
    }

    List<CsvColumn> bearingOnUse() {
        return bearingOnUse;
    }

    Map<CsvField, CsvColumn> byField() {
        return byField;
    }

    CellNumbers numbers() {
        return numbers;
    }

    boolean isHeidenhains() {
        return heidenhains;
    }
}
