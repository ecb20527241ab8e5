package io.github.mtassets.agent.http;

import static io.github.mtassets.agent.Fixtures.everything;
import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.model.Asset;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConditionsTest {
    private final AssetBuffer buffer =
            AssetBuffer.builder().clock(Fixtures.CLOCK).build();
    private final AssetHandler handler =
            AssetHandler.builder(buffer).allowWrites(true).build();

    @BeforeEach
    void fill() {
        buffer.put(tool("T1"));
        buffer.put(tool("L1", "lathe-1", 80));
    }

    private String tagOf(String target) {
        return handler.handle(AssetRequest.of("GET", target)).getHeaders().get("ETag");
    }

    private AssetResponse send(String method, String target, String header, String value) {
        return handler.handle(
                AssetRequest.of(method, target).withHeader(header, value).withBody("<Gauge/>"));
    }

    static Stream<Consumer<AssetBuffer>> changes() {
        return Stream.of(
                buffer -> buffer.put(tool("T1", "mill-1", 79)),
                buffer -> buffer.putInOrder(
                        tool("T1").toBuilder().timestamp(Instant.EPOCH).build()),
                buffer -> buffer.put(tool("T1").toBuilder()
                        .malformedValue("timestamp", "noon")
                        .build()),
                buffer -> buffer.remove("T1"));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void anyChangeMakesATagStale(Consumer<AssetBuffer> change) {
        String ofAsset = tagOf("/asset/T1");
        String ofList = tagOf("/assets");
        String ofOthers = tagOf("/lathe-1/assets");
        change.accept(buffer);
        List<Asset> before = everything(buffer);

        for (String method : List.of("GET", "PUT", "POST", "DELETE")) {
            assertThat(send(method, "/asset/T1", "If-Match", ofAsset).getStatus())
                    .isEqualTo(412);
        }
        assertThat(send("DELETE", "/assets", "If-Match", ofList).getStatus()).isEqualTo(412);
        assertThat(everything(buffer)).isEqualTo(before);
        assertThat(send("GET", "/assets", "If-None-Match", ofList).getStatus()).isEqualTo(200);
        assertThat(send("GET", "/lathe-1/assets", "If-None-Match", ofOthers).getStatus())
                .isEqualTo(304);
    }

    @Test
    void aFreshTagOfAnyFormatLetsAWriteThrough() {
        AssetResponse stored = send("PUT", "/asset/T1", "If-Match", "\"other\", " + tagOf("/asset/T1?format=json"));
        assertThat(stored.getStatus()).isEqualTo(200);
        assertThat(stored.getHeaders()).containsEntry("ETag", tagOf("/asset/T1"));
        assertThat(send("DELETE", "/asset/T1", "If-Match", "W/" + tagOf("/asset/T1"))
                        .getStatus())
                .isEqualTo(412);
        assertThat(send("DELETE", "/asset/T1", "If-Match", tagOf("/asset/T1")).getStatus())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({"If-Match,T1,200", "If-Match,new,412", "If-None-Match,T1,412", "If-None-Match,new,200"})
    void aStarAsksWhetherTheAssetExists(String header, String assetId, int status) {
        assertThat(send("PUT", "/asset/" + assetId, header, "*").getStatus()).isEqualTo(status);
        assertThat(buffer.getCount("Gauge")).isEqualTo(status == 200 ? 1 : 0);
    }

    @Test
    void anUnchangedReplyHasNoBody() {
        String tag = tagOf("/assets");
        AssetResponse response = send("GET", "/assets", "If-None-Match", "W/" + tag);
        assertThat(response.getStatus()).isEqualTo(304);
        assertThat(response.getText()).isEmpty();
        assertThat(response.getHeaders()).containsEntry("ETag", tag);
        assertThat(send("GET", "/assets?format=json", "If-None-Match", tag).getStatus())
                .isEqualTo(200);
    }

    @Test
    void aRestartIsNotHiddenBehindATag() {
        AssetHandler restarted = AssetHandler.builder(buffer).instanceId(7).build();
        assertThat(restarted
                        .handle(AssetRequest.of("GET", "/assets").withHeader("If-None-Match", tagOf("/assets")))
                        .getStatus())
                .isEqualTo(200);
    }
}
