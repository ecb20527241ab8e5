package io.github.mtassets.agent.http;

import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetJournal;
import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.model.Asset;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FailingStoreTest {
    private final CompletableFuture<Void> timeLimit = new CompletableFuture<>();
    private final AtomicInteger commits = new AtomicInteger();
    private volatile String outOfDate;
    private final AssetBuffer buffer =
            AssetBuffer.builder().build(new Frozen(), AssetJournal.Contents.of(null, List.of(), List.of()));

    private final class Frozen implements AssetJournal {
        @Override
        public void start(int capacity, Clock clock) {}

        @Override
        public Asset asKept(Asset asset) {
            return asset;
        }

        @Override
        public void commit(List<Entry> entries, List<String> evictedIds, Instant now) {
            commits.incrementAndGet();
            timeLimit.join();
            throw new AssetStorageException("The database does not answer", null);
        }

        @Override
        public Optional<String> whyOutOfDate() {
            return Optional.ofNullable(outOfDate);
        }
    }

    @Test
    void readsGoOnAndWaitingWritesFailTogether() throws Exception {
        AssetHandler handler = AssetHandler.builder(buffer).allowWrites(true).build();
        try (AssetServer server =
                AssetServer.builder(handler).port(0).maxConcurrentRequests(1).start()) {
            AssetClient client = AssetClient.of(server.getUri());
            FutureTask<?> first = new FutureTask<>(() -> client.put(tool("T1")));
            new Thread(first).start();
            Fixtures.await(() -> commits.get() == 1);
            FutureTask<?> second = new FutureTask<>(() -> buffer.remove("T1") || buffer.put(tool("T2")));
            Thread waiting = new Thread(second);
            waiting.start();
            Fixtures.await(() -> waiting.getState() == Thread.State.WAITING);

            assertThat(client.read().getAssets()).isEmpty();
            timeLimit.complete(null);
            assertThat(first).failsWithin(Fixtures.PATIENCE);
            assertThat(second).failsWithin(Fixtures.PATIENCE);
            assertThat(commits).hasValue(1);
            assertThat(buffer.getStorageProblem()).contains("The database does not answer");
        }
    }

    @Test
    void aBufferThatIsOutOfDateSaysSo() {
        outOfDate = "Another writer has taken over";
        AssetResponse reply = AssetHandler.of(buffer).handle(AssetRequest.of("GET", "/assets"));
        assertThat(reply.getStatus()).isEqualTo(503);
        assertThat(reply.getText()).contains("out of date", outOfDate);
    }
}
