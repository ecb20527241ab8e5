package io.github.mtassets.jdbc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.jdbc.DurableBuffer;
import io.github.mtassets.jdbc.TestDatabase;
import io.github.mtassets.testing.SampleAssets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The step to a next format is made up. */
class MigrationTest {
    private static final String NEW_COLUMN = "ALTER TABLE mtassets_version ADD COLUMN weight_g $NUMBER";

    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private final DurableBuffer old = database.open();

    private static Schema followedBy(String... statements) {
        List<List<String>> steps = new ArrayList<>(Schema.CURRENT.steps());
        steps.add(List.of(statements));
        return new Schema(steps);
    }

    @Test
    void aStepRunsOnceKeepsTheDataAndStopsEarlierWriters() throws SQLException {
        old.getBuffer().put(SampleAssets.faceMill());
        Schema next = followedBy(NEW_COLUMN, "UPDATE mtassets_version SET weight_g = 1.5");
        try (Session session = new Database(database.source()).connect()) {
            next.establish(session);
            next.establish(session);
        }
        assertThat(database.query("SELECT asset_type, weight_g FROM mtassets_version"))
                .containsExactly("CuttingTool|1.5");
        assertThatThrownBy(() -> old.getBuffer().put(SampleAssets.stepDrill())).hasMessageContaining("open it again");
    }

    @Test
    void aStepThatFailsLeavesNoTrace() throws SQLException {
        try (Session session = new Database(database.source()).connect()) {
            assertThatThrownBy(() ->
                            followedBy(NEW_COLUMN, "DROP TABLE nothing_here").establish(session))
                    .isInstanceOf(SQLException.class);
            assertThat(old.getBuffer().put(SampleAssets.stepDrill())).isTrue();
            followedBy(NEW_COLUMN).establish(session);
        }
    }
}
