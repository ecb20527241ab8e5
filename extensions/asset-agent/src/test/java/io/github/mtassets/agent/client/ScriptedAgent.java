package io.github.mtassets.agent.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetRequest;
import io.github.mtassets.agent.http.AssetResponse;
import io.github.mtassets.agent.internal.Arguments;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A server on loopback that answers each request with the bytes that a script gives, to stand in for other agents. */
final class ScriptedAgent implements AutoCloseable {
    final List<String> requests = new CopyOnWriteArrayList<>();
    final AtomicInteger hangUps = new AtomicInteger();
    volatile Function<String, String> script;

    /** Whether to leave the connection open after the script's bytes, until the client hangs up. */
    volatile boolean stall;

    private final ServerSocket listener = new ServerSocket(0, 0, Arguments.loopback());
    private final ExecutorService threads = Executors.newCachedThreadPool();

    ScriptedAgent() throws IOException {}

    static String reply(int status, String body) {
        return "HTTP/1.1 " + status + " X\r\nConnection: close\r\nContent-Length: " + body.getBytes(UTF_8).length
                + "\r\n\r\n" + body;
    }

    static String reply(AssetHandler handler, String target) {
        AssetResponse response = handler.handle(AssetRequest.of("GET", target));
        return reply(response.getStatus(), response.getText());
    }

    URI start(Function<String, String> firstScript) {
        script = firstScript;
        threads.execute(() -> {
            try {
                while (true) {
                    Socket socket = listener.accept();
                    threads.execute(() -> answer(socket));
                }
            } catch (IOException closed) {
                threads.shutdown();
            }
        });
        return URI.create("http://127.0.0.1:" + listener.getLocalPort());
    }

    private void answer(Socket socket) {
        try (socket) {
            BufferedReader input = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            String request = input.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
            requests.add(request);
            socket.getOutputStream()
                    .write(script.apply(request.split(" ", -1)[1]).getBytes(UTF_8));
            if (stall && input.read() < 0) {
                hangUps.incrementAndGet();
            }
        } catch (IOException reset) {
            hangUps.incrementAndGet();
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
