package io.github.mtassets.agent.http;

import static io.github.mtassets.agent.Fixtures.assertValid;
import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.tool;
import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.agent.StreamsReader;
import io.github.mtassets.agent.internal.Urls;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.shop.Contact;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObservationsTest {
    private final AssetBuffer buffer = AssetBuffer.builder()
            .capacity(3)
            .evictRemovedFirst(false)
            .clock(Fixtures.CLOCK)
            .build();
    private final AssetHandler.Builder builder = AssetHandler.builder(buffer).device("Mill", "mill-1");

    private static String get(AssetHandler handler, String target) {
        AssetResponse response = handler.handle(AssetRequest.of("GET", target));
        assertThat(response.getStatus()).as(response.getText()).isEqualTo(200);
        return response.getText();
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> events(String document) {
        return StreamsReader.standard().parse(document).stream()
                .filter(event -> !event.isUnavailable())
                .map(event -> event.getKind() + " " + event.getAssetId())
                .toList();
    }

    private static String last(String document) {
        return all("lastSequence=\"(\\d+)", document).get(0);
    }

    @ParameterizedTest
    @MethodSource("io.github.mtassets.model.SchemaVersion#values")
    void documentsAreValid(SchemaVersion version) throws Exception {
        AssetHandler handler = AssetHandler.builder(buffer).version(version).build();
        assertValid(get(handler, "/probe"), "Devices", version);
        buffer.put(tool("T<1>"));
        // Some older XSDs take no uuid with such characters.
        buffer.put(gauge("G1", version.isAtLeast(SchemaVersion.of("1.5")) ? "7 läthe/&\"" : "7:läthe", "ok"));
        buffer.put(gauge("G2", null, "ok"));
        buffer.remove("T<1>");
        for (String target : List.of("/probe", "/mill-1/probe")) {
            assertValid(get(handler, target), "Devices", version);
        }
        String suffix = version.toString().equals("1.2") ? ".xsd" : "_1.0.xsd";
        if (Files.exists(shared("schemas/MTConnectStreams_" + version + suffix))) {
            long next = Long.parseLong(last(get(handler, "/current"))) + 1;
            for (String target : List.of("/current", "/current?at=2", "/sample", "/sample?from=" + next)) {
                assertValid(get(handler, target), "Streams", version);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1.2; AVAILABILITY ASSET_CHANGED; CHANGED T1,CHANGED T1,CHANGED T1",
                "1.3; AVAILABILITY ASSET_CHANGED ASSET_REMOVED; CHANGED T1,CHANGED T1,REMOVED T1",
                "2.0; AVAILABILITY AVAILABILITY ASSET_CHANGED ASSET_REMOVED ASSET_COUNT; CHANGED T1,CHANGED T1,REMOVED T1",
                "2.6; AVAILABILITY AVAILABILITY ASSET_CHANGED ASSET_REMOVED ASSET_COUNT ASSET_ADDED;"
                        + " ADDED T1,CHANGED T1,CHANGED T1,REMOVED T1"
            })
    void hasTheDataItemsOfItsVersion(String version, String types, String events) {
        AssetHandler handler = builder.version(SchemaVersion.of(version)).build();
        buffer.put(tool("T1"));
        buffer.put(tool("T1", "mill-1", 79));
        buffer.remove("T1");
        assertThat(all(" type=\"(\\w+)", get(handler, "/probe"))).containsExactly(types.split(" ", -1));
        assertThat(events(get(handler, "/sample"))).containsExactly(events.split(",", -1));
    }

    @Test
    void availabilityFollowsTheContactThatTheHostSets() {
        buffer.setContact("lathe-1", Contact.unreachable(null));
        AssetHandler handler = builder.build();
        String availability = "<Availability .*>(\\w+)<";
        assertThat(all(availability, get(handler, "/lathe-1/sample"))).containsExactly("UNAVAILABLE");

        buffer.setContact("mill-1", Contact.live(Instant.EPOCH));
        buffer.setContact("mill-1", Contact.unavailable(Instant.EPOCH));
        buffer.setContact("mill-1", Contact.unreachable(Instant.EPOCH));
        buffer.setContact("mill-1", Contact.live(Instant.EPOCH.plusSeconds(9)));
        assertThat(all(availability, get(handler, "/mill-1/sample")))
                .containsExactly("AVAILABLE", "UNAVAILABLE", "AVAILABLE");
    }

    @Test
    void listsTheDevicesOfTheHostAndOfTheAssets() {
        buffer.put(gauge("G1", "lathe-1", "ok"));
        AssetHandler handler = builder.deviceResolver(
                        name -> Optional.of("saw-1").filter(uuid -> name.equals("Saw")))
                .build();
        buffer.put(gauge("G2", "drill-1", "ok"));
        buffer.put(gauge("G3", null, "ok"));
        assertThat(all("<Device .*name=\"(.+?)\"", get(handler, "/probe")))
                .containsExactly("Mill", "lathe-1", "drill-1");
        assertThat(all("<Device .*uuid=\"(.+?)\"", get(handler, "/Saw/probe"))).containsExactly("saw-1");
        assertThat(events(get(handler, "/Mill/sample"))).containsExactly("ADDED G3", "CHANGED G3");
        assertThat(events(get(handler, "/current?device=drill-1"))).containsExactly("ADDED G2", "CHANGED G2");
        assertThat(all("dataItemId=\"(.+?)\"", get(handler, "/Agent/current"))).containsExactly("agent_avail");
    }

    @Test
    void keepsOnlySoManyDevicesThatHaveLostTheirAssets() {
        AssetHandler handler = builder.observationBufferSize(10).build();
        for (int i = 0; i < 200; i++) {
            buffer.put(gauge("G1", "d" + i, "ok"));
        }
        List<String> devices = all("<Device .*uuid=\"(.+?)\"", get(handler, "/probe"));
        assertThat(devices).hasSize(66).contains("mill-1", "d199");
        assertThat(all("<DeviceStream name=\"[Md].*uuid=\"(.+?)\"", get(handler, "/current")))
                .containsExactlyInAnyOrderElementsOf(devices);
    }

    @Test
    void countsLiveAssetsThroughRemovalsMovesAndEvictions() {
        buffer.put(tool("T1"));
        AssetHandler handler = builder.observationBufferSize(12).build();
        String entries = "<Entry (.+?)(?:</Entry>|/>)";
        buffer.put(tool("T2"));
        buffer.put(gauge("G1", "mill-1", "ok"));
        String full = get(handler, "/Mill/current");
        assertThat(all(entries, full)).containsExactly("key=\"CuttingTool\">2", "key=\"Gauge\">1");
        buffer.remove("G1");
        assertThat(all(entries, get(handler, "/sample?count=-1"))).containsExactly("key=\"Gauge\" removed=\"true\"");
        assertThat(all(entries, get(handler, "/Mill/current?at=" + last(full)))).isEqualTo(all(entries, full));
        buffer.put(tool("T3", "lathe-1", 80));
        assertThat(all(entries, get(handler, "/Mill/current"))).containsExactly("key=\"CuttingTool\">1");
        buffer.put(tool("T2", "lathe-1", 80));
        assertThat(all(entries, get(handler, "/Mill/current"))).isEmpty();
        assertThat(all(entries, get(handler, "/lathe-1/current"))).containsExactly("key=\"CuttingTool\">2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "//DataItem[@type='ASSET_REMOVED']; d_mill-1_asset_rem",
                "//Agent|//DataItem[@id=\"d_mill-1_asset_chg\"]; agent_avail d_mill-1_asset_chg",
                "//Device[@name='Mill']//*[starts-with(@type,'ASSET_C') and not(@discrete)]; d_mill-1_asset_count",
                "/MTConnectDevices/Devices/Device/DataItems/DataItem[1]; d_mill-1_avail",
                "//*[@type='../[' or @representation]; d_mill-1_asset_count"
            })
    void selectsByPath(String path, String ids) {
        for (String request : List.of("/current", "/sample")) {
            assertThat(all("dataItemId=\"(.+?)\"", get(builder.build(), request + "?path=" + Urls.encode(path))))
                    .containsExactly(ids.split(" ", -1));
        }
    }

    static List<String> badPaths() {
        return List.of(
                "//*[//*[//*[//*]]]",
                "//*[count(//*)]",
                "//*[Device=Device]",
                "//*/..//*/..//*",
                "//*/following::*",
                "document('a.xml')",
                "//DataItem[@type='x]",
                "//DataItem[@type=]",
                "//DataItem[" + "(".repeat(400) + "1" + ")".repeat(400) + "]",
                "//DataItem[" + "1".repeat(1000) + "/]",
                "//*|".repeat(300) + "//*",
                "2*2",
                "//Header");
    }

    @ParameterizedTest
    @MethodSource("badPaths")
    void refusesAPathThatIsCostlyMalformedOrSelectsNothing(String path) {
        AssetResponse response = builder.build().handle(AssetRequest.of("GET", "/sample?path=" + Urls.encode(path)));
        assertThat(response.getStatus()).isEqualTo(400);
        assertThat(response.getText()).contains("INVALID_XPATH");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void jsonSaysWhatXmlSays(int layout) {
        AssetHandler handler = builder.jsonVersion(layout).build();
        buffer.put(tool("T\"1"));
        buffer.remove("T\"1");
        List<AssetEvent> events = StreamsReader.standard().parse(get(handler, "/sample"));
        String json = get(handler, "/sample?format=json");
        assertThat(StreamsReader.standard().parse(json)).hasSize(6).isEqualTo(events);
        assertThat(json.replace('"', '\''))
                .contains(
                        "'nextSequence':12", "'count':1,'value':{'CuttingTool':1}", "{'CuttingTool':{'removed':true}}")
                .contains(layout == 1 ? "'ComponentStreams':[{'ComponentStream':{" : "'ComponentStream':[{");
        assertThat(get(handler, "/probe?format=json").replace('"', '\''))
                .contains("'discrete':true", "'assetCount':0")
                .contains(
                        layout == 1
                                ? List.of("'Devices':[{'Agent':{'id'", "'DataItems':[{'DataItem':{'id'")
                                : List.of("'Devices':{'Agent':[{'id'", "'DataItems':{'DataItem':[{'id'"));
    }

    @Test
    void everyDocumentHasTheOneInstanceId() {
        AssetHandler handler = builder.instanceId(77).build();
        for (String target : List.of("/probe", "/current", "/sample", "/sample?interval=1", "/assets", "/nothing")) {
            assertThat(handler.handle(AssetRequest.of("GET", target)).getText()).contains("instanceId=\"77\"");
        }
    }

    @Test
    void anAssetOrDeviceMayBeNamedLikeARequest() {
        buffer.put(gauge("probe", "sample", "ok"));
        for (String target : List.of("/asset/probe", "/sample/assets")) {
            assertThat(get(builder.build(), target)).contains("assetId=\"probe\"");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/probe", "/current", "/Mill/sample"})
    void canBeTurnedOff(String target) {
        assertThat(builder.serveObservations(false)
                        .build()
                        .handle(AssetRequest.of("GET", target))
                        .getStatus())
                .isEqualTo(404);
    }

    @Test
    void aPathSkipsNoDeviceThatAppearsWhileItIsApplied() {
        AtomicReference<Runnable> meanwhile = new AtomicReference<>(() -> {});
        // The handler asks the time between listing the devices and reading the ring.
        AssetBuffer busy = AssetBuffer.builder()
                .clock(new Clock() {
                    @Override
                    public Instant instant() {
                        meanwhile.getAndSet(() -> {}).run();
                        return Fixtures.NOW;
                    }

                    @Override
                    public ZoneId getZone() {
                        return ZoneOffset.UTC;
                    }

                    @Override
                    public Clock withZone(ZoneId zone) {
                        return this;
                    }
                })
                .build();
        AssetHandler handler = AssetHandler.of(busy);
        meanwhile.set(() -> busy.put(tool("T1")));
        assertThat(events(get(handler, "/sample?path=//Device"))).containsExactly("ADDED T1", "CHANGED T1");
    }

    @Test
    void everyDeviceOfTheProbeCanBeAskedForItsAssets() {
        AssetHandler handler = AssetHandler.builder(buffer).allowWrites(true).build();
        buffer.put(gauge("G1", null, "ok"));
        buffer.put(gauge("G2", null, "ok"));
        buffer.put(tool("T1", "lathe-1", 80));
        buffer.put(tool("T1", "mill-1", 80));
        assertThat(all("<Device .*uuid=\"(.+?)\"", get(handler, "/probe")))
                .containsExactly("default", "lathe-1", "mill-1");
        String ids = "assetId=\"(.+?)\"";
        assertThat(all(ids, get(handler, "/default/assets"))).containsExactly("G2", "G1");
        assertThat(all(ids, get(handler, "/assets?device=default&count=1"))).containsExactly("G2");
        assertThat(all(ids, get(handler, "/default/asset/G1;T1"))).containsExactly("G1");
        assertThat(all(ids, get(handler, "/lathe-1/assets"))).isEmpty();
        assertThat(handler.handle(AssetRequest.of("GET", "/saw-1/assets")).getStatus())
                .isEqualTo(404);
        assertThat(handler.handle(AssetRequest.of("DELETE", "/default/assets")).getStatus())
                .isEqualTo(404);
        assertThat(buffer.getCount()).isEqualTo(3);
    }
}
