package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.everything;
import static io.github.mtassets.jdbc.Fixtures.hour;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.model.tool.CuttingTool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredFormatTest {
    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private void assertRefusedUntouched(String words) throws IOException {
        byte[] before = TestDatabase.isPostgres() ? null : Files.readAllBytes(database.file());
        assertThatThrownBy(database::open)
                .isInstanceOf(AssetStorageException.class)
                .hasMessageContaining(words);
        assertThatThrownBy(() -> AssetHistory.open(database.source())).isInstanceOf(AssetStorageException.class);
        if (before != null) {
            assertThat(database.file()).hasBinaryContent(before);
        }
    }

    /** The two files were written by the first release with a store, and are never written again. */
    @Test
    void aStoreOfFormat1Opens() throws IOException {
        try (InputStream stored =
                getClass().getResourceAsStream(TestDatabase.isPostgres() ? "format-1.sql" : "format-1.db")) {
            if (TestDatabase.isPostgres()) {
                database.execute(new String(stored.readAllBytes(), UTF_8));
            } else {
                Files.copy(stored, database.file());
            }
        }
        DurableBuffer store = database.open();
        assertThat(store.getBuffer().getCapacity()).contains(3);
        assertThat(everything(store.getBuffer()))
                .extracting(asset -> asset.getAssetId().orElseThrow() + " " + asset.isRemoved() + " "
                        + asset.getHash().orElseThrow())
                .containsExactly(
                        "T1 false dg5wBvKJNXWu6RZ2pHuDDUUtGqbiWT/+0DOk4S4eMbY=",
                        "G1 true taUyVXD7FWbzdcaNiafXKpnbSEd3Ro3F1OKKx9L2b3U=",
                        "T2 false 8tg2kIybKYdbHSlPWgEM/GtXaUhO06QKe1tnigVP3yg=");
        assertThat(store.getHistory().getSeries("T1", CuttingTool::getPot))
                .extracting(SeriesPoint::toString)
                .containsExactly("2030-01-05T08:00:00Z 1", "2030-01-05T09:00:00Z 2");
        assertThat(store.getHistory().getVersions("gone")).hasSize(1);
        assertThat(store.getBuffer()
                        .put(tool("T1", 2).toBuilder().timestamp(hour(-1)).build()))
                .as("a stale timestamp")
                .isFalse();
        assertThat(store.getBuffer().put(tool("T1", 3))).isTrue();
        assertThat(AssetHistory.getBufferNames(database.source())).containsExactly("default", "lathe");
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        database.open().close();
        database.execute("UPDATE mtassets_schema SET version = 2");
        assertRefusedUntouched("format 2, which needs a later release");
        assertThat(database.query("SELECT version FROM mtassets_schema")).containsExactly("2");
    }

    @Test
    void othersTablesOfOurNamesAreRefused() throws IOException {
        database.execute("CREATE TABLE mtassets_asset (id INTEGER)");
        assertRefusedUntouched("no store");
    }

    @Test
    void aServerIsSharedButAFileIsNot() throws IOException {
        database.execute("CREATE TABLE orders (id INTEGER)");
        if (TestDatabase.isPostgres()) {
            assertThat(database.open().getBuffer().put(tool("A", 1))).isTrue();
        } else {
            assertRefusedUntouched("not a store");
            assertThat(database.file().getParent().toFile().list()).containsExactly("tools.db");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "<MTConnectAssets/>"})
    void aFileOfTextIsRefused(String text) throws IOException {
        assumeFalse(TestDatabase.isPostgres());
        Files.writeString(database.file(), text);
        assertRefusedUntouched("not a");
    }

    @Test
    void aDatabaseInMemoryIsRefused() {
        assertThatThrownBy(() -> DurableBuffer.open(TestDatabase.source("jdbc:sqlite::memory:")))
                .hasMessageContaining("would keep nothing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UPDATE mtassets_version SET asset_xml = '<CuttingTool'", "DELETE FROM mtassets_version"})
    void damageIsNamedAndHoldsNoLock(String damage) {
        try (DurableBuffer store = database.open()) {
            store.getBuffer().put(tool("A", 1));
        }
        database.execute(damage);
        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(database::open)
                    .isInstanceOf(AssetStorageException.class)
                    .hasMessageContaining("of the asset \"A\"");
        }
    }
}
