package io.github.mtassets.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.AssetXml;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.Callable;

/** One client that fetches 1,024 tools from the ready server, over loopback. */
final class Http {
    private static final int TOOLS = 1024;

    private Http() {}

    static Figure measure() throws Exception {
        AssetDocument document = Tools.document(TOOLS);
        AssetBuffer buffer = AssetBuffer.create();
        document.getAssets().forEach(buffer::put);
        try (AssetServer server = AssetServer.start(buffer, 0)) {
            return Comparison.BY_THE_CLOCK.ratio(
                    fetching(server.getUri()), Formats.writing(AssetXml.writer(), document));
        }
    }

    /** A bare socket, since the JDK's HTTP client takes longer over a reply than the server does. */
    private static Callable<?> fetching(URI server) {
        byte[] request = ("GET /assets?count=" + TOOLS + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                .getBytes(UTF_8);
        byte[] chunk = new byte[1 << 17];
        return () -> {
            try (Socket socket = new Socket(server.getHost(), server.getPort())) {
                socket.getOutputStream().write(request);
                InputStream reply = socket.getInputStream();
                String status = new String(reply.readNBytes("HTTP/1.1 200".length()), UTF_8);
                long size = 0;
                for (int count = 0; count >= 0; count = reply.read(chunk)) {
                    size += count;
                }
                if (!status.endsWith("200") || size < TOOLS * 1000L) {
                    throw new IllegalStateException("The server answered " + status + " with " + size + " bytes");
                }
                return size;
            }
        };
    }
}
