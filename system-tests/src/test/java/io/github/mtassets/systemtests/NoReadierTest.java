package io.github.mtassets.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetRequest;
import io.github.mtassets.agent.http.AssetResponse;
import io.github.mtassets.agent.shdr.ShdrAdapter;
import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.opcua.OpcUaAssetClient;
import io.github.mtassets.opcua.OpcUaAssetServer;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.tooldata.csv.CsvWriter;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No format, version or profile makes a tool readier, gives it more life, or lets a job pass that did not. */
class NoReadierTest {
    private static final List<Readiness.State> WORST_FIRST =
            List.of(Readiness.State.UNUSABLE, Readiness.State.UNKNOWN, Readiness.State.READY);

    static List<Channel> channels() {
        // SHDR refuses an archetype where the version has no such type.
        return Channel.all().stream()
                .filter(channel -> !channel.name().equals("SHDR 1.2 schema"))
                .toList();
    }

    @Provide
    Arbitrary<Channel> anyChannel() {
        return Arbitraries.of(Channel.all());
    }

    @Provide
    Arbitrary<AssetDocument> shops() {
        return AwkwardShops.any();
    }

    private static AssetDocument fault(String name) throws IOException {
        return AssetXml.reader()
                .read(NoReadierTest.class.getResourceAsStream("/faults/" + name))
                .getDocument();
    }

    private static Readiness.State stateOfT1(List<Asset> assets) {
        return byId(Shop.of(assets)).get("T1").getReadiness().getState();
    }

    @ParameterizedTest
    @MethodSource("channels")
    void aToolThatItsArchetypeFindsSpentStaysUnusable(Channel channel) throws IOException {
        assertThat(stateOfT1(channel.pass(fault("spent-by-its-archetype.xml")))).isEqualTo(Readiness.State.UNUSABLE);
    }

    @ParameterizedTest
    @MethodSource("channels")
    void aToolWhoseLifeIsNoNumberStaysUnknown(Channel channel) throws IOException {
        assertThat(stateOfT1(channel.pass(fault("life-is-no-number.xml")))).isEqualTo(Readiness.State.UNKNOWN);
    }

    @Test
    void theWriterSaysWhyItChangesAStatus() throws IOException {
        assertThat(AssetXml.writer()
                        .withProfile(Profile.SCHEMA)
                        .format(fault("life-is-no-number.xml"))
                        .getFindings())
                .extracting(Finding::getMessage)
                .contains("The tool is written as UNKNOWN, as a reader would not learn that its MINUTES life has a"
                        + " reading that is no number");
    }

    @ParameterizedTest
    @MethodSource("channels")
    void aSoundToolStaysReadyWithTheLifeThatItsArchetypeGivesIt(Channel channel) throws IOException {
        AssetDocument shop = AwkwardShops.of("""
                <CuttingTool assetId='T1' toolId='t' serialNumber='1' deviceUuid='m' timestamp='2026-03-02T07:00:00Z'>
                  <CuttingToolArchetypeReference>A</CuttingToolArchetypeReference>
                  <CuttingToolLifeCycle><CutterStatus><Status>AVAILABLE</Status></CutterStatus>
                    <ToolLife type='MINUTES' countDirection='UP'>20</ToolLife></CuttingToolLifeCycle>
                </CuttingTool>
                <CuttingToolArchetype assetId='A' toolId='t' deviceUuid='m' timestamp='2026-03-02T07:00:00Z'>
                  <CuttingToolLifeCycle><ToolLife type='MINUTES' countDirection='UP' initial='0' limit='60'/></CuttingToolLifeCycle>
                </CuttingToolArchetype>""");

        ShopTool back = byId(Shop.of(channel.pass(shop))).get("T1");

        assertThat(back.getReadiness().isReady()).isTrue();
        assertThat(back.getTool().getRemainingLife(LifeType.MINUTES).orElseThrow())
                .isEqualByComparingTo("40");
    }

    @Test
    void aReplyWithOneToolKnowsItsArchetypeAlsoWhenThatComesLater() throws IOException {
        List<Asset> assets = fault("spent-by-its-archetype.xml").getAssets();
        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(assets.get(0));
        AssetHandler handler =
                AssetHandler.builder(buffer).profile(Profile.SCHEMA).build();
        AssetRequest request = AssetRequest.of("GET", "/asset/T1");
        AssetResponse first = handler.handle(request);
        assertThat(stateOfT1(AssetXml.reader().parse(first.getText()).getAssets()))
                .isEqualTo(Readiness.State.UNKNOWN);

        buffer.put(assets.get(1));
        AssetResponse second = handler.handle(
                request.withHeader("If-None-Match", first.getHeaders().get("ETag")));

        assertThat(second.getStatus()).isEqualTo(200);
        assertThat(stateOfT1(AssetXml.reader().parse(second.getText()).getAssets()))
                .isEqualTo(Readiness.State.UNUSABLE);
    }

    @Test
    void anAdapterSendsAToolAgainForItsArchetypeAndRemovesOneThatItCannotWrite() throws IOException {
        List<Asset> assets = fault("spent-by-its-archetype.xml").getAssets();
        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(assets.get(0));
        try (ShdrAdapter adapter = ShdrAdapter.builder(buffer)
                        .port(0)
                        .findings(finding -> {})
                        .start();
                Socket agent = new Socket(InetAddress.getLoopbackAddress(), adapter.getPort())) {
            agent.setSoTimeout(60_000);
            Iterator<String> lines = new BufferedReader(new InputStreamReader(agent.getInputStream(), UTF_8))
                    .lines()
                    .filter(line -> line.contains("@|T1"))
                    .iterator();
            assertThat(stateOfT1(ShdrReader.standard().parse(lines.next()).getAssets()))
                    .isEqualTo(Readiness.State.UNKNOWN);

            buffer.put(assets.get(1));
            assertThat(stateOfT1(ShdrReader.standard().parse(lines.next()).getAssets()))
                    .isEqualTo(Readiness.State.UNUSABLE);

            buffer.put(assets.get(0).toBuilder().serialNumber(null).build());
            assertThat(lines.next()).contains("@REMOVE_ASSET@");
        }
    }

    @Tag("slow")
    @Property(seed = "21", tries = 4000, shrinking = ShrinkingMode.OFF)
    void noDocumentIsBetterForHavingBeenWritten(
            @ForAll("shops") AssetDocument shop, @ForAll("anyChannel") Channel channel) {
        Optional<List<Asset>> arrived = channel.tryToPass(shop);

        arrived.ifPresent(assets -> assertNoBetter(shop.getAssets(), assets));
        Statistics.collect(arrived.isPresent());
        Statistics.coverage(written -> written.check(true).percentage(share -> share > 80));
    }

    @Tag("slow")
    @Property(seed = "21", tries = 1000, shrinking = ShrinkingMode.OFF)
    void norIsASpreadsheet(@ForAll("shops") AssetDocument shop) {
        String csv = CsvWriter.standard().format(shop.getAssets()).getText();

        assertNoBetter(shop.getAssets(), CsvReader.standard().parse(csv).getAssets());
    }

    @Provide
    Arbitrary<List<AssetDocument>> manyShops() {
        return AwkwardShops.any().list().ofSize(50);
    }

    @Tag("slow")
    @Property(seed = "21", tries = 1, shrinking = ShrinkingMode.OFF)
    void norAreTheStandardNodesOfOpcUa(@ForAll("manyShops") List<AssetDocument> shops) throws IOException {
        for (AssetDocument shop : shops) {
            AssetBuffer buffer = AssetBuffer.builder().build();
            shop.getAssets().forEach(buffer::put);
            try (OpcUaAssetServer server = OpcUaAssetServer.start(buffer, 0);
                    OpcUaAssetClient client = OpcUaAssetClient.builder(server.getUri())
                            .standardNodesOnly(true)
                            .connect()) {
                assertNoBetter(shop.getAssets(), client.read().getAssets());
            }
        }
    }

    private static Map<String, ShopTool> byId(Shop shop) {
        return shop.getTools().stream()
                .collect(Collectors.toMap(tool -> tool.getAssetId().orElseThrow(), Function.identity()));
    }

    private static void assertNoBetter(List<Asset> sent, List<Asset> arrived) {
        Shop before = Shop.of(sent);
        Shop after = Shop.of(arrived);
        Map<String, ShopTool> was = byId(before);
        assertThat(byId(after)).containsOnlyKeys(was.keySet());
        byId(after).forEach((id, is) -> {
            assertThat(WORST_FIRST.indexOf(is.getReadiness().getState()))
                    .as("%s became %s", was.get(id), is)
                    .isLessThanOrEqualTo(
                            WORST_FIRST.indexOf(was.get(id).getReadiness().getState()));
            if (is.getReadiness().isReady()) {
                assertNoMoreLife(was.get(id).getTool(), is.getTool());
            }
        });
        for (ToolNeed need : needs()) {
            if (after.choose("m").check(List.of(need)).isOk()) {
                assertThat(before.choose("m").check(List.of(need)).isOk())
                        .as("%s is OK, but was %s", need, before.choose("m").check(List.of(need)))
                        .isTrue();
            }
        }
    }

    private static void assertNoMoreLife(CuttingTool was, CuttingTool is) {
        for (LifeType type : LifeType.values()) {
            was.getRemainingLife(type)
                    .ifPresent(left -> assertThat(is.getRemainingLife(type))
                            .as("what is left of the %s of %s", type, was)
                            .hasValueSatisfying(now -> assertThat(now).isLessThanOrEqualTo(left)));
        }
    }

    private static List<ToolNeed> needs() {
        List<ToolNeed> needs = new ArrayList<>();
        for (int number = 1; number <= 3; number++) {
            ToolNeed need = ToolNeed.of(number);
            needs.addAll(List.of(need, need.withMinutes(BigDecimal.valueOf(100)), need.withParts(100)));
        }
        return needs;
    }
}
