package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.everything;
import static io.github.mtassets.jdbc.Fixtures.hour;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.ReasonCodes;
import java.io.IOException;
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
        database.copyFormat1("format-1");
        assertThat(AssetHistory.open(database.source()).getSeries("T1", CuttingTool::getPot))
                .as("a reader needs no migration")
                .hasSize(2);
        assertThat(database.query("SELECT version FROM mtassets_schema")).containsExactly("1");
        database.execute("CREATE VIEW my_own AS SELECT asset_id FROM mtassets_current");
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
        assertThat(database.query("SELECT count(*) FROM my_own")).containsExactly("4");
    }

    /** The first release called all four tools ready, and its clock was in the year 2236 for one version. */
    @Test
    void theCurrentRowsOfFormat1GetTodaysAnswers() throws IOException {
        database.copyFormat1("format-1-answers");
        assertThat(database.query("SELECT DISTINCT readiness FROM mtassets_version WHERE asset_type = 'CuttingTool'"))
                .containsExactly("READY");
        assertThat(AssetHistory.open(database.source()).getVersions("spent"))
                .extracting(version ->
                        version.getReadiness().orElseThrow().getState().name())
                .containsExactly("READY", "UNUSABLE");
        DurableBuffer store = database.open();
        assertThat(
                        database.query(
                                "SELECT asset_id, readiness, reason_codes, serial_number FROM mtassets_current ORDER BY version"))
                .containsExactly(
                        "EM10|null|null|null",
                        "spent|UNUSABLE|" + ReasonCodes.LIFE_SPENT + "|sspent",
                        "left|UNKNOWN|" + ReasonCodes.PLACE_COLLISION + "|sleft",
                        "right|UNKNOWN|" + ReasonCodes.PLACE_COLLISION + "|sright",
                        "good|READY|null|sgood");
        assertThat(store.getHistory().getSeries("good", CuttingTool::getPot))
                .extracting(SeriesPoint::toString)
                .containsExactly("2025-03-03T13:00:00Z 3", "2025-03-03T15:00:00Z 4", "2025-03-03T15:00:00Z 5");
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        database.open().close();
        database.execute("UPDATE mtassets_schema SET version = 3");
        assertRefusedUntouched("format 3, which needs a later release");
        assertThat(database.query("SELECT version FROM mtassets_schema")).containsExactly("3");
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
