package io.github.mtassets.tooldata.internal.heidenhain;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import io.github.mtassets.tooldata.internal.heidenhain.FixedColumns.Cell;
import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.table.RepeatedRows;
import io.github.mtassets.tooldata.internal.table.TableLine;
import io.github.mtassets.tooldata.internal.table.TableOptions;
import io.github.mtassets.tooldata.internal.table.TableText;
import io.github.mtassets.tooldata.internal.table.ToolRow;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the unit, the headings and the rows of a {@code TOOL.T}. */
public final class HeidenhainTable {
    private static final Pattern BEGIN =
            Pattern.compile("(?i)\\s*+BEGIN\\s++[^\\s.]++\\s*+\\.T(?:\\s++(MM|INCH))?(?!\\S)");
    private static final Pattern HEADINGS = Pattern.compile("(?i)\\s*+T\\s++[A-Z]");
    private static final Pattern NUMBER = Pattern.compile("\\s*+(\\d{1,9})(?:\\.(\\d{1,3}))?(?!\\S)");

    private final TableOptions options;
    private final Results results;

    /** The rows of each tool by their index, which is 0 but for a further edge such as 5.1. */
    private final Map<Integer, SortedMap<Integer, List<TableLine>>> tools = new LinkedHashMap<>();

    private @Nullable TableLine cutShort;
    private long cells;

    public HeidenhainTable(TableOptions options, Results results) {
        this.options = options;
        this.results = results;
    }

    public static boolean startsLikeOne(String text) {
        return BEGIN.matcher(withPlainSpaces(text)).lookingAt();
    }

    /** A table that was copied from a web page keeps its columns with no-break spaces. */
    private static String withPlainSpaces(String text) {
        return text.replace('\u00A0', ' ');
    }

    public void read(TableText text) {
        List<TableLine> lines = text.lines().stream()
                .map(line -> new TableLine(line.number(), withPlainSpaces(line.text())))
                .toList();
        Units units = units(lines.get(0));
        int heading = 1;
        // Newer controls put comments and the types of their columns here.
        while (heading < lines.size()
                && !HEADINGS.matcher(lines.get(heading).text()).lookingAt()) {
            heading++;
        }
        if (heading == lines.size()) {
            throw Refusals.of(
                    Reason.SYNTAX,
                    lines.get(Math.min(1, lines.size() - 1)).start(),
                    "The table has no line that names its columns, as in \"T NAME L R\"");
        }
        FixedColumns columns = new FixedColumns(lines.get(heading));
        List<TableLine> rows = lines.subList(heading + 1, lines.size());
        if (!sort(rows) && !text.endsWithLineBreak() && rows.size() > 1) {
            TableLine last = rows.get(rows.size() - 1);
            Map<String, Cell> before = columns.cut(rows.get(rows.size() - 2).text());
            cutShort = before != null && last.text().length() <= FixedColumns.lastNumber(before) ? last : null;
        }
        tools.forEach((number, edges) -> read(number, edges, columns, units, text));
    }

    private Units units(TableLine first) {
        Matcher begin = BEGIN.matcher(first.text());
        if (!begin.lookingAt()) {
            throw Refusals.of(
                    Reason.OTHER_DOCUMENT,
                    first.start(),
                    "A Heidenhain tool table starts with \"BEGIN TOOL.T MM\", not with " + Text.quote(first.text()));
        }
        if (begin.group(1) == null) {
            return options.requireUnits("The table", first.start());
        }
        return begin.group(1).toUpperCase(Locale.ROOT).equals("MM") ? Units.MILLIMETER : Units.INCH;
    }

    /** Returns whether the table has its end mark. */
    private boolean sort(List<TableLine> rows) {
        boolean ended = false;
        for (TableLine row : rows) {
            String text = Text.strip(row.text());
            Matcher number = NUMBER.matcher(row.text());
            if (text.startsWith(";")) {
                continue;
            }
            if (ended) {
                results.warning(
                        ToolDataRuleIds.UNSUPPORTED, row.start(), text, "What follows [END] is no part of the table");
                break;
            }
            if (text.toUpperCase(Locale.ROOT).equals("[END]")) {
                ended = true;
            } else if (number.lookingAt()) {
                tools.computeIfAbsent(Integer.valueOf(number.group(1)), unused -> new TreeMap<>())
                        .computeIfAbsent(
                                number.group(2) == null ? 0 : Integer.parseInt(number.group(2)),
                                unused -> new ArrayList<>())
                        .add(row);
            } else {
                results.error(
                        ToolDataRuleIds.UNREADABLE,
                        row.start(),
                        text,
                        "The row " + Text.quote(text) + " does not start with a tool number, and is left out");
            }
        }
        return ended;
    }

    private void read(
            int number, SortedMap<Integer, List<TableLine>> edges, FixedColumns columns, Units units, TableText text) {
        if (number == 0) {
            return;
        }
        ToolRow tool =
                new ToolRow(number, edges.values().iterator().next().get(0).start());
        boolean used = false;
        HeidenhainRow first = null;
        for (Map.Entry<Integer, List<TableLine>> edge : edges.entrySet()) {
            int index = edge.getKey();
            TableLine line = edge.getValue().get(0);
            Map<String, Cell> values =
                    RepeatedRows.agree(edge.getValue(), number + (index == 0 ? "" : "." + index), tool)
                            ? cut(line, columns, tool)
                            : null;
            HeidenhainRow row = values == null ? null : new HeidenhainRow(line, values, units, index, tool);
            used |= row == null || row.isUsed();
            if (values != null && row != null && (row.isUsed() || (index == 0 && edges.size() > 1))) {
                cells += values.size();
                text.requireCells(cells, line.start());
                if (index == 0) {
                    row.readAsTool(options);
                    first = row;
                } else {
                    row.readAsEdge(number, first, options);
                }
            }
        }
        if (used) {
            tool.addTo(results);
        }
    }

    private @Nullable Map<String, Cell> cut(TableLine line, FixedColumns columns, ToolRow tool) {
        boolean incomplete = line.equals(cutShort);
        Map<String, Cell> values = incomplete ? null : columns.cut(line.text());
        if (values == null) {
            tool.keep(ToolRow.ROW, line.text());
            tool.notes()
                    .error(
                            ToolDataRuleIds.UNREADABLE,
                            line.start(),
                            Text.strip(line.text()),
                            incomplete
                                    ? "The file stops in the middle of this row, so none of its values is taken"
                                    : "The values of this row do not stand under their headings, so none is taken;"
                                            + " a name that is too long for its column, or a tab, pushes them out");
        }
        return values;
    }
}
