package io.github.mtassets.cli;

import io.github.mtassets.cli.internal.cells.Archetypes;
import io.github.mtassets.cli.internal.cells.Colour;
import io.github.mtassets.cli.internal.cells.LifeCell;
import io.github.mtassets.cli.internal.cells.SizeCells;
import io.github.mtassets.cli.internal.cells.ToolCells;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Readiness;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Prints a table of the tools: place, readiness, diameter, length and life left.",
        sortOptions = false)
final class ShowCommand extends Subcommand {
    @Option(names = "--attention", description = "Only the tools that are not ready, or are at a warning level.")
    boolean attention;

    @Option(names = "--inch", description = "Sizes in inches.")
    boolean inch;

    @Parameters(paramLabel = "INPUT", description = Input.DESCRIPTION)
    String name = "";

    private record Row(CuttingTool tool, Readiness readiness) {
        boolean needsAttention() {
            return ToolCells.needsAttention(tool, readiness);
        }

        String name() {
            return ToolCells.name(tool);
        }

        Colour colour() {
            return readiness.isReady() ? Colour.GREEN : readiness.isUnusable() ? Colour.RED : Colour.YELLOW;
        }
    }

    @Override
    int run(Terminal terminal) {
        AssetDocument document = Input.document(name, options, terminal);
        List<CuttingTool> tools = document.getAssets(CuttingTool.class);
        List<Row> rows = tools.stream()
                .sorted(ToolCells.BY_PLACE)
                .map(new Archetypes(document)::complete)
                .map(tool -> new Row(tool, tool.getReadiness()))
                .filter(row -> !attention || row.needsAttention())
                .toList();
        if (!rows.isEmpty()) {
            table(rows).print(terminal);
            terminal.println("");
            printReasons(rows, terminal);
        }
        terminal.println(summary(rows, tools.size(), document.getAssets().size() - tools.size()));
        return ExitStatus.SUCCESS;
    }

    private Table<Row> table(List<Row> rows) {
        SizeCells sizes = new SizeCells(inch ? Units.INCH : Units.MILLIMETER);
        return new Table<>(rows)
                .groupedBy(of(tool ->
                        tool.getDeviceUuid().map(uuid -> "Device " + uuid).orElse("")))
                .text("PLACE", of(ToolCells::place))
                .optionalText("T", of(tool -> tool.getProgramToolNumber().orElse("")))
                .optionalText("GROUP", of(tool -> tool.getProgramToolGroup().orElse("")))
                .text("TOOL", Row::name)
                .coloured("READINESS", row -> row.readiness().getState().name(), Row::colour)
                .coloured("STATUS", of(ToolCells::status), of(ToolCells::statusColour))
                .number("DIAMETER", of(sizes::diameter))
                .optionalNumber("DEV", of(tool -> sizes.deviation(tool.getDiameterDeviation())))
                .number("LENGTH", of(sizes::length))
                .optionalNumber("DEV", of(tool -> sizes.deviation(tool.getFunctionalLengthDeviation())))
                .coloured("LIFE LEFT", of(tool -> LifeCell.text(tool, sizes)), of(LifeCell::colour))
                .optionalText("DESCRIPTION", of(ToolCells::description));
    }

    private static <T> Function<Row, T> of(Function<CuttingTool, T> cell) {
        return row -> cell.apply(row.tool());
    }

    private static void printReasons(List<Row> rows, Terminal terminal) {
        List<Row> unready = rows.stream()
                .filter(row -> row.needsAttention() && !row.readiness().isReady())
                .toList();
        unready.forEach(row -> terminal.println(Text.brief(row.name()) + ": "
                + String.join("; ", row.readiness().getReasons())));
        if (!unready.isEmpty()) {
            terminal.println("");
        }
    }

    private String summary(List<Row> rows, int tools, int others) {
        long removed = rows.stream().filter(row -> row.tool().isRemoved()).count();
        return (attention ? rows.size() + " of " : "")
                + FindingText.count(tools, "tool")
                + (attention ? (rows.size() == 1 ? " needs" : " need") + " attention" : "")
                + (removed == 0 ? "" : " (" + removed + " removed)")
                + (rows.isEmpty() ? "" : inch ? ", sizes in inches" : ", sizes in mm")
                + (rows.stream().anyMatch(row -> row.tool().isLifeAtWarning())
                        ? "; ! marks a life at its warning level"
                        : "")
                + (others == 0 ? "" : "; " + FindingText.count(others, "other asset") + " not shown");
    }
}
