package io.github.mtassets.cli.internal.cells;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.LifeType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Completes a document's tools from its archetypes, as far as a row of {@code show} needs. Resolving copies an archetype
 * into every tool, so a wide one is first cut down to the parts that the tool describes too, and to the extremes that
 * decide its nominal sizes and its life.
 */
public final class Archetypes {
    private static final int WIDE = 64;
    private static final List<MeasurementType> ITEM_SIZES =
            List.of(MeasurementType.CUTTING_DIAMETER, MeasurementType.FUNCTIONAL_LENGTH);
    private static final List<MeasurementType> SHOWN = List.of(
            MeasurementType.CUTTING_DIAMETER_MAX,
            MeasurementType.CUTTING_DIAMETER,
            MeasurementType.FUNCTIONAL_LENGTH,
            MeasurementType.OVERALL_TOOL_LENGTH);

    private final Map<String, Function<CuttingTool, CuttingToolArchetype>> byId = new HashMap<>();

    public Archetypes(AssetDocument document) {
        for (CuttingToolArchetype archetype : document.getAssets(CuttingToolArchetype.class)) {
            long width = archetype.getCuttingItems().size()
                    + measurements(archetype.getLifeCycle()).count();
            archetype
                    .getAssetId()
                    .ifPresent(id -> byId.computeIfAbsent(
                            id, unused -> width > WIDE ? new Wide(archetype)::forTool : tool -> archetype));
        }
    }

    public CuttingTool complete(CuttingTool tool) {
        return tool.getArchetypeReference()
                .flatMap(CuttingToolArchetypeReference::getAssetId)
                .map(byId::get)
                .map(archetype -> tool.resolve(archetype.apply(tool)))
                .orElse(tool);
    }

    private static Stream<Measurement> measurements(Optional<CuttingToolLifeCycle> lifeCycle) {
        return lifeCycle.stream()
                .flatMap(cycle -> Stream.concat(
                        cycle.getMeasurements().stream(),
                        cycle.getCuttingItems().stream().flatMap(item -> item.getMeasurements().stream())));
    }

    private record ByType(Map<MeasurementType, List<Measurement>> measurements) {
        ByType(List<Measurement> measurements) {
            this(measurements.stream().collect(Collectors.groupingBy(Measurement::getType)));
        }

        List<Measurement> of(Set<MeasurementType> types) {
            return types.stream()
                    .flatMap(type -> measurements.getOrDefault(type, List.of()).stream())
                    .toList();
        }
    }

    /** Neighbouring edges that are alike. The item has no indices. */
    private record Run(long first, long last, CuttingItem item, ByType measurements) {}

    private static final class Wide {
        private final CuttingToolArchetype archetype;
        private final ByType measurements;
        private final NavigableMap<Long, Run> runs = new TreeMap<>();
        private final List<Run> extremes = new ArrayList<>();

        Wide(CuttingToolArchetype archetype) {
            this.archetype = archetype;
            this.measurements = new ByType(archetype.getMeasurements());
            archetype.getCuttingItems().forEach(this::add);
            for (MeasurementType type : ITEM_SIZES) {
                keepLargest(item -> numbers(item, type, Measurement::getNominal));
                keepLargest(item -> numbers(item, type, Measurement::getMinimum));
                BigDecimal least = runs.values().stream()
                        .flatMap(run -> numbers(
                                run.item(), type, each -> each.getMinimum().or(each::getNominal)))
                        .max(Comparator.naturalOrder())
                        .orElse(BigDecimal.ZERO);
                keepLargest(item -> numbers(item, type, Measurement::getMaximum)
                        .filter(maximum -> maximum.compareTo(least) >= 0)
                        .map(BigDecimal::negate));
            }
            for (LifeType type : LifeType.values()) {
                keepLargest(item -> item.getLife(type).stream()
                        .filter(life -> !life.isUnlimited())
                        .map(life -> life.getLimit()
                                .orElse(BigDecimal.ZERO)
                                .subtract(life.getInitial().orElse(BigDecimal.ZERO))
                                .abs()
                                .negate()));
            }
            keepLargest(item -> item.getDescription().stream().map(any -> BigDecimal.ONE));
            // Two groups show as well as a thousand that the items do not agree.
            runs.values().stream()
                    .filter(run -> run.item().getProgramToolGroup().isPresent())
                    .collect(Collectors.toMap(
                            run -> run.item().getProgramToolGroup().orElseThrow(),
                            run -> run,
                            (a, b) -> a,
                            TreeMap::new))
                    .values()
                    .stream()
                    .limit(3)
                    .forEach(extremes::add);
        }

        private void add(CuttingItem described) {
            CuttingItem item = CuttingItem.builder()
                    .description(described.getDescription().orElse(null))
                    .programToolGroup(described.getProgramToolGroup().orElse(null))
                    .lives(described.getLives())
                    .measurements(described.getMeasurements())
                    .build();
            ByType byType = new ByType(item.getMeasurements());
            for (Indices.Range range : ranges(described)) {
                Map.Entry<Long, Run> lower = runs.lowerEntry(range.getFirst());
                boolean joins = lower != null
                        && lower.getValue().last() == range.getFirst() - 1
                        && lower.getValue().item().equals(item);
                long first = lower != null && joins ? lower.getKey() : range.getFirst();
                if (joins || !runs.containsKey(first)) {
                    runs.put(first, new Run(first, range.getLast(), item, byType));
                }
            }
        }

        private static List<Indices.Range> ranges(CuttingItem item) {
            return item.getIndices().map(Indices::getRanges).orElse(List.of()).stream()
                    .filter(range -> range.getFirst() <= range.getLast())
                    .toList();
        }

        private static Stream<BigDecimal> numbers(
                CuttingItem item, MeasurementType type, Function<Measurement, Optional<BigDecimal>> number) {
            return item.getMeasurements().stream()
                    .filter(each -> each.getType().equals(type))
                    .flatMap(each -> number.apply(each).stream());
        }

        private void keepLargest(Function<CuttingItem, Stream<BigDecimal>> scores) {
            runs.values().stream()
                    .flatMap(run -> scores.apply(run.item()).map(score -> Map.entry(score, run)))
                    .max(Map.Entry.comparingByKey())
                    .ifPresent(best -> extremes.add(best.getValue()));
        }

        CuttingToolArchetype forTool(CuttingTool tool) {
            Set<MeasurementType> types = new LinkedHashSet<>(SHOWN);
            measurements(tool.getLifeCycle()).forEach(each -> types.add(each.getType()));
            NavigableMap<Long, Run> chosen = new TreeMap<>();
            extremes.forEach(run -> chosen.put(run.first(), run));
            for (CuttingItem own : tool.getCuttingItems()) {
                for (Indices.Range range : ranges(own)) {
                    long from = Objects.requireNonNullElse(runs.floorKey(range.getFirst()), range.getFirst());
                    chosen.putAll(runs.subMap(from, true, range.getLast(), true));
                }
            }
            return archetype.toBuilder()
                    .editLifeCycle(cycle -> cycle.measurements(measurements.of(types))
                            .extensions(null)
                            .cuttingItems(chosen.values().stream()
                                    .map(run -> run.item().toBuilder()
                                            .indices(
                                                    run.first() == run.last()
                                                            ? Indices.of(run.first())
                                                            : Indices.range(run.first(), run.last()))
                                            .measurements(run.measurements().of(types))
                                            .build())
                                    .toList()))
                    .build();
        }
    }
}
