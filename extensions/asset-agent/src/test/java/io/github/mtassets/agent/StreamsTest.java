package io.github.mtassets.agent;

import static io.github.mtassets.agent.Fixtures.assertValid;
import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.tool;
import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.xml.AgentError;
import io.github.mtassets.xml.AssetReadException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
    private static List<AssetEvent> events() {
        AssetBuffer buffer = AssetBuffer.builder().clock(Fixtures.CLOCK).build();
        List<AssetEvent> events = new ArrayList<>();
        buffer.subscribe(events::add, Runnable::run);
        buffer.put(tool("T<1>&"));
        buffer.put(gauge("G1", "7:lathe_ü", "ok"));
        buffer.put(tool("T<1>&", "mill-1", 79));
        buffer.remove("G1");
        return events;
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.4", "2.0", "2.7"})
    void isValidAgainstTheOfficialSchema(String name) throws Exception {
        SchemaVersion version = SchemaVersion.of(name);
        StreamsWriter writer = StreamsWriter.standard()
                .withVersion(version)
                .withDevice("Mill", "mill-1")
                .withSender("cell")
                .withInstanceId(9);
        assertThat(writer.format(events()))
                .contains("name=\"Mill\"", "sender=\"cell\"", "instanceId=\"9\"", "nextSequence=\"5\"");
        assertValid(writer.format(events()), "Streams", version);
        assertValid(writer.format(List.of()), "Streams", version);
        assertValid(
                writer.format(List.of(
                        AssetEvent.builder(AssetEvent.Kind.REMOVED, "T1").build())),
                "Streams",
                version);
    }

    @Test
    void readsBackWhatItWrote() {
        assertThat(StreamsReader.standard().parse(StreamsWriter.standard().format(events())))
                .isEqualTo(events());
    }

    @ParameterizedTest
    @CsvSource({
        "1.2,CHANGED,CHANGED,false",
        "2.1,CHANGED,REMOVED,false",
        "2.5,CHANGED,REMOVED,true",
        "2.6,ADDED,REMOVED,true"
    })
    void writesOnlyWhatTheVersionHas(String version, AssetEvent.Kind addition, AssetEvent.Kind removal, boolean hash) {
        List<AssetEvent> read = StreamsReader.standard()
                .parse(StreamsWriter.standard()
                        .withVersion(SchemaVersion.of(version))
                        .format(events()));
        assertThat(read)
                .extracting(AssetEvent::getKind)
                .containsExactly(addition, addition, AssetEvent.Kind.CHANGED, removal);
        assertThat(read).allMatch(event -> event.getHash().isPresent() == hash);
    }

    @Test
    void writesOneElementForAHost() {
        assertThat(StreamsWriter.standard()
                        .withVersion(SchemaVersion.of("2.0"))
                        .formatElement(events().get(3), "rem", 77))
                .isEqualTo(
                        "<AssetRemoved dataItemId=\"rem\" timestamp=\"2030-01-05T08:00:00Z\" sequence=\"77\" assetType=\"Gauge\">G1</AssetRemoved>");
    }

    @Test
    void readsAnEventWithoutAType() throws IOException {
        assertThat(StreamsReader.standard().read(shared("cases/asset-changed-no-type.xml")))
                .containsExactly(AssetEvent.builder(AssetEvent.Kind.CHANGED, "UNAVAILABLE")
                        .sequence(3)
                        .timestamp(Fixtures.NOW)
                        .build())
                .allMatch(AssetEvent::isUnavailable);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "json"})
    void readsTheRepliesOfARealAgent(String format) throws IOException {
        List<AssetEvent> events = StreamsReader.standard().read(shared("corpus/cppagent-1.8/current." + format));
        assertThat(events).hasSize(4).allMatch(event -> event.getDeviceUuid().isPresent());
        assertThat(events.stream().filter(event -> !event.isUnavailable()).map(AssetEvent::toString))
                .containsExactly("CHANGED File F1", "REMOVED CuttingTool T3.1");

        Path error = shared("corpus/cppagent-1.8/error-not-found." + format);
        assertThat(catchThrowableOfType(
                                AssetReadException.class,
                                () -> StreamsReader.standard().read(error))
                        .getAgentErrors())
                .containsExactly(AgentError.of("ASSET_NOT_FOUND", "Cannot find asset for assetId: NOPE"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|EMPTY",
                "<MTConnectAssets/>|OTHER_DOCUMENT",
                "{}|OTHER_DOCUMENT",
                "<MTConnectStreams><Streams>|TRUNCATED",
                "{\"MTConnectStreams\": [|SYNTAX",
                "<!DOCTYPE a [<!ENTITY b \"c\">]><Events/>|ENTITY"
            })
    void saysWhatIsNoStreamsDocument(String text, AssetReadException.Reason reason) {
        assertThat(catchThrowableOfType(
                                AssetReadException.class,
                                () -> StreamsReader.standard().parse(text))
                        .getReason())
                .isEqualTo(reason);
    }
}
