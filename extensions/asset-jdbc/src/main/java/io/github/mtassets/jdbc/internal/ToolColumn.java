package io.github.mtassets.jdbc.internal;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plain column that holds one of the model's answers about a tool, and is NULL where there is none. */
public record ToolColumn(String name, Function<CuttingTool, Optional<?>> answer) {
    private static final List<ToolColumn> ALL = List.of(
            new ToolColumn("tool_number", CuttingTool::getProgramToolNumber),
            new ToolColumn("tool_group", CuttingTool::getProgramToolGroup),
            new ToolColumn(
                    "readiness",
                    tool -> Optional.of(tool.getReadiness().getState().name())),
            new ToolColumn("statuses", tool -> words(tool.getStatuses().stream().map(Status::getName))),
            new ToolColumn("item_statuses", tool -> words(itemStatuses(tool))),
            new ToolColumn(
                    "place_type",
                    tool -> tool.getLocation().flatMap(Location::getType).map(LocationType::getName)),
            new ToolColumn("place", tool -> tool.getLocation().flatMap(Location::getValue)),
            new ToolColumn("holder", tool -> words(tool.getLocation().stream().flatMap(ToolColumn::holders))),
            number("diameter_mm", CuttingTool::getDiameter),
            number("length_mm", CuttingTool::getFunctionalLength),
            number("minutes_left", tool -> tool.getRemainingLife(LifeType.MINUTES)),
            number("parts_left", tool -> tool.getRemainingLife(LifeType.PART_COUNT)),
            number("wear_left_mm", tool -> tool.getRemainingLife(LifeType.WEAR)),
            number("life_fraction_used", CuttingTool::getLifeFractionUsed));

    public static List<String> names() {
        return ALL.stream().map(ToolColumn::name).toList();
    }

    public static List<Optional<?>> valuesOf(Asset asset) {
        return ALL.stream()
                .<Optional<?>>map(column ->
                        asset instanceof CuttingTool tool ? column.answer().apply(tool) : Optional.empty())
                .toList();
    }

    private static ToolColumn number(String name, Function<CuttingTool, Optional<BigDecimal>> answer) {
        return new ToolColumn(name, tool -> answer.apply(tool).filter(Columns::fits));
    }

    private static Stream<String> itemStatuses(CuttingTool tool) {
        return tool.getCuttingItems().stream()
                .flatMap(item -> item.getCutterStatus().stream())
                .flatMap(status -> status.getStatuses().stream())
                .map(Status::getName);
    }

    private static Stream<String> holders(Location location) {
        return Stream.of(
                        location.getToolMagazine(),
                        location.getTurret(),
                        location.getToolRack(),
                        location.getToolBar(),
                        location.getAutomaticToolChanger())
                .flatMap(Optional::stream);
    }

    private static Optional<String> words(Stream<String> words) {
        return Optional.of(words.distinct().collect(Collectors.joining(" "))).filter(text -> !text.isEmpty());
    }
}
