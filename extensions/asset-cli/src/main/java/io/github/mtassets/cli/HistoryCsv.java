package io.github.mtassets.cli;

import io.github.mtassets.jdbc.AssetVersion;
import io.github.mtassets.jdbc.internal.Answers;
import io.github.mtassets.jdbc.internal.ToolColumn;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.CuttingTool;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An asset's versions as CSV, under the names that the store's columns have. */
final class HistoryCsv {
    private static final Pattern FORMULA = Pattern.compile("[=+\\-@＝＋－＠].*", Pattern.DOTALL);
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]");

    /** Scripts count on the place of each column, so those that the store gained later are left out. */
    private static final int TOOL_COLUMNS = ToolColumn.names().indexOf("tool_id");

    private final Terminal terminal;

    HistoryCsv(Terminal terminal) {
        this.terminal = terminal;
        terminal.println("recorded_at,version,asset_timestamp,device_uuid,removed,"
                + String.join(",", ToolColumn.names().subList(0, TOOL_COLUMNS)) + ",counters");
    }

    void print(AssetVersion version, Asset asset) {
        List<Optional<?>> cells = new ArrayList<>(List.of(
                Optional.of(version.getRecordedAt()),
                Optional.of(version.getNumber()),
                asset.getTimestamp(),
                asset.getDeviceUuid(),
                Optional.of(asset.isRemoved())));
        cells.addAll(ToolColumn.valuesOf(
                        version.getReadiness().map(readiness -> new Answers((CuttingTool) asset, readiness)))
                .subList(0, TOOL_COLUMNS));
        cells.add(Optional.of(asset instanceof CuttingTool tool ? HistoryTable.counters(tool) : ""));
        terminal.printTrusted(cells.stream()
                .map(cell -> cell.map(HistoryCsv::text).orElse(""))
                .collect(Collectors.joining(",", "", "\n")));
    }

    private static String text(Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        String text = Text.printable(value.toString());
        // A spreadsheet would run it.
        text = FORMULA.matcher(text).matches() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
