package io.github.mtassets.model.shop;

import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Magazine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts the tools of one machine into its magazines and turrets. */
final class Magazines {
    private Magazines() {}

    static List<Magazine> of(List<ShopTool> machine, MachineSettings settings) {
        List<CuttingTool> tools = machine.stream()
                .map(ShopTool::getTool)
                .filter(tool -> !tool.isRemoved() && tool.getLocation().isPresent())
                .toList();
        List<CuttingTool> reserving =
                tools.stream().filter(tool -> Seat.reserves(location(tool))).toList();
        List<Magazine> all = new ArrayList<>();
        for (List<CuttingTool> own : byHolder(tools.stream().filter(tool -> isIn(tool, LocationType.POT)))) {
            all.add(builder(own, LocationType.POT, settings)
                    .build(Stream.concat(own.stream(), reserving.stream()).toList()));
        }
        Set<CuttingTool> housed = Collections.newSetFromMap(new IdentityHashMap<>());
        all.forEach(magazine -> housed.addAll(magazine.getTools()));
        for (List<CuttingTool> own : byHolder(reserving.stream().filter(tool -> !housed.contains(tool)))) {
            all.add(builder(own, LocationType.POT, settings).build(own));
        }
        for (List<CuttingTool> own : byHolder(tools.stream().filter(tool -> isIn(tool, LocationType.STATION)))) {
            all.add(builder(own, LocationType.STATION, settings).turret(true).build(own));
        }
        return all.stream().filter(magazine -> !magazine.getTools().isEmpty()).toList();
    }

    private static Magazine.Builder builder(List<CuttingTool> own, LocationType type, MachineSettings settings) {
        int size = settings.sizeAt(location(own.get(0)).toBuilder().type(type).build());
        return (size == 0 ? Magazine.builder() : Magazine.builder(size)).rollover(settings.rollsOver());
    }

    private static List<List<CuttingTool>> byHolder(Stream<CuttingTool> tools) {
        return tools.collect(Collectors.groupingBy(tool -> Seat.holders(location(tool)))).entrySet().stream()
                .sorted(Comparator.comparing(
                        holder -> holder.getKey().entrySet().toString()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static boolean isIn(CuttingTool tool, LocationType type) {
        Location location = location(tool);
        return location.getType().equals(Optional.of(type))
                && !location.getNumber().equals(Optional.of(0));
    }

    private static Location location(CuttingTool tool) {
        return tool.getLocation().orElseThrow();
    }
}
