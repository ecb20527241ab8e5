package io.github.mtassets.agent.http;

import static io.github.mtassets.agent.Fixtures.assertValid;
import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.ids;
import static io.github.mtassets.agent.Fixtures.tool;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.AssetPolicy;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AgentError;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssetHandlerTest {
    private static final String GAUGE = "<Gauge>ok</Gauge>";

    private final AssetBuffer buffer = AssetBuffer.builder()
            .clock(Fixtures.CLOCK)
            .policy(AssetPolicy.refuseErrors())
            .build();
    private final AssetHandler.Builder builder =
            AssetHandler.builder(buffer).device("Mill", "mill-1").device("Idle", "idle-1");

    @BeforeEach
    void fill() {
        buffer.put(tool("T1"));
        buffer.put(tool("T2", "lathe-1", 80));
        buffer.put(gauge("a/b;c+ü", "mill-1", "ok"));
        buffer.put(tool("gone"));
        buffer.put(gauge("assets", "lathe-1", "ok"));
        buffer.remove("gone");
    }

    private AssetResponse send(String method, String target, String body) {
        return builder.build().handle(AssetRequest.of(method, target).withBody(body));
    }

    private AssetResponse get(String target) {
        return send("GET", target, "");
    }

    private static AssetReader readerOf(AssetResponse response) {
        return response.getHeaders().get("content-type").endsWith("json") ? AssetJson.reader() : AssetXml.reader();
    }

    private static ReadResult read(AssetResponse response) {
        return readerOf(response).parse(response.getText());
    }

    private static List<AgentError> errors(AssetResponse response) {
        return catchThrowableOfType(AssetReadException.class, () -> read(response))
                .getAgentErrors();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/assets|assets a/b;c+ü T2 T1",
                "/asset/|assets a/b;c+ü T2 T1",
                "/assets?type=CuttingTool|T2 T1",
                "/assets?type=\"CuttingTool\"|T2 T1",
                "/assets?type=%22CuttingTool%22&count=1|T2",
                "/assets?type=CuttingTool&removed=true|gone T2 T1",
                "/assets?type=CuttingTool&includeRemoved=true|gone T2 T1",
                "/assets?type=CuttingTool&removed=false&unknown=%|T2 T1",
                "/assets?type=Nothing|''",
                "/assets?count=0|''",
                "/assets?count=1048576|assets a/b;c+ü T2 T1",
                "/assets?count=99999999999999999999999|assets a/b;c+ü T2 T1",
                "/Mill/assets|a/b;c+ü T1",
                "/Mill/asset/?type=CuttingTool&count=100|T1",
                "/mill-1/assets|a/b;c+ü T1",
                "/lathe-1/assets|assets T2",
                "/Idle/assets|''",
                "/assets?device=Mill&count=1|a/b;c+ü",
                "/asset/T1|T1",
                "/assets/T1;missing;gone;T2;T1;|T1 gone T2",
                "/asset/a%2Fb%3Bc+%C3%BC;T1|a/b;c+ü T1",
                "/assets/assets|assets",
                "/Mill/asset/T2;T1|T1"
            })
    void answersEveryFormOfRequest(String target, String expected) {
        AssetResponse response = get(target);
        assertThat(response.getStatus()).isEqualTo(200);
        ReadResult result = read(response);
        assertThat(String.join(" ", ids(result.getAssets()))).isEqualTo(expected);
        assertThat(result.getDocument().getHeader().orElseThrow().getAssetCount())
                .contains(4L);
    }

    private static final String REFUSALS = """
            GET /asset/missing;absent 404 ASSET_NOT_FOUND
            GET /Nope/assets 404 NO_DEVICE
            GET /assets?device=%00%EF%BF%BE 404 NO_DEVICE
            GET /nothing 404 INVALID_URI
            GET /Nope/probe 404 NO_DEVICE
            GET /current?device=Nope 404 NO_DEVICE
            GET /sample?from=0 400 OUT_OF_RANGE
            GET /sample?from=999&interval=0 400 OUT_OF_RANGE
            GET /sample?from=99999999999999999999 400 OUT_OF_RANGE
            GET /sample?from=x 400 INVALID_(REQUEST|PARAMETER_VALUE)
            GET /sample?count=0 400 OUT_OF_RANGE
            GET /sample?count=16385 400 OUT_OF_RANGE
            GET /sample?interval=-1 400 OUT_OF_RANGE
            GET /sample?interval=1&heartbeat=0 400 OUT_OF_RANGE
            GET /sample?interval=1&count=-1 400 INVALID_REQUEST
            GET /current?interval=1&at=1 400 INVALID_REQUEST
            GET /current?path=//Axes 400 INVALID_X?PATH
            GET /asset/a/b 404 INVALID_URI
            GET /asset/%C3 400 INVALID_URI
            GET /asset/50% 400 INVALID_URI
            GET /assets?count=-1 400 OUT_OF_RANGE
            GET /assets?count=<b> 400 INVALID_(REQUEST|PARAMETER_VALUE)
            GET /assets?removed=perhaps 400 INVALID_REQUEST
            GET /assets?type=A&type=B 400 INVALID_REQUEST
            GET /assets?format=csv 400 INVALID_REQUEST
            PATCH /assets 405 UNSUPPORTED
            DELETE /assets/; 400 INVALID_URI
            DELETE /assets 403 UNAUTHORIZED
            PUT /asset/G1 400 INVALID_REQUEST
            """;

    @ParameterizedTest
    @MethodSource("io.github.mtassets.model.SchemaVersion#values")
    void errorsHaveTheRightStatusAndAreValid(SchemaVersion version) throws Exception {
        builder.version(version)
                .profile(Profile.SCHEMA)
                .allowWrites(request -> request.getMethod().equals("PUT"));
        for (String row : REFUSALS.lines().toList()) {
            String[] cells = row.split(" ", -1);
            AssetResponse response = send(cells[0], cells[1], "<broken");
            assertThat(response.getStatus()).as(row).isEqualTo(Integer.parseInt(cells[2]));
            assertThat(errors(response))
                    .as(row)
                    .isNotEmpty()
                    .allMatch(error -> error.getCode().matches(cells[3])
                            && !error.getText().isEmpty());
            assertValid(response.getText(), "Error", version);
        }
    }

    @Test
    void explainsABodyThatAServerTookForAForm() {
        AssetResponse response = builder.allowWrites(true)
                .build()
                .handle(AssetRequest.of("POST", "/assets")
                        .withHeader("Content-Type", "application/x-www-form-urlencoded"));
        assertThat(response.getStatus()).isEqualTo(400);
        assertThat(response.getText()).contains("send Content-Type: application/xml");
    }

    @Test
    void givesTheTrueIdEvenWhereTheSchemaWantsAnXmlId() {
        assertThat(get("/asset/7%20%3C1").getText()).contains("<AssetId>7 &lt;1</AssetId>");
    }

    @ParameterizedTest
    @CsvSource({"1,2.0", "2,2.0", "1,2.7", "2,2.7"})
    void answersInJson(int jsonVersion, String version) {
        builder.jsonVersion(jsonVersion).version(SchemaVersion.of(version));
        assertThat(get("/assets?format=json").getText()).startsWith("{").contains("\"jsonVersion\":" + jsonVersion);
        assertThat(read(get("/assets?format=json")).getAssets())
                .containsExactlyInAnyOrderElementsOf(read(get("/assets")).getAssets());
        assertThat(errors(get("/asset/x%22;y?format=json")))
                .containsExactly(
                        AgentError.of("ASSET_NOT_FOUND", "Cannot find asset: x\""),
                        AgentError.of("ASSET_NOT_FOUND", "Cannot find asset: y"));
        assertThat(errors(get("/assets?count=x&format=json"))).isEqualTo(errors(get("/assets?count=x")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*/*||application/xml",
                "text/html||application/xml",
                "application/json||application/json",
                "application/mtconnect+json;q=0.9||application/mtconnect+json",
                "application/xml;q=0.2, APPLICATION/JSON||application/json",
                "application/json;q=0, text/xml;q=0.1||application/xml",
                "*/*, application/json||application/json",
                "application/json|format=xml|application/xml",
                "text/xml|format=json|application/mtconnect+json"
            })
    void negotiatesTheFormat(String accept, String query, String type) {
        AssetResponse response = builder.build()
                .handle(AssetRequest.of("GET", "/assets").withQuery(query).withHeader("accept", accept));
        assertThat(response.getHeaders()).containsEntry("Content-Type", type);
        assertThat(read(response).getAssets()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.4", "1.8", "2.0", "2.3"})
    void aListOfToolsIsValid(String name) throws Exception {
        builder.version(SchemaVersion.of(name)).sender("cell").instanceId(7);
        String reply = get("/assets?type=CuttingTool&removed=true").getText();
        assertThat(reply).contains("sender=\"cell\"", "instanceId=\"7\"", "assetBufferSize=\"1024\"");
        assertThat(reply.contains("hash=")).isEqualTo(name.equals("2.3"));
        assertValid(reply, "Assets", SchemaVersion.of(name));
    }

    @Test
    void anAssetThatTheProfileCannotWriteCostsNoOther() {
        AssetBuffer lenient = AssetBuffer.create();
        lenient.put(tool("T1"));
        lenient.put(tool("T2").toBuilder().toolId(null).build());
        assertThat(ids(read(AssetHandler.builder(lenient)
                                .profile(Profile.SCHEMA)
                                .build()
                                .handle(AssetRequest.of("GET", "/assets")))
                        .getAssets()))
                .containsExactly("T1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PUT", "POST", "DELETE"})
    void writesAreOffUntilAllowedAndAuthorised(String method) {
        List<Asset> before = Fixtures.everything(buffer);
        AssetResponse off = send(method, "/asset/T1", GAUGE);
        assertThat(off.getStatus()).isEqualTo(405);
        assertThat(off.getHeaders()).containsEntry("Allow", "GET, HEAD");

        builder.allowWrites(request -> request.getHeader("x-role").isPresent());
        assertThat(send(method, "/asset/T1", GAUGE).getStatus()).isEqualTo(403);
        assertThat(Fixtures.everything(buffer)).isEqualTo(before);
        assertThat(builder.build()
                        .handle(AssetRequest.of(method, "/asset/T1")
                                .withHeader("X-Role", "setter")
                                .withBody(GAUGE))
                        .getStatus())
                .isEqualTo(200);
        assertThat(Fixtures.everything(buffer)).isNotEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/asset/G%2F1?type=Gauge&device=Mill|<Gauge assetId='other'/>|G/1|mill-1",
                "/Idle/assets|<Gauge assetId='G1'/>|G1|idle-1",
                "/Idle/asset/G1|<Gauge deviceUuid='Mill'/>|G1|mill-1",
                "/asset/G1|<Gauge/>|G1|",
                "/assets|{\"Gauge\": {\"assetId\": \"G1\", \"deviceUuid\": \"saw\"}}|G1|saw"
            })
    void storesAnUpload(String target, String body, String assetId, String deviceUuid) {
        builder.allowWrites(true);
        AssetResponse response = send("POST", target, body);
        Asset stored = buffer.get(assetId).orElseThrow();
        assertThat(read(response).getAssets()).containsExactly(stored);
        assertThat(stored.getDeviceUuid()).isEqualTo(Optional.ofNullable(deviceUuid));
    }

    @Test
    void decodesAnUploadByItsCharset() {
        AssetHandler handler = AssetHandler.builder(buffer).allowWrites(true).build();
        handler.handle(AssetRequest.of("PUT", "/new-device/asset/G1")
                .withHeader("Content-Type", "text/xml; charset=ISO-8859-1")
                .withBody(new ByteArrayInputStream("<Gauge>ü</Gauge>".getBytes(ISO_8859_1))));
        assertThat(buffer.query(AssetQuery.all().withDeviceUuid("new-device")))
                .extracting(asset -> ((GenericAsset) asset).getText())
                .containsExactly("ü");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/asset/T1|''|400",
                "/asset/T1|<Gauge><a></Gauge>|400",
                "/asset/T1?type=File|<Gauge/>|400",
                "/assets|<Gauge/>|400",
                "/asset/T1;T2|<Gauge/>|400",
                "/Nope/asset/T1|<Gauge/>|404",
                "/asset/T1|<CuttingTool/>|400",
                "/asset/T1|<MTConnectAssets><Assets><Gauge/><Gauge/></Assets></MTConnectAssets>|400",
                "/asset/T1|<!DOCTYPE a [<!ENTITY b \"c\">]><Gauge>&b;</Gauge>|400",
                "/asset/T1|<Gauge>This text is a little longer than the seventy bytes of the limit</Gauge>|413"
            })
    void aRefusedBodyChangesNothing(String target, String body, int status) {
        builder.allowWrites(true).maxBodySize(70);
        List<AssetEvent> events = new ArrayList<>();
        buffer.subscribe(events::add, Runnable::run);
        AssetResponse response = send("PUT", target, body);
        assertThat(response.getStatus()).isEqualTo(status);
        assertThat(errors(response)).isNotEmpty();
        assertThat(events).isEmpty();
    }

    @Test
    void removesByIdAndByFilter() {
        builder.allowWrites(true);
        assertThat(read(send("DELETE", "/asset/T2;gone;missing", "")).getAssets())
                .hasSize(2)
                .allMatch(Asset::isRemoved);
        assertThat(send("DELETE", "/asset/missing", "").getStatus()).isEqualTo(404);
        assertThat(send("DELETE", "/Nope/assets", "").getStatus()).isEqualTo(404);
        assertThat(send("DELETE", "/Mill/assets?type=Gauge", "").getText()).isEqualTo("Removed 1 assets");
        assertThat(ids(buffer.query(AssetQuery.all()))).containsExactly("assets", "T1");
    }

    @Test
    void aFailingHostGivesAnErrorDocumentWithoutItsSecrets() {
        builder.deviceResolver(name -> Optional.of(Map.of("Lathe", "lathe-1").get(name)));
        assertThat(ids(read(get("/Lathe/assets")).getAssets())).containsExactly("assets", "T2");
        AssetResponse response = get("/Other/assets");
        assertThat(response.getStatus()).isEqualTo(500);
        assertThat(response.getText()).contains("InternalError").doesNotContain("NullPointer");
    }

    @Provide
    Arbitrary<String> targets() {
        return Arbitraries.of(
                        "/", "assets", "asset", "?", "&", "=", ";", "%", "%2F", "%ff", "count", "type", "format",
                        "json", "\"", "-1", "+", "\u0000", "\uD800", "]]>")
                .list()
                .ofMaxSize(8)
                .map(parts -> "/assets" + String.join("", parts));
    }

    @Property(seed = "6", tries = 500)
    void anyTargetGetsADocument(@ForAll("targets") String target) {
        AssetResponse response = get(target);
        assertThat(response.getStatus()).isIn(200, 400, 404);
        assertThat(response.getStatus() == 200 ? List.of(read(response)) : errors(response))
                .isNotEmpty();
    }
}
