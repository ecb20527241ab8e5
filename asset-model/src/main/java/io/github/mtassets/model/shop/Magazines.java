package io.github.mtassets.model.shop;

import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.table.ControlContent;
import io.github.mtassets.model.internal.table.MagazinePots;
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
import java.util.TreeSet;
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
        // Without its place, such a tool tells each magazine of its pots and is in none.
        List<CuttingTool> describing = machine.stream()
                .map(ShopTool::getTool)
                .filter(tool -> !ControlContent.magazinesOf(tool).isEmpty())
                .map(tool -> tool.toBuilder()
                        .editLifeCycle(cycle -> cycle.location(null))
                        .build())
                .toList();
        List<CuttingTool> shared =
                Stream.concat(reserving.stream(), describing.stream()).toList();
        List<Magazine> all = new ArrayList<>();
        for (List<CuttingTool> own : byHolder(tools.stream().filter(tool -> isIn(tool, LocationType.POT)))) {
            all.add(builder(location(own.get(0)), LocationType.POT, settings)
                    .build(Stream.concat(own.stream(), shared.stream()).toList()));
        }
        Set<String> names = describing.stream()
                .flatMap(tool -> ControlContent.magazinesOf(tool).stream())
                .map(MagazinePots::name)
                .collect(Collectors.toCollection(TreeSet::new));
        all.forEach(magazine -> names.remove(magazine.getNames().getOrDefault("toolMagazine", "")));
        for (String empty : names) {
            Location first = Location.pot(1).toBuilder()
                    .toolMagazine(empty.isEmpty() ? null : empty)
                    .build();
            all.add(builder(first, LocationType.POT, settings).holder(empty).build(shared));
        }
        Set<CuttingTool> housed = Collections.newSetFromMap(new IdentityHashMap<>());
        all.forEach(magazine -> housed.addAll(magazine.getTools()));
        for (List<CuttingTool> own : byHolder(reserving.stream().filter(tool -> !housed.contains(tool)))) {
            all.add(builder(location(own.get(0)), LocationType.POT, settings).build(own));
        }
        for (List<CuttingTool> own : byHolder(tools.stream().filter(tool -> isIn(tool, LocationType.STATION)))) {
            all.add(builder(location(own.get(0)), LocationType.STATION, settings)
                    .turret(true)
                    .build(own));
        }
        return all.stream()
                .filter(magazine -> !magazine.getTools().isEmpty()
                        || names.contains(magazine.getNames().getOrDefault("toolMagazine", "")))
                .toList();
    }

    private static Magazine.Builder builder(Location place, LocationType type, MachineSettings settings) {
        int size = settings.sizeAt(place.toBuilder().type(type).build());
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
