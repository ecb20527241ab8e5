package io.github.mtassets.benchmarks;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.jdbc.AssetHistory;
import io.github.mtassets.jdbc.DurableBuffer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.sqlite.SQLiteDataSource;

/** Durable buffers in SQLite files. They lie in the working directory, as the temporary one may be in memory. */
final class Store implements AutoCloseable {
    private static final int VERSIONS_OF_EACH = 100;

    /** The compiler goes by counts of calls. At a disk's pace they come so slowly that it seems to be done before it is. */
    private static final int CALLS_UNTIL_COMPILED = 20_000;

    private final Path folder = Files.createTempDirectory(Path.of(""), "mtassets-benchmark");

    private Store() throws IOException {}

    private DataSource file(String name) {
        SQLiteDataSource source = new SQLiteDataSource();
        source.setUrl("jdbc:sqlite:" + folder.resolve(name));
        return source;
    }

    /** The bare insert has the store's own settings for the journal, and its text is made beforehand. */
    static Figure put(List<Asset> tools) throws Exception {
        List<Asset> versions = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        AssetBuffer hashing = AssetBuffer.create();
        for (int i = 0; i < 4 * tools.size(); i++) {
            Asset tool = tools.get(i % tools.size()).toBuilder()
                    .serialNumber("v" + i)
                    .timestamp(null)
                    .build();
            versions.add(tool);
            hashing.put(tool);
            texts.add(AssetXml.writer()
                    .withIndent(false)
                    .format(hashing.get(tool.getAssetId().orElseThrow()).orElseThrow())
                    .getText());
        }
        AtomicInteger puts = new AtomicInteger();
        AtomicInteger inserts = new AtomicInteger();
        try (Store store = new Store();
                DurableBuffer durable = DurableBuffer.open(store.file("durable.db"));
                Connection bare = store.file("bare.db").getConnection()) {
            execute(
                    bare,
                    "PRAGMA journal_mode = WAL",
                    "PRAGMA synchronous = FULL",
                    "PRAGMA fullfsync = 1",
                    "CREATE TABLE bare (xml TEXT)");
            try (PreparedStatement insert = bare.prepareStatement("INSERT INTO bare VALUES (?)")) {
                Callable<?> ours = () -> {
                    require(durable.getBuffer().put(versions.get(puts.getAndIncrement() % versions.size())));
                    return durable;
                };
                Callable<?> theirs = () -> {
                    insert.setString(1, texts.get(inserts.getAndIncrement() % texts.size()));
                    return insert.executeUpdate();
                };
                for (int i = 0; i < CALLS_UNTIL_COMPILED; i++) {
                    ours.call();
                    theirs.call();
                }
                return Comparison.BY_THE_CLOCK.ratio(ours, theirs);
            }
        }
    }

    static Figure series() throws Exception {
        try (Store store = new Store()) {
            int many = 1_000_000 / VERSIONS_OF_EACH;
            int few = 10_000 / VERSIONS_OF_EACH;
            AssetHistory larger = store.history("larger.db", many);
            AssetHistory smaller = store.history("smaller.db", few);
            return Comparison.BY_THE_CLOCK.ratio(() -> seriesOfAny(larger, many), () -> seriesOfAny(smaller, few));
        }
    }

    /** All tools change in turn, so that one tool's versions lie scattered over the whole file. */
    private AssetHistory history(String name, int count) {
        List<CuttingTool> tools =
                IntStream.rangeClosed(1, count).mapToObj(Tools::tool).toList();
        try (DurableBuffer durable = DurableBuffer.builder(file(name))
                .settings(AssetBuffer.builder().unlimited())
                .open()) {
            for (int round = 0; round < VERSIONS_OF_EACH; round++) {
                BigDecimal minutes = BigDecimal.valueOf(round, 1);
                durable.getBuffer()
                        .replaceAll(
                                AssetQuery.all(),
                                tools.stream()
                                        .map(tool -> tool.recordUse(LifeType.MINUTES, minutes))
                                        .toList());
            }
            return durable.getHistory();
        }
    }

    private static List<?> seriesOfAny(AssetHistory history, int tools) {
        String assetId = "T" + (1 + ThreadLocalRandom.current().nextInt(tools)) + ".1";
        List<?> series = history.getSeries(assetId, tool -> tool.getRemainingLife(LifeType.MINUTES));
        require(series.size() == VERSIONS_OF_EACH);
        return series;
    }

    private static void require(boolean didTheWork) {
        if (!didTheWork) {
            throw new IllegalStateException("The call did not do the work that is to be measured");
        }
    }

    private static void execute(Connection connection, String... statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
