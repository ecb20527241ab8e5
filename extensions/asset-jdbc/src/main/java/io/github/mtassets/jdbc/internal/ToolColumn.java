package io.github.mtassets.jdbc.internal;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A plain column that holds one of the model's answers about a tool, and is NULL where there is none. */
public record ToolColumn(String name, Function<CuttingTool, Optional<?>> answer) {
    private static final List<ToolColumn> ALL = List.of(
            new ToolColumn("tool_number", CuttingTool::getProgramToolNumber),
            new ToolColumn("tool_group", CuttingTool::getProgramToolGroup),
            new ToolColumn(
                    "readiness",
                    tool -> Optional.of(tool.getReadiness().getState().name())),
            new ToolColumn("statuses", tool -> words(tool.getStatuses())),
            new ToolColumn("item_statuses", tool -> words(itemStatuses(tool))),
            new ToolColumn(
                    "place_type",
                    tool -> tool.getLocation().flatMap(Location::getType).map(LocationType::getName)),
            new ToolColumn("place", tool -> tool.getLocation().flatMap(Location::getValue)),
            new ToolColumn(
                    "holder",
                    tool -> tool.getLocation().map(ToolColumn::holders).flatMap(ToolColumn::words)),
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
        List<Optional<?>> values = new ArrayList<>(ALL.size());
        for (ToolColumn column : ALL) {
            values.add(asset instanceof CuttingTool tool ? column.answer().apply(tool) : Optional.empty());
        }
        return values;
    }

    private static ToolColumn number(String name, Function<CuttingTool, Optional<BigDecimal>> answer) {
        return new ToolColumn(name, tool -> answer.apply(tool).filter(Columns::fits));
    }

    private static List<Status> itemStatuses(CuttingTool tool) {
        List<Status> statuses = new ArrayList<>();
        for (CuttingItem item : tool.getCuttingItems()) {
            item.getCutterStatus().ifPresent(status -> statuses.addAll(status.getStatuses()));
        }
        return statuses;
    }

    private static List<String> holders(Location location) {
        List<String> holders = new ArrayList<>();
        location.getToolMagazine().ifPresent(holders::add);
        location.getTurret().ifPresent(holders::add);
        location.getToolRack().ifPresent(holders::add);
        location.getToolBar().ifPresent(holders::add);
        location.getAutomaticToolChanger().ifPresent(holders::add);
        return holders;
    }

    private static Optional<String> words(List<?> values) {
        Set<String> words = new LinkedHashSet<>();
        values.forEach(value -> words.add(value.toString()));
        return Optional.of(String.join(" ", words)).filter(text -> !text.isEmpty());
    }
}
