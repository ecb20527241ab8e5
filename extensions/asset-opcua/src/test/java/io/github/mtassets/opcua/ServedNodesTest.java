package io.github.mtassets.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.CuttingToolDefinition;
import io.github.mtassets.model.tool.DefinitionFormat;
import io.github.mtassets.model.tool.Status;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionListener;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteNodesItem;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a client that knows nothing of this library finds on the server. */
class ServedNodesTest {
    private static final String LIFE_CYCLE = "T1/CuttingToolLifecycle/";

    private final AssetBuffer buffer = AssetBuffer.create();
    private Plant plant;
    private AssetNamespace namespace;

    @BeforeEach
    void serve() throws Exception {
        plant = Plant.shared();
        namespace = plant.serve(buffer);
    }

    @AfterEach
    void close() {
        namespace.close();
    }

    @ParameterizedTest
    @CsvSource({
        "AVAILABLE,1",
        "ALLOCATED,2",
        "BROKEN,4",
        "EXPIRED,16",
        "MEASURED,32",
        "NEW,64",
        "NOT_REGISTERED,128",
        "RECONDITIONED,256",
        "UNALLOCATED,512",
        "UNAVAILABLE,1024",
        "UNKNOWN,2048",
        "TAGGED_OUT, 1024"
    })
    void aStatusIsTheBitSetOfTable10(String status, int bit) throws Exception {
        buffer.put(Fixtures.tool("T1", "").toBuilder()
                .editLifeCycle(lifeCycle -> lifeCycle.status(Status.USED, Status.of(status)))
                .build());

        assertThat(plant.value(LIFE_CYCLE + "CutterStatus")).isEqualTo(uint(4096 + bit));
        assertThat(plant.value(LIFE_CYCLE + "CutterStatus/Statuses")).isEqualTo(new String[] {"USED", status});
        assertThat(((LocalizedText[]) plant.value(LIFE_CYCLE + "CutterStatus/EnumStrings"))[12].getText())
                .isEqualTo("USED");
    }

    @Test
    void aMeasurementHasEngineeringUnitsAndAClass() throws Exception {
        buffer.put(Fixtures.tool("T1", """
                <Measurements><FunctionalLength>79.6</FunctionalLength><Weight>5</Weight><ShankHeight units="INCH">1</ShankHeight></Measurements>
                <CuttingItems><CuttingItem indices="1"><Measurements>
                  <FunctionalLength code="LF1">3</FunctionalLength><PointAngle>118</PointAngle><InclinationAngle>6</InclinationAngle>
                </Measurements></CuttingItem></CuttingItems>"""));
        String onTool = LIFE_CYCLE + "Measurements/";
        String onItem = LIFE_CYCLE + "CuttingItems/CuttingItem1/Measurements/";

        assertThat(plant.value(onTool + "FunctionalLength")).isEqualTo(79.6);
        assertThat(plant.read(plant.node(onTool + "FunctionalLength"))
                        .sourceTime()
                        .getJavaInstant())
                .isEqualTo("2024-05-11T13:55:22Z");
        assertThat(plant.status(onTool + "FunctionalLength/Code")).isEqualTo(StatusCodes.Bad_NoValue);
        assertThat(plant.value(onItem + "FunctionalLength/Code")).isEqualTo("LF1");
        for (String property : List.of("/EngineeringUnits", "/EngineringUnits")) {
            assertThat(unitId(onTool + "FunctionalLength" + property)).isEqualTo(5066068);
            assertThat(unitId(onTool + "Weight" + property)).isEqualTo(4674125);
            assertThat(unitId(onTool + "ShankHeight" + property)).isEqualTo(4804168);
            assertThat(unitId(onItem + "PointAngle" + property)).isEqualTo(17476);
        }
        assertThat(classOf(onTool + "FunctionalLength")).containsExactly(plant.standard(3845));
        assertThat(classOf(onItem + "FunctionalLength")).containsExactly(plant.standard(3817));
        assertThat(classOf(onItem + "InclinationAngle")).containsExactly(plant.extension("InclinationAngleClassType"));
    }

    @Test
    void aNumberIsNeverServedUnderAnotherUnitThanItsDocumentStates() throws Exception {
        buffer.put(Fixtures.tool("T1", """
                <ToolLife type="MINUTES" countDirection="UP" limit="600" units="SECOND">5</ToolLife>
                <ProcessSpindleSpeed>900</ProcessSpindleSpeed><ProcessFeedRate units="INCH/MINUTE">40</ProcessFeedRate>"""));

        assertThat(unitId(LIFE_CYCLE + "ProcessSpindleSpeed/EngineeringUnits")).isEqualTo(5394509);
        assertThat(((EUInformation) plant.value(LIFE_CYCLE + "ProcessFeedRate/EngineeringUnits"))
                        .getDisplayName()
                        .getText())
                .isEqualTo("in/min");
        assertThat(((EUInformation) plant.value(LIFE_CYCLE + "ToolLifeMinutes/EngineeringUnits"))
                        .getDisplayName()
                        .getText())
                .isEqualTo("s");
    }

    private int unitId(String path) throws UaException {
        return ((EUInformation) plant.value(path)).getUnitId();
    }

    private List<NodeId> classOf(String path) throws UaException {
        return plant.targets(plant.node(path), BrowseDirection.Forward, plant.standard(2680));
    }

    @Test
    void whatTheStandardHasNoPlaceForIsInOurOwnNamespace() throws Exception {
        buffer.put(Fixtures.tool("T1", """
                <ToolLife type="MINUTES" countDirection="UP">1</ToolLife><ToolLife type="MINUTES" countDirection="UP">2</ToolLife>
                <ProgramToolNumber>T4</ProgramToolNumber><Location type="SPINDLE" turret="upper">A</Location>"""));
        buffer.put(Fixtures.parse("""
                <RawMaterial assetId="R1"><Form>BAR</Form><CurrentDimension>3000 50.8 50.8</CurrentDimension><CurrentQuantity>4</CurrentQuantity>
                  <Material type="steel"><Lot>L7</Lot></Material></RawMaterial>"""));

        assertThat(plant.status(LIFE_CYCLE + "Location")).isEqualTo(StatusCodes.Bad_NoValue);
        assertThat(plant.status(LIFE_CYCLE + "Location/Type")).isEqualTo(StatusCodes.Bad_NoValue);
        assertThat(plant.value(LIFE_CYCLE + "Location/ValueText")).isEqualTo("A");
        assertThat(plant.value(LIFE_CYCLE + "Location/TypeText")).isEqualTo("SPINDLE");
        assertThat(plant.value(LIFE_CYCLE + "Location/Turret")).isEqualTo("upper");
        assertThat(plant.status(LIFE_CYCLE + "ProgramToolNumber")).isEqualTo(StatusCodes.Bad_OutOfRange);
        assertThat(plant.value(LIFE_CYCLE + "ProgramToolNumberText")).isEqualTo("T4");
        assertThat(plant.value(LIFE_CYCLE + "ToolLifeMinutes")).isEqualTo(1.0);
        assertThat(plant.value(LIFE_CYCLE + "Lives/ToolLife1")).isEqualTo(2.0);
        assertThat(plant.value("T1/Hash"))
                .isEqualTo(buffer.get("T1").flatMap(Asset::getHash).orElseThrow());

        assertThat(plant.targets(plant.node("R1"), BrowseDirection.Forward, NodeIds.HasTypeDefinition))
                .containsExactly(plant.extension("RawMaterialType"));
        assertThat(plant.value("R1/Form")).isEqualTo("BAR");
        assertThat(plant.value("R1/CurrentDimension")).isEqualTo(new Double[] {3000.0, 50.8, 50.8});
        assertThat(plant.value("R1/CurrentQuantity")).isEqualTo(4L);
        assertThat(plant.value("R1/Material/Lot")).isEqualTo("L7");
    }

    @Test
    void aToolPointsToItsArchetypeOnceThatIsServed() throws Exception {
        NodeId hasArchetype = plant.standard(3689);
        CuttingTool tool = Fixtures.tool("T1", "");
        buffer.put(tool.toBuilder()
                .archetypeReference(CuttingToolArchetypeReference.of("A1"))
                .build());
        assertThat(plant.targets(namespace.getNodeId("T1"), BrowseDirection.Forward, hasArchetype))
                .isEmpty();
        assertThat(plant.value("T1/ArchetypeReference/AssetId")).isEqualTo("A1");

        buffer.put(CuttingToolArchetype.builder().assetId("A1").build());
        assertThat(plant.targets(namespace.getNodeId("T1"), BrowseDirection.Forward, hasArchetype))
                .containsExactly(plant.node("A1"));
        assertThat(plant.targets(namespace.getNodeId("A1"), BrowseDirection.Inverse, hasArchetype))
                .containsExactly(plant.node("T1"));

        buffer.put(tool);
        assertThat(plant.targets(namespace.getNodeId("A1"), BrowseDirection.Inverse, hasArchetype))
                .isEmpty();
    }

    @Test
    void aDefinitionIsAFileThatKeepsItsBytesWhileItIsOpen() throws Exception {
        buffer.put(archetypeDefinedAs("ISO-10303-21;"));
        String path = "A1/CuttingToolDefinition/Data";
        NodeId file = plant.node(path);
        assertThat(plant.browse(file, BrowseDirection.Forward, NodeIds.HasComponent))
                .map(method -> method.getBrowseName().getName())
                .containsExactlyInAnyOrder("Open", "Close", "Read", "Write", "GetPosition", "SetPosition");
        assertThat(plant.value("A1/CuttingToolDefinition/Format")).isEqualTo(1);
        assertThat(plant.value(path + "/Size")).isEqualTo(ulong(13));

        Object handle = output(plant.call(file, NodeIds.FileType_Open, ubyte(1)));
        buffer.put(archetypeDefinedAs("changed"));
        assertThat(plant.value(path + "/OpenCount")).isEqualTo(ushort(1));
        assertThat(output(plant.call(file, NodeIds.FileType_Read, handle, 3))).isEqualTo(bytes("ISO"));
        assertThat(output(plant.call(file, NodeIds.FileType_GetPosition, handle)))
                .isEqualTo(ulong(3));
        plant.call(file, NodeIds.FileType_SetPosition, handle, ulong(10));
        assertThat(output(plant.call(file, NodeIds.FileType_Read, handle, Integer.MAX_VALUE)))
                .isEqualTo(bytes("21;"));
        assertThat(output(plant.call(file, NodeIds.FileType_Read, handle, 1))).isEqualTo(bytes(""));

        assertThat(status(plant.call(file, NodeIds.FileType_Read, handle, -1)))
                .isEqualTo(StatusCodes.Bad_InvalidArgument);
        assertThat(status(plant.call(file, NodeIds.FileType_Read, handle))).isEqualTo(StatusCodes.Bad_ArgumentsMissing);
        assertThat(status(plant.call(plant.node("A1/Xml"), NodeIds.FileType_Read, handle, 1)))
                .isEqualTo(StatusCodes.Bad_InvalidArgument);
        assertThat(status(plant.call(file, NodeIds.FileType_Close, handle))).isZero();
        assertThat(status(plant.call(file, NodeIds.FileType_Read, handle, 1)))
                .isEqualTo(StatusCodes.Bad_InvalidArgument);
        assertThat(plant.value(path + "/OpenCount")).isEqualTo(ushort(0));
    }

    @Test
    void handlesAreLimitedAndGoWithTheirSession() throws Exception {
        buffer.put(archetypeDefinedAs("text"));
        CallMethodRequest open = new CallMethodRequest(
                plant.node("A1/Xml"), NodeIds.FileType_Open, new Variant[] {new Variant(ubyte(1))});
        BlockingQueue<Session> closed = new LinkedBlockingQueue<>();
        SessionListener listener = new SessionListener() {
            @Override
            public void onSessionClosed(Session session) {
                closed.add(session);
            }
        };
        plant.server.getSessionManager().addSessionListener(listener);

        OpcUaClient other = OpcUaClient.create(plant.uri.toString()).connect();
        CallMethodResult[] results = other.call(Collections.nCopies(65, open)).getResults();
        assertThat(status(results[63])).isZero();
        assertThat(status(results[64])).isEqualTo(StatusCodes.Bad_ResourceUnavailable);
        assertThat(status(plant.call(open.getObjectId(), NodeIds.FileType_Close, output(results[0]))))
                .isEqualTo(StatusCodes.Bad_InvalidArgument);
        other.disconnect();
        Fixtures.await(closed, session -> true);
        plant.server.getSessionManager().removeSessionListener(listener);

        assertThat(plant.value("A1/Xml/OpenCount")).isEqualTo(ushort(0));
    }

    @Test
    void nothingCanBeWritten() throws Exception {
        buffer.put(Fixtures.toolWithMinutes("T1", 4));
        NodeId life = plant.node(LIFE_CYCLE + "ToolLifeMinutes");
        NodeId file = plant.node("T1/Xml");

        assertThat(plant.client.writeValues(
                        List.of(life, plant.standard(3779)),
                        List.of(DataValue.valueOnly(new Variant(9.0)), DataValue.valueOnly(new Variant("X")))))
                .allMatch(StatusCode::isBad);
        assertThat(plant.client
                        .deleteNodes(List.of(new DeleteNodesItem(plant.node("T1"), true)))
                        .getResults())
                .allMatch(StatusCode::isBad);
        assertThat(status(plant.call(file, NodeIds.FileType_Open, ubyte(3)))).isEqualTo(StatusCodes.Bad_NotWritable);
        Object handle = output(plant.call(file, NodeIds.FileType_Open, ubyte(1)));
        assertThat(status(plant.call(file, NodeIds.FileType_Write, handle, bytes("x"))))
                .isEqualTo(StatusCodes.Bad_NotWritable);
        assertThat(plant.value("T1/Xml/Writable")).isEqualTo(false);
        assertThat(plant.read(life).value().value()).isEqualTo(4.0);
    }

    @Test
    void aServerTakesOneNamespaceAtATimeAndLosesItsNodesWhenThatIsClosed() throws Exception {
        buffer.put(Fixtures.toolWithMinutes("T1", 4));
        assertThatThrownBy(() -> plant.serve(buffer))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("already");
        assertThat(plant.targets(NodeIds.ObjectsFolder, BrowseDirection.Forward, NodeIds.Organizes))
                .contains(plant.node(""));

        namespace.close();

        assertThat(plant.targets(NodeIds.ObjectsFolder, BrowseDirection.Forward, NodeIds.Organizes))
                .doesNotContain(plant.node(""));
        assertThat(plant.status("T1/AssetId")).isEqualTo(StatusCodes.Bad_NodeIdUnknown);
    }

    private static Asset archetypeDefinedAs(String text) {
        return CuttingToolArchetype.builder()
                .assetId("A1")
                .definition(CuttingToolDefinition.builder()
                        .format(DefinitionFormat.EXPRESS)
                        .text(text)
                        .build())
                .build();
    }

    private static Object output(CallMethodResult result) {
        assertThat(result.getStatusCode()).isEqualTo(StatusCode.GOOD);
        return result.getOutputArguments()[0].value();
    }

    private static long status(CallMethodResult result) {
        return result.getStatusCode().getValue();
    }

    private static ByteString bytes(String text) {
        return ByteString.of(text.getBytes(StandardCharsets.UTF_8));
    }
}
