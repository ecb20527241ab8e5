package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.everything;
import static io.github.mtassets.jdbc.Fixtures.ids;
import static io.github.mtassets.jdbc.Fixtures.large;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.agent.AssetStorageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "An open file can be neither moved nor deleted there")
class SqliteFileTest {
    @TempDir
    Path folder;

    private DataSource source(String name) {
        return TestDatabase.source("jdbc:sqlite:" + folder.resolve(name));
    }

    private void copy(String from, String to) throws IOException {
        Files.copy(folder.resolve(from), folder.resolve(to), REPLACE_EXISTING);
    }

    private static void assertTakesNoChange(DurableBuffer store) {
        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(() -> store.getBuffer().put(tool("lost", 1)))
                    .isInstanceOf(AssetStorageException.class)
                    .hasMessageContaining("deleted, moved or replaced");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tools.db", "tools.db-wal"})
    void aDeletedFileTakesNoChange(String name) throws IOException {
        try (DurableBuffer store = DurableBuffer.open(source("tools.db"))) {
            store.getBuffer().put(tool("A", 1));
            Files.delete(folder.resolve(name));
            assertTakesNoChange(store);
            assertThat(ids(everything(store.getBuffer()))).containsExactly("A");
        }
    }

    @Test
    void aMovedFileHasAllThatWasStoredAndWorksAgainOnceItIsBack() throws IOException {
        try (DurableBuffer store = DurableBuffer.open(source("tools.db"))) {
            store.getBuffer().put(tool("A", 1));
            Files.move(folder.resolve("tools.db"), folder.resolve("moved.db"));
            assertTakesNoChange(store);
            copy("moved.db", "tools.db");
            assertTakesNoChange(store);
            copy("moved.db", "copy.db");
            assertThat(AssetHistory.open(source("copy.db")).getVersions("A")).hasSize(1);
            Files.move(folder.resolve("moved.db"), folder.resolve("tools.db"), REPLACE_EXISTING);
            assertThat(store.getBuffer().put(tool("B", 2))).isTrue();
        }
        try (DurableBuffer store = DurableBuffer.open(source("tools.db"))) {
            assertThat(ids(everything(store.getBuffer()))).containsExactly("B", "A");
        }
    }

    private void execute(String name, String sql) throws SQLException {
        try (Connection connection = source(name).getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Test
    void aBackupUnderAnotherStatesLogIsRefusedAndLeftAsItIs() throws IOException, SQLException {
        try (DurableBuffer store = DurableBuffer.open(source("tools.db"))) {
            IntStream.range(0, 5).forEach(i -> store.getBuffer().put(tool("T" + i, i)));
        }
        copy("tools.db", "restored.db");
        try (DurableBuffer store = DurableBuffer.open(source("tools.db"))) {
            IntStream.range(0, 20).forEach(i -> store.getBuffer().put(large("L" + i)));
            execute("tools.db", "PRAGMA wal_checkpoint(TRUNCATE)");
            store.getBuffer().put(tool("T0", 9));
            copy("tools.db-wal", "restored.db-wal");
        }
        byte[] backup = Files.readAllBytes(folder.resolve("restored.db"));
        assertThatThrownBy(() -> DurableBuffer.open(source("restored.db")))
                .isInstanceOf(AssetStorageException.class)
                .hasMessageContainingAll("damaged", "remove its -wal");
        assertThat(folder.resolve("restored.db")).hasBinaryContent(backup);

        Files.delete(folder.resolve("restored.db-wal"));
        try (DurableBuffer store = DurableBuffer.open(source("restored.db"))) {
            assertThat(store.getBuffer().getCount()).isEqualTo(5);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?mode=ro"})
    void readingLeavesNothingBehind(String options) {
        try (DurableBuffer store = DurableBuffer.open(source("tools.db"))) {
            store.getBuffer().put(tool("A", 1));
        }
        String url = "jdbc:sqlite:" + folder.toUri();
        assertThat(AssetHistory.open(TestDatabase.source(url + "tools.db" + options))
                        .getVersions("A"))
                .hasSize(1);
        assertThatThrownBy(() -> AssetHistory.open(TestDatabase.source(url + "tols.db" + options)))
                .isInstanceOf(AssetStorageException.class);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("tools.db", "tools.db-writer1");
    }
}
