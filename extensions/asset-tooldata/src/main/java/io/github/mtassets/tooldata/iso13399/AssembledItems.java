package io.github.mtassets.tooldata.iso13399;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.tooldata.internal.catalog.Shelf;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Gives an assembly the cutting items of its parts. Real inserts take the place of a body's master insert, and nothing
 * that a part measures from its own shank is carried over.
 */
final class AssembledItems {
    private static final Set<MeasurementType> FROM_THE_SHANK =
            Set.of(MeasurementType.FUNCTIONAL_LENGTH, MeasurementType.FUNCTIONAL_WIDTH, MeasurementType.CUTTING_HEIGHT);
    private static final Set<MeasurementType> OF_THE_SEAT = Set.of(
            MeasurementType.TOOL_CUTTING_EDGE_ANGLE,
            MeasurementType.TOOL_LEAD_ANGLE,
            MeasurementType.INCLINATION_ANGLE);

    private AssembledItems() {}

    static CuttingToolLifeCycle addTo(
            CuttingToolLifeCycle own, List<Product> parts, Function<Product, CuttingToolLifeCycle> cycles) {
        Map<Product, Integer> inserts = new LinkedHashMap<>();
        List<CuttingToolLifeCycle> bodies = new ArrayList<>();
        for (Product part : parts) {
            if (part.isOnly(ProductKind.INSERT)) {
                inserts.merge(part, 1, Integer::sum);
            } else if (!cycles.apply(part).getCuttingItems().isEmpty()) {
                bodies.add(cycles.apply(part));
            }
        }
        List<CuttingItem> seats = bodies.size() == 1 ? bodies.get(0).getCuttingItems() : List.of();
        int count = seats.isEmpty() ? 0 : bodies.get(0).getCuttingItemCount().orElse(0);
        List<CuttingItem> items = new ArrayList<>();
        if (inserts.isEmpty()) {
            seats.forEach(seat -> items.add(with(seat, sizes(seat, type -> !FROM_THE_SHANK.contains(type)))));
        } else {
            // Which insert goes into which seat is known only if there is one kind of each.
            boolean paired = inserts.size() == 1 && seats.size() == 1;
            int before = 0;
            for (Map.Entry<Product, Integer> insert : inserts.entrySet()) {
                int instances = paired ? Math.max(count, insert.getValue()) : insert.getValue();
                CuttingItem item = cycles.apply(insert.getKey()).getCuttingItems().stream()
                        .findFirst()
                        .orElseGet(() -> CuttingItem.builder().build())
                        .toBuilder()
                        .indices(Shelf.indices(before, instances))
                        .build();
                items.add(paired ? overlaid(item, sizes(seats.get(0), OF_THE_SEAT::contains)) : item);
                before += instances;
            }
            count = Math.max(count, before);
        }
        List<CuttingItem> stated = own.getCuttingItems();
        if (items.isEmpty() || stated.size() > 1 || (!stated.isEmpty() && items.size() > 1)) {
            return own;
        }
        if (!stated.isEmpty()) {
            CuttingItem item = overlaid(items.get(0), stated.get(0).getMeasurements());
            items.set(
                    0,
                    item.toBuilder()
                            .grade(stated.get(0).getGrade().or(item::getGrade).orElse(null))
                            .build());
        }
        return own.toBuilder().cuttingItems(items).cuttingItemCount(count).build();
    }

    private static CuttingItem overlaid(CuttingItem item, List<Measurement> winners) {
        Set<MeasurementType> replaced =
                winners.stream().map(Measurement::getType).collect(Collectors.toSet());
        List<Measurement> all = new ArrayList<>(sizes(item, type -> !replaced.contains(type)));
        all.addAll(winners);
        return with(item, all);
    }

    private static List<Measurement> sizes(CuttingItem item, Predicate<MeasurementType> isWanted) {
        return item.getMeasurements().stream()
                .filter(size -> isWanted.test(size.getType()))
                .toList();
    }

    private static CuttingItem with(CuttingItem item, List<Measurement> sizes) {
        return item.toBuilder().measurements(sizes).build();
    }
}
