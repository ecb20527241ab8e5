package io.github.mtassets.benchmarks;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Locus;
import io.github.mtassets.model.tool.ProcessFeedRate;
import io.github.mtassets.model.tool.ProcessSpindleSpeed;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded milling tools of about 2.5 KB each, with sizes that differ from tool to tool. */
final class Tools {
    private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
    private static final List<MeasurementType> ON_ASSEMBLY = List.of(
            MeasurementType.BODY_DIAMETER_MAX,
            MeasurementType.BODY_LENGTH_MAX,
            MeasurementType.OVERALL_TOOL_LENGTH,
            MeasurementType.USABLE_LENGTH_MAX,
            MeasurementType.CUTTING_DIAMETER_MAX,
            MeasurementType.DEPTH_OF_CUT_MAX,
            MeasurementType.FUNCTIONAL_LENGTH);
    private static final List<MeasurementType> ON_ITEM = List.of(
            MeasurementType.CUTTING_EDGE_LENGTH,
            MeasurementType.WIPER_EDGE_LENGTH,
            MeasurementType.INSCRIBED_CIRCLE_DIAMETER,
            MeasurementType.CORNER_RADIUS);

    private Tools() {}

    static AssetDocument document(int count) {
        List<CuttingTool> tools =
                IntStream.rangeClosed(1, count).mapToObj(Tools::tool).toList();
        return AssetDocument.of("cell-1", START, tools).toBuilder()
                .schemaVersion(SchemaVersion.of("2.0"))
                .build();
    }

    /** Compact, as agents send it. */
    static byte[] text(AssetWriter writer, AssetDocument document) {
        return writer.withIndent(false).format(document).getText().getBytes(StandardCharsets.UTF_8);
    }

    static byte[] xml(int count) {
        return text(AssetXml.writer(), document(count));
    }

    /** The file that the property {@code mtassets.real} names. */
    static byte[] real() throws IOException {
        return Files.readAllBytes(Path.of(System.getProperty("mtassets.real")));
    }

    static CuttingTool tool(int number) {
        Random random = new Random(number);
        CuttingToolLifeCycle cycle = CuttingToolLifeCycle.builder()
                .status(Status.USED, Status.AVAILABLE)
                .addLife(Life.builder()
                        .type(LifeType.MINUTES)
                        .countDirection(CountDirection.UP)
                        .initial(0)
                        .warning(270)
                        .limit(300)
                        .value(random.nextInt(290))
                        .build())
                .programToolNumber(Integer.toString(number))
                .location(Location.pot(number).toBuilder()
                        .negativeOverlap(0)
                        .positiveOverlap(0)
                        .build())
                .processSpindleSpeed(ProcessSpindleSpeed.builder()
                        .maximum(13_300)
                        .nominal(605)
                        .value(1000L + random.nextInt(9000))
                        .build())
                .processFeedRate(ProcessFeedRate.builder()
                        .nominal(BigDecimal.valueOf(922, 2))
                        .value(BigDecimal.valueOf(random.nextInt(2000), 2))
                        .build())
                .connectionCodeMachineSide("HSK63A")
                .measurements(measurements(ON_ASSEMBLY, 25_000, random))
                .cuttingItemCount(4)
                .addCuttingItem(item("1-2", random))
                .addCuttingItem(item("3-4", random))
                .build();
        return CuttingTool.builder()
                .assetId("T" + number + ".1")
                .toolId("T" + number)
                .serialNumber(Integer.toString(1000 + number))
                .deviceUuid("mill-1")
                .manufacturers("Northfield", "Eastway")
                .timestamp(START.plusMillis(random.nextInt(86_400_000)))
                .lifeCycle(cycle)
                .build();
    }

    private static CuttingItem item(String indices, Random random) {
        return CuttingItem.builder()
                .indices(Indices.of(indices))
                .itemId("SDET1204PDER-M" + random.nextInt(50))
                .grade("P25-TiAlN")
                .manufacturers("Northfield")
                .locus(Locus.of("FLUTE: " + indices + ", ROW: 1"))
                .measurements(measurements(ON_ITEM, 1500, random))
                .build();
    }

    private static List<Measurement> measurements(List<MeasurementType> types, int largestHundredths, Random random) {
        List<Measurement> measurements = new ArrayList<>();
        for (MeasurementType type : types) {
            long nominal = 50L + random.nextInt(largestHundredths);
            measurements.add(Measurement.builder()
                    .type(type)
                    .code(type.getCode().orElseThrow())
                    .nominal(BigDecimal.valueOf(nominal, 2))
                    .minimum(BigDecimal.valueOf(nominal - 10, 2))
                    .maximum(BigDecimal.valueOf(nominal + 10, 2))
                    .value(BigDecimal.valueOf(10 * nominal - 100 + random.nextInt(200), 3))
                    .build());
        }
        return measurements;
    }
}
