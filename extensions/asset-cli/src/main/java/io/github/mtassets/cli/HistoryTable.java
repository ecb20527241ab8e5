package io.github.mtassets.cli;

import io.github.mtassets.cli.internal.cells.Colour;
import io.github.mtassets.cli.internal.cells.LifeCell;
import io.github.mtassets.cli.internal.cells.SizeCells;
import io.github.mtassets.cli.internal.cells.ToolCells;
import io.github.mtassets.jdbc.AssetVersion;
import io.github.mtassets.jdbc.LifeEstimate;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Readiness;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An asset's versions as a table for people. A long one is printed in pages, each with its headings. */
final class HistoryTable {
    private static final int ROWS_ON_PAGE = 1000;

    private final Terminal terminal;
    private final boolean inch;
    private final SizeCells sizes;
    private final List<Row> rows = new ArrayList<>();
    private int printed;
    private boolean anyTool;

    private record Row(
            String recorded,
            String timestamp,
            String device,
            String number,
            Optional<Readiness> readiness,
            String status,
            Colour statusColour,
            String place,
            String diameter,
            String length,
            String life,
            String counters) {}

    HistoryTable(Terminal terminal, boolean inch) {
        this.terminal = terminal;
        this.inch = inch;
        this.sizes = new SizeCells(inch ? Units.INCH : Units.MILLIMETER);
    }

    void add(AssetVersion version, Asset asset) {
        if (rows.size() == ROWS_ON_PAGE) {
            printPage();
        }
        Optional<CuttingTool> tool = asset instanceof CuttingTool own ? Optional.of(own) : Optional.empty();
        anyTool |= tool.isPresent();
        Function<Function<CuttingTool, String>, String> cell =
                text -> tool.map(text).orElse("");
        rows.add(new Row(
                time(version.getRecordedAt()),
                asset.getTimestamp().map(HistoryTable::time).orElse(ToolCells.UNREADABLE),
                asset.getDeviceUuid().map(uuid -> "Device " + uuid).orElse("No device"),
                cell.apply(own -> own.getProgramToolNumber().orElse("")),
                version.getReadiness(),
                tool.map(ToolCells::status).orElse(asset.isRemoved() ? "(removed)" : ""),
                tool.map(ToolCells::statusColour).orElse(Colour.NONE),
                cell.apply(ToolCells::place),
                cell.apply(sizes::diameter),
                cell.apply(sizes::length),
                cell.apply(own -> LifeCell.text(own, sizes)),
                cell.apply(HistoryTable::counters)));
    }

    /** The readings of the lives that are in use, as the control gave them. */
    static String counters(CuttingTool tool) {
        Stream<String> own = tool.getLifeCycle().stream().flatMap(cycle -> counters("", cycle.getLives()));
        Stream<String> ofItems = tool.getCuttingItems().stream()
                .flatMap(item -> counters(
                        tool.getCuttingItems().size() == 1
                                ? ""
                                : "[" + item.getIndices().map(Object::toString).orElse("?") + "]",
                        item.getLives()));
        return Stream.concat(own, ofItems).collect(Collectors.joining(" "));
    }

    private static Stream<String> counters(String edges, List<Life> lives) {
        return lives.stream()
                .filter(life -> !life.isUnlimited()
                        || life.getValue().map(BigDecimal::signum).orElse(0) != 0)
                .map(life -> life.getType().map(LifeType::getName).orElse(ToolCells.UNREADABLE) + edges + "="
                        + life.getValue().map(Decimals::print).orElse(ToolCells.UNREADABLE));
    }

    private static String time(Instant time) {
        return time.truncatedTo(ChronoUnit.SECONDS).toString();
    }

    private void printPage() {
        Table<Row> table = new Table<>(rows)
                .groupedBy(Row::device)
                .text("RECORDED", Row::recorded)
                .text("TIMESTAMP", Row::timestamp)
                .optionalText("T", Row::number);
        if (anyTool) {
            table.coloured(
                    "READINESS",
                    row -> row.readiness()
                            .map(answer -> answer.getState().name())
                            .orElse(""),
                    row -> row.readiness().map(ToolCells::colour).orElse(Colour.NONE));
        }
        table.coloured("STATUS", Row::status, Row::statusColour);
        if (anyTool) {
            table.text("PLACE", Row::place)
                    .number("DIAMETER", Row::diameter)
                    .number("LENGTH", Row::length)
                    .text("LIFE LEFT", Row::life)
                    .optionalText("COUNTERS", Row::counters);
        }
        table.print(terminal);
        terminal.println("");
        printed += rows.size();
        rows.clear();
    }

    void finish(Optional<LifeEstimate> estimate) {
        List<String> reasons =
                rows.get(rows.size() - 1).readiness().map(Readiness::getReasons).orElse(List.of());
        printPage();
        if (!reasons.isEmpty()) {
            terminal.println("The last version is not ready: " + String.join("; ", reasons));
        }
        terminal.println(
                FindingText.count(printed, "version") + (!anyTool ? "" : inch ? ", sizes in inches" : ", sizes in mm"));
        estimate.filter(due -> !due.hasRunOut())
                .ifPresent(due -> terminal.println("At its recent rate of use, it reaches "
                        + due.getWarningTime()
                                .filter(time -> time.isAfter(Instant.now()))
                                .map(time -> "its warning at " + time(time) + " and ")
                                .orElse("")
                        + "its limit at " + time(due.getLimitTime())));
    }
}
