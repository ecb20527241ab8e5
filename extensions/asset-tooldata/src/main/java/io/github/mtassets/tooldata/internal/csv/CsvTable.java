package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.Times;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import io.github.mtassets.tooldata.internal.csv.CsvGrid.TextRow;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.read.SourceValues;
import io.github.mtassets.tooldata.internal.table.TableOptions;
import io.github.mtassets.tooldata.internal.table.TableText;
import io.github.mtassets.tooldata.internal.table.ToolRow;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns each row of a CSV file into a tool or an archetype. */
public final class CsvTable {
    private static final Pattern TOOL_NUMBER = Pattern.compile("[Tt+]?\\s*+0*(\\d{1,18})(?:[.,]0{0,2})?");
    private static final Set<String> SUMS = Set.of("total", "totals", "subtotal", "grandtotal", "sum", "summe");
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "");

    private final Layout layout;
    private final TableOptions options;
    private final Results results;
    private final Map<String, Integer> madeIds = new HashMap<>();

    public CsvTable(Layout layout, TableOptions options, Results results) {
        this.layout = layout;
        this.options = options;
        this.results = results;
    }

    /** Whether it has headings that need no mapping. */
    public static boolean startsLikeOne(String text) {
        Headings headings = Headings.find(text, Layout.NONE);
        return headings.known() > 1;
    }

    public void read(TableText text) {
        Headings headings = Headings.find(text.text(), layout);
        text.requireCells(
                text.text().chars().filter(c -> c == headings.separator()).count(),
                headings.record().start());
        List<TextRow> rows = rows(text, headings);
        boolean hasUnitRow = !rows.isEmpty() && headings.hasUnitsIn(rows.get(0));
        List<CsvColumn> columns =
                (hasUnitRow ? headings.withUnitsOf(rows.remove(0)) : headings).settle(layout, results);
        Map<CsvField, CsvColumn> byField = new HashMap<>();
        columns.stream()
                .filter(column -> column.field() != null)
                .forEach(column -> byField.put(Objects.requireNonNull(column.field()), column));
        // Some programs end every row but the headings with a separator.
        int width = Math.max(
                columns.size(),
                rows.stream().mapToInt(row -> row.cells().size()).min().orElse(0));
        CellNumbers numbers = new CellNumbers(layout.decimalMark(), headings.separator(), columns, rows);
        for (TextRow record : rows) {
            CsvRow row = new CsvRow(record, byField);
            String problem = whyNoTool(record, row, columns.size(), width);
            if (isFooter(record, row, columns.size())) {
                results.warning(
                        ToolDataRuleIds.UNSUPPORTED,
                        record.start(),
                        null,
                        "The row is left out, as it is a note or a sum and no tool");
            } else if (problem != null) {
                results.error(
                        ToolDataRuleIds.UNREADABLE,
                        record.start(),
                        String.join(String.valueOf(headings.separator()), record.cells()),
                        "The row is left out: " + problem);
            } else if (row.has(CsvFields.ASSET_ID) || !"0".equals(toolNumber(row))) {
                row.readCells(columns, numbers, options);
                results.add(asset(row), row.notes());
            }
        }
    }

    /** Reports repeat their headings on each page. */
    private static List<TextRow> rows(TableText text, Headings headings) {
        List<TextRow> rows = new ArrayList<>();
        CsvGrid records = new CsvGrid(text.text(), headings.separator(), true);
        for (TextRow row = records.next(); row != null; row = records.next()) {
            if (row.line() > headings.record().line()
                    && !row.cells().equals(headings.record().cells())) {
                rows.add(row);
                text.requireRows(rows.size(), row.start());
            }
        }
        return rows;
    }

    private static boolean isFooter(TextRow record, CsvRow row, int headings) {
        List<String> filled = record.cells().stream()
                .map(Text::strip)
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean alone = filled.size() == 1 && !record.cell(0).isBlank() && headings > 2 && toolNumber(row) == null;
        return alone
                || (SUMS.contains(CsvFields.key(filled.get(0)))
                        && CsvFields.IDENTITY.stream()
                                .filter(row::has)
                                .allMatch(field -> field.equals(CsvFields.TOOL_NUMBER)
                                        || row.text(field).equals(filled.get(0))));
    }

    private static @Nullable String whyNoTool(TextRow record, CsvRow row, int headings, int width) {
        List<String> cells = record.cells();
        if (cells.size() > width
                || cells.stream()
                        .skip(headings)
                        .anyMatch(cell -> !Text.strip(cell).isEmpty())) {
            return "it has " + cells.size() + " cells under " + headings
                    + " headings; a cell that holds the separator needs quotation marks";
        }
        if (CsvFields.IDENTITY.stream().noneMatch(row::has)) {
            return "it has no tool number and no id";
        }
        if (row.has(CsvFields.TOOL_NUMBER) && toolNumber(row) == null && !row.has(CsvFields.ASSET_ID)) {
            return Text.quote(row.text(CsvFields.TOOL_NUMBER)) + " is no tool number such as 12 or T12";
        }
        return null;
    }

    private static @Nullable String toolNumber(CsvRow row) {
        String text = row.text(CsvFields.TOOL_NUMBER);
        Matcher number = TOOL_NUMBER.matcher(Text.brief(text));
        return number.matches() ? number.group(1) : null;
    }

    private CuttingToolAsset asset(CsvRow row) {
        boolean archetype = CsvFields.key(row.text(CsvFields.ASSET_TYPE)).endsWith("archetype");
        String number = toolNumber(row);
        CuttingToolLifeCycle.Builder cycle = CuttingToolLifeCycle.builder()
                .programToolNumber(number != null ? number : row.optionalText(CsvFields.TOOL_NUMBER))
                .programToolGroup(row.optionalText(CsvFields.TOOL_GROUP))
                .connectionCodeMachineSide(row.optionalText(CsvFields.CONNECTION));
        RowState state = new RowState(row);
        state.read(cycle, archetype);
        new RowSizes(row, options, cycle)
                .read(row.has(CsvFields.ITEM_STATUS) ? state.status(CsvFields.ITEM_STATUS) : null);
        CuttingToolAsset.Builder<?> builder = archetype ? CuttingToolArchetype.builder() : CuttingTool.builder();
        builder.lifeCycle(cycle.build());
        identify(row, number, archetype, builder);
        CuttingToolAsset asset = row.data().build().applyTo(builder.build());
        return asset instanceof CuttingTool tool ? state.heldToReadiness(tool) : asset;
    }

    private void identify(CsvRow row, @Nullable String number, boolean archetype, CuttingToolAsset.Builder<?> asset) {
        String assetId = row.has(CsvFields.ASSET_ID) ? row.text(CsvFields.ASSET_ID) : makeId(row, number);
        String toolId = SourceValues.token(row.text(CsvFields.TOOL_ID));
        if (!toolId.equals(row.text(CsvFields.TOOL_ID))) {
            row.keep(CsvFields.TOOL_ID);
        }
        String otherId = number != null ? "T" + number : SourceValues.token(assetId);
        asset.toolId(!toolId.isEmpty() ? toolId : !otherId.isEmpty() ? otherId : "_");
        asset.assetId(assetId)
                .serialNumber(
                        row.has(CsvFields.SERIAL_NUMBER) || archetype
                                ? row.optionalText(CsvFields.SERIAL_NUMBER)
                                : assetId)
                .deviceUuid(row.optionalText(CsvFields.DEVICE))
                .manufacturers(Text.splitNames(row.text(CsvFields.MANUFACTURERS)))
                .timestamp(timestamp(row));
        if (row.has(CsvFields.DESCRIPTION)) {
            asset.descriptionText(row.text(CsvFields.DESCRIPTION));
        }
        String removed = row.text(CsvFields.REMOVED).toLowerCase(Locale.ROOT);
        if (!YES.contains(removed) && !NO.contains(removed)) {
            row.reject(CsvFields.REMOVED, "true or false");
        }
        asset.removed(YES.contains(removed));
    }

    private String makeId(CsvRow row, @Nullable String number) {
        String serial = row.text(CsvFields.SERIAL_NUMBER);
        String device = row.has(CsvFields.DEVICE) ? row.text(CsvFields.DEVICE) : results.deviceUuid();
        String id = number != null
                ? ToolRow.assetId(device, number) + (serial.isEmpty() ? "" : "." + serial)
                : serial.isEmpty() ? row.text(CsvFields.TOOL_ID) : serial;
        int count = madeIds.merge(id, 1, Integer::sum);
        if (count == 1) {
            return id;
        }
        row.notes()
                .warning(
                        ToolDataRuleIds.DUPLICATE,
                        row.start(),
                        id,
                        "An earlier row is " + Text.quote(id) + " too, so this one is read as a further tool;"
                                + " a column \"serial number\" or \"asset id\" would tell them apart");
        return id + "~" + count;
    }

    private static @Nullable Instant timestamp(CsvRow row) {
        Instant time = row.has(CsvFields.TIMESTAMP)
                ? Times.parse(row.text(CsvFields.TIMESTAMP), Times.Use.TIMESTAMP, new Reading())
                : null;
        if (time == null && row.has(CsvFields.TIMESTAMP)) {
            row.reject(CsvFields.TIMESTAMP, "a time such as 2026-05-11T13:55:22Z");
        }
        return time;
    }
}
