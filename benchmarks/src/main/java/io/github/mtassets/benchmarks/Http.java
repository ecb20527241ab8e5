package io.github.mtassets.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.AssetXml;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;

/** One client that fetches 1,024 tools from the ready server, over loopback. */
final class Http {
    private static final int TOOLS = 1024;
    private static final int WARMING_REQUESTS = 400;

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

    /** The other release runs as its own {@code serve} command, whose jar the property {@code mtassets.release} names. */
    static Figure againstRelease() throws Exception {
        String jar = System.getProperty("mtassets.release");
        if (jar == null) {
            return new Figure(Double.NaN, "", "Needs `-Dmtassets.release=JAR` in `JAVA_OPTS`");
        }
        AssetDocument document = Tools.document(TOOLS);
        AssetBuffer buffer = AssetBuffer.create();
        document.getAssets().forEach(buffer::put);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process release = new ProcessBuilder(java, "-jar", jar, "serve", "--port", "0", "-")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (AssetServer server = AssetServer.start(buffer, 0)) {
            try (OutputStream input = release.getOutputStream()) {
                AssetXml.writer().write(document, input);
            }
            String listening =
                    Objects.requireNonNull(release.inputReader(UTF_8).readLine(), "The release did not start");
            Callable<?> before = fetching(URI.create(listening.substring(listening.indexOf("http://"))));
            // The comparison cannot see when the other JVM's compiler is done.
            for (int i = 0; i < WARMING_REQUESTS; i++) {
                before.call();
            }
            return Comparison.BY_THE_CLOCK.ratio(before, fetching(server.getUri()));
        } finally {
            release.destroy();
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
