package io.github.mtassets.testing.jqwik;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.ProcessFeedRate;
import io.github.mtassets.model.tool.ProcessSpindleSpeed;
import io.github.mtassets.model.tool.ReconditionCount;
import io.github.mtassets.model.tool.Status;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** For each rule that one tool can break, a change to a valid tool that breaks that rule and no other. */
final class Breaches {
    private static final Map<String, BiConsumer<Choices, CuttingTool.Builder>> BY_RULE = new TreeMap<>();

    static {
        identity();
        statuses();
        indices();
        locations();
        measurements();
        lives();
    }

    private Breaches() {}

    static List<String> ruleIds() {
        return List.copyOf(BY_RULE.keySet());
    }

    static Function<Choices, CuttingTool> recipe(String ruleId) {
        BiConsumer<Choices, CuttingTool.Builder> breach = BY_RULE.get(ruleId);
        if (breach == null) {
            throw new IllegalArgumentException(
                    "No generated tool breaks " + Text.quote(ruleId) + "; choose one of " + ruleIds());
        }
        return c -> {
            CuttingTool.Builder tool = ToolRecipes.toolWithLifeCycle(c).toBuilder();
            breach.accept(c, tool);
            return tool.build();
        };
    }

    private static void inLifeCycle(String ruleId, BiConsumer<Choices, CuttingToolLifeCycle.Builder> breach) {
        BY_RULE.put(ruleId, (c, tool) -> tool.editLifeCycle(cycle -> breach.accept(c, cycle)));
    }

    private static void identity() {
        BY_RULE.put("required.missing", (c, tool) -> {
            switch (c.below(3)) {
                case 0 -> tool.toolId(null);
                case 1 -> tool.lifeCycle(null);
                default -> tool.editLifeCycle(cycle -> cycle.cutterStatus(null));
            }
        });
        BY_RULE.put("identifier.token", (c, tool) -> tool.toolId("T" + c.pick(" ", "/", "#", ",") + c.below(100)));
        BY_RULE.put("tool.definition-deprecated", (c, tool) -> tool.definition(ToolRecipes.definition(c)));
        BY_RULE.put(
                "archetype.reference",
                (c, tool) -> tool.archetypeReference(CuttingToolArchetypeReference.builder()
                        .assetId(Values.id(c))
                        .source(c.pick("archetypes/7", "/asset/7", "the tool crib"))
                        .build()));
        inLifeCycle("tool.program-number", (c, cycle) -> cycle.programToolNumber(c.pick("T4", "4.5", "four")));
        inLifeCycle("vocabulary.unknown", (c, cycle) -> cycle.status(Status.of(c.pick("WORN", "AVAILIBLE", "OK"))));
        inLifeCycle(
                "value.malformed",
                (c, cycle) -> cycle.processFeedRate(ProcessFeedRate.builder()
                        .malformedValue("value", c.pick("abc", "NaN", "1,250"))
                        .build()));
    }

    private static void statuses() {
        for (StatusConflict conflict : StatusConflict.ALL) {
            inLifeCycle(conflict.ruleId(), (c, cycle) -> {
                CutterStatus status = CutterStatus.of(conflict.status(), c.pick(conflict.excluded()));
                if (c.flag()) {
                    onlyItem(
                            cycle,
                            1,
                            CuttingItem.builder().indices(Indices.of("1")).cutterStatus(status));
                } else {
                    cycle.cutterStatus(status);
                }
            });
        }
    }

    private static void indices() {
        withIndices("indices.syntax", "1, 2", "1-", "one", "1;2", "-1");
        withIndices("indices.descending", "5-2", "1,4-3");
        withIndices("indices.overlap", "1,1", "1-4,3", "1-3,3-6");
        withIndices("indices.count", "9", "0", "1-2000000000");
    }

    private static void withIndices(String ruleId, String... texts) {
        inLifeCycle(
                ruleId, (c, cycle) -> onlyItem(cycle, 8, CuttingItem.builder().indices(Indices.of(c.pick(texts)))));
    }

    private static void onlyItem(CuttingToolLifeCycle.Builder cycle, int count, CuttingItem.Builder item) {
        cycle.cuttingItemCount(count).cuttingItems(List.of(item.build()));
    }

    private static void locations() {
        inLifeCycle(
                "location.numeric",
                (c, cycle) -> cycle.location(
                        Location.of(c.flag() ? LocationType.STATION : LocationType.POT, c.pick("A7", "7.5", "left"))));
        inLifeCycle(
                "location.range",
                (c, cycle) -> cycle.location(
                        c.flag()
                                ? Location.pot(c.between(5, 40)).toBuilder()
                                        .positiveOverlap(-c.between(1, 3))
                                        .build()
                                : Location.pot(-c.between(1, 40))));
    }

    private static void measurements() {
        withMeasurement("measurement.units", (c, length) -> length.units(c.pick(List.of(Units.INCH, Units.DEGREE))));
        withMeasurement(
                "measurement.native-units",
                (c, length) -> length.alreadyConvertedFrom(c.pick(List.of(Units.POUND, Units.RADIAN))));
        withMeasurement(
                "measurement.placement",
                (c, length) -> length.type(c.pick(ToolRecipes.OF_ITEM.stream()
                        .filter(type -> !type.isForAssembly())
                        .toList())));
        withMeasurement(
                "limits.inverted",
                (c, length) -> length.value(null).minimum(c.between(101, 200)).maximum(100));
        withMeasurement(
                "limits.exceeded",
                (c, length) -> c.flag() ? length.minimum(c.between(101, 200)) : length.maximum(c.between(1, 99)));
        inLifeCycle("measurement.duplicate", (c, cycle) -> {
            MeasurementType type = c.pick(ToolRecipes.OF_ASSEMBLY);
            cycle.measurements(
                    List.of(Measurement.of(type, Values.positive(c)), Measurement.of(type, Values.positive(c))));
        });
        inLifeCycle("process.empty", (c, cycle) -> {
            if (c.flag()) {
                cycle.processFeedRate(ProcessFeedRate.builder().build());
            } else {
                cycle.processSpindleSpeed(ProcessSpindleSpeed.builder().build());
            }
        });
    }

    /** The breach starts from a length of 100 mm. */
    private static void withMeasurement(
            String ruleId, BiFunction<Choices, Measurement.Builder, Measurement.Builder> breach) {
        inLifeCycle(
                ruleId,
                (c, cycle) -> cycle.measurements(List.of(breach.apply(
                                c,
                                Measurement.builder()
                                        .type(MeasurementType.FUNCTIONAL_LENGTH)
                                        .value(100))
                        .build())));
    }

    private static void lives() {
        inLifeCycle("life.duplicate-type", (c, cycle) -> {
            Life.Builder life = life(c);
            cycle.lives(List.of(life.build(), life.value(c.below(100)).build()));
        });
        inLifeCycle(
                "life.warning-level",
                (c, cycle) ->
                        cycle.lives(List.of(life(c).warning(c.between(101, 200)).build())));
        inLifeCycle(
                "life.spent",
                (c, cycle) -> cycle.status(Status.AVAILABLE)
                        .lives(List.of(life(c).value(c.between(100, 200)).build())));
        inLifeCycle(
                "recondition.exceeded",
                (c, cycle) -> cycle.reconditionCount(ReconditionCount.builder()
                        .maximumCount(c.between(1, 3))
                        .value(c.between(4, 9))
                        .build()));
    }

    /** Counts up to 100. */
    private static Life.Builder life(Choices c) {
        return Life.builder()
                .type(c.pick(LifeType.values()))
                .countDirection(CountDirection.UP)
                .initial(0)
                .limit(100)
                .value(c.below(100));
    }
}
