package io.github.mtassets.agent.http;

import static io.github.mtassets.agent.Fixtures.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.internal.Arguments;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The web pages of other sites neither change nor read anything, and no reply runs a script. */
class OtherSitesTest {
    private final AssetBuffer buffer = AssetBuffer.create();
    private final AssetHandler.Builder builder = AssetHandler.builder(buffer).allowWrites(true);

    @BeforeEach
    void fill() {
        buffer.put(tool("T1"));
    }

    @ParameterizedTest
    @CsvSource({
        ",200",
        "http://localhost:5000,200",
        "https://crib.example,200",
        "http://other.example,403",
        "http://localhost:5001,403",
        "http://localhost,403",
        "http://crib.example,403",
        "null,403",
        "'',403"
    })
    void aChangeNeedsNoOriginOrAnAllowedOne(String origin, int status) {
        AssetHandler handler = builder.allowOrigin("HTTPS://Crib.example:443/").build();
        AssetRequest removal = AssetRequest.of("DELETE", "/assets")
                .withHeader("Host", "localhost:5000")
                .withHeader("Origin", origin);
        assertThat(handler.handle(removal).getStatus()).isEqualTo(status);
        assertThat(buffer.getCount()).isEqualTo(status == 200 ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:5000,200", "LOCALHOST,200", "[::1]:80,200", "tools.localhost.,200",
        "other.example:5000,403", "127.0.0.1.other.example,403", "localhost@other.example,403", "notlocalhost,403"
    })
    void aLoopbackServerAnswersOnlyToItsOwnNames(String host, int status) throws IOException {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(page)) {
            gzip.write("<p>Tools".getBytes(UTF_8));
        }
        AssetHandler handler = builder.frontPage(machine -> page.toByteArray(), "default-src 'none'")
                .build();
        try (AssetServer server = AssetServer.builder(handler).port(0).start()) {
            for (String request : new String[] {"GET /", "GET /current", "GET /assets", "DELETE /assets"}) {
                try (Socket client = new Socket(Arguments.loopback(), server.getPort())) {
                    String head = request + " HTTP/1.1\r\nHost: " + host + "\r\nAccept: text/html\r\n\r\n";
                    client.getOutputStream().write(head.getBytes(UTF_8));
                    assertThat(new String(client.getInputStream().readAllBytes(), UTF_8))
                            .startsWith("HTTP/1.1 " + status);
                }
            }
        }
        assertThat(buffer.getCount()).isEqualTo(status == 200 ? 0 : 1);
    }

    @Test
    void aServerThatOthersReachHasAnyNameUntilItsNamesAreListed() throws IOException {
        AssetRequest request = AssetRequest.of("GET", "/assets")
                .withLocalAddress(InetAddress.getByAddress(new byte[4]))
                .withRemoteAddress(Arguments.loopback())
                .withHeader("Host", "mill.example:8080");
        assertThat(builder.build().handle(request).getStatus()).isEqualTo(200);
        assertThat(builder.allowHost("lathe.example").build().handle(request).getStatus())
                .isEqualTo(403);
        AssetHandler named = builder.allowHost("Mill.example").build();
        assertThat(named.handle(request.withLocalAddress(Arguments.loopback())).getStatus())
                .isEqualTo(200);
    }

    @Test
    void aNameOrOriginThatCanNeverMatchIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> builder.allowHost("http://mill.example"));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.allowOrigin("mill.example"));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.allowOrigin("*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/assets", "/asset/missing", "/probe", "/sample?interval=100", "/assets?format=json"})
    void noReplyMayRunAnything(String target) {
        assertThat(builder.build()
                        .handle(AssetRequest.of("GET", target))
                        .getHeaders()
                        .get("Content-Security-Policy"))
                .contains("default-src 'none'", "sandbox")
                .doesNotContain("script");
    }
}
