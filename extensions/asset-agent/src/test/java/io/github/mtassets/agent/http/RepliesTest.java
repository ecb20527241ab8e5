package io.github.mtassets.agent.http;

import static io.github.mtassets.agent.Fixtures.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.client.AssetClientException;
import io.github.mtassets.agent.client.AssetClientException.Reason;
import io.github.mtassets.xml.Profile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class RepliesTest {
    private final AssetBuffer buffer =
            AssetBuffer.builder().clock(Fixtures.CLOCK).build();

    @BeforeEach
    void fill() {
        buffer.put(tool("T1"));
        buffer.put(tool("T2"));
    }

    @Test
    @Tag("slow")
    void fiftyLargeRepliesFitASmallHeap() throws Exception {
        String path = System.getProperty("java.class.path")
                + File.pathSeparator
                + System.getProperty("jdk.module.path", "")
                + File.pathSeparator
                + Path.of(Crowd.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process crowd = new ProcessBuilder(
                        java, "-Xmx64m", "-XX:TieredStopAtLevel=1", "-cp", path, Crowd.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(new String(crowd.getInputStream().readAllBytes(), UTF_8).strip())
                    .endsWith("50 whole");
        } finally {
            crowd.destroyForcibly();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"gzip|true", "br, GZIP;q=0.5|true", "*|true", "gzip;q=0, *|false", "identity|false"})
    void theServerOffersGzip(String accepted, boolean packed) throws Exception {
        AssetHandler handler = AssetHandler.of(buffer);
        try (AssetServer server = AssetServer.builder(handler).port(0).start()) {
            HttpRequest.Builder request =
                    HttpRequest.newBuilder(server.getUri().resolve("/assets")).header("Accept-Encoding", accepted);
            HttpClient http = HttpClient.newHttpClient();
            HttpResponse<InputStream> response = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            assertThat(response.headers().firstValue("Content-Encoding").isPresent())
                    .isEqualTo(packed);
            try (InputStream body = packed ? new GZIPInputStream(response.body()) : response.body()) {
                // A host that sends the text itself is never told that it is packed.
                assertThat(new String(body.readAllBytes(), UTF_8))
                        .isEqualTo(handler.handle(
                                        AssetRequest.of("GET", "/assets").withHeader("Accept-Encoding", accepted))
                                .getText());
            }
            request.header(
                    "If-None-Match", response.headers().firstValue("ETag").orElseThrow());
            assertThat(http.send(request.build(), HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(304);
        }
    }

    @Test
    void anErrorInAHookIsAnsweredAndCounted() throws IOException {
        AssetHandler handler = AssetHandler.builder(buffer)
                .allowWrites(request -> {
                    throw new AssertionError("in the host's code");
                })
                .build();
        try (AssetServer server = AssetServer.builder(handler).port(0).start()) {
            AssetClient client = AssetClient.of(server.getUri());
            assertThat(catchThrowableOfType(AssetClientException.class, () -> client.remove("T1"))
                            .getStatus())
                    .contains(500);
            assertThat(client.get("T1")).isPresent();
            assertThat(client.get("missing")).isEmpty();
        }
        assertThat(List.of(handler.getRequestCount(), handler.getFailureCount(), handler.getRefusalCount()))
                .containsExactly(3L, 1L, 1L);
    }

    @Test
    void anErrorThatLeavesNoWayToAnswerHangsUp() throws IOException {
        Fixtures.BreakableClock clock = new Fixtures.BreakableClock();
        try (AssetServer server =
                AssetServer.start(AssetBuffer.builder().clock(clock).build(), 0)) {
            clock.broken = true;
            assertThat(catchThrowableOfType(AssetClientException.class, AssetClient.of(server.getUri())::read)
                            .getReason())
                    .isEqualTo(Reason.CONNECTION);
        }
    }

    @ParameterizedTest
    @CsvSource({"faithful,true", "agent,true", "schema,false"})
    void errorsKeepTheirCodeOutsideTheSchemaProfile(String profile, boolean withCode) {
        String error = AssetHandler.builder(buffer)
                .profile(Profile.of(profile))
                .build()
                .handle(AssetRequest.of("GET", "/asset/missing"))
                .getText();
        assertThat(error).contains(withCode ? "<AssetNotFound errorCode=\"ASSET_NOT_FOUND\">" : "<AssetNotFound>");
    }
}
