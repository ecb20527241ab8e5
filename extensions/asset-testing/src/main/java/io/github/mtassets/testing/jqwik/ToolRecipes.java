package io.github.mtassets.testing.jqwik;

import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.CuttingToolDefinition;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.DefinitionFormat;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Locus;
import io.github.mtassets.model.tool.ProcessFeedRate;
import io.github.mtassets.model.tool.ProcessSpindleSpeed;
import io.github.mtassets.model.tool.ReconditionCount;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Recipes for valid cutting tools and their archetypes. */
final class ToolRecipes {
    static final List<MeasurementType> OF_ASSEMBLY = MeasurementType.values().stream()
            .filter(MeasurementType::isForAssembly)
            .toList();
    static final List<MeasurementType> OF_ITEM = MeasurementType.values().stream()
            .filter(MeasurementType::isForCuttingItem)
            .toList();

    /** Leaves room between the pots of one document for the largest overlaps. */
    private static final int POT_PITCH = 5;

    private final Choices c;
    private final boolean archetype;
    private int lastIndex;

    private ToolRecipes(Choices c, boolean archetype) {
        this.c = c;
        this.archetype = archetype;
    }

    static CuttingTool tool(Choices c) {
        CuttingTool.Builder tool = toolWithLifeCycle(c).toBuilder().archetypeReference(c.rarely(() -> reference(c)));
        return withDefinition(c, tool).build();
    }

    /** A tool with none of the parts that the standard has since withdrawn. */
    static CuttingTool toolWithLifeCycle(Choices c) {
        return CommonRecipes.common(c, CuttingTool.builder())
                .toolId(Values.token(c))
                .serialNumber(Values.text(c))
                .lifeCycle(new ToolRecipes(c, false).lifeCycle())
                .build();
    }

    static CuttingToolArchetype archetype(Choices c) {
        CuttingToolArchetype.Builder archetype = CommonRecipes.common(c, CuttingToolArchetype.builder())
                .toolId(Values.token(c))
                .lifeCycle(new ToolRecipes(c, true).lifeCycle());
        return withDefinition(c, archetype).build();
    }

    private static <B extends CuttingToolAsset.Builder<B>> B withDefinition(Choices c, B tool) {
        CuttingToolDefinition definition = c.rarely(() -> definition(c));
        return definition != null && c.below(3) == 2
                ? tool.definition(definition).lifeCycle(null)
                : tool.definition(definition);
    }

    static CuttingToolDefinition definition(Choices c) {
        DefinitionFormat format = c.pick(DefinitionFormat.values());
        CuttingToolDefinition.Builder definition = CuttingToolDefinition.builder();
        return format.equals(DefinitionFormat.XML)
                ? definition
                        .format(c.usually(() -> format))
                        .content(List.of(MarkupRecipes.vendorElement(c)))
                        .build()
                : definition.format(format).text(Values.text(c)).build();
    }

    private static CuttingToolArchetypeReference reference(Choices c) {
        return CuttingToolArchetypeReference.builder()
                .assetId(Values.id(c))
                .source(c.maybe(() -> "https://example.com/asset/" + c.below(100)))
                .build();
    }

    private CuttingToolLifeCycle lifeCycle() {
        List<CuttingItem> items = c.upTo(3, this::item);
        return CuttingToolLifeCycle.builder()
                .cutterStatus(archetype ? null : status())
                .reconditionCount(c.maybe(this::reconditionCount))
                .lives(lives())
                .programToolGroup(Values.optionalText(c))
                .programToolNumber(c.maybe(() -> c.rarely(() -> "00", () -> "") + c.below(10_000)))
                .location(archetype ? null : c.maybe(this::location))
                .processSpindleSpeed(
                        c.maybe(() -> process(ProcessSpindleSpeed.builder()).build()))
                .processFeedRate(
                        c.maybe(() -> process(ProcessFeedRate.builder()).build()))
                .connectionCodeMachineSide(Values.optionalText(c))
                .measurements(c.forSome(4, OF_ASSEMBLY, this::measurement))
                .cuttingItems(items)
                .cuttingItemCount(items.isEmpty() ? null : Integer.valueOf(lastIndex + c.below(3)))
                .build();
    }

    private CutterStatus status() {
        List<Status> statuses = new ArrayList<>(List.of(c.pick(Status.values())));
        for (Status more : c.forSome(4, Status.values(), status -> status)) {
            if (statuses.stream().allMatch(status -> !status.equals(more) && !StatusConflict.between(status, more))) {
                statuses.add(more);
            }
        }
        return CutterStatus.of(statuses);
    }

    private ReconditionCount reconditionCount() {
        int count = archetype ? 0 : c.below(5);
        return ReconditionCount.builder()
                .value(archetype ? c.maybe(() -> count) : Integer.valueOf(count))
                .maximumCount(c.usually(() -> count + c.below(5)))
                .build();
    }

    private List<Life> lives() {
        return c.forSome(2 + c.below(2), LifeType.values(), this::life);
    }

    /** The value never reaches the limit, so that any status suits it. */
    private Life life(LifeType type) {
        boolean down = c.flag();
        BigDecimal used = type.equals(LifeType.PART_COUNT) ? BigDecimal.valueOf(c.below(500)) : Values.nonNegative(c);
        BigDecimal left = type.equals(LifeType.PART_COUNT) ? BigDecimal.valueOf(c.between(1, 500)) : Values.positive(c);
        BigDecimal whole = used.add(left);
        BigDecimal value = down ? left : used;
        return Life.builder()
                .type(type)
                .countDirection(down ? CountDirection.DOWN : CountDirection.UP)
                .value(archetype ? c.maybe(() -> BigDecimal.ZERO) : value)
                .initial(c.usually(() -> down ? whole : BigDecimal.ZERO))
                .limit(c.usually(() -> down ? BigDecimal.ZERO : whole))
                .warning(c.maybe(() -> whole.multiply(BigDecimal.valueOf(down ? 1 : 9, 1))))
                .build();
    }

    private Location location() {
        LocationType type = c.flag() ? c.pick(LocationType.values()) : LocationType.POT;
        String number = Integer.toString(c.serial() * POT_PITCH);
        return Location.builder()
                .type(type)
                .value(type.equals(LocationType.CRIB) && c.flag() ? "shelf-" + number : number)
                .negativeOverlap(c.maybe(() -> c.below(3)))
                .positiveOverlap(c.maybe(() -> c.below(3)))
                .turret(c.rarely(() -> Values.token(c)))
                .toolMagazine(c.maybe(() -> Values.token(c)))
                .toolRack(c.rarely(() -> Values.token(c)))
                .toolBar(c.rarely(() -> Values.token(c)))
                .automaticToolChanger(c.rarely(() -> Values.token(c)))
                .build();
    }

    private <B extends LimitedValue.Builder<B>> B process(B builder) {
        BigDecimal value = Values.positive(c);
        Values.limitsAround(c, value, builder);
        return c.usually(() -> value) == null ? builder.nominal(value) : builder.value(value);
    }

    private Measurement measurement(MeasurementType type) {
        Units units = type.getUnits().orElse(Units.DEGREE);
        BigDecimal value = units.equals(Units.DEGREE) ? Values.signed(c) : Values.positive(c);
        return Values.limitsAround(c, value, Measurement.builder())
                .type(type)
                .value(archetype ? null : c.usually(() -> value))
                .code(c.maybe(() ->
                        c.rarely(() -> Values.text(c), () -> type.getCode().orElse("X1"))))
                .significantDigits(c.maybe(() -> c.between(1, 9)))
                .units(c.maybe(() -> units))
                .alreadyConvertedFrom(c.maybe(() -> Values.nativeUnits(c, units)))
                .build();
    }

    private CuttingItem item() {
        return CuttingItem.builder()
                .indices(Indices.of(String.join(",", c.oneTo(2, this::indexRange))))
                .itemId(c.maybe(() -> Values.token(c)))
                .grade(Values.optionalText(c))
                .manufacturers(Values.manufacturers(c))
                .description(c.maybe(() -> MarkupRecipes.description(c)))
                .cutterStatus(archetype ? null : c.maybe(this::status))
                .locus(c.maybe(() ->
                        Locus.of(c.rarely(() -> Values.text(c), () -> "FLUTE: " + c.between(1, 6) + ", ROW: 1"))))
                .lives(lives())
                .programToolGroup(Values.optionalText(c))
                .measurements(c.forSome(3, OF_ITEM, this::measurement))
                .build();
    }

    private String indexRange() {
        int first = lastIndex + 1 + c.below(2);
        lastIndex = first + c.below(4);
        return first == lastIndex ? Integer.toString(first) : first + "-" + lastIndex;
    }
}
