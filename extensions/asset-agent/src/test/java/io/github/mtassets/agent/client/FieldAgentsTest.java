package io.github.mtassets.agent.client;

import static io.github.mtassets.agent.Fixtures.everything;
import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.ids;
import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.agent.client.AssetClientException.Reason;
import io.github.mtassets.agent.client.FieldAgent.Make;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.shop.Contact;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.ReconditionCount;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class FieldAgentsTest {
    private static final List<String> IDS =
            List.of("T:1", "a@b=(c),d", "T 1", "größe", "a/b", "a;b", "a+b", "50%", "assets", "..");

    private FieldAgent agent;
    private AssetClient client;

    private void start(Make make) throws IOException {
        agent = new FieldAgent(make);
        client = AssetClient.of(agent.uri());
    }

    @AfterEach
    void stop() {
        agent.close();
        assertThat(agent.crashes).isEmpty();
    }

    private static Reason reasonOf(ThrowingCallable call) {
        return catchThrowableOfType(AssetClientException.class, call).getReason();
    }

    @ParameterizedTest
    @EnumSource(names = {"REFERENCE_1_8", "REFERENCE_2_7"})
    void everyIdIsStoredAndFoundAsItIs(Make make) throws IOException {
        start(make);
        for (String id : IDS) {
            client.put(tool(id).toBuilder().hash("stale").build());
            assertThat(client.get(id)).as(id).isPresent().isEqualTo(agent.buffer.get(id));
            assertThat(client.get(id + " missing")).isEmpty();
        }
        assertThat(ids(everything(agent.buffer))).containsExactlyInAnyOrderElementsOf(IDS);
        assertThat(ids(client.read(AssetQuery.ofIds(IDS)).getAssets())).isEqualTo(IDS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"faithful", "schema", "agent"})
    void noUploadHasADefaultNamespace(String profile) throws IOException {
        start(Make.REFERENCE_1_8);
        Asset asset = AssetXml.reader()
                .parse(
                        "<CuttingTool assetId='T1' deviceUuid='mill-1' serialNumber='1' toolId='t' timestamp='2030-01-05T08:00:00Z'>"
                                + "<Description>sharp</Description><CuttingToolLifeCycle><CutterStatus><Status>USED</Status>"
                                + "</CutterStatus><Color xmlns='urn:vendor'>red</Color></CuttingToolLifeCycle></CuttingTool>")
                .getAssets()
                .get(0);
        AssetClient.builder(agent.uri())
                .writer(AssetXml.writer().withProfile(Profile.of(profile)))
                .build()
                .put(asset);
        assertThat(agent.buffer.get("T1")).isPresent();
        client.put(asset);
        assertThat(agent.buffer.get("T1").orElseThrow().toBuilder()
                        .hash(null)
                        .timestamp(Fixtures.NOW)
                        .build())
                .isEqualTo(asset);
    }

    @Test
    void anUploadWithoutADeviceIsNotSentWhereItDoesHarm() throws IOException {
        start(Make.REFERENCE_1_8);
        assertThatThrownBy(() -> client.put(tool("T1", null, 80))).hasMessageContaining("deviceUuid");
    }

    @Test
    void oneMissingIdCostsNoOther() throws Exception {
        start(Make.REFERENCE_1_8);
        List<String> present = IntStream.range(0, 200)
                .mapToObj(i -> "a-rather-long-identifier-of-a-tool-" + i)
                .toList();
        present.forEach(id -> agent.buffer.put(tool(id)));
        List<String> asked = new ArrayList<>(present);
        asked.add(150, "absent");
        assertThat(ids(client.read(AssetQuery.ofIds(asked)).getAssets())).isEqualTo(present);
        assertThat(agent.requests).hasSizeLessThan(20);
        try (AssetWatcher watcher = AssetWatcher.builder(client)
                .query(AssetQuery.ofIds("absent", present.get(0)))
                .start()) {
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            assertThat(ids(watcher.getAssets())).containsExactly(present.get(0));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"REFERENCE_1_8", "REFERENCE_2_7", "DOT_NET"})
    void aCountGivesTheNewest(Make make) throws IOException {
        start(make);
        IntStream.range(0, 8).forEach(i -> agent.buffer.put(tool("T" + i, i % 2 == 0 ? "mill-1" : "cell 2/lathe", 80)));
        agent.buffer.put(gauge("G1", "mill-1", "ok"));
        for (AssetQuery filter : List.of(
                AssetQuery.all(),
                AssetQuery.all().withAssetType("CuttingTool"),
                AssetQuery.all().withDeviceUuid("mill-1"),
                AssetQuery.all().withDeviceUuid("cell 2/lathe"),
                AssetQuery.all().withDeviceUuid(""))) {
            for (int count : new int[] {0, 1, 3, 20}) {
                AssetQuery query = filter.withCount(count);
                assertThat(client.read(query).getAssets()).as("%s", query).isEqualTo(agent.buffer.query(query));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"REFERENCE_1_8", "REFERENCE_2_7"})
    void removesOneAssetAndNoOther(Make make) throws IOException {
        start(make);
        List.of("a", "b", "a;b", "T:1").forEach(id -> agent.buffer.put(tool(id)));
        assertThat(client.remove("T:1")).isTrue();
        assertThat(client.remove("missing")).isFalse();
        assertThat(client.remove("b;missing")).isFalse();
        assertThat(reasonOf(() -> client.remove("a;b"))).isEqualTo(Reason.UNSUPPORTED);
        assertThatIllegalArgumentException().isThrownBy(() -> client.remove(""));
        assertThat(ids(agent.buffer.query(AssetQuery.all()))).containsExactly("a;b", "b", "a");
    }

    @ParameterizedTest
    @EnumSource(names = {"REFERENCE_1_8", "REFERENCE_2_7", "DOT_NET"})
    void anUpdateIsNotRiskedWithoutTags(Make make) throws IOException {
        start(make);
        agent.buffer.put(tool("T1"));
        assertThat(reasonOf(() -> client.update("T1", asset -> tool("T1", "mill-1", 79))))
                .isEqualTo(Reason.UNSUPPORTED);
        assertThat(agent.requests).containsExactly("GET /asset/T1");
    }

    @ParameterizedTest
    @EnumSource
    void theWatcherSeesChangesThatHaveNoEvent(Make make) throws Exception {
        start(make);
        agent.buffer.put(tool("T1"));
        agent.buffer.put(gauge("G1", "mill-1", "ok"));
        List<String> news = new CopyOnWriteArrayList<>();
        try (AssetWatcher watcher = AssetWatcher.builder(client)
                .interval(Duration.ofMillis(20))
                .listener(event -> news.add(event.getKind() + " " + event.getAssetId()))
                .start()) {
            assertThat(ids(watcher.awaitFirstList(Fixtures.PATIENCE))).containsExactlyInAnyOrder("T1", "G1");
            Fixtures.await(() -> agent.requests.stream()
                            .filter(request -> request.contains("/sample"))
                            .count()
                    > 1);
            news.clear();

            for (int length : new int[] {79, 78}) {

                agent.buffer.put(tool("T1", "mill-1", length));
                Instant after = Instant.now();
                // Whenever it claims to have been right since the change, it has the change.
                Fixtures.await(() -> watcher.getLastSuccess().orElseThrow().isAfter(after));
                assertThat(((CuttingTool) watcher.get("T1").orElseThrow()).getLifeCycle())
                        .isEqualTo(tool("T1", "mill-1", length).getLifeCycle());
            }
            agent.buffer.remove("G1");
            Fixtures.await(() -> ids(watcher.getAssets()).equals(List.of("T1")));
            assertThat(watcher.refresh(Fixtures.PATIENCE)).isTrue();
            assertThat(news)
                    .containsExactlyElementsOf(
                            make == Make.LINUXCNC
                                    ? List.of("CHANGED T1", "CHANGED T1")
                                    : List.of("CHANGED T1", "CHANGED T1", "REMOVED G1"));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"REFERENCE_2_7", "DOT_NET", "LINUXCNC"})
    void findsIdsAndDevicesWhateverTheAgentIgnores(Make make) throws IOException {
        start(make);
        agent.buffer.put(tool("T1"));
        assertThat(client.read(AssetQuery.all().withDeviceUuid("mil-1")).getAssets())
                .isEmpty();
        agent.buffer.put(tool("T2", "lathe-1", 80));
        assertThat(client.get("T2").flatMap(Asset::getDeviceUuid)).contains("lathe-1");
        assertThat(client.get("T3")).isEmpty();
        for (String device : List.of("mill-1", "Mill")) {
            assertThat(ids(client.read(AssetQuery.all().withDeviceUuid(device)).getAssets()))
                    .containsExactly("T1");
        }
    }

    @Test
    void saysWhichMachinesAreUnavailable() throws IOException {
        start(Make.REFERENCE_2_7);
        agent.observed.setContact("lathe-1", Contact.unreachable(null));
        for (String format : List.of("application/xml", "application/json")) {
            Map<String, Contact> contacts = AssetClient.builder(agent.uri())
                    .header("Accept", format)
                    .build()
                    .readContacts(List.of(tool("T1")));
            assertThat(contacts).containsOnlyKeys("mill-1", "lathe-1");
            assertThat(contacts.get("mill-1").isLive()).isTrue();
            assertThat(contacts.get("lathe-1").getState()).isEqualTo(Contact.State.UNAVAILABLE);
        }
    }

    @Test
    void markupThatSpoilsTheReferenceAgentIsLeftOutForItAlone() throws IOException {
        Asset asset = AssetXml.reader()
                .parse(
                        "<CuttingTool assetId='T1' deviceUuid='mill-1' serialNumber='1' toolId='t'><CuttingToolLifeCycle>"
                                + "<CutterStatus><Status>USED</Status></CutterStatus><v:color xmlns:v='urn:vendor'>red</v:color>"
                                + "</CuttingToolLifeCycle></CuttingTool>")
                .getAssets()
                .get(0);
        start(Make.DOT_NET);
        client.put(asset);
        assertThat(agent.buffer.get("T1").toString()).contains("red");
        agent.close();
        start(Make.REFERENCE_1_8);
        assertThat(client.put(asset).getFindings())
                .anyMatch(finding -> finding.getMessage().contains("v:color is left out"));
        assertThat(agent.buffer.get("T1")).isPresent();
    }

    @Test
    void dotNetKeepsThePotOfAnUpload() throws IOException {
        start(Make.DOT_NET);
        client.put(tool("T1").toBuilder()
                .editLifeCycle(life -> life.location(Location.pot(17)))
                .build());
        assertThat(agent.buffer.get("T1", CuttingTool.class).flatMap(CuttingTool::getPot))
                .contains(17);
    }

    @Test
    void dotNetNeverGetsAToolReadierThanItIsUnnoticed() throws IOException {
        start(Make.DOT_NET);
        for (Status bad : List.of(Status.BROKEN, Status.TAGGED_OUT)) {
            Report report = client.put(tool("T1").toBuilder()
                    .editLifeCycle(life -> life.status(Status.AVAILABLE, bad))
                    .build());
            assertThat(agent.buffer
                            .get("T1", CuttingTool.class)
                            .orElseThrow()
                            .getReadiness()
                            .isUnusable())
                    .isTrue();
            assertThat(report.getFindings().stream()
                            .anyMatch(finding -> finding.getRuleId().equals("upload.changed")))
                    .isEqualTo(bad.equals(Status.TAGGED_OUT));
        }
        CuttingTool reground = tool("T2").toBuilder()
                .editLifeCycle(life -> life.status(Status.AVAILABLE)
                        .reconditionCount(ReconditionCount.builder()
                                .value(4)
                                .maximumCount(3)
                                .build()))
                .build();
        assertThatThrownBy(() -> client.put(reground)).hasMessageContaining("lists it as ready");
    }

    @Test
    void dotNetGetsAPostInAsciiAndIsNotBelievedAboutARemoval() throws IOException {
        start(Make.DOT_NET);
        client.put(gauge("G 1", "mill-1", "größe 😀"));
        assertThat(ids(everything(agent.buffer))).containsExactly("G 1");
        assertThat(agent.buffer.get("G 1", GenericAsset.class).orElseThrow().getText())
                .isEqualTo("größe 😀");
        assertThat(reasonOf(() -> client.remove("G 1"))).isEqualTo(Reason.UNSUPPORTED);
    }
}
