package io.github.mtassets.tooldata.internal.linuxcnc;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.tooldata.ToolDataRuleIds;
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
import java.util.Map;

/** Sorts the lines of a LinuxCNC tool table by their tool numbers. */
public final class LinuxCncTable {
    private static final int LINES_TO_TELL = 20;

    private final TableOptions options;
    private final Results results;

    public LinuxCncTable(TableOptions options, Results results) {
        this.options = options;
        this.results = results;
    }

    /** Whether most of the first lines are a tool and its words. An NC program has such a line only now and then. */
    public static boolean startsLikeOne(String text) {
        List<LinuxCncRow> rows = text.lines()
                .filter(line -> !isComment(line))
                .limit(LINES_TO_TELL)
                .map(line -> new LinuxCncRow(new TableLine(1, line)))
                .toList();
        long tools = rows.stream().filter(LinuxCncRow::looksRight).count();
        return tools > 0 && 2 * tools >= rows.size();
    }

    private static boolean isComment(String line) {
        return Text.strip(line).isEmpty() || Text.strip(line).startsWith(";");
    }

    public void read(TableText text) {
        List<TableLine> lines =
                text.lines().stream().filter(line -> !isComment(line.text())).toList();
        if (!lines.isEmpty() && lines.stream().allMatch(line -> new LinuxCncRow(line).toolNumber() == null)) {
            throw Refusals.of(
                    Reason.OTHER_DOCUMENT,
                    lines.get(0).start(),
                    "A LinuxCNC tool table has lines such as \"T1 P1 D6 Z75.2\", not "
                            + Text.quote(lines.get(0).text()));
        }
        Units units = options.requireUnits("A LinuxCNC table", Results.START);
        Map<Integer, List<TableLine>> tools = new LinkedHashMap<>();
        for (TableLine line : lines) {
            LinuxCncRow row = new LinuxCncRow(line);
            Integer number = row.toolNumber();
            String problem = row.whyTheControlDropsIt();
            if (number == null || problem != null) {
                results.error(
                        ToolDataRuleIds.UNREADABLE,
                        line.start(),
                        Text.strip(line.text()),
                        "The line " + Text.quote(Text.strip(line.text())) + " is left out: "
                                + (problem == null ? "it has no tool number such as T1" : problem));
            } else if (number > 0) {
                tools.computeIfAbsent(number, unused -> new ArrayList<>()).add(line);
            } else if (row.hasSizes()) {
                results.warning(
                        ToolDataRuleIds.UNSUPPORTED,
                        line.start(),
                        Text.strip(line.text()),
                        "T" + number + " stands for no tool, so its sizes are left out");
            }
        }
        tools.forEach((number, rows) -> {
            ToolRow tool = new ToolRow(number, rows.get(0).start());
            if (RepeatedRows.agree(rows, number.toString(), tool)) {
                new LinuxCncRow(rows.get(0)).readInto(tool, units, options);
            }
            tool.addTo(results);
        });
    }
}
