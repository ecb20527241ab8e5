package io.github.mtassets.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolDefinition;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.testing.jqwik.AssetArbitraries;
import io.github.mtassets.xml.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Assets go through a server and a client, over a loopback connection. */
@SuppressWarnings("try") // Some resources only have to be open.
class RoundTripTest {
    @Test
    void theRealToolsComeBackEqual() throws Exception {
        List<Asset> tools = Fixtures.realTools();
        AssetBuffer buffer = Fixtures.bufferOf(tools);
        try (OpcUaAssetServer server = OpcUaAssetServer.start(buffer, 0);
                OpcUaAssetClient client = OpcUaAssetClient.connect(server.getUri())) {
            ReadResult result = client.read();

            assertThat(result.getFindings()).isEmpty();
            assertThat(result.getAssets()).hasSize(66).containsExactlyInAnyOrderElementsOf(Fixtures.contents(buffer));
            // The buffer adds the hash.
            assertThat(result.getAssets()).map(RoundTripTest::withoutHash).containsExactlyInAnyOrderElementsOf(tools);
        }
    }

    @Test
    void fromStandardNodesTheRealToolsLackOnlyTheHashAndTheToolGroupOfItems() throws Exception {
        List<Asset> tools = Fixtures.realTools();
        List<Asset> expected = new ArrayList<>();
        for (Asset asset : tools) {
            CuttingTool tool = (CuttingTool) asset;
            List<CuttingItem> items = tool.getCuttingItems().stream()
                    .map(item -> item.toBuilder().programToolGroup(null).build())
                    .toList();
            expected.add(tool.toBuilder()
                    .editLifeCycle(lifeCycle -> lifeCycle.cuttingItems(items))
                    .build());
        }
        try (AssetNamespace unused = Plant.shared().serve(Fixtures.bufferOf(tools))) {
            ReadResult result = Plant.shared().read(true);

            assertThat(result.getFindings()).isEmpty();
            assertThat(result.getAssets()).containsExactlyInAnyOrderElementsOf(expected);
        }
        assertThat(tools.stream().flatMap(tool -> AssetNodeSet.check(tool).getFindings().stream()))
                .hasSize(49)
                .extracting(Finding::getPath)
                .containsOnly("lifeCycle.cuttingItems[0].programToolGroup");
    }

    @Test
    void everyStandardMemberComesBackFromStandardNodes() throws Exception {
        Asset archetype = Fixtures.parse("""
                <CuttingToolArchetype assetId="A1" timestamp="1969-12-31T23:59:59.5Z">
                  <CuttingToolDefinition format="XML"><i:Tool xmlns:i="urn:example:iso" n="1"><i:Part/>a &lt; b</i:Tool></CuttingToolDefinition>
                  <CuttingToolLifeCycle><CuttingToolLife type="WEAR" countDirection="DOWN" limit="0.3"/></CuttingToolLifeCycle>
                </CuttingToolArchetype>""");
        Asset escaped = Fixtures.parse("""
                <CuttingToolArchetype assetId="A2" timestamp="2024-05-11T13:55:22Z">
                  <CuttingToolDefinition format="XML">&lt;Tool&gt; \u00d8 10</CuttingToolDefinition>
                </CuttingToolArchetype>""");
        Asset hollow = Fixtures.parse(
                "<CuttingTool assetId='T0' toolId='0' serialNumber='0' timestamp='2024-05-11T13:55:22Z'/>");
        Asset tool = Fixtures.parse("""
                <CuttingTool assetId="T1" toolId="7" serialNumber="1" manufacturers="A,B" deviceUuid="m" removed="true" timestamp="2024-05-11T13:55:22.123456Z">
                  <Description>Step drill</Description>
                  <CuttingToolArchetypeReference>A1</CuttingToolArchetypeReference>
                  <CuttingToolLifeCycle>
                    <CutterStatus><Status>UNALLOCATED</Status><Status>RECONDITIONED</Status></CutterStatus>
                    <ReconditionCount maximumCount="3">1</ReconditionCount>
                    <ToolLife type="PART_COUNT" countDirection="DOWN" initial="500" warning="20" limit="0">2e23</ToolLife>
                    <ProgramToolGroup>G</ProgramToolGroup>
                    <ProgramToolNumber>7</ProgramToolNumber>
                    <Location type="STATION" negativeOverlap="1" positiveOverlap="2">4</Location>
                    <ProcessSpindleSpeed minimum="1" maximum="9000" nominal="605">600</ProcessSpindleSpeed>
                    <ProcessFeedRate nominal="9.22"/>
                    <ConnectionCodeMachineSide>CV50</ConnectionCodeMachineSide>
                    <Measurements>
                      <Weight code="WT" units="GRAM" nativeUnits="POUND" significantDigits="4">1200.5</Weight>
                      <BodyLengthMax units="INCH" minimum="0.1">4.1</BodyLengthMax>
                    </Measurements>
                    <CuttingItems count="2">
                      <CuttingItem indices="2" itemId="b" grade="P20" manufacturers="C">
                        <Description>Insert</Description>
                        <CutterStatus><Status>NEW</Status></CutterStatus>
                        <Locus>FLUTE: 2</Locus>
                        <ItemLife type="WEAR" countDirection="UP">0.05</ItemLife>
                        <Measurements>
                          <CuttingDiameter code="DC1">8</CuttingDiameter>
                          <CuttingDiameter code="DC2">10</CuttingDiameter>
                          <InclinationAngle>6</InclinationAngle>
                        </Measurements>
                      </CuttingItem>
                      <CuttingItem indices="1"/>
                    </CuttingItems>
                  </CuttingToolLifeCycle>
                </CuttingTool>""");
        try (AssetNamespace unused =
                Plant.shared().serve(Fixtures.bufferOf(List.of(archetype, escaped, hollow, tool)))) {
            ReadResult result = Plant.shared().read(true);

            assertThat(result.getFindings()).isEmpty();
            assertThat(result.getAssets()).containsExactly(archetype, escaped, hollow, tool);
        }
    }

    @Test
    void standardNodesGiveOnlyTheCommonPartOfAnotherType() throws Exception {
        RawMaterial bar = SampleAssets.barStock();
        try (AssetNamespace unused = Plant.shared().serve(Fixtures.bufferOf(List.of(bar)))) {
            ReadResult result = Plant.shared().read(true);

            GenericAsset read = result.getOnlyAsset(GenericAsset.class);
            assertThat(read.getAssetType()).isEqualTo("RawMaterialType");
            assertThat(read.getAssetId()).isEqualTo(bar.getAssetId());
            assertThat(read.getTimestamp()).isEqualTo(bar.getTimestamp());
            assertThat(result.getFindings())
                    .extracting(Finding::getRuleId, Finding::getPath)
                    .containsExactly(tuple("opcua.unknown-type", "assets[0]"));
        }
    }

    @Test
    void malformedTextComesBackWithItsFindingOrAsABadStatus() throws Exception {
        AssetBuffer buffer = Fixtures.bufferOf(List.of(
                Fixtures.toolWithMinutes("T1", 1),
                Fixtures.tool("T2", "<Measurements><Weight>heavy</Weight></Measurements>")));
        try (AssetNamespace unused = Plant.shared().serve(buffer)) {
            ReadResult exact = Plant.shared().read(false);
            ReadResult standard = Plant.shared().read(true);

            assertThat(exact.getAssets()).containsExactlyInAnyOrderElementsOf(Fixtures.contents(buffer));
            assertThat(exact.getFindings())
                    .extracting(Finding::getRuleId, Finding::getPath, Finding::getAssetId)
                    .containsExactly(
                            tuple("value.malformed", "assets[1].lifeCycle.measurements[0].value", Optional.of("T2")));
            assertThat(standard.getFindings())
                    .extracting(Finding::getRuleId, Finding::getPath)
                    .containsExactly(tuple("opcua.bad-status", "assets[1].lifeCycle.measurements[0].value"));
        }
    }

    @Test
    void anyTextCanBeAnAssetId() throws Exception {
        List<String> ids = List.of(
                "a",
                "a/AssetId",
                "a%2FAssetId",
                "tab\there",
                "\u00d8 \uD83D\uDD29",
                "x".repeat(5000),
                "x".repeat(5000) + "y",
                ".NodeVersion");
        try (AssetNamespace unused = Plant.shared()
                .serve(Fixtures.bufferOf(
                        ids.stream().map(id -> Fixtures.toolWithMinutes(id, 1)).toList()))) {
            for (boolean standardNodesOnly : List.of(false, true)) {
                assertThat(Plant.shared().read(standardNodesOnly).getAssets())
                        .map(asset -> asset.getAssetId().orElseThrow())
                        .containsExactlyInAnyOrderElementsOf(ids);
            }
        }
    }

    @Test
    void whatIsLargerThanAMessageCostsNothingElse() throws Exception {
        String text = "0123456789".repeat(250_000);
        Asset large = CuttingToolArchetype.builder()
                .assetId("A1")
                .descriptionText(text)
                .definition(CuttingToolDefinition.builder().text(text).build())
                .build();
        AssetBuffer buffer = Fixtures.bufferOf(List.of(large, Fixtures.toolWithMinutes("T1", 1)));
        Plant plant = Plant.shared();
        try (AssetNamespace unused = plant.serve(buffer);
                OpcUaAssetClient limited = OpcUaAssetClient.builder(plant.client)
                        .limits(Limits.defaults().withMaxAssetSize(100_000))
                        .connect()) {
            assertThat(plant.read(false).getAssets()).containsExactlyInAnyOrderElementsOf(Fixtures.contents(buffer));

            ReadResult standard = plant.read(true);
            assertThat(standard.getAssets(CuttingToolArchetype.class)
                            .get(0)
                            .getDefinition()
                            .orElseThrow()
                            .getText())
                    .hasSameSizeAs(text);
            assertThat(standard.getFindings())
                    .extracting(Finding::getRuleId, Finding::getPath)
                    .containsExactly(tuple("opcua.bad-status", "assets[0].description"));

            ReadResult refused = limited.read();
            assertThat(refused.getAssets()).hasSize(2);
            assertThat(refused.getFindings())
                    .filteredOn(finding -> finding.getRuleId().equals("opcua.unreadable-file"))
                    .extracting(Finding::getPath)
                    .containsExactly("assets[0]", "assets[0].definition.content");
        }
    }

    @Provide
    Arbitrary<List<Asset>> anyAssets() {
        Arbitrary<Asset> valid = AssetArbitraries.assets();
        return Arbitraries.oneOf(
                        valid, AssetArbitraries.withVendorContent(valid), AssetArbitraries.withMalformedValues(valid))
                .list()
                .ofSize(60);
    }

    @Property(seed = "30070", tries = 3, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void anyAssetComesBackEqualAndCheckForetellsWhatStandardNodesGive(@ForAll("anyAssets") List<Asset> assets)
            throws Exception {
        AssetBuffer buffer = Fixtures.bufferOf(assets);
        try (AssetNamespace unused = Plant.shared().serve(buffer)) {
            assertThat(Plant.shared().read(false).getAssets())
                    .containsExactlyInAnyOrderElementsOf(Fixtures.contents(buffer));

            List<Asset> standard = Plant.shared().read(true).getAssets();
            assertThat(standard).hasSameSizeAs(Fixtures.contents(buffer));
            for (Asset read : standard) {
                Asset served =
                        withoutHash(buffer.get(read.getAssetId().orElseThrow()).orElseThrow());
                if (!(served instanceof CuttingTool tool
                        && tool.getArchetypeReference().isPresent())) {
                    assertThat(read.equals(served))
                            .as("%s equals %s", read, served)
                            .isEqualTo(AssetNodeSet.check(served).isEmpty());
                }
            }
        }
    }

    @Provide
    Arbitrary<CuttingToolArchetype> archetypes() {
        return AssetArbitraries.withVendorContent(AssetArbitraries.assets(CuttingToolArchetype.class));
    }

    @Property(seed = "30070")
    void theFileOfADefinitionHoldsAllItsContent(@ForAll("archetypes") CuttingToolArchetype archetype) {
        assertThat(AssetNodeSet.check(archetype).getFindings())
                .extracting(Finding::getPath)
                .doesNotContain("definition", "definition.content");
    }

    private static Asset withoutHash(Asset asset) {
        return asset.toBuilder().hash(null).build();
    }
}
