package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.events;
import static io.github.mtassets.jdbc.Fixtures.everything;
import static io.github.mtassets.jdbc.Fixtures.ids;
import static io.github.mtassets.jdbc.Fixtures.large;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.agent.Subscription;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetRequest;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.Asset;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FailureTest {
    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private volatile Runnable beforeCommit = () -> {};
    private volatile boolean down;
    private final AtomicInteger refusedConnections = new AtomicInteger();

    /** The real database, with a hand on the moment of each commit. */
    private DataSource interfered() {
        return TestDatabase.proxy(DataSource.class, (source, get, none) -> {
            if (down) {
                refusedConnections.incrementAndGet();
                throw new SQLException("No route to jdbc:postgresql://plant/tools?password=open sesame");
            }
            Connection real = database.source().getConnection();
            AtomicBoolean begun = new AtomicBoolean();
            return TestDatabase.proxy(Connection.class, (self, method, arguments) -> {
                if (method.getName().equals("commit")) {
                    return commit(real, real, method, arguments);
                }
                Object result = TestDatabase.call(real, method, arguments);
                if (!(result instanceof PreparedStatement statement)) {
                    return result;
                }
                String sql = (String) arguments[0];
                return TestDatabase.proxy(PreparedStatement.class, (same, use, values) -> {
                    if (use.getName().startsWith("execute")) {
                        begun.set(sql.startsWith("BEGIN") || (begun.get() && !sql.equals("COMMIT")));
                        if (sql.equals("COMMIT")
                                || (sql.startsWith("INSERT") && !begun.get() && real.getAutoCommit())) {
                            return commit(real, statement, use, values);
                        }
                    }
                    return TestDatabase.call(statement, use, values);
                });
            });
        });
    }

    /** While the database is down, the commit happens and its answer is lost. */
    private Object commit(Connection connection, Object target, Method method, Object[] arguments) throws Throwable {
        beforeCommit.run();
        Object result = TestDatabase.call(target, method, arguments);
        if (down) {
            connection.close();
            throw new SQLException("The connection was lost");
        }
        return result;
    }

    static Stream<Named<Consumer<AssetBuffer>>> changes() {
        return Stream.of(
                Named.of("put that evicts", buffer -> buffer.put(large("C"))),
                Named.of(
                        "update",
                        buffer -> buffer.update(
                                "A", old -> old.toBuilder().station("s").build())),
                Named.of("remove", buffer -> buffer.remove("A")),
                Named.of("remove all", buffer -> buffer.removeAll(AssetQuery.all())),
                Named.of("table", buffer -> buffer.replaceAll(AssetQuery.all(), List.of(large("C"), large("D")))));
    }

    private DurableBuffer fullBuffer(DataSource source) {
        DurableBuffer store = database.open(
                DurableBuffer.builder(source).settings(AssetBuffer.builder().capacity(2)));
        Stream.of("A", "B").forEach(id -> store.getBuffer().put(large(id)));
        return store;
    }

    private List<String> stored() {
        return Stream.of(
                        "SELECT * FROM mtassets_asset ORDER BY asset_id",
                        "SELECT version, hash FROM mtassets_version ORDER BY version")
                .flatMap(sql -> database.query(sql).stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aFullDiskChangesNothingAndPasses(Consumer<AssetBuffer> change) {
        DurableBuffer store = fullBuffer(database.source());
        AssetBuffer buffer = store.getBuffer();
        List<Asset> before = everything(buffer);
        List<String> rows = stored();
        List<String> events = events(buffer);
        database.fillDisk();
        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(() -> change.accept(buffer))
                    .isInstanceOf(AssetStorageException.class)
                    .hasMessageContainingAll("not stored", "full");
        }
        assertThat(everything(buffer)).isEqualTo(before);
        assertThat(stored()).isEqualTo(rows);
        assertThat(events).isEmpty();
        database.freeDisk();
        change.accept(buffer);
        assertThat(events).isNotEmpty();
        store.close();
        assertThat(everything(database.open().getBuffer()))
                .isEqualTo(everything(buffer))
                .isNotEqualTo(before);
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aCommitThatWasNeverConfirmedIsTakenBack(Consumer<AssetBuffer> change) {
        DurableBuffer store = fullBuffer(interfered());
        List<String> rows = stored();
        List<String> events = events(store.getBuffer());
        down = true;
        assertThatThrownBy(() -> change.accept(store.getBuffer())).isInstanceOf(AssetStorageException.class);
        assertThat(events).isEmpty();
        assertThat(stored()).isNotEqualTo(rows);
        down = false;
        store.close();
        assertThat(stored()).isEqualTo(rows);
    }

    @Test
    void readersDoNotWaitForACommit() throws Exception {
        DurableBuffer store = fullBuffer(interfered());
        CompletableFuture<List<String>> seen = new CompletableFuture<>();
        beforeCommit = () -> {
            seen.completeAsync(() ->
                            ids(store.getBuffer().toDocument(AssetQuery.all()).getAssets()))
                    .orTimeout(1, TimeUnit.MINUTES)
                    .join();
            assertThat(AssetHistory.open(database.source()).getVersions("C")).isEmpty();
        };
        store.getBuffer().put(tool("C", 1));
        assertThat(seen.get()).containsExactly("B", "A");
    }

    @Test
    void httpSaysThatNothingChangedAndNoSecret() throws Exception {
        DurableBuffer store = fullBuffer(interfered());
        try (AssetServer server = AssetServer.builder(AssetHandler.builder(store.getBuffer())
                        .allowWrites(true)
                        .build())
                .port(0)
                .start()) {
            HttpClient client = HttpClient.newHttpClient();
            URI uri = server.getUri().resolve("/asset/A");
            HttpRequest put = HttpRequest.newBuilder(uri)
                    .PUT(HttpRequest.BodyPublishers.ofString("<Gauge/>"))
                    .build();
            down = true;
            for (HttpRequest request :
                    List.of(put, HttpRequest.newBuilder(uri).DELETE().build())) {
                HttpResponse<String> reply = client.send(request, HttpResponse.BodyHandlers.ofString());
                assertThat(reply.statusCode()).isEqualTo(503);
                assertThat(reply.body()).contains("nothing was changed").doesNotContain("jdbc", "sesame");
            }
            assertThat(client.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("<CuttingTool");
            down = false;
            assertThat(client.send(put, HttpResponse.BodyHandlers.ofString()).statusCode())
                    .isEqualTo(200);
        }
        assertThat(store.getHistory().getVersions("A"))
                .extracting(version -> version.getAsset().getAssetType())
                .containsExactly("CuttingTool", "Gauge");
    }

    @Test
    void noStackTraceHasThePassword() {
        down = true;
        StringWriter trace = new StringWriter();
        catchThrowable(() -> DurableBuffer.open(interfered())).printStackTrace(new PrintWriter(trace));
        assertThat(trace.toString())
                .contains("cannot be opened: No route to jdbc:...")
                .doesNotContain("sesame");
    }

    @Test
    void aRecorderMissesNothingInAnOutage() throws InterruptedException {
        DurableBuffer store = fullBuffer(interfered());
        AssetBuffer source = AssetBuffer.create();
        down = true;
        try (Subscription recording = source.subscribe(store.recorder())) {
            IntStream.rangeClosed(1, 3).forEach(pot -> source.put(tool("T", pot)));
            assertThat(recording.flush(Duration.ofMillis(100))).isFalse();
            down = false;
            assertThat(recording.flush(Duration.ofMinutes(1))).isTrue();
        }
        assertThat(store.getHistory().getVersions("T"))
                .extracting(AssetVersion::getNumber)
                .containsExactly(3L, 4L, 5L);
    }

    @Test
    @Tag("slow")
    void aWriterThatWasOvertakenSaysSoWithoutBeingAskedToWrite() throws Exception {
        DurableBuffer store = fullBuffer(database.source());
        AssetHandler handler = AssetHandler.of(store.getBuffer());
        assertThat(store.getBuffer().getStorageProblem()).isEmpty();
        database.execute("UPDATE mtassets_buffer SET writer = 'another', changes = changes + 1");
        Fixtures.await(() -> store.getBuffer().whyOutOfDate().isPresent());
        assertThat(store.getBuffer().getStorageProblem().orElseThrow()).contains("out of date", "another writer");
        for (String path : List.of("/assets", "/asset/A", "/current")) {
            assertThat(handler.handle(AssetRequest.of("GET", path)).getStatus()).isEqualTo(503);
        }
        assertThatThrownBy(() -> store.getBuffer().remove("A")).hasMessageContaining("another writer");
        assertThat(store.getHistory().getVersions("A")).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aBackupThatIsRestoredUnderTheWriterIsNotWrittenTo(Consumer<AssetBuffer> change) {
        DurableBuffer store = fullBuffer(database.source());
        Runnable restore = database.backUp();
        List<String> rows = stored();
        store.getBuffer().put(tool("B", 7));
        restore.run();
        assertThatThrownBy(() -> change.accept(store.getBuffer()))
                .isInstanceOf(AssetStorageException.class)
                .hasMessageContaining("backup was restored");
        assertThat(store.getBuffer().whyOutOfDate()).as("it has the newer data").isEmpty();
        assertThat(stored()).isEqualTo(rows);
        assertThat(database.open().getBuffer().put(tool("B", 8))).isTrue();
    }

    @Test
    void writesThatWaitForAFrozenDatabaseHoldUpNoReadAndFailTogether() throws Exception {
        DurableBuffer store = fullBuffer(interfered());
        AssetHandler handler =
                AssetHandler.builder(store.getBuffer()).allowWrites(true).build();
        CompletableFuture<Boolean> timeout = new CompletableFuture<>();
        AtomicInteger commits = new AtomicInteger();
        try (AssetServer server =
                AssetServer.builder(handler).port(0).maxConcurrentRequests(20).start()) {
            beforeCommit = () -> {
                commits.incrementAndGet();
                down = timeout.join();
            };
            HttpClient client = HttpClient.newHttpClient();
            List<CompletableFuture<HttpResponse<Void>>> puts = IntStream.range(0, 20)
                    .mapToObj(i -> client.sendAsync(
                            HttpRequest.newBuilder(server.getUri().resolve("/asset/G" + i))
                                    .PUT(HttpRequest.BodyPublishers.ofString("<Gauge/>"))
                                    .build(),
                            HttpResponse.BodyHandlers.discarding()))
                    .toList();
            Fixtures.await(() -> commits.get() == 1 && threadsInWrites() == 20);
            HttpRequest list =
                    HttpRequest.newBuilder(server.getUri().resolve("/assets")).build();
            assertThat(client.send(list, HttpResponse.BodyHandlers.discarding()).statusCode())
                    .isEqualTo(200);
            refusedConnections.set(0);
            timeout.complete(true);
            assertThat(puts).allMatch(put -> put.join().statusCode() == 503);
            assertThat(refusedConnections)
                    .as("the first write's second try, and the writer's own looks")
                    .hasValueLessThan(10);
        } finally {
            timeout.complete(true);
        }
    }

    private static long threadsInWrites() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().startsWith("mtassets-http"))
                .filter(thread -> thread.getKey().getState() == Thread.State.WAITING)
                .filter(thread -> Stream.of(thread.getValue())
                        .anyMatch(frame -> frame.getMethodName().equals("atomically")))
                .count();
    }
}
