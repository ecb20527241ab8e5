package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingItemFields;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolAssetFields;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolLifeCycleFields;
import io.github.mtassets.model.internal.fields.CuttingToolTables.LifeFields;
import io.github.mtassets.model.internal.fields.CuttingToolTables.ReconditionCountFields;
import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.measurement.LimitedValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Completes a tool from its archetype. {@link CuttingTool#resolve} says what is inherited. */
final class Resolution {
    /** Only of a new tool is it known what a counter that the tool does not have would read. */
    private final boolean isNew;

    private Resolution(boolean isNew) {
        this.isNew = isNew;
    }

    static CuttingTool resolve(CuttingTool tool, CuttingToolArchetype archetype) {
        CuttingTool.Builder builder = Inheritance.fill(
                tool,
                archetype,
                tool.getExtensions(),
                CuttingToolAssetFields.TOOL_ID,
                AssetFields.MANUFACTURERS,
                AssetFields.MODEL,
                AssetFields.DESCRIPTION)
                .toBuilder();
        CuttingToolLifeCycle own = tool.getLifeCycle()
                .orElseGet(() ->
                        CuttingToolLifeCycle.builder().status(Status.UNKNOWN).build());
        Resolution resolution = new Resolution(tool.hasStatus(Status.NEW));
        archetype.getLifeCycle().ifPresent(nominal -> builder.lifeCycle(resolution.lifeCycle(own, nominal)));
        return builder.build().equals(tool) ? tool : builder.hash(null).build();
    }

    private CuttingToolLifeCycle lifeCycle(CuttingToolLifeCycle own, CuttingToolLifeCycle nominal) {
        return Inheritance.fill(
                        own,
                        nominal,
                        CuttingToolLifeCycleFields.PROGRAM_TOOL_GROUP,
                        CuttingToolLifeCycleFields.PROGRAM_TOOL_NUMBER,
                        CuttingToolLifeCycleFields.CONNECTION_CODE_MACHINE_SIDE,
                        CuttingToolLifeCycleFields.CUTTING_ITEM_COUNT)
                .toBuilder()
                .reconditionCount(count(own.getReconditionCount(), nominal.getReconditionCount()))
                .processSpindleSpeed(cuttingData(own.getProcessSpindleSpeed(), nominal.getProcessSpindleSpeed()))
                .processFeedRate(cuttingData(own.getProcessFeedRate(), nominal.getProcessFeedRate()))
                .lives(lives(own.getLives(), nominal.getLives()))
                .measurements(Measurements.inherit(own.getMeasurements(), nominal.getMeasurements()))
                .cuttingItems(items(own.getCuttingItems(), nominal.getCuttingItems()))
                .build();
    }

    private @Nullable ReconditionCount count(Optional<ReconditionCount> own, Optional<ReconditionCount> nominal) {
        if (nominal.isEmpty() || (own.isEmpty() && !isNew)) {
            return own.orElse(null);
        }
        return Inheritance.fill(
                own.orElseGet(() -> ReconditionCount.builder().value(0).build()),
                nominal.get(),
                ReconditionCountFields.MAXIMUM_COUNT);
    }

    private static <V extends LimitedValue> @Nullable V cuttingData(Optional<V> own, Optional<V> nominal) {
        if (own.isEmpty() || nominal.isEmpty()) {
            return own.or(() -> nominal).orElse(null);
        }
        V filled = Inheritance.fill(
                own.get(),
                nominal.get(),
                LimitedValueFields.VALUE,
                LimitedValueFields.NOMINAL,
                LimitedValueFields.MINIMUM,
                LimitedValueFields.MAXIMUM);
        return Inheritance.withoutCrossedLimit(own.get(), filled);
    }

    private List<Life> lives(List<Life> own, List<Life> nominal) {
        Map<Optional<LifeType>, Life> byType = new LinkedHashMap<>();
        nominal.forEach(life -> byType.putIfAbsent(life.getType(), life));
        Set<Optional<LifeType>> counted = new HashSet<>();
        List<Life> lives = new ArrayList<>();
        for (Life life : own) {
            counted.add(life.getType());
            lives.add(life(life, byType.get(life.getType())));
        }
        if (isNew) {
            byType.values().stream()
                    .filter(life -> !counted.contains(life.getType()) && life.start() != null)
                    .forEach(life -> lives.add(life.restarted()));
        }
        return lives;
    }

    /** The levels of a counter that runs the other way would mean something else. */
    private static Life life(Life own, @Nullable Life nominal) {
        if (nominal == null || (own.isUp() && nominal.isDown()) || (own.isDown() && nominal.isUp())) {
            return own;
        }
        return Inheritance.fill(
                own, nominal, LifeFields.COUNT_DIRECTION, LifeFields.INITIAL, LifeFields.WARNING, LifeFields.LIMIT);
    }

    private List<CuttingItem> items(List<CuttingItem> own, List<CuttingItem> nominal) {
        List<CuttingItem> items = new ArrayList<>();
        IndexOwners inArchetype = new IndexOwners(nominal);
        for (CuttingItem item : own) {
            Map<Integer, Indices> shares = inArchetype.divide(item);
            if (shares.isEmpty()) {
                items.add(item);
            }
            shares.forEach((owner, indices) -> {
                CuttingItem share = item.toBuilder().indices(indices).build();
                items.add(owner == IndexOwners.NOBODY ? share : item(share, nominal.get(owner)));
            });
        }
        IndexOwners inTool = new IndexOwners(own);
        for (CuttingItem item : nominal) {
            Indices rest = own.isEmpty()
                    ? item.getIndices().orElse(null)
                    : inTool.divide(item).get(IndexOwners.NOBODY);
            if (rest != null) {
                items.add(item(CuttingItem.builder().indices(rest).build(), item));
            }
        }
        return items;
    }

    private CuttingItem item(CuttingItem own, CuttingItem nominal) {
        CuttingItem.Builder item = Inheritance.fill(
                        own,
                        nominal,
                        CuttingItemFields.ITEM_ID,
                        CuttingItemFields.GRADE,
                        CuttingItemFields.MANUFACTURERS,
                        CuttingItemFields.DESCRIPTION,
                        CuttingItemFields.PROGRAM_TOOL_GROUP)
                .toBuilder()
                .lives(lives(own.getLives(), nominal.getLives()))
                .measurements(Measurements.inherit(own.getMeasurements(), nominal.getMeasurements()));
        // A locus says where all the edges of an item are, and is not true of some of them.
        if (own.getLocus().isEmpty() && own.getIndices().equals(nominal.getIndices())) {
            item.locus(nominal.getLocus().orElse(null));
        }
        return item.build();
    }
}
