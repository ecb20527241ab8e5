package io.github.mtassets.cli;

import io.github.mtassets.cli.internal.cells.Archetypes;
import io.github.mtassets.cli.internal.cells.Colour;
import io.github.mtassets.cli.internal.cells.LifeCell;
import io.github.mtassets.cli.internal.cells.SizeCells;
import io.github.mtassets.cli.internal.cells.ToolCells;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description =
                "Prints a table of the tools: place, readiness, diameter, length and life left; and one of the archetypes.",
        sortOptions = false)
final class ShowCommand extends Subcommand {
    private static final int FEWEST_ALIKE = 3;
    private static final Set<String> DOUBTS = Set.of(
            ToolDataRuleIds.UNIT, ToolDataRuleIds.RIVAL_VALUES, ToolDataRuleIds.IMPLAUSIBLE, ToolDataRuleIds.MISSING);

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

        boolean hasNoStatus() {
            return tool.hasStatus(Status.UNKNOWN) && !readiness.isUnusable();
        }

        String reasons() {
            return String.join("; ", readiness.getReasons());
        }

        Colour colour() {
            return readiness.isReady() ? Colour.GREEN : readiness.isUnusable() ? Colour.RED : Colour.YELLOW;
        }
    }

    @Override
    int run(Terminal terminal) {
        AssetDocument document =
                Definitions.applyTo(Input.document(name, options, terminal, input -> read(input, terminal)));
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
        List<CuttingToolArchetype> archetypes = attention ? List.of() : document.getAssets(CuttingToolArchetype.class);
        if (!archetypes.isEmpty()) {
            new ArchetypeTable(sizes()).of(archetypes).print(terminal);
            terminal.println("");
        }
        terminal.println(summary(
                rows, tools.size(), archetypes.size(), document.getAssets().size()));
        if (rows.stream().anyMatch(row -> !lengthOffset(row.tool()).isEmpty())) {
            terminal.println("OFFSET is a length that is not known to start at the gauge line"
                    + (options.format.gaugeLengths ? "" : "; if a table's do, give --gauge-lengths"));
        }
        return ExitStatus.SUCCESS;
    }

    /** A dash in the table of archetypes would not say that the catalogue has a value, and that it is in doubt. */
    private ReadResult read(Input input, Terminal terminal) throws IOException {
        ReadResult result = input.readOutline();
        long doubts = result.getFindings().stream()
                .filter(finding -> !finding.isError() && DOUBTS.contains(finding.getRuleId()))
                .count();
        if (doubts > 0 && !result.getAssets(CuttingToolArchetype.class).isEmpty()) {
            terminal.note("mtassets: Values that are in doubt or missing are left out; validate lists the "
                    + FindingText.count(doubts, "warning"));
        }
        return result;
    }

    private SizeCells sizes() {
        return new SizeCells(inch ? Units.INCH : Units.MILLIMETER);
    }

    /** With its wear, as the control applies it; nothing for a tool that has a gauge length. */
    private String lengthOffset(CuttingTool tool) {
        ToolData data = ToolData.of(tool);
        return data.getLengthGeometry()
                .map(geometry -> geometry.add(data.getLengthWear().orElse(BigDecimal.ZERO)))
                .filter(offset ->
                        offset.signum() != 0 && tool.getFunctionalLength().isEmpty())
                .map(sizes()::size)
                .orElse("");
    }

    /** A control's name for the tool, unless another cell has it. */
    private static String nameInTable(CuttingTool tool) {
        return tool.getToolId()
                .filter(name -> !ToolData.of(tool).isEmpty())
                .filter(name -> !name.equals("T" + tool.getProgramToolNumber().orElse("")))
                .filter(name -> !letters(name).equals(letters(ToolCells.description(tool))))
                .orElse("");
    }

    private static String letters(String text) {
        return text.replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private Table<Row> table(List<Row> rows) {
        SizeCells sizes = sizes();
        return new Table<>(rows)
                .groupedBy(of(tool ->
                        tool.getDeviceUuid().map(uuid -> "Device " + uuid).orElse("")))
                .text("PLACE", of(ToolCells::place))
                .optionalText("T", of(tool -> tool.getProgramToolNumber().orElse("")))
                .optionalText("GROUP", of(tool -> tool.getProgramToolGroup().orElse("")))
                .text("TOOL", Row::name)
                .optionalText("NAME", of(ShowCommand::nameInTable))
                .coloured("READINESS", row -> row.readiness().getState().name(), Row::colour)
                .coloured("STATUS", of(ToolCells::status), of(ToolCells::statusColour))
                .number("DIAMETER", of(sizes::diameter))
                .optionalNumber("DEV", of(tool -> sizes.deviation(tool.getDiameterDeviation())))
                .number("LENGTH", of(sizes::length))
                .optionalNumber("DEV", of(tool -> sizes.deviation(tool.getFunctionalLengthDeviation())))
                .optionalNumber("OFFSET", of(this::lengthOffset))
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
        // A control's table states no status, and would fill the screen with one sentence.
        Map<String, Long> unstated = unready.stream()
                .filter(Row::hasNoStatus)
                .collect(Collectors.groupingBy(Row::reasons, TreeMap::new, Collectors.counting()));
        unstated.values().removeIf(count -> count < FEWEST_ALIKE);
        unready.stream()
                .filter(row -> !row.hasNoStatus() || !unstated.containsKey(row.reasons()))
                .forEach(row -> terminal.println(Text.brief(row.name()) + ": " + row.reasons()));
        unstated.forEach((reasons, count) -> terminal.println("Each of " + count + " tools: " + reasons));
        if (!unready.isEmpty()) {
            terminal.println("");
        }
    }

    private String summary(List<Row> rows, int tools, int archetypes, int assets) {
        int others = assets - tools - archetypes;
        long removed = rows.stream().filter(row -> row.tool().isRemoved()).count();
        return (attention ? rows.size() + " of " : "")
                + FindingText.count(tools, "tool")
                + (attention ? (rows.size() == 1 ? " needs" : " need") + " attention" : "")
                + (removed == 0 ? "" : " (" + removed + " removed)")
                + (archetypes == 0 ? "" : " and " + FindingText.count(archetypes, "archetype"))
                + (rows.isEmpty() && archetypes == 0 ? "" : inch ? ", sizes in inches" : ", sizes in mm")
                + (rows.stream().anyMatch(row -> row.tool().isLifeAtWarning())
                        ? "; ! marks a life at its warning level"
                        : "")
                + (others == 0 ? "" : "; " + FindingText.count(others, "other asset") + " not shown");
    }
}
