package io.github.mtassets.examples;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.jdbc.AssetHistory;
import io.github.mtassets.jdbc.DurableBuffer;
import io.github.mtassets.jdbc.SeriesPoint;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.sqlite.SQLiteDataSource;

/** Records three shifts of a tool in SQLite, with a restart after each, and asks how it wore and when it is due. */
public final class ToolHistory {
    private static final String TOOL = "T2.0878";

    private ToolHistory() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("tool-history");
        SQLiteDataSource dataSource = new SQLiteDataSource();
        dataSource.setUrl("jdbc:sqlite:" + folder.resolve("tools.db"));
        List<CuttingTool> tools =
                AssetXml.reader().read(Path.of("examples/tool-list.xml")).getAssets(CuttingTool.class);

        Clock clock = Clock.fixed(Instant.parse("2030-01-07T06:00:00Z"), ZoneOffset.UTC);
        for (String diameter : List.of("11.994", "11.991", "11.987")) {
            clock = Clock.offset(clock, Duration.ofHours(8));
            try (DurableBuffer store = DurableBuffer.builder(dataSource)
                    .settings(AssetBuffer.builder().clock(clock))
                    .open()) {
                tools.forEach(store::putIfNewer);
                workAShift(store.getBuffer(), diameter, clock);
            }
        }

        AssetHistory history = AssetHistory.open(dataSource).withClock(clock);
        for (SeriesPoint<BigDecimal> point : history.getSeries(TOOL, CuttingTool::getDiameter)) {
            System.out.println(point);
        }
        System.out.println(history.estimateLife(TOOL).map(Object::toString).orElse("no estimate"));

        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    private static void workAShift(AssetBuffer buffer, String diameter, Clock clock) {
        buffer.update(
                TOOL,
                CuttingTool.class,
                tool -> tool.recordUse(LifeType.MINUTES, BigDecimal.valueOf(20), clock)
                        .recordMeasurement(Measurement.of(MeasurementType.CUTTING_DIAMETER_MAX, diameter), clock));
    }
}
