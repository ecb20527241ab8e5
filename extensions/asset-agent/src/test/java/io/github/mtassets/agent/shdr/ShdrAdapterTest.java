package io.github.mtassets.agent.shdr;

import static io.github.mtassets.agent.Fixtures.await;
import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.client.AssetWatcher;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.model.report.Finding;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ShdrAdapterTest {
    private final AssetBuffer machine = AssetBuffer.create();
    private final List<Finding> findings = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stopThreads() {
        threads.shutdownNow();
    }

    private ShdrAdapter.Builder adapter() {
        return ShdrAdapter.builder(machine).port(0).findings(findings::add);
    }

    private static Socket connect(int port) throws IOException {
        Socket socket = new Socket(Arguments.loopback(), port);
        socket.setSoTimeout((int) Fixtures.PATIENCE.toMillis());
        return socket;
    }

    private static BufferedReader lines(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    private Future<Long> feed(int port, AssetBuffer agent) {
        return threads.submit(() -> {
            try (Socket socket = connect(port)) {
                return ShdrReader.standard().feed(socket, agent, findings::add);
            }
        });
    }

    @Test
    void changesReachAnApplicationThroughAdapterAgentAndWatcherAcrossARestart() throws Exception {
        AssetBuffer agent = AssetBuffer.create();
        List.of("T1", "T2", "T3").forEach(id -> machine.put(tool(id)));
        machine.remove("T2");
        try (AssetServer server = AssetServer.start(agent, 0);
                AssetWatcher watcher = AssetWatcher.builder(AssetClient.of(server.getUri()))
                        .interval(Duration.ofMillis(20))
                        .start()) {
            int port = 0;
            for (int run = 0; run < 2; run++) {
                Future<Long> feeding;
                try (ShdrAdapter adapter = adapter().port(port).start()) {
                    port = adapter.getPort();
                    feeding = feed(port, agent);
                    await(() ->
                            Set.copyOf(Fixtures.everything(agent)).equals(Set.copyOf(Fixtures.everything(machine))));
                    machine.put(tool("T1", "mill-1", 70 + run));
                    machine.put(gauge("G" + run, "mill-1", "a|b"));
                    machine.remove("G" + run);
                    await(() ->
                            Set.copyOf(Fixtures.everything(agent)).equals(Set.copyOf(Fixtures.everything(machine))));
                    await(() -> watcher.getAssets().equals(machine.query(AssetQuery.all())));
                }
                assertThat(feeding.get()).isPositive();
                machine.remove("T3");
            }
        }
        assertThat(findings).noneMatch(Finding::isError);
    }

    @Test
    void sendsOneDeviceAgainOnEachConnectionAndAnswersPings() throws Exception {
        machine.put(tool("T1"));
        machine.put(tool("bad|id"));
        machine.put(tool("L1", "lathe-1", 80));
        machine.put(tool("T2"));
        try (ShdrAdapter adapter = adapter().deviceUuid("mill-1").start()) {
            for (int connection = 0; connection < 2; connection++) {
                try (Socket socket = connect(adapter.getPort())) {
                    BufferedReader lines = lines(socket);
                    assertThat(lines.readLine())
                            .contains("|@ASSET@|T1|CuttingTool|<CuttingTool ")
                            .doesNotContain("hash=");
                    assertThat(lines.readLine()).contains("|@ASSET@|T2|");
                    socket.getOutputStream().write("* PING\n".getBytes(UTF_8));
                    assertThat(lines.readLine()).isEqualTo("* PONG 10000");
                    if (connection == 1) {
                        machine.remove("T1");
                        assertThat(lines.readLine()).endsWith("Z|@REMOVE_ASSET@|T1");
                    }
                }
            }
            await(() -> adapter.getConnectionCount() == 0);
        }
        assertThat(findings).extracting(Finding::getRuleId).containsExactly("shdr.unwritable", "shdr.unwritable");
    }

    @Test
    void dropsAnAgentThatStopsPinging() throws IOException {
        try (ShdrAdapter adapter = adapter().heartbeat(Duration.ofMillis(200)).start();
                Socket socket = connect(adapter.getPort())) {
            socket.getOutputStream().write("* PING\r\n".getBytes(UTF_8));
            assertThat(lines(socket).lines()).containsExactly("* PONG 200");
        }
    }

    @Test
    void dropsAnAgentThatStopsReading() throws Exception {
        try (ShdrAdapter adapter = adapter().heartbeat(Duration.ofMillis(100)).start();
                Socket socket = connect(adapter.getPort())) {
            socket.setReceiveBufferSize(16 * 1024);
            await(() -> adapter.getConnectionCount() == 1);
            AtomicInteger changes = new AtomicInteger();
            await(() -> machine.put(gauge("G1", "mill-1", changes.incrementAndGet() + "x".repeat(100_000)))
                    && adapter.getConnectionCount() == 0);
            assertThat(machine.getCount()).isEqualTo(1);
        }
    }

    @Test
    void theAgentsSideDropsACutLineAndNoticesSilence() throws Exception {
        AssetBuffer agent = AssetBuffer.create();
        agent.put(tool("T1"));
        try (ServerSocket listener = new ServerSocket(0, 0, Arguments.loopback())) {
            Future<Long> cut = feed(listener.getLocalPort(), agent);
            try (Socket socket = listener.accept()) {
                assertThat(lines(socket).readLine()).isEqualTo("* PING");
                socket.getOutputStream().write("|@REMOVE_ASSET@|T1".getBytes(UTF_8));
            }
            assertThat(cut.get()).isZero();
            assertThat(findings).extracting(Finding::getRuleId).containsExactly("shdr.line");

            Future<Long> silent = feed(listener.getLocalPort(), agent);
            try (Socket socket = listener.accept()) {
                socket.getOutputStream().write("* PONG 100\n".getBytes(UTF_8));
                assertThatThrownBy(silent::get).hasCauseInstanceOf(SocketTimeoutException.class);
                assertThat(lines(socket).lines()).contains("* PING");
            }
        }
    }

    @Test
    void keepsAnAgentThatDoesNotPingWhileDataFlows() throws Exception {
        try (ShdrAdapter adapter = adapter().heartbeat(Duration.ofMillis(400)).start();
                Socket socket = connect(adapter.getPort())) {
            BufferedReader lines = lines(socket);
            socket.getOutputStream().write("* PING\n".getBytes(UTF_8));
            assertThat(lines.readLine()).isEqualTo("* PONG 400");
            for (int i = 0; i < 60; i++) {
                machine.put(tool("T1", "mill-1", i));
                assertThat(lines.readLine()).contains("|@ASSET@|T1|");
                Thread.sleep(20);
            }
        }
    }

    @Test
    void everyLineHasATime() throws IOException {
        machine.put(tool("T1").toBuilder()
                .removed(true)
                .malformedValue("timestamp", "noon")
                .build());
        try (ShdrAdapter adapter = adapter().start();
                Socket socket = connect(adapter.getPort())) {
            assertThat(lines(socket).lines().limit(2)).allMatch(line -> line.matches("\\d{4}-[^|]+Z\\|@.*"));
        }
    }

    @Test
    void aToolThatMovesLeavesOneAgentAndHasTheLastWordInTheOther() throws IOException {
        machine.put(tool("T1"));
        try (ShdrAdapter mill = adapter().deviceUuid("mill-1").start();
                ShdrAdapter lathe = adapter().deviceUuid("lathe-1").start();
                Socket toMill = connect(mill.getPort());
                Socket toLathe = connect(lathe.getPort())) {
            BufferedReader fromMill = lines(toMill);
            assertThat(fromMill.readLine()).contains("|@ASSET@|T1|");
            machine.put(tool("T1", "lathe-1", 80));
            assertThat(fromMill.readLine()).endsWith("Z|@REMOVE_ASSET@|T1");
            assertThat(lines(toLathe).lines().limit(2)).hasSize(2).allMatch(line -> line.contains("|@ASSET@|T1|"));
            try (Socket returning = connect(mill.getPort())) {
                assertThat(lines(returning).readLine()).endsWith("Z|@REMOVE_ASSET@|T1");
            }
        }
    }
}
