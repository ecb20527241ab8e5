package io.github.mtassets.model.tool;

import static io.github.mtassets.model.measurement.MeasurementType.CUTTING_DIAMETER;
import static io.github.mtassets.model.measurement.MeasurementType.CUTTING_DIAMETER_MAX;
import static io.github.mtassets.model.measurement.MeasurementType.FUNCTIONAL_LENGTH;
import static io.github.mtassets.model.tool.LifeType.MINUTES;
import static io.github.mtassets.model.tool.Tools.item;
import static io.github.mtassets.model.tool.Tools.rising;
import static io.github.mtassets.model.tool.Tools.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Any sequence of changes, against a few plain numbers that know nothing of where a tool keeps its data. */
class ChangeSequencesTest {
    private static final int LIMIT = 60;
    private static final int LEAST = 98;
    private static final int MOST = 102;

    enum Keeps {
        ON_ASSEMBLY,
        ON_ITEM,
        ON_BOTH
    }

    enum Action {
        USE,
        USE_EDGE,
        MEASURE_TOOL,
        MEASURE_ITEM,
        MOVE,
        RECONDITION,
        BREAK,
        RELEASE
    }

    record Step(Action action, boolean diameter, int number) {}

    @Provide
    Arbitrary<List<Step>> steps() {
        return Combinators.combine(
                        Arbitraries.of(Action.class),
                        Arbitraries.of(true, false),
                        Arbitraries.integers().between(LEAST - 1, MOST + 1))
                .as(Step::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(20);
    }

    private static Measurement size(MeasurementType type, boolean hasValue, boolean hasLimits) {
        Measurement.Builder size = Measurement.builder().type(type).value(hasValue ? 100 : 0);
        return hasLimits ? size.minimum(LEAST).maximum(MOST).build() : size.build();
    }

    private static CuttingTool start(Keeps sizes, Keeps limits, Keeps life, Keeps availability, boolean tagged) {
        return tool(cycle -> {
            CuttingItem.Builder item = item("1");
            for (MeasurementType type : List.of(CUTTING_DIAMETER, FUNCTIONAL_LENGTH)) {
                item.addMeasurement(size(type, sizes != Keeps.ON_ASSEMBLY, limits != Keeps.ON_ASSEMBLY));
            }
            for (MeasurementType type : List.of(CUTTING_DIAMETER_MAX, FUNCTIONAL_LENGTH)) {
                cycle.addMeasurement(size(type, sizes != Keeps.ON_ITEM, limits != Keeps.ON_ITEM));
            }
            item.lives(life == Keeps.ON_ASSEMBLY ? null : List.of(rising(MINUTES, 0, LIMIT)));
            cycle.lives(life == Keeps.ON_ITEM ? null : List.of(rising(MINUTES, 0, LIMIT)));
            item.cutterStatus(availability == Keeps.ON_ASSEMBLY ? null : CutterStatus.of(Status.AVAILABLE));
            Status other = tagged ? Status.TAGGED_OUT : Status.ALLOCATED;
            cycle.cutterStatus(
                    availability == Keeps.ON_ITEM ? CutterStatus.of(other) : CutterStatus.of(other, Status.AVAILABLE));
            cycle.addCuttingItem(item.build());
        });
    }

    @Property(seed = "61", tries = 1500)
    void gettersGiveTheLatestReadingAndOnlyASoundReleasedToolIsReady(
            @ForAll Keeps sizes,
            @ForAll Keeps limits,
            @ForAll Keeps life,
            @ForAll Keeps availability,
            @ForAll @IntRange(max = 9) int taggedIfNine,
            @ForAll("steps") List<Step> steps) {
        boolean tagged = taggedIfNine == 9;
        CuttingTool tool = start(sizes, limits, life, availability, tagged);
        int[] latest = {100, 100};
        int used = 0;
        boolean broken = false;
        boolean released = true;
        boolean faulty = tagged;
        for (Step step : steps) {
            BigDecimal number = BigDecimal.valueOf(step.number());
            BigDecimal minutes = BigDecimal.valueOf(5L * (step.number() - LEAST + 1));
            switch (step.action()) {
                case USE, USE_EDGE -> {
                    tool = step.action() == Action.USE
                            ? tool.recordUse(MINUTES, minutes)
                            : tool.recordUse(1, MINUTES, minutes);
                    used += minutes.intValue();
                }
                case MEASURE_TOOL, MEASURE_ITEM -> {
                    tool = step.action() == Action.MEASURE_TOOL
                            ? tool.recordMeasurement(
                                    Measurement.of(step.diameter() ? CUTTING_DIAMETER_MAX : FUNCTIONAL_LENGTH, number))
                            : tool.recordMeasurement(
                                    1, Measurement.of(step.diameter() ? CUTTING_DIAMETER : FUNCTIONAL_LENGTH, number));
                    latest[step.diameter() ? 0 : 1] = step.number();
                }
                case MOVE -> tool = tool.moveTo(Location.pot(step.number()));
                case RECONDITION -> {
                    tool = tool.recondition();
                    used = 0;
                    broken = false;
                    released = false;
                }
                case BREAK -> {
                    tool = tool.markBroken();
                    broken = true;
                }
                case RELEASE -> {
                    if (faulty) {
                        assertThatIllegalStateException().isThrownBy(tool::markAvailable);
                    } else {
                        tool = tool.markAvailable();
                        released = true;
                    }
                }
            }
            faulty = tagged
                    || broken
                    || used >= LIMIT
                    || Arrays.stream(latest).anyMatch(size -> size < LEAST || size > MOST);
            released &= !faulty;

            assertThat(tool.getDiameter()).contains(BigDecimal.valueOf(latest[0]));
            assertThat(tool.getFunctionalLength()).contains(BigDecimal.valueOf(latest[1]));
            assertThat(tool.getRemainingLife(MINUTES))
                    .contains(BigDecimal.valueOf(tool.hasStatus(Status.BROKEN) ? 0 : Math.max(0, LIMIT - used)));
            assertThat(tool.getReadiness().getState())
                    .as("%s", tool)
                    .isEqualTo(released ? Readiness.State.READY : Readiness.State.UNUSABLE);
        }
    }

    @Property(seed = "62", tries = 500)
    void toolOfSeveralEdgesIsAsLongAsItsLatestReadingOrItsLongestEdge(@ForAll("steps") List<Step> steps) {
        CuttingTool tool = tool(cycle -> cycle.cuttingItems(IntStream.rangeClosed(1, 3)
                .mapToObj(index -> item(Integer.toString(index))
                        .addMeasurement(size(FUNCTIONAL_LENGTH, true, false))
                        .build())
                .toList()));
        for (Step step : steps) {
            Measurement reading = Measurement.of(FUNCTIONAL_LENGTH, BigDecimal.valueOf(step.number()));
            int index = List.of(Action.values()).indexOf(step.action()) % 4;
            tool = index == 0 ? tool.recordMeasurement(reading) : tool.recordMeasurement(index, reading);

            BigDecimal longest = tool.getCuttingItems().stream()
                    .flatMap(item -> item.getMeasurements().stream())
                    .map(each -> each.getValue().orElseThrow())
                    .reduce(BigDecimal::max)
                    .orElseThrow();
            assertThat(tool.getFunctionalLength()).contains(longest);
            assertThat(
                            index == 0
                                    ? tool.getFunctionalLength()
                                    : tool.getCuttingItem(index)
                                            .orElseThrow()
                                            .getMeasurements()
                                            .get(0)
                                            .getValue())
                    .isEqualTo(reading.getValue());
        }
    }
}
