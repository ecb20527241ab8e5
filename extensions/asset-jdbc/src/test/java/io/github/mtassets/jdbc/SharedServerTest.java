package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the administrator of a server does around a store. */
@EnabledIfEnvironmentVariable(named = TestDatabase.POSTGRES_VARIABLE, matches = ".+", disabledReason = "Needs a server")
class SharedServerTest {
    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    @RegisterExtension
    final TestDatabase ownSchema = new TestDatabase();

    @Test
    void aStoreIsFoundAndMigratedAlongTheSearchPath() throws IOException {
        database.copyFormat1("format-1");
        DataSource source = TestDatabase.source(ownSchema.url() + "," + database.schema());
        assertThat(AssetHistory.open(source).getVersions("T1")).hasSize(2);
        try (DurableBuffer store = DurableBuffer.open(source)) {
            assertThat(store.getBuffer().get("T1")).isPresent();
            store.getBuffer().put(tool("T1", 5));
        }
        assertThat(ownSchema.query("SELECT relname FROM pg_class WHERE relnamespace = current_schema()::regnamespace"))
                .isEmpty();
        assertThat(database.query(
                        "SELECT place, tool_id FROM mtassets_current WHERE buffer = 'default' AND asset_id = 'T1'"))
                .containsExactly("5|t");
    }

    @Test
    void aStoreIsMadeAndMigratedWhereAllTablesArePublished() throws IOException {
        database.copyFormat1("format-1");
        database.execute("CREATE PUBLICATION " + database.schema() + " FOR ALL TABLES");
        try {
            for (TestDatabase each : new TestDatabase[] {database, ownSchema}) {
                DurableBuffer store = each.open(each.builder().keepVersions(1));
                store.getBuffer().put(tool("A", 1));
                store.getBuffer().put(tool("A", 2));
                assertThat(store.getHistory().getVersions("A")).hasSize(1);
            }
        } finally {
            database.execute("DROP PUBLICATION " + database.schema());
        }
    }
}
