package io.github.mtassets.examples.snippets;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.jdbc.AssetHistory;
import io.github.mtassets.jdbc.AssetVersion;
import io.github.mtassets.jdbc.DeviceState;
import io.github.mtassets.jdbc.DurableBuffer;
import io.github.mtassets.jdbc.LifeEstimate;
import io.github.mtassets.jdbc.SeriesPoint;
import io.github.mtassets.model.tool.CuttingTool;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.sqlite.SQLiteDataSource;

/** The code of docs/store.md and the module's Javadoc. It is compiled and never run. */
@SuppressWarnings("UnusedVariable") // A snippet stops where the reader's own code would go on.
final class StoreSnippets {
    private StoreSnippets() {}

    static void keep(CuttingTool tool) {
        SQLiteDataSource dataSource = new SQLiteDataSource();
        dataSource.setUrl("jdbc:sqlite:tools.db");
        try (DurableBuffer store = DurableBuffer.open(dataSource)) {
            AssetBuffer buffer = store.getBuffer();
            buffer.put(tool);
        }
    }

    static void configure(DataSource dataSource) {
        DurableBuffer store = DurableBuffer.builder(dataSource)
                .name("mill-1")
                .settings(AssetBuffer.builder().capacity(4096))
                .keepFor(Duration.ofDays(365))
                .open();
    }

    static void ask(DataSource dataSource) {
        AssetHistory history = AssetHistory.open(dataSource);
        List<SeriesPoint<BigDecimal>> diameters = history.getSeries("T2.0877", CuttingTool::getDiameter);
        List<AssetVersion> lastTen = history.newest(10).getVersions("T2.0877");
        DeviceState atTheCrash = history.getState("mill-1", Instant.parse("2030-01-07T14:32:00Z"));
        Optional<Instant> due = history.estimateLife("T2.0877").map(LifeEstimate::getLimitTime);
    }
}
