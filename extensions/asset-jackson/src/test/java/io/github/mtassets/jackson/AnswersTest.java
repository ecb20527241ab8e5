package io.github.mtassets.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.NcProgram;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.testing.SampleAssets;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The answers of the model, under mappers that have no module but ours. */
class AnswersTest {
    private final CuttingTool broken = SampleAssets.faceMill().markBroken().toBuilder()
            .editLifeCycle(cycle -> cycle.programToolNumber(7))
            .build();
    private final Shop shop = Shop.builder()
            .add(List.of(broken), Instant.parse("2026-03-02T08:00:00Z"))
            .build();

    static List<Mapper> mappers() {
        return List.of(
                new Mapper.Two(new ObjectMapper().registerModule(new Jackson2AssetModule())), new Mapper.Three());
    }

    private static JsonNode tree(Mapper mapper, Object value) throws IOException {
        return new ObjectMapper().readTree(mapper.write(value));
    }

    @ParameterizedTest
    @MethodSource("mappers")
    void aJobCheckHasItsVerdictsAndTools(Mapper mapper) throws IOException {
        JobCheck job = shop.choose(null).check(NcProgram.parse("T7 M6\nT8 M6\n"));
        JsonNode json = tree(mapper, job);
        assertThat(json.get("machine").asText()).isEqualTo("mill-1");
        assertThat(json.get("ok").toString()).isEqualTo("false");
        assertThat(json.get("needs").findValuesAsText("verdict")).containsExactly("UNUSABLE", "MISSING");
        assertThat(json.at("/needs/0/need/tool").asText()).isEqualTo("7");
        assertThat(json.at("/needs/0/need/diameter").isNull()).isTrue();
        assertThat(mapper.read(json.at("/needs/0/tools/0").toString(), CuttingTool.class))
                .isEqualTo(broken);
    }

    @ParameterizedTest
    @MethodSource("mappers")
    void aDiffHasItsChanges(Mapper mapper) throws IOException {
        CuttingTool other = broken.toBuilder()
                .editLifeCycle(cycle -> cycle.location(Location.pot(14)))
                .build();
        assertThat(mapper.write(AssetDiff.between(broken, other)))
                .contains(
                        "{\"assetId\":\"FM63.1\",\"newValue\":\"14\",\"oldValue\":\"12\",\"path\":\"lifeCycle.location.value\"}");
    }

    @ParameterizedTest
    @MethodSource("mappers")
    void aShopHasItsMachinesAndTheirTools(Mapper mapper) throws IOException {
        JsonNode json = tree(mapper, shop);
        assertThat(json.at("/machines/0/asOf").asText()).isEqualTo("2026-03-02T08:00:00Z");
        assertThat(json.at("/machines/0/tools/0/readiness/state").asText()).isEqualTo("UNUSABLE");
        assertThat(json.at("/machines/0/magazines/0/freePots").isArray()).isTrue();
        assertThat(json.at("/toolsNeedingAttention/0/needsAttention").asBoolean())
                .isTrue();
        assertThat(json.has("tools")).isFalse();
    }

    @ParameterizedTest
    @MethodSource("mappers")
    void aReadinessComesBack(Mapper mapper) throws IOException {
        for (Readiness readiness :
                List.of(broken.getReadiness(), SampleAssets.faceMill().getReadiness())) {
            assertThat(mapper.read(mapper.write(readiness), Readiness.class)).isEqualTo(readiness);
        }
        String forged = mapper.write(broken.getReadiness()).replace("UNUSABLE", "READY");
        for (String json : List.of("{}", forged, "{\"state\":\"FINE\",\"codedReasons\":[]}")) {
            assertThatThrownBy(() -> mapper.read(json, Readiness.class)).isInstanceOf(mapper.inputException());
        }
    }
}
