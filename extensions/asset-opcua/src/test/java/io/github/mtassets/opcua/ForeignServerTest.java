package io.github.mtassets.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.ProcessFeedRate;
import io.github.mtassets.model.tool.ReconditionCount;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.Limits;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilters;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A server that someone else built from the document, with its own layout, spellings and faults. */
@SuppressWarnings("try") // Some resources only have to be open.
class ForeignServerTest {
    private static final DateTime TIME = Vendor.TIME;

    private static Plant plant;
    private static ReadResult beforeAnyModel;

    private Vendor vendor;
    private UaNode magazine;

    @BeforeAll
    static void start() throws Exception {
        plant = new Plant();
        beforeAnyModel = plant.read(false);
    }

    @AfterAll
    static void stop() throws Exception {
        plant.close();
    }

    @BeforeEach
    void addMachine() {
        vendor = new Vendor(plant.server, "http://www.opcfoundation.org/UA/MTConnect/2.0/");
        vendor.startup();
        UaNode machine = vendor.object(NodeIds.ObjectsFolder, "Mill", NodeIds.BaseObjectType);
        magazine = vendor.object(machine.getNodeId(), "Magazine", NodeIds.FolderType);
        magazine.addReference(new Reference(
                magazine.getNodeId(), NodeIds.Organizes, machine.getNodeId().expanded(), true));
    }

    @AfterEach
    void removeMachine() {
        vendor.shutdown();
    }

    @Test
    void aServerWithoutTheModelGivesAFinding() {
        assertThat(beforeAnyModel.getAssets()).isEmpty();
        assertThat(beforeAnyModel.getFindings()).extracting(Finding::getRuleId).containsExactly("opcua.no-model");
    }

    @Test
    void aNumberInAForeignUnitDoesNotPassForOneInTheStandardUnit() throws Exception {
        UaNode lifeCycle = vendor.lifeCycle(vendor.asset(magazine, "Pot 1", "T1", vendor.id(3750)), uint(4096));
        UaNode length = vendor.variable(
                vendor.object(lifeCycle.getNodeId(), "Measurements", NodeIds.FolderType),
                "FunctionalLength",
                vendor.id(3742),
                12.0);
        vendor.property(
                length,
                "EngineeringUnits",
                new EUInformation("", 4410708, LocalizedText.english("cm"), LocalizedText.NULL_VALUE));
        UaNode feed = vendor.variable(lifeCycle, "ProcessFeedRate", NodeIds.BaseDataVariableType, 600.0);
        vendor.property(
                feed,
                "EngineeringUnits",
                new EUInformation("", 4732977, LocalizedText.english("mm/min"), LocalizedText.NULL_VALUE));

        CuttingTool tool = plant.read(false).getOnlyAsset(CuttingTool.class);

        assertThat(tool.getMeasurements().get(0).getValueUnits()).isEmpty();
        ProcessFeedRate rate =
                tool.getLifeCycle().orElseThrow().getProcessFeedRate().orElseThrow();
        assertThat(rate.getValueUnits()).isEmpty();
        assertThat(rate.getExtensions().getAttribute("units")).contains("MILLIMETER/MINUTE");
    }

    @Test
    void readsSubtypesOtherFoldersCorrectedSpellingsAndANestedArchetype() throws Exception {
        NodeId standard = vendor.subtype(3750, "MTCuttingToolType", NodeIds.BaseObjectType);
        UaNode tool = vendor.asset(magazine, "Pot 1", "T1", vendor.subtype(9000, "VendorToolType", standard));
        vendor.asset(tool, "CuttingToolArchetype", "A1", vendor.id(3710));
        UaNode lifeCycle = vendor.lifeCycle(tool, new UInteger[] {uint(4096), uint(512)});
        UaNode length = vendor.variable(
                vendor.object(lifeCycle.getNodeId(), "Geometry", NodeIds.FolderType),
                "OverallToolLength",
                vendor.id(3742),
                3.1f);
        vendor.property(length, "Code", "OAL");
        vendor.property(
                length,
                "EngineeringUnits",
                new EUInformation("", 4804168, LocalizedText.english("in"), LocalizedText.NULL_VALUE));
        UaNode item = vendor.object(
                vendor.object(lifeCycle.getNodeId(), "Edges", NodeIds.FolderType)
                        .getNodeId(),
                "Edge",
                vendor.id(3697));
        vendor.property(item, "Indices", "1-4");
        vendor.property(item, "Manufacturers", new String[] {"A", "B"});

        ReadResult result = plant.read(false);

        assertThat(result.getFindings()).isEmpty();
        CuttingTool expected = Fixtures.tool("T1", """
                        <Measurements><OverallToolLength code="OAL" units="INCH">3.1</OverallToolLength></Measurements>
                        <CuttingItems><CuttingItem indices="1-4" manufacturers="A,B"/></CuttingItems>""").toBuilder()
                .archetypeReference(CuttingToolArchetypeReference.of("A1"))
                .editLifeCycle(edited -> edited.status(Status.USED, Status.UNALLOCATED))
                .build();
        assertThat(result.getAssets())
                .containsExactly(
                        expected,
                        CuttingToolArchetype.builder()
                                .assetId("A1")
                                .serialNumber("1")
                                .toolId("7")
                                .timestamp(TIME.getJavaInstant())
                                .build());
    }

    @Test
    void missingAndBadNodesGiveFindingsAndCostNothingElse() throws Exception {
        UaNode tool = vendor.object(magazine.getNodeId(), "Pot 1", vendor.id(3750));
        vendor.property(tool, "AssetId", "T1");
        vendor.property(tool, "DeviceUuid", "mill");
        vendor.property(tool, "Timestamp", TIME);
        vendor.property(tool, "SerialNumber", new DataValue(StatusCodes.Bad_NoValue));
        UaNode lifeCycle = vendor.lifeCycle(tool, uint(64 + 8));
        vendor.minutes(lifeCycle, new DataValue(StatusCodes.Bad_SensorFailure));
        vendor.variable(lifeCycle, "ProcessFeedRate", vendor.id(3717), Double.NaN);
        vendor.variable(
                lifeCycle,
                "ReconditionCount",
                vendor.id(3764),
                new DataValue(new Variant(2), new StatusCode(StatusCodes.Uncertain_LastUsableValue)));
        vendor.property(vendor.variable(lifeCycle, "Location", vendor.id(3757), 5), "Type", 9);
        UaNode archetype = vendor.asset(magazine, "Kind", "A1", vendor.id(3710));
        vendor.object(
                vendor.object(archetype.getNodeId(), "CuttingToolDefinition", vendor.id(3724))
                        .getNodeId(),
                "Data",
                NodeIds.FileType);

        ReadResult result = plant.read(false);

        assertThat(result.getFindings())
                .extracting(Finding::getRuleId, Finding::getPath)
                .containsExactlyInAnyOrder(
                        tuple("opcua.missing-node", "assets[0].toolId"),
                        tuple("opcua.bad-status", "assets[0].serialNumber"),
                        tuple("opcua.unreadable-value", "assets[0].lifeCycle.cutterStatus.statuses"),
                        tuple("opcua.bad-status", "assets[0].lifeCycle.lives[0].value"),
                        tuple("opcua.unreadable-value", "assets[0].lifeCycle.processFeedRate.value"),
                        tuple("opcua.uncertain-status", "assets[0].lifeCycle.reconditionCount.value"),
                        tuple("opcua.unreadable-value", "assets[0].lifeCycle.location.type"),
                        tuple("opcua.unreadable-file", "assets[1].definition.content"));
        assertThat(result.getFindings())
                .anyMatch(finding -> finding.getMessage().contains("ToolLifeMinutes")
                        && finding.getMessage().contains("Bad_SensorFailure"));
        CuttingToolLifeCycle read =
                result.getAssets(CuttingTool.class).get(0).getLifeCycle().orElseThrow();
        assertThat(read.getCutterStatus()).contains(CutterStatus.of(Status.NEW, Status.of("NOT_FULLY_READ")));
        assertThat(read.getLife(LifeType.MINUTES).flatMap(Life::getLimit).orElseThrow())
                .isEqualByComparingTo("300");
        assertThat(read.getProcessFeedRate().orElseThrow().getMalformedValues()).containsEntry("value", "NaN");
        assertThat(read.getReconditionCount().flatMap(ReconditionCount::getValue))
                .contains(2);
        assertThat(read.getLocation().flatMap(Location::getValue)).contains("5");
    }

    @Test
    void anAssetThatKeepsChangingOrIsTooLargeIsReportedAsSuch() throws Exception {
        UaNode tool = vendor.object(magazine.getNodeId(), "Pot 1", vendor.id(3750));
        AtomicLong ticks = new AtomicLong(TIME.getUtcTime());
        vendor.variable(tool, "Timestamp", NodeIds.PropertyType, TIME)
                .getFilterChain()
                .addLast(AttributeFilters.getValue(
                        context -> new DataValue(new Variant(new DateTime(ticks.incrementAndGet())))));
        vendor.minutes(vendor.lifeCycle(tool, uint(4096)), 4.0);

        try (OpcUaAssetClient client = OpcUaAssetClient.builder(plant.client)
                .limits(Limits.defaults().withMaxAssetNodes(4))
                .connect()) {
            assertThat(client.read().getFindings())
                    .extracting(Finding::getRuleId)
                    .containsOnlyOnce("opcua.unsettled", "opcua.too-large");
        }
    }

    @Test
    void aSubscriptionNeedsNeitherEventsNorNewTimestamps() throws Exception {
        UaNode tool = vendor.asset(magazine, "Pot 1", "T1", vendor.id(3750));
        UaVariableNode life = vendor.minutes(vendor.lifeCycle(tool, uint(4096)), 4.0);
        Heard heard = new Heard();
        try (OpcUaAssetClient client = OpcUaAssetClient.builder(plant.client)
                        .searchInterval(Duration.ofMillis(100))
                        .connect();
                OpcUaAssetSubscription unused = client.subscribe(heard)) {
            heard.await(Fixtures.toolWithMinutes("T1", 4));
            life.setValue(new DataValue(new Variant(5.0)));
            heard.await(Fixtures.toolWithMinutes("T1", 5));

            // Built out of sight, so that no search finds half a tool.
            UaNode second = vendor.asset(
                    vendor.object(NodeIds.ViewsFolder, "Presetter", NodeIds.FolderType),
                    "Pot 2",
                    "T2",
                    vendor.id(3750));
            vendor.lifeCycle(second, uint(4096));
            magazine.addReference(new Reference(
                    magazine.getNodeId(), NodeIds.Organizes, second.getNodeId().expanded(), true));
            heard.await(Fixtures.tool("T2", ""));
            tool.delete();
            assertThat(heard.nextGone()).isEqualTo("T1");
        }
    }

    @Test
    void ourNamespaceSharesTheStandardsNamespaceWithADeviceModel() throws Exception {
        Plant shared = Plant.shared();
        Vendor devices = new Vendor(shared.server, "http://opcfoundation.org/UA/MTConnect/v2/");
        devices.startup();
        devices.subtype(2425, "TheirDataItemClassType", NodeIds.BaseConditionClassType);
        AssetBuffer buffer = Fixtures.bufferOf(List.of(Fixtures.toolWithMinutes("T1", 4)));
        try (AssetNamespace unused = shared.serve(buffer)) {
            assertThat(shared.browse(shared.standard(3825), BrowseDirection.Inverse, NodeIds.HasSubtype))
                    .map(type -> type.getBrowseName().getName())
                    .containsExactly("TheirDataItemClassType");
            assertThat(shared.read(shared.standard(3779)).value().value()).isEqualTo("BDX");
            assertThat(shared.read(true).getAssets()).containsExactly(Fixtures.toolWithMinutes("T1", 4));
        } finally {
            devices.shutdown();
        }
    }
}
