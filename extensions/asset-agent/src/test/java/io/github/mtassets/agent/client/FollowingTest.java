package io.github.mtassets.agent.client;

import static io.github.mtassets.agent.Fixtures.await;
import static io.github.mtassets.agent.Fixtures.everything;
import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.ids;
import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetRequest;
import io.github.mtassets.agent.http.AssetResponse;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.agent.http.ReplyStream;
import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.model.Asset;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The watcher over {@code /sample}. With an interval of an hour, whatever it learns is thanks to the stream. */
@Timeout(120)
class FollowingTest implements WatchListener {
    private static final Duration HOUR = Duration.ofHours(1);

    private final AssetBuffer buffer = AssetBuffer.builder().capacity(3).build();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<ReplyStream> streams = new CopyOnWriteArrayList<>();
    private final Map<String, Asset> told = new ConcurrentHashMap<>();
    private final AtomicInteger restarts = new AtomicInteger();
    private final AtomicInteger overruns = new AtomicInteger();
    private final AtomicInteger parts = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** Held to stall the streams. */
    private final ReentrantLock wire = new ReentrantLock();

    private volatile AssetHandler handler =
            AssetHandler.builder(buffer).device("Mill", "mill-1").build();
    private volatile boolean canStream = true;
    private HttpServer server;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(Arguments.loopback(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        AssetResponse response = handler.handle(
                AssetRequest.of("GET", exchange.getRequestURI().toString()).withStreamingAllowed(canStream));
        requests.add(exchange.getRequestURI().getPath());
        response.getHeaders().forEach(exchange.getResponseHeaders()::set);
        exchange.getResponseHeaders().set("Connection", "close");
        try (exchange;
                ReplyStream stream = response.getStream().orElse(null)) {
            exchange.sendResponseHeaders(response.getStatus(), 0);
            Wire output = new Wire(exchange);
            if (stream == null) {
                response.writeBody(output);
            } else {
                streams.add(stream);
                stream.writeTo(output);
            }
        }
    }

    private final class Wire extends FilterOutputStream {
        Wire(HttpExchange exchange) {
            super(exchange.getResponseBody());
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
            overruns.addAndGet(text.contains("OUT_OF_RANGE") ? 1 : 0);
            if (!text.startsWith("--")) {
                out.write(bytes, offset, length);
                return;
            }
            parts.incrementAndGet();
            wire.lock();
            try {
                out.write(bytes, offset, length);
            } finally {
                wire.unlock();
            }
        }
    }

    @Override
    public void onEvent(AssetEvent event) {
        told.put(event.getAssetId(), event.getAsset().orElseThrow());
    }

    @Override
    public void onEvicted(Asset asset) {
        told.remove(asset.getAssetId().orElseThrow());
    }

    @Override
    public void onRestart() {
        restarts.incrementAndGet();
    }

    private AssetWatcher.Builder watcher(Duration interval) {
        URI uri = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
        return AssetWatcher.builder(AssetClient.of(uri)).interval(interval).listener(this);
    }

    private long count(String path) {
        return requests.stream().filter(path::equals).count();
    }

    private void awaitEqual(AssetWatcher watcher, AssetBuffer source) throws InterruptedException {
        List<Asset> all = everything(source);
        await(() -> watcher.getAssets().equals(source.query(AssetQuery.all()))
                && told.size() == all.size()
                && told.values().containsAll(all));
    }

    @Test
    void endsEqualToTheBufferAfterRandomChangesAnOverrunAndARestart() throws Exception {
        Random random = new Random(6);
        AssetBuffer first = AssetBuffer.builder().capacity(40).build();
        handler = AssetHandler.builder(first).observationBufferSize(512).build();
        try (AssetWatcher watcher = watcher(HOUR).start()) {
            changeInBursts(first, 4000, random, watcher);
            int overrunsBefore = overruns.get();
            wire.lock();
            try {
                change(first, 1, 60, random);
                await(wire::hasQueuedThreads);
                change(first, 1999, 60, random);
            } finally {
                wire.unlock();
            }
            await(() -> overruns.get() > overrunsBefore);
            awaitEqual(watcher, first);

            AssetBuffer second = AssetBuffer.builder().capacity(40).build();
            handler = AssetHandler.builder(second).observationBufferSize(512).build();
            streams.forEach(ReplyStream::close);
            changeInBursts(second, 4000, random, watcher);
            assertThat(restarts).hasValue(1);
            assertThat(requests).anyMatch(path -> path.startsWith("/asset/"));
        }
    }

    /** At first there are fewer ids than places, so no list hides a mistake in following the events. */
    private void changeInBursts(AssetBuffer source, int changes, Random random, AssetWatcher watcher)
            throws InterruptedException {
        for (int done = 0; done < changes; done += 100) {
            for (int i = 0; i < 5; i++) {
                change(source, 20, done < changes / 2 ? 35 : 60, random);
                Thread.sleep(random.nextInt(4));
            }
            if (done % 400 == 300) {
                awaitEqual(watcher, source);
            }
        }
    }

    private static void change(AssetBuffer source, int changes, int ids, Random random) {
        for (int done = 0; done < changes; ) {
            String assetId = "G " + random.nextInt(ids);
            boolean changed = random.nextInt(4) == 0
                    ? source.remove(assetId)
                    : source.put(gauge(assetId, "d" + random.nextInt(3), "v" + random.nextInt()));
            done += changed ? 1 : 0;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fetchesOnlyWhatChangedWhetherOrNotTheServerCanStream(boolean streaming) throws Exception {
        canStream = streaming;
        buffer.put(tool("T1"));
        try (AssetWatcher watcher = watcher(HOUR).start()) {
            awaitEqual(watcher, buffer);
            buffer.put(tool("T2"));
            awaitEqual(watcher, buffer);
            buffer.put(tool("T1", "mill-1", 79));
            buffer.remove("T2");
            awaitEqual(watcher, buffer);
            assertThat(count("/assets")).isEqualTo(1);
        }
    }

    @Test
    void anIdleMirrorLivesOnHeartbeatsAndPollsWhenTheyStop() throws Exception {
        try (AssetWatcher watcher = watcher(Duration.ofMillis(10)).start()) {
            long lists;
            do {
                // A busy machine can make a heartbeat late, and so cause a poll.
                int first = parts.get();
                await(() -> parts.get() > first + 1 && watcher.isConnected());
                lists = count("/assets");
                Instant before = watcher.getLastSuccess().orElseThrow();
                await(() -> watcher.getLastSuccess().orElseThrow().isAfter(before) && parts.get() > first + 3);
            } while (count("/assets") > lists);
            wire.lock();
            try {
                buffer.put(tool("T1"));
                awaitEqual(watcher, buffer);
            } finally {
                wire.unlock();
            }
        }
    }

    @Test
    void keepsToItsQuery() throws Exception {
        AssetQuery tools = AssetQuery.all().withAssetType("CuttingTool").withDeviceUuid("Mill");
        buffer.put(tool("T1"));
        try (AssetWatcher watcher = watcher(HOUR).query(tools).start()) {
            await(() -> told.containsKey("T1"));
            buffer.put(gauge("G1", "mill-1", "ok"));
            buffer.put(tool("T2"));
            await(() -> ids(watcher.getAssets()).equals(List.of("T2", "T1")));
            buffer.put(tool("T1", "lathe-1", 80));
            await(() -> ids(watcher.getAssets()).equals(List.of("T2")));
            buffer.put(gauge("T2", "mill-1", "no tool"));
            await(told::isEmpty);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mill", "mill-1"})
    @Timeout(20) // Less than the pause between polls beside a stream that tells all.
    void seesAToolLeaveTheDeviceOfItsUrl(String device) throws Exception {
        buffer.put(gauge("G1", "lathe-1", "ok"));
        buffer.put(tool("T1"));
        URI uri = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + device);
        try (AssetWatcher watcher = AssetWatcher.builder(AssetClient.of(uri))
                .interval(Duration.ofMillis(50))
                .start()) {
            await(() -> parts.get() > 1 && watcher.get("T1").isPresent());
            buffer.put(tool("T1", "lathe-1", 80));
            await(() -> watcher.getAssets().isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"no routes", "no place", "turned off"})
    void keepsPollingWithoutAStreamThatTellsAll(String why) throws Exception {
        handler = AssetHandler.builder(buffer)
                .serveObservations(!why.equals("no routes"))
                .maxStreams(1)
                .build();
        if (why.equals("no place")) {
            handler.handle(AssetRequest.of("GET", "/sample?interval=0").withStreamingAllowed(true));
        }
        try (AssetWatcher watcher = watcher(Duration.ofMillis(5))
                .followSample(!why.equals("turned off"))
                .start()) {
            await(() -> count("/assets") > 10);
            assertThat(watcher.isConnected()).isTrue();
            assertThat(streams).isEmpty();
        }
    }

    @Test
    void findsTheStreamAgainAfterAnOutage() throws Exception {
        AssetServer first = AssetServer.start(buffer, 0);
        try (AssetWatcher watcher = AssetWatcher.builder(AssetClient.of(first.getUri()))
                .interval(HOUR)
                .maxBackoff(Duration.ofMillis(1))
                .listener(this)
                .start()) {
            await(watcher::isConnected);
            first.close();
            await(() -> !watcher.isConnected());
            AssetServer second = AssetServer.start(buffer, first.getPort());
            try (second) {
                await(watcher::isConnected);
                buffer.put(tool("T1"));
                awaitEqual(watcher, buffer);
            }
        } finally {
            first.close();
        }
    }

    @Test
    void hangsUpWhenClosed() throws Exception {
        handler = AssetHandler.builder(buffer).maxStreams(1).build();
        AssetWatcher watcher = watcher(Duration.ofMillis(10)).start();
        await(() -> parts.get() > 0);
        watcher.close();
        AssetRequest another = AssetRequest.of("GET", "/sample?interval=0").withStreamingAllowed(true);
        await(() -> handler.handle(another).getStream().isPresent());
    }
}
