package io.github.mtassets.cli;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints a table of the tools: place, status, diameter, length and life left.")
final class ShowCommand implements Subcommand {
    private static final Comparator<CuttingTool> BY_PLACE = Comparator.comparing(CuttingTool::isRemoved)
            .thenComparing(tool -> tool.getLocation().isEmpty())
            .thenComparing(tool -> tool.getLocation().map(ToolCells::area).orElse(""))
            .thenComparing(
                    tool -> tool.getLocation().flatMap(Location::getNumber).orElse(Integer.MAX_VALUE))
            .thenComparing(
                    tool -> tool.getLocation().flatMap(Location::getValue).orElse(""));

    @Parameters(paramLabel = "INPUT", description = Input.DESCRIPTION)
    String name = "";

    @Override
    public int run(Terminal terminal) {
        AssetDocument document = Input.document(name, terminal);
        List<CuttingTool> tools = resolvedTools(document);
        tools.sort(
                Comparator.comparing((CuttingTool tool) -> tool.getDeviceUuid().orElse(""))
                        .thenComparing(BY_PLACE));
        if (!tools.isEmpty()) {
            table(tools).print(terminal);
            terminal.println("");
        }
        terminal.println(summary(document, tools));
        return ExitStatus.SUCCESS;
    }

    private static List<CuttingTool> resolvedTools(AssetDocument document) {
        Map<String, CuttingToolArchetype> archetypes = new HashMap<>();
        for (CuttingToolArchetype archetype : document.getAssets(CuttingToolArchetype.class)) {
            archetype.getAssetId().ifPresent(id -> archetypes.putIfAbsent(id, archetype));
        }
        List<CuttingTool> tools = new ArrayList<>(document.getAssets(CuttingTool.class));
        tools.replaceAll(tool -> tool.getArchetypeReference()
                .flatMap(CuttingToolArchetypeReference::getAssetId)
                .map(archetypes::get)
                .map(tool::resolve)
                .orElse(tool));
        return tools;
    }

    private static Table<CuttingTool> table(List<CuttingTool> tools) {
        return new Table<>(tools)
                .groupedBy(tool ->
                        tool.getDeviceUuid().map(uuid -> "Device " + uuid).orElse(""))
                .text("PLACE", ToolCells::place)
                .optionalText("T", ToolCells::programNumber)
                .text("TOOL", tool -> tool.getAssetId().or(tool::getToolId).orElse(""))
                .coloured("STATUS", ToolCells::status, ToolCells::statusColour)
                .number("DIAMETER", ToolCells::diameter)
                .number("LENGTH", ToolCells::length)
                .coloured("LIFE LEFT", LifeCell::text, LifeCell::colour)
                .optionalText("DESCRIPTION", ToolCells::description);
    }

    private static String summary(AssetDocument document, List<CuttingTool> tools) {
        long removed = tools.stream().filter(CuttingTool::isRemoved).count();
        int others = document.getAssets().size() - tools.size();
        return FindingText.count(tools.size(), "tool")
                + (removed == 0 ? "" : " (" + removed + " removed)")
                + (tools.isEmpty() ? "" : ", sizes in mm")
                + (tools.stream().anyMatch(CuttingTool::isLifeAtWarning) ? "; ! marks a life at its warning level" : "")
                + (others == 0 ? "" : "; " + FindingText.count(others, "other asset") + " not shown");
    }
}
