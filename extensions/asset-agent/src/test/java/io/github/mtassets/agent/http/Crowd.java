package io.github.mtassets.agent.http;

import static io.github.mtassets.agent.Fixtures.tool;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.internal.Arguments;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** Has 50 requests for 1,024 tools under way at once, each for another document, and prints how many were served whole. */
public final class Crowd {
    private static final int CLIENTS = 50;

    private Crowd() {}

    public static void main(String[] args) throws IOException {
        AssetBuffer buffer = AssetBuffer.create();
        String description = "A twist drill. ".repeat(130);
        for (int i = 0; i < 1024; i++) {
            buffer.put(tool("T" + i).toBuilder().descriptionText(description).build());
        }
        try (AssetServer server = AssetServer.start(buffer, 0)) {
            List<Socket> clients = new ArrayList<>();
            for (int i = 0; i < CLIENTS; i++) {
                buffer.put(tool("T0", "mill-1", i));
                Socket client = new Socket();
                client.setReceiveBufferSize(4096);
                client.connect(new InetSocketAddress(Arguments.loopback(), server.getPort()));
                client.getOutputStream().write("GET /assets HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
                client.getInputStream().readNBytes(1);
                clients.add(client);
            }
            int whole = 0;
            for (Socket client : clients) {
                try (client) {
                    String reply = new String(client.getInputStream().readAllBytes(), UTF_8);
                    whole += reply.split("<CuttingTool ", -1).length == 1025
                                    && reply.strip().endsWith("</MTConnectAssets>")
                            ? 1
                            : 0;
                }
            }
            System.out.println(whole + " whole");
        }
    }
}
