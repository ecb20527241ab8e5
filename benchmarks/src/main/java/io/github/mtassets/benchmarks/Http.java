package io.github.mtassets.benchmarks;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One client that fetches 1,024 tools from the ready server, over loopback. */
@State(Scope.Benchmark)
public class Http {
    private static final int TOOLS = 1024;

    private final AssetBuffer buffer = AssetBuffer.create();
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final AssetServer server;
    private final HttpRequest request;

    public Http() {
        Tools.document(TOOLS).getAssets().forEach(buffer::put);
        try {
            server = AssetServer.start(buffer, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        request = HttpRequest.newBuilder(server.getUri().resolve("/assets?count=" + TOOLS))
                .build();
    }

    @TearDown
    public void stop() {
        server.close();
    }

    @Benchmark
    public int assets() throws IOException, InterruptedException {
        int status =
                client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
        if (status != 200) {
            throw new IllegalStateException("The server answered " + status);
        }
        return status;
    }
}
