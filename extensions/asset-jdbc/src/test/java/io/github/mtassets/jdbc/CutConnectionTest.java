package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.events;
import static io.github.mtassets.jdbc.Fixtures.everything;
import static io.github.mtassets.jdbc.Fixtures.ids;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetStorageException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledIfEnvironmentVariable(named = TestDatabase.POSTGRES_VARIABLE, matches = ".+", disabledReason = "Needs a server")
class CutConnectionTest {
    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private final Relay relay = new Relay(database.url());
    private final DurableBuffer store = database.open(DurableBuffer.builder(relay.source()));
    private final AssetBuffer buffer = store.getBuffer();
    private final List<String> events = events(buffer);

    CutConnectionTest() throws IOException {}

    @AfterEach
    void closeRelay() throws IOException {
        relay.close();
    }

    private void assertStored(String... assetIds) {
        assertThat(database.query("SELECT asset_id FROM mtassets_version ORDER BY version"))
                .containsExactly(assetIds);
        assertThat(events)
                .isEqualTo(Stream.of(assetIds).map(id -> "ADDED " + id).toList());
    }

    private void assertPutFails(String assetId, String words) {
        assertThatThrownBy(() -> buffer.put(tool(assetId, 1)))
                .isInstanceOf(AssetStorageException.class)
                .hasMessageContaining(words);
    }

    @Test
    void callsFailInAnOutageAndWorkAfterIt() {
        relay.down = true;
        relay.cut();
        assertPutFails("A", "not stored");
        relay.down = false;
        buffer.put(tool("B", 1));
        assertStored("B");
        assertThatThrownBy(database::open).hasMessageContaining("in use by another writer");
    }

    @Test
    @Tag("slow")
    void aServerThatFreezesFailsAChangeWithoutBlamingAnotherWriter() throws InterruptedException {
        store.close();
        AssetBuffer impatient = database.open(DurableBuffer.builder(relay.source("&socketTimeout=2")))
                .getBuffer();
        relay.frozen = true;
        assertThatThrownBy(() -> impatient.put(tool("A", 1)))
                .isInstanceOf(AssetStorageException.class)
                .hasMessageNotContaining("another writer");
        relay.frozen = false;
        // The writer's own look may still be waiting, and a change that queues behind it fails with it.
        Fixtures.await(() -> catchThrowable(() -> impatient.put(tool("B", 1))) == null);
        assertThat(database.query("SELECT asset_id FROM mtassets_version")).containsExactly("B");
    }

    @Test
    void aLockThatTheServerStillHoldsForALostConnectionIsRegained() {
        relay.cutUnnoticed();
        buffer.put(tool("A", 1));
        assertStored("A");
    }

    @Test
    void aCommitWhoseAnswerIsLostIsStoredOnce() {
        relay.atCommit = relay::cutUnnoticed;
        assertThat(buffer.put(tool("A", 1))).isTrue();
        assertThat(relay.atCommit).isNull();
        assertStored("A");
        relay.atCommit = relay::cutUnnoticed;
        assertThat(buffer.remove("A")).isTrue();
        assertThat(relay.atCommit).isNull();
        assertThat(database.query("SELECT version FROM mtassets_version ORDER BY version"))
                .containsExactly("1", "2");
    }

    @Test
    void aCommitOfACallThatFailedIsTakenBackWhenTheServerIsBack() {
        relay.down = true;
        relay.atCommit = relay::cut;
        assertPutFails("A", "not stored");
        assertThat(database.query("SELECT asset_id FROM mtassets_current")).containsExactly("A");
        relay.down = false;
        buffer.put(tool("B", 1));
        assertStored("B");
    }

    @Test
    void aWriterThatWasReplacedMeanwhileUndoesNothingAndWritesNothing() {
        relay.down = true;
        relay.atCommit = relay::cut;
        assertPutFails("A", "not stored");
        DurableBuffer successor = database.open();
        successor.getBuffer().put(tool("B", 1));
        relay.down = false;
        assertPutFails("C", "opened by another writer");
        successor.close();
        assertPutFails("C", "opened by another writer");
        store.close();
        assertThat(ids(everything(database.open().getBuffer()))).containsExactly("B", "A");
    }
}
