package io.github.mtassets.model.tool;

import static io.github.mtassets.model.measurement.MeasurementType.CORNER_RADIUS;
import static io.github.mtassets.model.measurement.MeasurementType.FUNCTIONAL_LENGTH;
import static io.github.mtassets.model.tool.LifeType.MINUTES;
import static io.github.mtassets.model.tool.Status.NEW;
import static io.github.mtassets.model.tool.Status.USED;
import static io.github.mtassets.model.tool.Tools.CLOCK;
import static io.github.mtassets.model.tool.Tools.cycle;
import static io.github.mtassets.model.tool.Tools.item;
import static io.github.mtassets.model.tool.Tools.rising;
import static io.github.mtassets.model.tool.Tools.statuses;
import static io.github.mtassets.model.tool.Tools.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.measurement.Measurement;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResolutionTest {
    private static final Measurement LENGTH = Measurement.builder()
            .type(FUNCTIONAL_LENGTH)
            .nominal(100)
            .minimum(99)
            .maximum(101)
            .build();
    private static final Life HOUR = Life.builder()
            .type(MINUTES)
            .countDirection(CountDirection.UP)
            .limit(60)
            .build();
    private static final CuttingToolArchetype ARCHETYPE = CuttingToolArchetype.builder()
            .assetId("A1")
            .toolId("face-63")
            .deviceUuid("catalogue")
            .definition(CuttingToolDefinition.builder().text("ISO").build())
            .editLifeCycle(cycle -> cycle.addMeasurement(LENGTH)
                    .addLife(HOUR)
                    .reconditionCount(ReconditionCount.builder().maximumCount(3).build())
                    .processSpindleSpeed(ProcessSpindleSpeed.builder()
                            .nominal(900)
                            .maximum(1200)
                            .build())
                    .cuttingItemCount(6)
                    .addCuttingItem(item("1-4")
                            .grade("P25")
                            .locus(Locus.of("ROW: 1"))
                            .addMeasurement(radius("0.8"))
                            .build())
                    .addCuttingItem(item("5-6")
                            .grade("K10")
                            .addMeasurement(radius("1.2"))
                            .build()))
            .build();

    private static Measurement radius(String nominal) {
        return Measurement.builder()
                .type(CORNER_RADIUS)
                .nominal(new BigDecimal(nominal))
                .build();
    }

    @Test
    void ownValuesWinAndTheRestIsInherited() {
        CuttingTool own = tool(cycle -> cycle.status(USED)
                .addLife(HOUR.toBuilder().limit(null).value(45).build())
                .processSpindleSpeed(ProcessSpindleSpeed.builder().maximum(1000).build())
                .addMeasurement(Measurement.builder()
                        .type(FUNCTIONAL_LENGTH)
                        .value(98)
                        .minimum(97)
                        .malformedValue("maximum", "abc")
                        .build()));
        CuttingTool resolved = own.toBuilder().hash("stale").build().resolve(ARCHETYPE);

        assertThat(resolved.getMeasurements())
                .containsExactly(
                        own.getMeasurements().get(0).toBuilder().nominal(100).build());
        assertThat(resolved.getRemainingLife(MINUTES)).contains(new BigDecimal("15"));
        assertThat(cycle(resolved).getProcessSpindleSpeed())
                .contains(
                        ProcessSpindleSpeed.builder().nominal(900).maximum(1000).build());
        assertThat(resolved.getToolId()).contains("face-63");
        assertThat(resolved.getAssetId()).contains("T1");
        assertThat(Stream.of(resolved.getDeviceUuid(), resolved.getDefinition(), resolved.getHash()))
                .allMatch(Optional::isEmpty);
        assertThat(resolved.resolve(ARCHETYPE)).isSameAs(resolved);
    }

    @Test
    void noReadingIsMadeUpForAUsedTool() {
        Life falling = Life.builder()
                .type(MINUTES)
                .countDirection(CountDirection.DOWN)
                .value(5)
                .build();
        CuttingToolLifeCycle resolved = cycle(tool(cycle -> cycle.status(USED)).resolve(ARCHETYPE));

        assertThat(resolved.getLives()).isEmpty();
        assertThat(resolved.getReconditionCount()).isEmpty();
        assertThat(cycle(tool(cycle -> cycle.addLife(falling)).resolve(ARCHETYPE))
                        .getLives())
                .containsExactly(falling);
    }

    @Test
    void itemsInheritByIndex() {
        Measurement worn = Measurement.of(CORNER_RADIUS, "0.9");
        CuttingTool resolved = tool(cycle -> cycle.addCuttingItem(
                                item("2").addMeasurement(worn).build())
                        .addCuttingItem(item("4-5,7-9000000000").itemId("own").build()))
                .resolve(ARCHETYPE);

        assertThat(resolved.getCuttingItems())
                .containsExactly(
                        item("2")
                                .grade("P25")
                                .addMeasurement(worn.toBuilder()
                                        .nominal(new BigDecimal("0.8"))
                                        .build())
                                .build(),
                        item("4")
                                .itemId("own")
                                .grade("P25")
                                .addMeasurement(radius("0.8"))
                                .build(),
                        item("5")
                                .itemId("own")
                                .grade("K10")
                                .addMeasurement(radius("1.2"))
                                .build(),
                        item("7-9000000000").itemId("own").build(),
                        item("1,3").grade("P25").addMeasurement(radius("0.8")).build(),
                        item("6").grade("K10").addMeasurement(radius("1.2")).build());
    }

    @Test
    void newToolStartsItsCounters() {
        CuttingTool tool = ARCHETYPE.newTool("T9", "SN-9", CLOCK);

        assertThat(statuses(tool)).containsExactly(NEW);
        assertThat(tool.getSerialNumber()).contains("SN-9");
        assertThat(tool.getTimestamp()).contains(CLOCK.instant());
        assertThat(tool.getArchetypeReference()).contains(CuttingToolArchetypeReference.of("A1"));
        assertThat(tool.getMeasurements()).containsExactly(LENGTH);
        assertThat(tool.getCuttingItems()).isEqualTo(ARCHETYPE.getCuttingItems());
        assertThat(cycle(tool).getLives()).containsExactly(rising(MINUTES, 0, 60));
        assertThat(cycle(tool).getReconditionCount())
                .contains(ReconditionCount.builder().value(0).maximumCount(3).build());
    }
}
