package io.github.mtassets.agent.http;

import static io.github.mtassets.agent.Fixtures.await;
import static io.github.mtassets.agent.Fixtures.gauge;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.internal.Arguments;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ReplyStreamTest {
    private final AssetBuffer buffer = AssetBuffer.create();
    private final AssetHandler handler = AssetHandler.builder(buffer)
            .device("Mill", "mill-1")
            .observationBufferSize(20)
            .maxStreams(2)
            .build();

    /** A client that takes a part only when the test does. */
    private final class Client extends OutputStream {
        private final BlockingQueue<String> parts = new SynchronousQueue<>();
        private final ReplyStream stream;
        private final FutureTask<Boolean> writing;

        Client(String target) {
            stream = open(target).getStream().orElseThrow();
            writing = new FutureTask<>(() -> {
                stream.writeTo(this);
                return true;
            });
            new Thread(writing).start();
        }

        @Override
        public void write(int b) {
            throw new AssertionError("A part comes in one piece");
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                parts.put(new String(Arrays.copyOfRange(bytes, offset, offset + length), UTF_8));
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
        }

        String next() throws InterruptedException {
            return parts.take();
        }

        void expectEnd() throws Exception {
            assertThat(next()).matches("--\\w+--\r\n");
            assertThat(writing.get()).isTrue();
        }

        void stop() throws Exception {
            stream.close();
            String part = next();
            while (!part.endsWith("--\r\n")) {
                part = next();
            }
            assertThat(writing.get()).isTrue();
        }
    }

    private AssetResponse open(String target) {
        return handler.handle(AssetRequest.of("GET", target).withStreamingAllowed(true));
    }

    private boolean hasFreePlace() {
        try (ReplyStream stream = open("/sample?interval=0").getStream().orElse(null)) {
            return stream != null;
        }
    }

    @Test
    void sendsABacklogAtOnceAndThenOnlyHeartbeatsUntilTheIntervalIsOver() throws Exception {
        Client client = new Client("/sample?interval=3600000&heartbeat=20&count=4");
        assertThat(client.next()).contains("nextSequence=\"5\"");
        assertThat(client.next()).contains("sequence=\"5\"", "nextSequence=\"7\"");
        buffer.put(gauge("G1", "mill-1", "ok"));
        client.next();
        assertThat(client.next()).contains("<Streams/>", "lastSequence=\"9\"", "nextSequence=\"7\"");
        client.stop();
    }

    @Test
    void sendsAChangeWithoutWaitingForAHeartbeatAndEndsWhenADeviceAppears() throws Exception {
        Client client = new Client("/sample?from=7&interval=0&heartbeat=60000&path=//*[@type='ASSET_ADDED']");
        assertThat(client.next()).contains("<Streams/>");
        buffer.put(gauge("Gü", "mill-1", "ok"));
        String[] part = client.next().split("\r\n\r\n", 2);
        assertThat(part[0])
                .matches("--\\w+\r\nContent-Type: application/xml\r\nContent-Length: "
                        + (part[1].getBytes(UTF_8).length - 2));
        assertThat(part[1]).contains(">Gü</AssetAdded>").doesNotContain("AssetChanged");
        buffer.put(gauge("G2", "lathe-1", "ok"));
        client.expectEnd();
    }

    @Test
    void streamsSnapshots() throws Exception {
        Client client = new Client("/current?interval=1&format=json");
        assertThat(client.next()).contains("application/mtconnect+json", "\"AVAILABLE\"");
        buffer.put(gauge("G1", "mill-1", "ok"));
        client.next();
        assertThat(client.next()).contains("\"AVAILABLE\"", "\"G1\"");
        client.stop();
    }

    @Test
    void aStalledClientHoldsUpNobodyAndIsToldWhatItMissed() throws Exception {
        Client stalled = new Client("/sample?interval=0");
        Client lively = new Client("/sample?interval=0&path=//*[@type='ASSET_ADDED']");
        lively.next();
        for (int i = 0; i < 10; i++) {
            buffer.put(gauge("G" + i, "mill-1", "ok"));
            assertThat(lively.next()).contains(">G" + i + "<");
        }
        stalled.next();
        assertThat(stalled.next()).contains("OUT_OF_RANGE");
        stalled.expectEnd();
        lively.stop();
    }

    @Test
    void limitsStreamsButNotAHostThatCannotSendOne() {
        ReplyStream first = open("/sample?interval=0").getStream().orElseThrow();
        assertThat(open("/current?interval=0").getStream()).isPresent();
        assertThat(open("/sample?interval=0").getStatus()).isEqualTo(503);
        AssetResponse finite = handler.handle(AssetRequest.of("GET", "/sample?interval=0"));
        String boundary = finite.getHeaders().get("Content-Type").replace("multipart/mixed;boundary=", "--");
        assertThat(finite.getStream()).isEmpty();
        assertThat(finite.getText()).startsWith(boundary + "\r\n").endsWith("\r\n" + boundary + "--\r\n");
        first.close();
        first.close();
        assertThat(open("/sample?interval=0").getStream()).isPresent();
        assertThat(hasFreePlace()).isFalse();
    }

    private static Socket follow(AssetServer server, int heartbeat) throws IOException {
        Socket socket = new Socket(Arguments.loopback(), server.getPort());
        socket.getOutputStream()
                .write(("GET /sample?interval=0&heartbeat=" + heartbeat + " HTTP/1.1\r\nHost: localhost\r\n\r\n")
                        .getBytes(UTF_8));
        assertThat(new String(socket.getInputStream().readNBytes(600), UTF_8))
                .startsWith("HTTP/1.1 200")
                .containsIgnoringCase("Transfer-Encoding: chunked");
        return socket;
    }

    @Test
    void theServerFreesThePlaceOfAClientThatHasGoneAndAllWhenItCloses() throws Exception {
        assertThat(open("/sample?interval=0").getStream()).isPresent();
        AssetServer server =
                AssetServer.builder(handler).port(0).maxConcurrentRequests(1).start();
        try {
            Socket leaving = follow(server, 20);
            assertThat(hasFreePlace()).isFalse();
            leaving.close();
            await(this::hasFreePlace);
            Socket staying = follow(server, 60_000);
            try (staying) {
                assertThat(server.getUri().resolve("/probe").toURL().openStream())
                        .isNotEmpty();
                server.close();
                await(this::hasFreePlace);
            }
        } finally {
            server.close();
        }
    }
}
