package io.github.mtassets.testing;

import static io.github.mtassets.testing.AssetAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.byLessThan;
import static org.assertj.core.api.Assertions.within;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class AssetAssertionsTest {
    private static final CuttingTool MILL = SampleAssets.faceMill();
    private static final CuttingTool DRILL = SampleAssets.stepDrill();
    private static final CuttingTool NEW_AND_USED = MILL.toBuilder()
            .editLifeCycle(cycle -> cycle.status(Status.NEW, Status.USED))
            .build();

    private static void fails(ThrowingCallable assertion, String... words) {
        assertThatThrownBy(assertion).isInstanceOf(AssertionError.class).hasMessageContainingAll(words);
    }

    @Test
    void theSamplesHaveNoFindings() {
        assertThat(SampleAssets.document()).hasSize(4).isValid().hasNoFindings();
    }

    @Test
    void aFailureListsTheFindings() {
        fails(
                () -> assertThat(NEW_AND_USED).isValid(),
                "CuttingTool",
                "FM63.1",
                "to be valid",
                "[status.new-conflict]");
        fails(() -> assertThat(NEW_AND_USED).hasNoFindings(), "[status.new-conflict]");
        fails(() -> assertThat(NEW_AND_USED).doesNotHaveFinding("status.new-conflict"), "NEW");
        fails(() -> assertThat(NEW_AND_USED).hasFinding("life.spent"), "life.spent", "[status.new-conflict]");
        fails(() -> assertThat(NEW_AND_USED).hasFinding("status.new-conflict", "toolId"), "at toolId");
        fails(() -> assertThat(NEW_AND_USED).hasOnlyFindings("status.new-conflict", "life.spent"), "exactly");
        fails(() -> assertThat(MILL).as("100%s", "%").isNotValid(), "[100%]", "it has no findings");
    }

    @Test
    void findingsAreFoundByRuleAndPath() {
        Report report = AssetValidator.standard().validate(NEW_AND_USED);

        assertThat(report)
                .isNotValid()
                .hasFinding("status.new-conflict", report.getFindings().get(0).getPath())
                .hasOnlyFindings("status.new-conflict")
                .doesNotHaveFinding("life.spent")
                .findings()
                .hasSize(1);
    }

    @Test
    void aMisspeltRuleCannotPass() {
        assertThatThrownBy(() -> assertThat(MILL).doesNotHaveFinding("life.spnet"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("life.spnet");
    }

    @Test
    void theCallersValidatorReachesTheAssetsOfADocument() {
        assertThat(SampleAssets.document())
                .usingValidator(AssetValidator.standard().withMagazineSize(10))
                .hasFinding("location.range")
                .cuttingTool("FM63.1")
                .hasFinding("location.range");
    }

    @Test
    void aReadResultBringsItsFindingsAndLines() {
        ReadResult read = AssetXml.reader()
                .parse("<RawMaterial>\n<Form>BAR</Form>\n<InitialVolume>5%s</InitialVolume></RawMaterial>");

        assertThat(read).hasOnlyFindings("value.malformed");
        fails(() -> assertThat(read).isValid(), "3:", "5%s", "at assets[0].initialVolume");
    }

    @Test
    void statusesAndPots() {
        assertThat(MILL)
                .hasStatus(Status.AVAILABLE, Status.USED)
                .doesNotHaveStatus(Status.NEW)
                .isInPot(12);
        fails(() -> assertThat(MILL).hasStatus(Status.USED, Status.BROKEN), "BROKEN", "[USED, AVAILABLE]");
        fails(() -> assertThat(MILL).doesNotHaveStatus(Status.NEW, Status.USED), "[USED, AVAILABLE]");
        fails(() -> assertThat(MILL).isInPot(3), "pot 3", "12");
        fails(() -> assertThat(SampleAssets.turningTool()).isInPot(4), "STATION");
    }

    @Test
    void measurementsCompareAsDecimals() {
        assertThat(MILL).hasMeasurementCloseTo(MeasurementType.FUNCTIONAL_LENGTH, 100, within(0.034));
        assertThat(DRILL).hasMeasurementCloseTo(MeasurementType.CUTTING_DIAMETER, 12, within(0.01));
        fails(
                () -> assertThat(MILL).hasMeasurementCloseTo(MeasurementType.FUNCTIONAL_LENGTH, 100, byLessThan(0.034)),
                "100.034");
        fails(
                () -> assertThat(MILL).hasMeasurementCloseTo(MeasurementType.WEIGHT, 1, within(9)),
                "no such measurement");
    }

    @Test
    void measurementsAreTakenAndPrintedWithTheirUnit() {
        MeasurementType length = MeasurementType.FUNCTIONAL_LENGTH;
        CuttingTool labelled = MILL.toBuilder()
                .editLifeCycle(cycle -> cycle.measurements(List.of(Measurement.builder()
                        .type(length)
                        .value(4)
                        .maximum(5)
                        .units(Units.INCH)
                        .build())))
                .build();

        assertThat(MILL).hasMeasurementCloseTo(length, 3.938, Units.INCH, within(0.001));
        fails(
                () -> assertThat(MILL).hasMeasurementCloseTo(length, 4, Units.INCH, within(0.001)),
                "of 4 INCH",
                "reads 3.938");
        fails(() -> assertThat(MILL).hasMeasurementCloseTo(length, 4, within(1)), "of 4 MILLIMETER");
        fails(() -> assertThat(labelled).hasMeasurementCloseTo(length, 4, within(1)), "units=INCH");
        fails(() -> assertThat(labelled).hasMeasurementWithinTolerance(length), "units=INCH");
    }

    @Test
    void readinessLifeAndNumberFailWithWhatTheToolHas() {
        CuttingTool tool = CuttingTool.builder()
                .editLifeCycle(cycle -> cycle.status(Status.AVAILABLE)
                        .programToolNumber("07")
                        .addLife(Life.builder()
                                .type(LifeType.MINUTES)
                                .countDirection(CountDirection.DOWN)
                                .value(30)
                                .build()))
                .build();
        CuttingTool spent = tool.recordUse(LifeType.MINUTES, BigDecimal.valueOf(30));

        assertThat(tool)
                .isReady()
                .hasProgramToolNumber(7)
                .hasRemainingLife(LifeType.MINUTES, 30.0)
                .hasRemainingLifeOfAtLeast(LifeType.MINUTES, 29);
        assertThat(spent).isUnusable().hasSpentLife();
        fails(() -> assertThat(spent).isReady(), "its MINUTES life is spent");
        fails(() -> assertThat(CuttingTool.builder().build()).isUnusable(), "UNKNOWN");
        fails(() -> assertThat(tool).hasProgramToolNumber(70), "it has 7");
        fails(() -> assertThat(tool).hasRemainingLife(LifeType.MINUTES, 29), "29 minutes", "it has 30 minutes");
        fails(() -> assertThat(tool).hasRemainingLifeOfAtLeast(LifeType.PART_COUNT, 1), "no such limit");
        fails(() -> assertThat(tool).hasSpentLife(), "none");
    }

    @Test
    void aMeasurementKeepsItsOwnLimits() {
        Measurement tooLong = MILL.getMeasurement(MeasurementType.FUNCTIONAL_LENGTH).orElseThrow().toBuilder()
                .value(101)
                .build();
        CuttingTool tool = MILL.toBuilder()
                .editLifeCycle(cycle -> cycle.measurements(List.of(tooLong)))
                .build();

        assertThat(DRILL).hasMeasurementWithinTolerance(MeasurementType.CUTTING_DIAMETER);
        fails(() -> assertThat(tool).hasMeasurementWithinTolerance(MeasurementType.FUNCTIONAL_LENGTH), "101", "100.1");
        fails(() -> assertThat(MILL).hasMeasurementWithinTolerance(MeasurementType.BODY_DIAMETER_MAX), "76");
        fails(() -> assertThat(MILL).hasMeasurementWithinTolerance(MeasurementType.WEIGHT), "no such measurement");
    }

    @Test
    void inequalityShowsTheDiff() {
        CuttingTool stamped =
                MILL.toBuilder().timestamp(Instant.EPOCH).hash("abc").build();
        CuttingTool renamed = stamped.toBuilder().toolId("FM80").build();

        assertThat(stamped)
                .isEqualToIgnoringTimestamps(MILL)
                .isEqualTo(stamped.toBuilder().build());
        assertThat(stamped)
                .usingComparator(Comparator.comparing(Asset::getAssetType))
                .isEqualTo(MILL);
        fails(() -> assertThat(stamped).isEqualTo(MILL), "timestamp", "1970");
        assertThatThrownBy(() -> assertThat(renamed).isEqualToIgnoringTimestamps(MILL))
                .hasMessageContainingAll("toolId", "FM63", "FM80")
                .hasMessageNotContaining("1970");
    }

    @Test
    void documentsCompareByTheirAssets() {
        AssetDocument expected = AssetDocument.of("a", Instant.EPOCH, List.of(MILL, DRILL));
        AssetDocument later = AssetDocument.of(
                "b",
                Instant.MAX.minusSeconds(1),
                List.of(DRILL.toBuilder().timestamp(Instant.EPOCH).build(), MILL));

        assertThat(later).hasSameAssetsIgnoringTimestamps(expected);
        fails(() -> assertThat(SampleAssets.document()).hasSameAssetsIgnoringTimestamps(expected), "TT25.1", "BAR40.1");
        fails(() -> assertThat(expected).hasSize(1), "1 asset,", "SD085.1");
        fails(() -> assertThat(expected).asset("T9"), "T9", "FM63.1");
        fails(() -> assertThat(SampleAssets.document()).cuttingTool("BAR40.1"), "RawMaterial", "to be a CuttingTool");
    }

    @Test
    void removal() {
        RawMaterial removed = SampleAssets.barStock().toBuilder().removed(true).build();

        assertThat(removed).isRemoved();
        assertThat(MILL).isNotRemoved();
        fails(() -> assertThat(removed).isNotRemoved(), "not to be removed");
        fails(() -> assertThat(MILL).isRemoved(), "to be removed");
    }

    @Test
    void nullFailsAsInAssertJ() {
        fails(() -> assertThat((CuttingTool) null).hasStatus(Status.NEW), "not to be null");
        fails(() -> assertThat((ReadResult) null).isValid(), "not to be null");
    }
}
