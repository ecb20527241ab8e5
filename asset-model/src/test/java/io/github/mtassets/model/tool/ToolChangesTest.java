package io.github.mtassets.model.tool;

import static io.github.mtassets.model.measurement.MeasurementType.CORNER_RADIUS;
import static io.github.mtassets.model.measurement.MeasurementType.CUTTING_DIAMETER;
import static io.github.mtassets.model.measurement.MeasurementType.FUNCTIONAL_LENGTH;
import static io.github.mtassets.model.measurement.MeasurementType.SHANK_LENGTH;
import static io.github.mtassets.model.tool.LifeType.MINUTES;
import static io.github.mtassets.model.tool.LifeType.PART_COUNT;
import static io.github.mtassets.model.tool.Status.ALLOCATED;
import static io.github.mtassets.model.tool.Status.AVAILABLE;
import static io.github.mtassets.model.tool.Status.BROKEN;
import static io.github.mtassets.model.tool.Status.EXPIRED;
import static io.github.mtassets.model.tool.Status.MEASURED;
import static io.github.mtassets.model.tool.Status.NEW;
import static io.github.mtassets.model.tool.Status.NOT_REGISTERED;
import static io.github.mtassets.model.tool.Status.RECONDITIONED;
import static io.github.mtassets.model.tool.Status.UNALLOCATED;
import static io.github.mtassets.model.tool.Status.UNAVAILABLE;
import static io.github.mtassets.model.tool.Status.UNKNOWN;
import static io.github.mtassets.model.tool.Status.USED;
import static io.github.mtassets.model.tool.Tools.CLOCK;
import static io.github.mtassets.model.tool.Tools.cycle;
import static io.github.mtassets.model.tool.Tools.item;
import static io.github.mtassets.model.tool.Tools.rising;
import static io.github.mtassets.model.tool.Tools.statuses;
import static io.github.mtassets.model.tool.Tools.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ToolChangesTest {
    private static final Life PARTS_LEFT = Life.builder()
            .type(PART_COUNT)
            .countDirection(CountDirection.DOWN)
            .initial(50)
            .limit(0)
            .value(50)
            .build();
    private static final Measurement NOMINAL = Measurement.builder()
            .type(FUNCTIONAL_LENGTH)
            .code("LF")
            .nominal(100)
            .minimum(99)
            .maximum(102)
            .build();
    private static final CuttingTool FRESH = tool(cycle -> cycle.status(NEW, AVAILABLE)
            .addLife(PARTS_LEFT)
            .addMeasurement(NOMINAL)
            .location(Location.pot(3).toBuilder().positiveOverlap(1).build())
            .addCuttingItem(item("1-2")
                    .status(NEW, AVAILABLE)
                    .addLife(rising(MINUTES, 0, 60))
                    .build())
            .addCuttingItem(item("3").status(NEW, AVAILABLE).build()));

    static Stream<UnaryOperator<CuttingTool>> changes() {
        return Stream.of(
                tool -> tool.recordUse(MINUTES, BigDecimal.ONE, CLOCK),
                tool -> tool.recordUse(MINUTES, BigDecimal.valueOf(60), CLOCK),
                tool -> tool.recordMeasurement(Measurement.of(FUNCTIONAL_LENGTH, "5"), CLOCK),
                tool -> tool.recordMeasurement(1, Measurement.of(CORNER_RADIUS, "0.8"), CLOCK),
                tool -> tool.moveTo(Location.pot(9), CLOCK),
                tool -> tool.recondition(CLOCK),
                tool -> tool.markBroken(CLOCK));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void movesTheTimestampAndDropsTheHash(UnaryOperator<CuttingTool> change) {
        CuttingTool changed = change.apply(FRESH.toBuilder().hash("stale").build());

        assertThat(changed.getTimestamp()).contains(CLOCK.instant());
        assertThat(changed.getHash()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("changes")
    void yieldsAnAllowedSetFromEverySet(UnaryOperator<CuttingTool> change) {
        List<Status> all = Status.values();
        for (int bits = 0; bits < 1 << 12; bits++) {
            int chosen = bits;
            CutterStatus status = CutterStatus.of(IntStream.range(0, 12)
                    .filter(bit -> (chosen >> bit & 1) == 1)
                    .mapToObj(all::get)
                    .toList());
            CuttingTool changed = change.apply(FRESH.toBuilder()
                    .editLifeCycle(cycle -> cycle.cutterStatus(status)
                            .addCuttingItem(item("4").cutterStatus(status).build()))
                    .build());

            assertThat(List.of(
                            cycle(changed).getCutterStatus(),
                            changed.getCuttingItems().get(2).getCutterStatus()))
                    .allMatch(after -> isAllowed(after.orElseThrow()));
        }
    }

    private static boolean isAllowed(CutterStatus set) {
        return !set.getStatuses().isEmpty()
                && !(set.contains(NEW)
                        && Stream.of(USED, RECONDITIONED, EXPIRED).anyMatch(set::contains))
                && !(set.contains(UNKNOWN) && set.getStatuses().size() > 1)
                && !(set.contains(ALLOCATED) && set.contains(UNALLOCATED))
                && !(set.contains(AVAILABLE)
                        && Stream.of(UNAVAILABLE, EXPIRED, BROKEN, NOT_REGISTERED)
                                .anyMatch(set::contains));
    }

    @Test
    void useMovesTheCountersOfItsTypeInTheirDirection() {
        CuttingTool used = FRESH.recordUse(PART_COUNT, BigDecimal.TEN).recordUse(MINUTES, new BigDecimal("0.5"));

        assertThat(used.getRemainingLife(PART_COUNT)).contains(new BigDecimal("40"));
        assertThat(used.getRemainingLife(MINUTES)).contains(new BigDecimal("59.5"));
        assertThat(statuses(used)).containsExactlyInAnyOrder(USED, AVAILABLE);
        assertThatIllegalArgumentException().isThrownBy(() -> FRESH.recordUse(MINUTES, new BigDecimal("-1")));
    }

    @Test
    void useLeavesMalformedTextAlone() {
        Life malformed = PARTS_LEFT.toBuilder().malformedValue("value", "many").build();

        assertThat(cycle(tool(cycle -> cycle.addLife(malformed)).recordUse(PART_COUNT, BigDecimal.ONE))
                        .getLives())
                .containsExactly(malformed);
    }

    @Test
    void spentItemExpiresItselfAndTheTool() {
        CuttingTool spent = FRESH.recordUse(MINUTES, BigDecimal.valueOf(60));

        assertThat(statuses(spent)).containsExactlyInAnyOrder(EXPIRED, UNAVAILABLE);
        assertThat(spent.getCuttingItems())
                .extracting(item -> item.getCutterStatus().orElseThrow())
                .containsExactly(CutterStatus.of(EXPIRED, UNAVAILABLE), CutterStatus.of(USED, AVAILABLE));
        assertThatIllegalStateException().isThrownBy(spent::markAvailable);
    }

    @Test
    void reconditioningRestartsTheLivesAndCounts() {
        CuttingTool again = FRESH.recordUse(PART_COUNT, BigDecimal.TEN)
                .recondition()
                .recordUse(MINUTES, BigDecimal.valueOf(99))
                .markBroken()
                .recondition();

        assertThat(statuses(again)).containsExactlyInAnyOrder(RECONDITIONED, UNAVAILABLE);
        assertThat(again.getLifeFractionUsed()).contains(BigDecimal.ZERO);
        assertThat(cycle(again).getReconditionCount().flatMap(ReconditionCount::getValue))
                .contains(2);
        assertThat(statuses(again.markAvailable())).containsExactlyInAnyOrder(RECONDITIONED, AVAILABLE);
        assertThat(again.markAvailable().getCuttingItems().get(0).getCutterStatus())
                .contains(CutterStatus.of(RECONDITIONED, AVAILABLE));
    }

    @Test
    void reconditioningGuessesNeitherAStartNorACount() {
        CuttingTool tool = tool(cycle -> cycle.status(RECONDITIONED)
                .addLife(PARTS_LEFT.toBuilder().initial(null).value(0).build()));

        assertThat(statuses(tool.recondition())).containsExactlyInAnyOrder(RECONDITIONED, EXPIRED);
        assertThat(cycle(tool.recondition()).getReconditionCount()).isEmpty();
    }

    @Test
    void measurementKeepsNominalAndLimitsButNotTheOldNativeUnits() {
        CuttingTool inInches = FRESH.recordMeasurement(Measurement.of(FUNCTIONAL_LENGTH, "4", Units.INCH));

        assertThat(inInches.getMeasurements())
                .containsExactly(NOMINAL.toBuilder()
                        .value(new BigDecimal("101.6"))
                        .alreadyConvertedFrom(Units.INCH)
                        .build());
        assertThat(statuses(inInches)).containsExactlyInAnyOrder(NEW, AVAILABLE, MEASURED);

        CuttingTool tooShort = inInches.recordMeasurement(Measurement.of(FUNCTIONAL_LENGTH, "98"));

        assertThat(tooShort.getMeasurements())
                .containsExactly(NOMINAL.toBuilder().value(98).build());
        assertThat(statuses(tooShort)).containsExactlyInAnyOrder(NEW, UNAVAILABLE, MEASURED);
    }

    @Test
    void measurementOfAnotherCodeIsAnotherMeasurement() {
        Measurement first = Measurement.builder()
                .type(CUTTING_DIAMETER)
                .code("DC1")
                .value(8)
                .build();
        Measurement second = first.toBuilder().code("DC2").value(12).build();

        assertThat(FRESH.recordMeasurement(3, first)
                        .recordMeasurement(3, second)
                        .recordMeasurement(3, second)
                        .getCuttingItems())
                .extracting(CuttingItem::getMeasurements)
                .containsExactly(List.of(), List.of(first, second));
    }

    static Stream<Measurement.Builder> unsoundMeasurements() {
        Measurement sound = Measurement.of(FUNCTIONAL_LENGTH, "100");
        return Stream.of(
                sound.toBuilder().type(CORNER_RADIUS),
                sound.toBuilder().type(MeasurementType.of("AssemblyMeasurement")),
                sound.toBuilder().value(null),
                sound.toBuilder().units(Units.INCH),
                sound.toBuilder().alreadyConvertedFrom(Units.POUND),
                sound.toBuilder().minimum(103),
                sound.toBuilder().malformedValue("nominal", "abc"));
    }

    @ParameterizedTest
    @MethodSource("unsoundMeasurements")
    void unsoundMeasurementIsRefused(Measurement.Builder measurement) {
        assertThatIllegalArgumentException().isThrownBy(() -> FRESH.recordMeasurement(measurement.build()));
    }

    @Test
    void itemMeasurementNeedsItsItemAndItsPlace() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FRESH.recordMeasurement(9, Measurement.of(CORNER_RADIUS, "1")))
                .withMessageContaining("index 9");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FRESH.recordMeasurement(1, Measurement.of(SHANK_LENGTH, "1")))
                .withMessageContaining("whole tool");
    }

    @Test
    void toolKeepsItsWidthWhenItMoves() {
        Location narrow = Location.pot(9).toBuilder().negativeOverlap(0).build();

        assertThat(FRESH.moveTo(Location.of(LocationType.CRIB, "B-4"))
                        .moveTo(Location.pot(9))
                        .getLocation())
                .contains(Location.pot(9).toBuilder().positiveOverlap(1).build());
        assertThat(FRESH.moveTo(narrow).getLocation())
                .contains(narrow.toBuilder().positiveOverlap(1).build());
    }

    @ParameterizedTest
    @CsvSource({"POT, A, 0", "POT, -1, 0", "STATION, 1.5, 0", "POT, 1, -1", "SHELF, 1, 0", "CRIB, , 0"})
    void unsoundLocationIsRefused(String type, String value, int overlap) {
        Location location = Location.builder()
                .type(LocationType.of(type))
                .value(value)
                .positiveOverlap(overlap)
                .build();

        assertThatIllegalArgumentException().isThrownBy(() -> FRESH.moveTo(location));
    }

    @Test
    void toolWithoutALifeCycleGetsAStatus() {
        assertThat(statuses(CuttingTool.builder().build().moveTo(Location.pot(1))))
                .containsExactly(UNKNOWN);
        assertThat(statuses(CuttingTool.builder().build().markBroken())).containsExactly(BROKEN);
    }
}
