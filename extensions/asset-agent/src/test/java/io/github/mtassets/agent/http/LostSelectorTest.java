package io.github.mtassets.agent.http;

import static io.github.mtassets.agent.Fixtures.ids;
import static io.github.mtassets.agent.Fixtures.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.internal.Arguments;
import java.io.IOException;
import java.net.Socket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class LostSelectorTest {
    private final AssetBuffer buffer = AssetBuffer.create();
    private AssetServer server;

    @BeforeEach
    void start() throws IOException {
        buffer.put(tool("T1"));
        buffer.put(tool("L1", "lathe-1", 80));
        server = AssetServer.builder(
                        AssetHandler.builder(buffer).allowWrites(true).build())
                .port(0)
                .start();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private String send(String method, String target) throws IOException {
        try (Socket socket = new Socket(Arguments.loopback(), server.getPort())) {
            socket.getOutputStream()
                    .write((method + " " + target + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: 8\r\n\r\n<Gauge/>")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/asset/",
                "/assets/",
                "/assets//",
                "/asset/?type=CuttingTool",
                "/mill-1/asset/",
                "/asset/T1;",
                "///assets",
                "//asset/T1",
                "/assets?device=",
                "/assets?device",
                "/assets?device=%20",
                "/assets?device=%22%22",
                "/assets?type=",
                "/assets?count=",
                "/mill-1/assets?type=",
                "/assets?deviceUuid=mill-1",
                "/assets?Device=mill-1",
                "/assets?id=T1",
                "/assets?type=CuttingTool&amp;device=mill-1",
                "/mill-1/assets?device=lathe-1"
            })
    void aRemovalThatLostAPartIsRefused(String target) throws IOException {
        assertThat(send("DELETE", target)).startsWith("HTTP/1.1 400").contains("MTConnectError");
        assertThat(buffer.getCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//mill-1/assets",
                "/mill-1//assets",
                "///mill-1/assets",
                "/assets?%64evice=mill-1",
                "/mill-1/assets?device=mill-1&token=x",
                "/asset/T1/"
            })
    void aSelectorThatIsThereCounts(String target) throws IOException {
        assertThat(send("GET", target)).contains("\"T1\"").doesNotContain("\"L1\"");
        assertThat(send("DELETE", target)).startsWith("HTTP/1.1 200");
        assertThat(ids(buffer.query(AssetQuery.all()))).containsExactly("L1");
    }

    @Test
    void anUploadDoesNotGoToWhateverDevice() throws IOException {
        assertThat(send("PUT", "/asset/G1?device=")).startsWith("HTTP/1.1 400").contains("device is empty");
        assertThat(buffer.get("G1")).isEmpty();
    }
}
