package io.github.mtassets.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.Readiness;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultViewServiceSet;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server that gives bad statuses and partial answers about a tool which would otherwise be ready. */
@SuppressWarnings("try") // Some resources only have to be open.
class FailingServerTest {
    private static final int AVAILABLE = 1;
    private static final int BROKEN = 4;

    /** The nodes whose browse gives this status and no references. */
    private static final Map<NodeId, Long> FAILING = new ConcurrentHashMap<>();

    private static final AtomicInteger FAILURES_LEFT = new AtomicInteger();
    private static Plant plant;

    private final Map<String, UaNode> nodes = new HashMap<>();
    private Vendor vendor;

    @BeforeAll
    static void start() throws Exception {
        plant = new Plant();
        plant.server.addServiceSet("/", new DefaultViewServiceSet(plant.server) {
            @Override
            public BrowseResponse onBrowse(ServiceRequestContext context, BrowseRequest request) throws UaException {
                BrowseResponse response = super.onBrowse(context, request);
                for (int i = 0; i < response.getResults().length; i++) {
                    Long status = FAILING.get(request.getNodesToBrowse()[i].getNodeId());
                    if (status != null && FAILURES_LEFT.getAndDecrement() > 0) {
                        response.getResults()[i] = new BrowseResult(
                                new StatusCode(status), ByteString.NULL_VALUE, new ReferenceDescription[0]);
                    }
                }
                return response;
            }
        });
    }

    @AfterAll
    static void stop() throws Exception {
        plant.close();
    }

    @BeforeEach
    void addTool() {
        FAILURES_LEFT.set(Integer.MAX_VALUE);
        vendor = new Vendor(plant.server, "http://www.opcfoundation.org/UA/MTConnect/2.0/");
        vendor.startup();
        UaNode magazine = note("magazine", vendor.object(NodeIds.ObjectsFolder, "Magazine", NodeIds.FolderType));
        NodeId type = vendor.subtype(9000, "OwnType", vendor.subtype(3750, "Tool", NodeIds.BaseObjectType));
        note("type", vendor.getNodeManager().getNode(type).orElseThrow());
        UaNode tool = note("tool", vendor.object(magazine.getNodeId(), "Pot 1", type));
        note("id", vendor.property(tool, "AssetId", "T1"));
        note("serial number", vendor.property(tool, "SerialNumber", "1"));
        note("removed", vendor.property(tool, "Removed", false));
        UaNode archetype = vendor.object(tool.getNodeId(), "CuttingToolArchetype", vendor.id(3710));
        note("archetype's id", vendor.property(archetype, "AssetId", "A1"));
        note("archetype's life cycle", vendor.object(archetype.getNodeId(), "CuttingToolLifeCycle", vendor.id(3728)));
        UaNode cycle = note("life cycle", vendor.lifeCycle(tool, uint(AVAILABLE)));
        UaNode life = note("life", vendor.variable(cycle, "ToolLifeMinutes", vendor.id(3769), 4.0));
        note("direction", vendor.property(life, "CountDirection", 1));
        note("limit", vendor.property(life, "Limit", 300));
        note("warning", vendor.property(life, "Warning", 250));
        note("place", vendor.property(vendor.variable(cycle, "Location", vendor.id(3757), 5), "Type", 1));
        note("feed", vendor.variable(cycle, "ProcessFeedRate", vendor.id(3717), 9.0));
        UaNode sizes = vendor.object(cycle.getNodeId(), "Measurements", NodeIds.FolderType);
        UaNode length = note("length", vendor.variable(sizes, "FunctionalLength", vendor.id(3742), 100.0));
        note("maximum", vendor.property(length, "Maximum", 101.0));
        note("units", vendor.property(length, "EngineeringUnits", new DataValue(StatusCodes.Bad_NoValue)));
        UaNode items = note("items", vendor.object(cycle.getNodeId(), "CuttingItems", NodeIds.FolderType));
        UaNode item = note("item", vendor.object(items.getNodeId(), "Insert", vendor.id(3697)));
        vendor.property(item, "Indices", "1");
        note("item's status", vendor.variable(item, "CutterStatus", vendor.id(3690), uint(AVAILABLE)));
    }

    private UaNode note(String name, UaNode node) {
        nodes.put(name, node);
        return node;
    }

    @AfterEach
    void removeTool() {
        FAILING.clear();
        vendor.shutdown();
    }

    private UaVariableNode variable(String name) {
        return (UaVariableNode) nodes.get(name);
    }

    private static Readiness.State state() throws Exception {
        return state(plant.read(false).getOnlyAsset(CuttingTool.class));
    }

    private static Readiness.State state(Asset asset) {
        return asset instanceof CuttingTool tool ? tool.getReadiness().getState() : null;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "removed",
                "archetype's id",
                "life",
                "direction",
                "limit",
                "place",
                "length",
                "maximum",
                "units",
                "item's status"
            })
    void aBadOrUncertainValueThatBearsOnUseLeavesTheToolInDoubt(String name) throws Exception {
        assertThat(state()).isEqualTo(Readiness.State.READY);
        Variant value = variable(name).getValue().value();

        variable(name).setValue(new DataValue(StatusCodes.Bad_SensorFailure));
        assertThat(state()).isEqualTo(Readiness.State.UNKNOWN);

        variable(name).setValue(new DataValue(value, new StatusCode(StatusCodes.Uncertain_LastUsableValue)));
        assertThat(state()).isEqualTo(Readiness.State.UNKNOWN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"serial number", "warning", "feed"})
    void anotherBadValueCostsOnlyAFinding(String name) throws Exception {
        variable(name).setValue(new DataValue(StatusCodes.Bad_SensorFailure));

        assertThat(state()).isEqualTo(Readiness.State.READY);
        assertThat(plant.read(false).getFindings())
                .anyMatch(finding -> finding.getMessage().contains("Bad_SensorFailure"));
    }

    @Test
    void aBadLimitIsNotTakenForNoLimit() throws Exception {
        variable("limit").setValue(new DataValue(StatusCodes.Bad_NoValue));

        Life life = plant.read(false)
                .getOnlyAsset(CuttingTool.class)
                .getLifeCycle()
                .orElseThrow()
                .getLives()
                .get(0);

        assertThat(life.isUnlimited()).isFalse();
        assertThat(life.getMalformedValues()).containsEntry("limit", "Bad_NoValue");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tool", "life cycle", "life", "items", "item", "archetype's life cycle"})
    void aPartialBrowseLeavesTheToolInDoubt(String name) throws Exception {
        for (long status : List.of(StatusCodes.Bad_ResourceUnavailable, StatusCodes.Uncertain_NotAllNodesAvailable)) {
            FAILING.put(nodes.get(name).getNodeId(), status);

            assertThat(state()).isEqualTo(Readiness.State.UNKNOWN);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"magazine", "type", "items"})
    void aBrowseThatFailsOnceIsRepeated(String name) throws Exception {
        variable("item's status").setValue(new DataValue(new Variant(uint(BROKEN))));
        FAILING.put(nodes.get(name).getNodeId(), StatusCodes.Uncertain_NotAllNodesAvailable);
        FAILURES_LEFT.set(1);

        assertThat(state()).isEqualTo(Readiness.State.UNUSABLE);
        assertThat(FAILURES_LEFT).hasValueLessThan(0);
    }

    @Test
    void aSubscriberReadsAPartialToolAgainAndThenIsCurrent() throws Exception {
        variable("item's status").setValue(new DataValue(new Variant(uint(BROKEN))));
        FAILING.put(nodes.get("items").getNodeId(), StatusCodes.Bad_ResourceUnavailable);
        Heard heard = new Heard();
        try (OpcUaAssetClient client = plant.assetClient(false);
                OpcUaAssetSubscription unused = client.subscribe(heard)) {
            assertThat(state(Fixtures.await(heard.assets, CuttingTool.class::isInstance)))
                    .isEqualTo(Readiness.State.UNKNOWN);
            assertThat(heard.errors).hasSize(1);
            assertThat(heard.current.availablePermits()).isZero();

            FAILING.clear();
            heard.awaitCurrent();

            assertThat(heard.assets).map(FailingServerTest::state).contains(Readiness.State.UNUSABLE);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {StatusCodes.Bad_ResourceUnavailable, StatusCodes.Uncertain_NotAllNodesAvailable})
    void aPartialSearchEvictsOnlyWhatTheServerSaysIsGone(long status) throws Exception {
        Heard heard = new Heard();
        try (OpcUaAssetClient client = OpcUaAssetClient.builder(plant.client)
                        .searchInterval(Duration.ofMillis(50))
                        .connect();
                OpcUaAssetSubscription unused = client.subscribe(heard)) {
            heard.awaitCurrent();
            FAILING.put(nodes.get("magazine").getNodeId(), status);
            Fixtures.await(heard.errors, error -> error.getMessage().contains("cannot be searched"));
            variable("item's status").setValue(new DataValue(new Variant(uint(BROKEN))));
            Fixtures.await(heard.assets, asset -> state(asset) == Readiness.State.UNUSABLE);
            assertThat(heard.gone).isEmpty();

            nodes.get("tool").delete();
            Fixtures.await(heard.gone, CuttingTool.class::isInstance);
            assertThat(heard.current.availablePermits()).isZero();
            FAILING.clear();
            heard.awaitCurrent();
        }
    }

    @Test
    @Tag("slow")
    void aToolWhoseIdCannotBeReadIsInDoubtAndNotGone() throws Exception {
        Heard heard = new Heard();
        try (OpcUaAssetClient client = plant.assetClient(false);
                OpcUaAssetSubscription unused = client.subscribe(heard)) {
            heard.awaitCurrent();
            variable("id").setValue(new DataValue(StatusCodes.Bad_CommunicationError));

            Asset doubted = Fixtures.await(heard.assets, asset -> state(asset) == Readiness.State.UNKNOWN);

            assertThat(doubted.getAssetId()).contains("T1");
            assertThat(heard.gone).isEmpty();
        }
    }
}
