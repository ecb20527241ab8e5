package io.github.mtassets.testing;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.material.Dimensions;
import io.github.mtassets.model.material.Form;
import io.github.mtassets.model.material.Material;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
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
import java.time.Instant;
import java.util.List;

/**
 * Realistic assets for tests. Each has no finding under the standard rules, and they do not collide with each other.
 * Vary one with {@code toBuilder()}. The values given here stay the same in later releases.
 */
public final class SampleAssets {
    private static final Instant TIME = Instant.parse("2026-03-02T08:15:00Z");
    private static final String MILL = "mill-1";
    private static final String LATHE = "lathe-1";

    private SampleAssets() {}

    /**
     * Returns {@code FM63.1}, a 63 mm face mill with five inserts. It is USED and AVAILABLE in pot 12 of
     * {@code mill-1}, overlaps one pot on each side, and has cut for 42 of 120 minutes.
     */
    public static CuttingTool faceMill() {
        CuttingItem inserts = CuttingItem.builder()
                .indices(Indices.of("1-5"))
                .itemId("SEKT1204")
                .grade("P25")
                .locus(Locus.of("FLUTE: 1-5"))
                .addMeasurement(Measurement.of(MeasurementType.CUTTING_EDGE_LENGTH, "12.7"))
                .addMeasurement(Measurement.of(MeasurementType.CORNER_RADIUS, "0.8"))
                .addMeasurement(Measurement.of(MeasurementType.TOOL_CUTTING_EDGE_ANGLE, "45"))
                .build();
        return tool("FM63", MILL, "Face mill, 63 mm, 45 degrees, five inserts")
                .editLifeCycle(cycle -> cycle.status(Status.USED, Status.AVAILABLE)
                        .addLife(countingUp(LifeType.MINUTES, 42, 100, 120))
                        .programToolNumber("1")
                        .location(Location.pot(12).toBuilder()
                                .negativeOverlap(1)
                                .positiveOverlap(1)
                                .build())
                        .processSpindleSpeed(ProcessSpindleSpeed.builder()
                                .value(1200)
                                .maximum(8000)
                                .build())
                        .processFeedRate(
                                ProcessFeedRate.builder().value(15).maximum(25).build())
                        .connectionCodeMachineSide("HSK-A63")
                        .addMeasurement(toleranced(MeasurementType.CUTTING_DIAMETER_MAX, "63.012", "63", "0.05"))
                        .addMeasurement(toleranced(MeasurementType.FUNCTIONAL_LENGTH, "100.034", "100", "0.1"))
                        .addMeasurement(Measurement.of(MeasurementType.BODY_DIAMETER_MAX, "76"))
                        .addMeasurement(Measurement.of(MeasurementType.DEPTH_OF_CUT_MAX, "6"))
                        .cuttingItemCount(5)
                        .addCuttingItem(inserts))
                .build();
    }

    /**
     * Returns {@code SD085.1}, a solid carbide drill of 8.5 mm with a 12 mm step. It is NEW, MEASURED and AVAILABLE in
     * pot 3 of {@code mill-1}, and has all of its 800 parts left, counting down.
     */
    public static CuttingTool stepDrill() {
        CuttingItem point = CuttingItem.builder()
                .indices(Indices.of("1"))
                .addMeasurement(toleranced(MeasurementType.CUTTING_DIAMETER, "8.504", "8.5", "0.01"))
                .addMeasurement(Measurement.of(MeasurementType.POINT_ANGLE, "140"))
                .addMeasurement(Measurement.of(MeasurementType.STEP_DIAMETER_LENGTH, "25.5"))
                .build();
        CuttingItem step = CuttingItem.builder()
                .indices(Indices.of("2"))
                .addMeasurement(toleranced(MeasurementType.CUTTING_DIAMETER, "11.996", "12", "0.01"))
                .addMeasurement(Measurement.of(MeasurementType.STEP_INCLUDED_ANGLE, "90"))
                .build();
        Life parts = Life.builder()
                .type(LifeType.PART_COUNT)
                .countDirection(CountDirection.DOWN)
                .initial(800)
                .warning(50)
                .limit(0)
                .value(800)
                .build();
        return tool("SD085", MILL, "Step drill for M10 tapped holes, solid carbide")
                .editLifeCycle(cycle -> cycle.status(Status.NEW, Status.MEASURED, Status.AVAILABLE)
                        .reconditionCount(ReconditionCount.builder()
                                .value(0)
                                .maximumCount(3)
                                .build())
                        .addLife(parts)
                        .programToolNumber("2")
                        .location(Location.pot(3))
                        .connectionCodeMachineSide("HSK-A63")
                        .addMeasurement(Measurement.of(MeasurementType.CUTTING_DIAMETER_MAX, "11.996"))
                        .addMeasurement(toleranced(MeasurementType.FUNCTIONAL_LENGTH, "142.48", "142.5", "0.2"))
                        .addMeasurement(Measurement.of(MeasurementType.SHANK_DIAMETER, "12"))
                        .cuttingItemCount(2)
                        .addCuttingItem(point)
                        .addCuttingItem(step))
                .build();
    }

    /**
     * Returns {@code TT25.1}, an external turning tool with a 25 mm shank. It is USED and AVAILABLE in station 4 of
     * {@code lathe-1}. Only its insert has a life: 13 of 15 minutes, which is past the warning at 12.
     */
    public static CuttingTool turningTool() {
        CuttingItem insert = CuttingItem.builder()
                .indices(Indices.of("1"))
                .itemId("CNMG120408")
                .grade("P15")
                .addLife(countingUp(LifeType.MINUTES, 13, 12, 15))
                .addMeasurement(Measurement.of(MeasurementType.CORNER_RADIUS, "0.8"))
                .addMeasurement(Measurement.of(MeasurementType.INSCRIBED_CIRCLE_DIAMETER, "12.7"))
                .addMeasurement(Measurement.of(MeasurementType.TOOL_CUTTING_EDGE_ANGLE, "95"))
                .addMeasurement(toleranced(MeasurementType.FUNCTIONAL_WIDTH, "31.98", "32", "0.1"))
                .build();
        return tool("TT25", LATHE, "External turning tool, 95 degrees, right hand")
                .editLifeCycle(cycle -> cycle.status(Status.USED, Status.AVAILABLE)
                        .programToolNumber("4")
                        .location(Location.of(LocationType.STATION, "4"))
                        .addMeasurement(Measurement.of(MeasurementType.SHANK_HEIGHT, "25"))
                        .addMeasurement(toleranced(MeasurementType.FUNCTIONAL_LENGTH, "150.02", "150", "0.1"))
                        .cuttingItemCount(1)
                        .addCuttingItem(insert))
                .build();
    }

    /** Returns {@code BAR40.1}, a square steel bar of 40 mm on {@code lathe-1}, with 1,850 of its 3,000 mm left. */
    public static RawMaterial barStock() {
        BigDecimal side = BigDecimal.valueOf(40);
        return RawMaterial.builder()
                .assetId("BAR40.1")
                .timestamp(TIME)
                .deviceUuid(LATHE)
                .name("Square bar 40 x 40")
                .serialNumber("1")
                .form(Form.BAR)
                .hasMaterial(true)
                .manufacturingDate(Instant.parse("2026-01-12T00:00:00Z"))
                .firstUseDate(Instant.parse("2026-03-02T06:00:00Z"))
                .lastUseDate(TIME)
                .initialDimension(Dimensions.of(BigDecimal.valueOf(3000), side, side))
                .currentDimension(Dimensions.of(BigDecimal.valueOf(1850), side, side))
                .initialVolume(4_800_000)
                .currentVolume(2_960_000)
                .material(Material.builder()
                        .type("STEEL")
                        .name("42CrMo4")
                        .lot("H-2291")
                        .materialCode("1.7225")
                        .build())
                .build();
    }

    /** Returns a complete document of the face mill, the step drill, the turning tool and the bar stock. */
    public static AssetDocument document() {
        return AssetDocument.of("sample-agent", TIME, List.of(faceMill(), stepDrill(), turningTool(), barStock()));
    }

    private static CuttingTool.Builder tool(String toolId, String deviceUuid, String description) {
        return CuttingTool.builder()
                .assetId(toolId + ".1")
                .toolId(toolId)
                .serialNumber("1")
                .timestamp(TIME)
                .deviceUuid(deviceUuid)
                .descriptionText(description);
    }

    private static Life countingUp(LifeType type, long value, long warning, long limit) {
        return Life.builder()
                .type(type)
                .countDirection(CountDirection.UP)
                .initial(0)
                .warning(warning)
                .limit(limit)
                .value(value)
                .build();
    }

    private static Measurement toleranced(MeasurementType type, String value, String nominal, String tolerance) {
        BigDecimal middle = new BigDecimal(nominal);
        BigDecimal half = new BigDecimal(tolerance);
        return Measurement.of(type, value).toBuilder()
                .nominal(middle)
                .minimum(middle.subtract(half))
                .maximum(middle.add(half))
                .build();
    }
}
