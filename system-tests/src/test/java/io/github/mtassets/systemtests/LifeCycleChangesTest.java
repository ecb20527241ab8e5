package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.testing.jqwik.AssetArbitraries;
import io.github.mtassets.validation.AssetValidator;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LifeCycleChangesTest {
    private static final Instant NOW = Instant.parse("2031-01-01T00:00:00Z");
    private static final Clock CLOCK = Clock.fixed(NOW, ZoneOffset.UTC);
    private static final AssetValidator VALIDATOR = AssetValidator.standard();

    private record Change(String name, Predicate<CuttingTool> applies, UnaryOperator<CuttingTool> apply) {
        Change(String name, UnaryOperator<CuttingTool> apply) {
            this(name, tool -> true, apply);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    @Provide
    Arbitrary<CuttingTool> tools() {
        return Arbitraries.oneOf(
                AssetArbitraries.cuttingTools(), AssetArbitraries.withVendorContent(AssetArbitraries.cuttingTools()));
    }

    @Provide
    Arbitrary<List<Change>> changes() {
        Arbitrary<BigDecimal> amounts = Arbitraries.bigDecimals().between(BigDecimal.ZERO, BigDecimal.valueOf(2000));
        Arbitrary<Change> use = Combinators.combine(Arbitraries.of(LifeType.values()), amounts)
                .as((type, amount) ->
                        new Change("use " + amount + " " + type, tool -> tool.recordUse(type, amount, CLOCK)));
        Arbitrary<Change> measure = Combinators.combine(Arbitraries.of(MeasurementType.values()), amounts)
                .as((type, value) -> measuring(Measurement.of(type, value)));
        Arbitrary<Change> move = Combinators.combine(
                        Arbitraries.of(LocationType.values()),
                        Arbitraries.integers().between(0, 60))
                .as((type, number) -> Location.of(type, number.toString()))
                .map(place -> new Change("move to " + place, tool -> tool.moveTo(place, CLOCK)));
        Arbitrary<Change> mark = Arbitraries.of(
                new Change("recondition", tool -> tool.recondition(CLOCK)),
                new Change("mark broken", tool -> tool.markBroken(CLOCK)),
                new Change("mark available", LifeCycleChangesTest::isUsable, tool -> tool.markAvailable(CLOCK)));
        return Arbitraries.oneOf(use, measure, move, mark).list().ofMinSize(1).ofMaxSize(12);
    }

    private static Change measuring(Measurement measurement) {
        if (measurement.getType().isForAssembly()) {
            return new Change("measure " + measurement, tool -> tool.recordMeasurement(measurement, CLOCK));
        }
        return new Change(
                "measure on the first item " + measurement,
                tool -> !tool.getCuttingItems().isEmpty(),
                tool -> tool.recordMeasurement(firstIndex(tool), measurement, CLOCK));
    }

    private static long firstIndex(CuttingTool tool) {
        return tool.getCuttingItems()
                .get(0)
                .getIndices()
                .orElseThrow()
                .getRanges()
                .get(0)
                .getFirst();
    }

    private static boolean isUsable(CuttingTool tool) {
        try {
            tool.markAvailable(CLOCK);
            return true;
        } catch (IllegalStateException refused) {
            assertThat(tool.getReadiness().isReady()).as("%s", refused).isFalse();
            return false;
        }
    }

    /** Whether the tool or an item is spent, broken, tagged out or out of tolerance. */
    private static boolean isUnfit(CuttingTool tool) {
        List<Status> statuses = Stream.concat(
                        tool.getStatuses().stream(),
                        tool.getCuttingItems().stream()
                                .flatMap(item -> item.getCutterStatus().stream())
                                .flatMap(status -> status.getStatuses().stream()))
                .toList();
        return tool.isLifeSpent()
                || Stream.of(Status.EXPIRED, Status.BROKEN, Status.TAGGED_OUT).anyMatch(statuses::contains)
                || Stream.concat(
                                tool.getMeasurements().stream(),
                                tool.getCuttingItems().stream().flatMap(item -> item.getMeasurements().stream()))
                        .anyMatch(Measurement::isOutOfTolerance);
    }

    @Property(seed = "51", tries = 600)
    void noSequenceOfChangesMakesAValidToolInvalid(
            @ForAll("tools") CuttingTool start, @ForAll("changes") List<Change> changes) {
        CuttingTool tool = start;
        for (Change change : changes) {
            if (change.applies().test(tool)) {
                tool = change.apply().apply(tool);

                Report report = VALIDATOR.validate(tool);
                assertThat(report.getErrors()).as("after %s: %s", change, tool).isEmpty();
                assertThat(report.getFindings("life.spent"))
                        .as("after %s: %s", change, tool)
                        .isEmpty();
                assertThat(isUnfit(tool) && tool.getReadiness().isReady())
                        .as("after %s: %s", change, tool)
                        .isFalse();
                assertThat(tool.getTimestamp()).contains(NOW);
                assertThat(tool.getExtensions()).isEqualTo(start.getExtensions());
            }
        }
    }

    @Provide
    Arbitrary<CuttingToolArchetype> archetypes() {
        return AssetArbitraries.assets(CuttingToolArchetype.class);
    }

    @Property(seed = "52", tries = 400)
    void resolvingAgainstAnyValidArchetypeKeepsAToolValid(
            @ForAll("tools") CuttingTool tool, @ForAll("archetypes") CuttingToolArchetype any) {
        CuttingToolArchetype archetype = tool.getArchetypeReference()
                .flatMap(CuttingToolArchetypeReference::getAssetId)
                .map(id -> any.toBuilder().assetId(id).build())
                .orElse(any);
        CuttingTool resolved = tool.resolve(archetype);

        assertThat(VALIDATOR.validate(resolved).getErrors()).as("%s", resolved).isEmpty();
        assertThat(resolved.resolve(archetype)).isEqualTo(resolved);
    }
}
