package io.github.mtassets.benchmarks;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.AssetXml;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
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

    private static Callable<?> fetching(URI server) {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        HttpRequest request =
                HttpRequest.newBuilder(server.resolve("/assets?count=" + TOOLS)).build();
        return () -> {
            int status =
                    client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
            if (status != 200) {
                throw new IllegalStateException("The server answered " + status);
            }
            return status;
        };
    }
}
