package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import io.github.mtassets.tooldata.internal.csv.CsvGrid.TextRow;
import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.read.SourceValues;
import io.github.mtassets.tooldata.internal.table.TableText;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The row of headings, which is the one that names the most fields, by the separator that gives the most. */
record Headings(char separator, TextRow record, List<CsvColumn> columns) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int SEARCHED_ROWS = 50;
    private static final int SEARCHED_CHARACTERS = 1 << 16;
    private static final int SHOWN = 12;

    static Headings find(String text, Layout layout) {
        String start = text.substring(0, Math.min(text.length(), SEARCHED_CHARACTERS));
        Comparator<Headings> better = Comparator.comparingLong(Headings::mapped)
                .thenComparingLong(Headings::known)
                .thenComparingInt(found -> found.known() == 0 ? found.columns.size() : 0);
        Headings best = new Headings(',', new TextRow(1, List.of()), List.of());
        for (char separator : SEPARATORS) {
            CsvGrid records = new CsvGrid(start, separator, false);
            TextRow record = records.next();
            for (int row = 0; record != null && row < SEARCHED_ROWS; row++, record = records.next()) {
                List<String> cells = record.cells();
                Headings found = new Headings(
                        separator,
                        record,
                        IntStream.range(0, cells.size())
                                .mapToObj(index -> CsvColumn.of(index, cells.get(index), layout))
                                .toList());
                best = better.compare(found, best) > 0 ? found : best;
            }
        }
        return best;
    }

    private long mapped() {
        return columns.stream().filter(CsvColumn::mapped).count();
    }

    long known() {
        return columns.stream()
                .map(CsvColumn::field)
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    boolean identifiesTools() {
        return CsvFields.IDENTITY.stream().anyMatch(this::has);
    }

    private boolean has(CsvField field) {
        return columns.stream().anyMatch(column -> field.equals(column.field()));
    }

    /** Whether the row has units where numbers belong, as some sheets have below their headings. */
    boolean hasUnitsIn(TextRow row) {
        List<String> cells = columns.stream()
                .filter(column -> column.field() != null)
                .map(column -> unitIn(row, column))
                .toList();
        return cells.stream()
                        .allMatch(cell ->
                                UnitNames.find(cell) != null || cell.chars().noneMatch(Character::isDigit))
                && columns.stream().anyMatch(column -> hasUnit(column) && UnitNames.find(unitIn(row, column)) != null);
    }

    /** A heading's own unit goes first. */
    Headings withUnitsOf(TextRow row) {
        return new Headings(
                separator,
                record,
                columns.stream()
                        .map(column -> hasUnit(column)
                                        && column.unitName() == null
                                        && !unitIn(row, column).isEmpty()
                                ? column.withUnitName(unitIn(row, column))
                                : column)
                        .toList());
    }

    private static boolean hasUnit(CsvColumn column) {
        CsvField field = column.field();
        return field != null && field.units() != null;
    }

    private static String unitIn(TextRow row, CsvColumn column) {
        return SourceValues.text(row.cell(column.index())).replaceAll("[()\\[\\]]|^-$", "");
    }

    /** The columns, with at most one for each field. Refuses a file whose columns leave a doubt. */
    List<CsvColumn> settle(Layout layout, Results results) {
        Position at = record.start();
        TableText.requireColumns(columns.size(), at);
        layout.headings().forEach((field, heading) -> {
            if (!has(field)) {
                throw Refusals.of(Reason.UNSTATED, at, "There is no column " + Text.quote(heading) + among());
            }
        });
        if (!identifiesTools()) {
            throw Refusals.of(
                    Reason.UNSTATED,
                    at,
                    "No column is known to hold the tool's number or id" + among()
                            + "; name one with --column tool-number=HEADING, or in Java withColumn");
        }
        Map<CsvField, CsvColumn> taken = new HashMap<>();
        List<CsvColumn> settled = new ArrayList<>();
        for (CsvColumn given : columns) {
            CsvColumn column = checkUnit(given, results);
            CsvField field = column.field();
            CsvColumn first = field == null ? null : taken.putIfAbsent(field, column);
            if (field != null
                    && first != null
                    && !field.equals(CsvFields.DESCRIPTION)
                    && !field.equals(CsvFields.TOOL_ID)) {
                throw Refusals.of(
                        Reason.UNSTATED,
                        at,
                        "Both " + Text.quote(first.heading()) + " and " + Text.quote(column.heading())
                                + " could be the "
                                + field.name() + "; rename one, or choose with --column "
                                + field.name().replace(' ', '-') + "=HEADING, or in Java withColumn");
            }
            settled.add(first == null ? column : column.withoutField());
        }
        return settled;
    }

    /** What stands in brackets may change the meaning, as in "Length (flute)" or "Minutes used [h]". */
    private CsvColumn checkUnit(CsvColumn column, Results results) {
        CsvField field = column.field();
        if (field == null) {
            return column;
        }
        Units given = column.units();
        Units own = field.units();
        boolean fits = (given != null && own != null)
                ? given.isConvertibleTo(own)
                : column.unitName() == null
                        || (column.mapped() && given == null)
                        || (field.name().contains("minutes") && "min".equalsIgnoreCase(column.unitName()));
        if (!fits) {
            results.warning(
                    ToolDataRuleIds.UNIT,
                    record.start(),
                    column.heading(),
                    "The column " + Text.quote(column.heading()) + " is kept as a property only, as "
                            + Text.quote(String.valueOf(column.unitName())) + " is no known unit of the "
                            + field.name());
        }
        return fits ? column : column.withoutField();
    }

    private String among() {
        return columns.stream()
                .limit(SHOWN)
                .map(column -> Text.quote(column.heading()))
                .collect(Collectors.joining(", ", " among ", columns.size() > SHOWN ? ", ..." : ""));
    }
}
