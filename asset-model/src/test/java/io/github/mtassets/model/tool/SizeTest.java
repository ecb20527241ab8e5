package io.github.mtassets.model.tool;

import static io.github.mtassets.model.measurement.MeasurementType.CUTTING_DIAMETER;
import static io.github.mtassets.model.measurement.MeasurementType.CUTTING_DIAMETER_MAX;
import static io.github.mtassets.model.tool.Tools.item;
import static io.github.mtassets.model.tool.Tools.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.measurement.Measurement;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Diameters that are kept both on the assembly and on its items. */
class SizeTest {
    private static Measurement.Builder whole() {
        return Measurement.builder().type(CUTTING_DIAMETER_MAX);
    }

    private static Measurement.Builder edge() {
        return Measurement.builder().type(CUTTING_DIAMETER);
    }

    private static BigDecimal mm(String number) {
        return new BigDecimal(number);
    }

    private static CuttingTool cutter(Measurement.Builder whole, Measurement.Builder... edges) {
        return tool(cycle -> {
            cycle.status(Status.AVAILABLE).addMeasurement(whole.build());
            for (int i = 0; i < edges.length; i++) {
                cycle.addCuttingItem(item(String.valueOf(i + 1))
                        .addMeasurement(edges[i].build())
                        .build());
            }
        });
    }

    @Test
    void reamerWhoseFitLiesAboveItsNominalIsHeldToIt() {
        Measurement.Builder fit = whole().minimum(mm("10.01")).maximum(mm("10.05"));

        assertThat(cutter(fit, edge().nominal(10).value(mm("10.3")))
                        .getReadiness()
                        .isUnusable())
                .isTrue();
        assertThat(cutter(fit.nominal(10), edge().nominal(10).value(mm("9.9")))
                        .getReadiness()
                        .isUnusable())
                .isTrue();
        assertThat(cutter(fit, edge().nominal(10).value(mm("10.02")))
                        .getReadiness()
                        .isReady())
                .isTrue();
    }

    @Test
    void endMillWhoseFitLiesBelowItsNominalGivesItsLatestReading() {
        CuttingTool mill = cutter(
                whole().nominal(10).value(mm("9.97")),
                edge().nominal(10).minimum(mm("9.95")).maximum(mm("9.98")));

        assertThat(mill.recordMeasurement(1, edge().value(mm("9.96")).build()).getDiameter())
                .contains(mm("9.96"));
        assertThat(mill.recordMeasurement(whole().value(mm("9.5")).build())
                        .getReadiness()
                        .isUnusable())
                .isTrue();
    }

    @Test
    void runoutDoesNotFreeANewReadingFromTheLimitsOfTheEdges() {
        Measurement.Builder insert =
                edge().minimum(mm("49.9")).maximum(mm("50.1")).value(50);
        CuttingTool faceMill = cutter(whole().value(mm("50.02")), insert, insert);

        assertThat(faceMill.recordMeasurement(whole().value(51).build())
                        .getReadiness()
                        .isUnusable())
                .isTrue();
    }

    @Test
    void pilotKeepsItsSizeAlthoughNoOtherItemHasOne() {
        CuttingTool stepDrill = cutter(whole().value(10), edge().value(6)).toBuilder()
                .editLifeCycle(cycle -> cycle.addCuttingItem(item("2").build()))
                .build();
        CuttingTool measured =
                stepDrill.recordMeasurement(whole().value(mm("9.9")).build());

        assertThat(measured.getDiameter()).contains(mm("9.9"));
        assertThat(measured.getCuttingItems()).isEqualTo(stepDrill.getCuttingItems());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # tool, in Notation                                   | diameter | nominal | deviation
            DCX 9.98 nominal=10 / 1: DC 12 nominal=12             | 9.98  | 10  | -0.02
            DCX 9.98 / 1: DC nominal=10                           | 9.98  | 10  | -0.02
            DCX 0 nominal=0 / 1: DC 8.01; RE 50 / 2: DC 12.02     | 12.02 |     |
            / 1: DC 8.01 nominal=8 / 2: DC 12.02 nominal=12       | 12.02 | 12  | 0.02
            / 1: DC 12.02 nominal=12 / 2: DC nominal=8            | 12.02 | 12  | 0.02
            / 1: DC 12.02 nominal=12 / 2: DC 0 nominal=12         | 12.02 | 12  | 0.02
            / 1: DC 0 nominal=8.5                                 |       | 8.5 |
            # A pilot's size is not the tool's. Its nominal or its limits tell it.
            / 1: DC 8.01 nominal=8 / 2: DC nominal=12             |       | 12  |
            / 1: DC 8.01 max=8.1 / 2: DC min=11.9                 |       |     |
            / 1: DC 11.95 nominal=11.8 max=12 / 2: DC nominal=12.1 min=12 | 11.95 | 12.1 | 0.15
            # A number that cannot be read may be the largest.
            DCX 1,250 / 1: DC 10                                  |       |     |
            / 1: DC 10 / 2: DC wide                               |       |     |
            / 1: DC 10 nominal=10 / 2: DC 0.5 nominal=0.5 units=INCH |    |     |
            """)
    void sizeIsThatOfTheAssemblyOrOfTheOutermostEdge(
            String tool, BigDecimal size, BigDecimal nominal, BigDecimal deviation) {
        CuttingTool byDiameter = Notation.tool(tool);
        CuttingTool byLength = Notation.tool(tool.replaceAll("DCX?", "LF"));

        assertThat(List.of(byDiameter.getDiameter(), byLength.getFunctionalLength()))
                .containsOnly(Optional.ofNullable(size));
        assertThat(List.of(byDiameter.getNominalDiameter(), byLength.getNominalFunctionalLength()))
                .containsOnly(Optional.ofNullable(nominal));
        assertThat(List.of(byDiameter.getDiameterDeviation(), byLength.getFunctionalLengthDeviation()))
                .containsOnly(Optional.ofNullable(deviation));
    }
}
