package io.github.mtassets.model.tool;

import static io.github.mtassets.model.measurement.MeasurementType.FUNCTIONAL_LENGTH;
import static io.github.mtassets.model.measurement.Units.INCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** The obvious call on a builder gives the right number, or a refusal. */
class EditingTest {
    private final Measurement four = length().value(4).nominal(4).maximum(5).buildFrom(INCH);

    private static Measurement.Builder length() {
        return Measurement.builder().type(FUNCTIONAL_LENGTH);
    }

    @Test
    void onlyTheNumbersThatWereSetAreConverted() {
        Measurement.Builder builder = four.toBuilder().value(3);
        assertThat(builder.buildFrom(INCH))
                .isEqualTo(length().value(3).nominal(4).maximum(5).buildFrom(INCH));
        assertThat(builder.buildFrom(INCH).getNominal()).contains(new BigDecimal("101.6"));
        assertThatIllegalStateException()
                .isThrownBy(() -> four.toBuilder().buildFrom(INCH))
                .withMessageContaining("MILLIMETER already");

        ProcessFeedRate feed = ProcessFeedRate.builder().maximum(10).build();
        assertThat(feed.toBuilder().value(1).buildFrom(Units.INCH_PER_SECOND))
                .isEqualTo(feed.toBuilder().value(new BigDecimal("25.4")).build());
    }

    @Test
    void copiedNumbersThatBearTheUnitAreConvertedToo() {
        assertThat(length().nominal(4).maximum(5).units(INCH).build().toBuilder()
                        .value(4)
                        .buildFrom(INCH))
                .isEqualTo(four);
    }

    @Test
    void aMeasurementReplacesTheOldOneAndIsHeldToItsLimits() {
        CuttingTool tool = CuttingTool.builder()
                .editLifeCycle(cycle -> cycle.status(Status.AVAILABLE).addMeasurement(four))
                .editLifeCycle(cycle -> cycle.addMeasurement(Measurement.of(FUNCTIONAL_LENGTH, 6, INCH)))
                .build();
        assertThat(tool.getFunctionalLength()).contains(new BigDecimal("152.4"));
        assertThat(tool.getReadiness().isUnusable()).isTrue();

        CuttingItem item = CuttingItem.builder().addMeasurement(four).build();
        assertThat(item.toBuilder()
                        .addMeasurement(length().nominal(3).buildFrom(INCH))
                        .build()
                        .getMeasurements())
                .containsExactly(length().value(4).nominal(3).maximum(5).buildFrom(INCH));
    }

    @Test
    void anotherCodeIsAnotherMeasurementAndRivalsCanStillBeBuilt() {
        CuttingItem item = CuttingItem.builder()
                .addMeasurement(length().code("LF1").value(1).build())
                .build();
        assertThat(item.toBuilder()
                        .addMeasurement(length().code("LF2").value(2).build())
                        .build()
                        .getMeasurements())
                .hasSize(2);
        assertThat(CuttingItem.builder()
                        .addMeasurement(four)
                        .addMeasurement(four)
                        .build()
                        .getMeasurements())
                .hasSize(2);
    }

    @Test
    void numbersAreTakenAsAControlGivesThem() {
        assertThat(Measurement.of(FUNCTIONAL_LENGTH, 0.1 + 0.2, INCH))
                .isEqualTo(Measurement.of(FUNCTIONAL_LENGTH, " 0.3 ", INCH));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Measurement.of(FUNCTIONAL_LENGTH, "1,250"))
                .withMessageContaining("FunctionalLength \"1,250\"");
    }

    @Test
    void aLifeReplacesThatOfItsType() {
        Life parts = Life.countingUp(LifeType.PART_COUNT, 1, 9);
        CuttingTool tool = CuttingTool.builder()
                .editLifeCycle(cycle -> cycle.addLife(Life.countingUp(LifeType.MINUTES, 100, 120))
                        .addLife(parts))
                .editLifeCycle(cycle -> cycle.addLife(Life.countingUp(LifeType.MINUTES, 0.1, 120)))
                .build();
        assertThat(tool.getRemainingLife(LifeType.MINUTES)).contains(new BigDecimal("119.9"));
        assertThat(tool.getAllLives()).hasSize(2).contains(parts);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Life.countingUp(LifeType.WEAR, Double.NaN, 1))
                .withMessageContaining("NaN");
    }
}
