package io.github.mtassets.agent.http;

import static io.github.mtassets.agent.Fixtures.await;
import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.agent.internal.Arguments;
import java.io.IOException;
import java.io.OutputStream;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class AssetServerTest {
    private static final String IN_HEADERS = "GET /assets HTTP/1.1\r\nHost: loc";
    private static final String IN_BODY =
            "PUT /asset/G9 HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100\r\n\r\n<Gauge/>";
    private static final String IN_REPLY = "GET /asset/large HTTP/1.1\r\nHost: localhost\r\n\r\n";
    private static final int LARGE = 8 << 20;

    private final AssetBuffer buffer = AssetBuffer.create();
    private final List<AutoCloseable> opened = new ArrayList<>();
    private AssetServer server;

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    private void start(AssetHandler.Builder handler, UnaryOperator<AssetServer.Builder> settings) throws IOException {
        buffer.put(tool("T/ü"));
        server = settings.apply(AssetServer.builder(handler.build()).port(0)).start();
        opened.add(server);
    }

    private AssetHandler.Builder writable() {
        return AssetHandler.builder(buffer).allowWrites(true);
    }

    private Socket open(String request) throws IOException {
        Socket socket = new Socket();
        opened.add(socket);
        socket.setReceiveBufferSize(16 * 1024);
        socket.setSoTimeout((int) Fixtures.PATIENCE.toMillis());
        socket.connect(new InetSocketAddress(Arguments.loopback(), server.getPort()));
        socket.getOutputStream().write(request.getBytes(UTF_8));
        return socket;
    }

    private String ask(String method, String target, String body) throws IOException {
        String request = method + " " + target + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + body.length()
                + "\r\n\r\n" + body;
        return new String(open(request).getInputStream().readAllBytes(), UTF_8);
    }

    /** How many bytes came before the server hung up. */
    private static long readUntilDropped(Socket socket) throws IOException {
        try {
            return socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        } catch (SocketException reset) {
            return 0;
        }
    }

    @Test
    void startsInOneStatementOnLoopbackAndFreesItsPort() throws IOException {
        int port;
        try (AssetServer first = AssetServer.start(buffer, 0)) {
            port = first.getPort();
            assertThat(first.getUri()).hasToString("http://127.0.0.1:" + port);
            assertThatThrownBy(() -> AssetServer.start(buffer, first.getPort()))
                    .isInstanceOf(BindException.class)
                    .hasMessageContaining("127.0.0.1 port " + port);
        }
        try (AssetServer second = AssetServer.start(buffer, port)) {
            assertThat(second.getPort()).isEqualTo(port);
        }
    }

    @Test
    void passesRequestsOnAsTheyWereSent() throws IOException {
        start(
                AssetHandler.builder(buffer)
                        .allowWrites(request ->
                                request.getRemoteAddress().orElseThrow().isLoopbackAddress()),
                settings -> settings);
        assertThat(ask("GET", "/asset/T%2F%C3%BC", ""))
                .startsWith("HTTP/1.1 200")
                .contains("assetId=\"T/ü\"");
        assertThat(ask("GET", "/asset/T%2Fü", "")).contains("assetId=\"T/ü\"");
        assertThat(ask("GET", "/assets?type=%22CuttingTool%22", "")).contains("assetId=\"T/ü\"");
        assertThat(ask("GET", "/nothing", "")).startsWith("HTTP/1.1 404").contains("MTConnectError");
        assertThat(ask("HEAD", "/assets", ""))
                .startsWith("HTTP/1.1 200")
                .containsIgnoringCase("content-length: ")
                .endsWith("\r\n\r\n");
        assertThat(ask("PUT", "/asset/G1", "<Gauge/>")).startsWith("HTTP/1.1 200");
        assertThat(buffer.get("G1")).isPresent();
    }

    @Test
    void aClientThatSendsTooMuchIsToldSo() throws IOException {
        start(writable().maxBodySize(1000), settings -> settings);
        assertThat(ask("PUT", "/asset/G1", "<Gauge>" + "x".repeat(LARGE) + "</Gauge>"))
                .startsWith("HTTP/1.1 413")
                .contains("1000 bytes");
        assertThat(buffer.get("G1")).isEmpty();
    }

    @Test
    void aBodyThatIsCutOffChangesNothing() throws IOException {
        start(writable(), settings -> settings);
        Socket socket = open(IN_BODY);
        socket.shutdownOutput();
        readUntilDropped(socket);
        assertThat(buffer.get("G9")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", IN_HEADERS, IN_BODY, IN_REPLY})
    void stalledClientsHoldUpNobody(String stall) throws IOException {
        buffer.put(gauge("large", "mill", "x".repeat(stall.equals(IN_REPLY) ? LARGE : 1)));
        start(writable(), settings -> settings.maxConcurrentRequests(2).idleTimeout(Duration.ofHours(1)));
        for (int i = 0; i < 4; i++) {
            Socket socket = open(stall);
            if (stall.equals(IN_REPLY)) {
                assertThat(socket.getInputStream().read()).isEqualTo('H');
            }
        }
        assertThat(ask("GET", "/assets?type=CuttingTool", "")).startsWith("HTTP/1.1 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {IN_HEADERS, IN_BODY})
    void anIdleClientIsDropped(String stall) throws IOException {
        start(writable(), settings -> settings.idleTimeout(Duration.ofMillis(100)));
        assertThat(readUntilDropped(open(stall))).isZero();
        assertThat(buffer.get("G9")).isEmpty();
    }

    @Test
    void aClientThatStopsReadingIsDropped() throws Exception {
        buffer.put(gauge("large", "mill", "x".repeat(LARGE)));
        start(writable(), settings -> settings.idleTimeout(Duration.ofMillis(300)));
        Socket socket = open(IN_REPLY);
        // Writing fails once the server has hung up, and unlike reading it ends no stall.
        await(() -> {
            try {
                socket.getOutputStream().write(' ');
                return false;
            } catch (IOException e) {
                return true;
            }
        });
        assertThat(readUntilDropped(socket)).isLessThan(LARGE);
    }

    @Test
    void aBusyServerSaysSoAndFinishesItsWork() throws Exception {
        CountDownLatch entered = new CountDownLatch(1);
        CompletableFuture<Boolean> allowed = new CompletableFuture<>();
        start(
                AssetHandler.builder(buffer).allowWrites(request -> {
                    entered.countDown();
                    return allowed.join();
                }),
                settings -> settings.maxConcurrentRequests(1));
        Socket working = open("DELETE /assets HTTP/1.1\r\nHost: localhost\r\n\r\n");
        entered.await();
        assertThat(ask("DELETE", "/assets", "")).startsWith("HTTP/1.1 503").contains("TooMany");
        allowed.complete(true);
        assertThat(new String(working.getInputStream().readAllBytes(), UTF_8)).endsWith("Removed 1 assets");
    }
}
