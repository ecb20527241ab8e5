package io.github.mtassets.opcua;

import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.AssetShapes;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.testing.SampleAssets;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("try") // Some resources only have to be open.
class AssetNodeSetTest {
    private static Map<String, Map<String, String>> ours;

    /** One aspect of one node on which the two NodeSets disagree; a missing node has the aspect "node". */
    private record Difference(int id, String name, String aspect, String published, String served) {
        boolean is(String wantedAspect, String wasPublished, String isServed) {
            return aspect.equals(wantedAspect)
                    && Objects.equals(published, wasPublished)
                    && Objects.equals(served, isServed);
        }

        boolean isLeftOut() {
            return aspect.equals("node") && served == null;
        }

        boolean isAdded() {
            return aspect.equals("node") && published == null;
        }

        boolean isAt(Integer... ids) {
            return List.of(ids).contains(id);
        }
    }

    private record Intended(String reason, int count, Predicate<Difference> covers) {}

    private static final List<Intended> INTENDED = List.of(
            new Intended(
                    "The properties DataType and ValueRank are strays that the document lacks",
                    70,
                    d -> d.isLeftOut() && List.of("1:DataType", "1:ValueRank").contains(d.name())),
            new Intended(
                    "Variables have the document's Double or Int32, not BaseDataType",
                    36,
                    d -> d.is("DataType", "i=24", "i=11") || d.is("DataType", "i=24", "i=6")),
            new Intended(
                    "Properties that OPC UA defines have their names in its own namespace",
                    95,
                    d -> d.name()
                                    .matches(
                                            "1:(Definition|ValuePrecision|EnumStrings|MimeType|OpenCount|Size|UserWritable|Writable)")
                            && d.is("BrowseName", d.name(), d.name().substring(2))),
            new Intended(
                    "The EnumStrings of a status variable name its bits",
                    5,
                    d -> d.name().equals("1:EnumStrings")
                            && d.aspect().equals("Value")
                            && d.published() == null
                            && d.served().startsWith("en AVAILABLE en ALLOCATED en BROKEN en en EXPIRED")),
            new Intended(
                    "The status enumeration has EnumValues, as its values do not count up from zero",
                    4,
                    d -> d.isAt(4244)),
            new Intended(
                    "Enumerations need no type dictionary and no encoding",
                    14,
                    d -> d.isLeftOut()
                            && d.isAt(
                                    2729, 2731, 2732, 2733, 2735, 2736, 4242, 4243, 4248, 4249, 4254, 4255, 4260,
                                    4261)),
            new Intended(
                    "The metadata name the namespace that is served, its date, and that it is a subset",
                    6,
                    d -> (d.isAt(3630) && d.aspect().endsWith("Name"))
                            || (d.isAt(3632, 3634, 3635, 3638) && d.aspect().equals("Value"))),
            new Intended(
                    "The base of the classes derives from MTDataItemClassType, as in the document",
                    2,
                    d -> d.isAt(3825)
                            && (d.is("from i=11163", "i=45", null) || d.is("from ns=1;i=2425", null, "i=45"))),
            new Intended(
                    "BodyLengthMax has the code LBX, as in MTConnect",
                    1,
                    d -> d.isAt(3783) && d.is("Value", "BDX", "LBX")),
            new Intended(
                    "MTDataItemClassType and HasMTClassType come from the device model",
                    2,
                    d -> d.isAdded() && d.isAt(2425, 2680)),
            new Intended(
                    "The archetype reference and the folders have ids that are reserved, but in no NodeSet",
                    6,
                    d -> d.isAdded() && d.isAt(3689, 3693, 3694, 3696, 3708, 3738)));

    @BeforeAll
    static void export() throws Exception {
        ours = nodesOf(AssetNodeSet.standard());
        ours.putAll(nodesOf(AssetNodeSet.extension()));
    }

    private static Map<String, Map<String, String>> nodesOf(AssetNodeSet nodeSet) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        nodeSet.write(bytes);
        return NodeSetFile.read(new ByteArrayInputStream(bytes.toByteArray()));
    }

    @Test
    void theFilesValidateAgainstTheSchema(@TempDir Path folder) throws Exception {
        Schema schema = SchemaFactory.newDefaultInstance()
                .newSchema(shared("opcua/UANodeSet.xsd").toFile());
        Path file = folder.resolve("assets.NodeSet2.xml");
        for (AssetNodeSet nodeSet : List.of(AssetNodeSet.standard(), AssetNodeSet.extension())) {
            nodeSet.write(file);

            schema.newValidator().validate(new StreamSource(file.toFile()));
            assertThat(file)
                    .content(StandardCharsets.UTF_8)
                    .containsOnlyOnce("<Model ModelUri=\"" + nodeSet.getNamespaceUri() + "\"");
        }
    }

    @Test
    void theStandardTypesNeedNoneOfOurOwn() throws Exception {
        assertThat(nodesOf(AssetNodeSet.standard()).toString())
                .contains("ns=1;i=3750")
                .doesNotContain("ns=2;");
        assertThat(nodesOf(AssetNodeSet.extension()).keySet()).isNotEmpty().allMatch(id -> id.startsWith("ns=2;s="));
    }

    @Test
    void differsFromThePublishedNodeSetOnlyAsIntended() throws Exception {
        Map<String, Map<String, String>> published;
        try (InputStream input = Files.newInputStream(shared("opcua/Opc.Ua.MTConnect.NodeSet2.Part2.xml"))) {
            published = NodeSetFile.read(input);
        }
        assertThat(published).hasSize(524);

        Map<String, Integer> found = new TreeMap<>();
        for (Difference difference : differences(published)) {
            found.merge(
                    INTENDED.stream()
                            .filter(intended -> intended.covers().test(difference))
                            .map(Intended::reason)
                            .findFirst()
                            .orElse("Not intended: " + difference),
                    1,
                    Integer::sum);
        }
        assertThat(found).isEqualTo(INTENDED.stream().collect(Collectors.toMap(Intended::reason, Intended::count)));
    }

    private static List<Difference> differences(Map<String, Map<String, String>> published) {
        Set<String> ids = new TreeSet<>(published.keySet());
        ours.keySet().stream().filter(id -> id.startsWith("ns=1;")).forEach(ids::add);
        List<Difference> differences = new ArrayList<>();
        for (String id : ids) {
            int number = Integer.parseInt(id.substring("ns=1;i=".length()));
            Map<String, String> theirs = published.get(id);
            Map<String, String> mine = ours.get(id);
            String name = (theirs == null ? mine : theirs).get("BrowseName");
            if (theirs == null || mine == null) {
                differences.add(
                        new Difference(number, name, "node", theirs == null ? null : name, mine == null ? null : name));
                continue;
            }
            Set<String> aspects = new TreeSet<>(theirs.keySet());
            aspects.addAll(mine.keySet());
            for (String aspect : aspects) {
                // A reference to a member that one side lacks is the same difference as that member.
                boolean toLoneMember = aspect.startsWith("to ns=")
                        && published.containsKey(aspect.substring(3)) != ours.containsKey(aspect.substring(3));
                if (!toLoneMember && !Objects.equals(theirs.get(aspect), mine.get(aspect))) {
                    differences.add(new Difference(number, name, aspect, theirs.get(aspect), mine.get(aspect)));
                }
            }
        }
        return differences;
    }

    @Test
    void theServerHasEveryExportedNodeAndReference() throws Exception {
        Plant plant = Plant.shared();
        try (AssetNamespace unused = plant.serve(AssetBuffer.create())) {
            for (Map.Entry<String, Map<String, String>> node : ours.entrySet()) {
                UaNode served = plant.server
                        .getAddressSpaceManager()
                        .getManagedNode(onServer(plant, node.getKey()))
                        .orElseThrow();
                assertThat("UA" + served.getNodeClass())
                        .isEqualTo(node.getValue().get("NodeClass"));
                assertThat(served.getBrowseName().getName())
                        .isEqualTo(node.getValue().get("DisplayName"));
                node.getValue().forEach((aspect, type) -> {
                    if (aspect.startsWith("to ") || aspect.startsWith("from ")) {
                        NodeId target = onServer(plant, aspect.substring(aspect.indexOf(' ') + 1));
                        assertThat(plant.server.getAddressSpaceManager().getManagedNode(target))
                                .as(aspect)
                                .isPresent();
                        assertThat(served.getReferences())
                                .contains(new Reference(
                                        served.getNodeId(),
                                        NodeId.parse(type),
                                        target.expanded(),
                                        aspect.startsWith("to ")));
                    }
                });
            }
        }
    }

    private static NodeId onServer(Plant plant, String id) {
        if (id.startsWith("ns=1;i=")) {
            return plant.standard(Integer.parseInt(id.substring("ns=1;i=".length())));
        }
        return id.startsWith("ns=2;s=") ? plant.extension(id.substring("ns=2;s=".length())) : NodeId.parse(id);
    }

    @Test
    void ourOwnTypesHaveIdsThatAreMadeOfNames() {
        for (String type : AssetShapes.NAMES) {
            assertThat(ours.containsKey("ns=2;s=" + type + "Type")).as(type).isEqualTo(!type.startsWith("CuttingTool"));
        }
        assertThat(ours.get("ns=2;s=RawMaterialType")).containsEntry("from ns=2;s=ExtendedAssetType", "i=45");
        assertThat(ours.get("ns=2;s=ExtendedAssetType")).containsEntry("from ns=1;i=3678", "i=45");
        assertThat(ours.get("ns=2;s=RawMaterialType/CurrentDimension"))
                .containsEntry("DataType", "i=11")
                .containsEntry("ValueRank", "1");
        assertThat(ours.get("ns=2;s=RawMaterialType/Material")).containsEntry("to ns=2;s=MaterialType", "i=40");
        assertThat(ours.get("ns=2;s=FunctionalLengthClassType/Code")).containsEntry("Value", "LF");
        assertThat(ours.get("ns=2;s=CuttingReferencePointClassType/Code")).containsEntry("Value", "CRP");
        assertThat(ours)
                .containsKeys("ns=2;s=InclinationAngleClassType", "ns=2;s=OtherClassType", "ns=2;s=MeasurementType");
    }

    /** Clients keep NodeIds, so a rename in the model must not reach them. */
    @Test
    void noReleasedIdIsEverLost() throws IOException {
        try (InputStream released = AssetNodeSetTest.class.getResourceAsStream("released-node-ids.txt")) {
            assertThat(ours.keySet())
                    .containsAll(new String(released.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(id -> "ns=2;s=" + id)
                            .toList());
        }
    }

    @Test
    void checkNamesWhatStandardNodesCannotHold() {
        Asset tool = Fixtures.parse("""
                <CuttingTool xmlns:x="urn:example:vendor" assetId="T1" toolId="7" hash="abc" timestamp="2024-05-11T13:55:22.123456789Z">
                  <CuttingToolArchetypeReference source="http://example.com/a">A1</CuttingToolArchetypeReference>
                  <CuttingToolDefinition format="TEXT">drill</CuttingToolDefinition>
                  <CuttingToolLifeCycle x:coolant="on">
                    <CutterStatus><Status>USED</Status><Status>TAGGED_OUT</Status></CutterStatus>
                    <ToolLife type="MINUTES" countDirection="UP">1</ToolLife>
                    <ToolLife type="MINUTES" countDirection="UP">2</ToolLife>
                    <ToolLife type="WEAR" countDirection="UP">0.12345678901234567890</ToolLife>
                    <ProgramToolNumber>007</ProgramToolNumber>
                    <Location type="SPINDLE" turret="upper">A</Location>
                    <CuttingItems count="1">
                      <CuttingItem indices="1"><ProgramToolGroup>3</ProgramToolGroup></CuttingItem>
                    </CuttingItems>
                  </CuttingToolLifeCycle>
                </CuttingTool>""");

        assertThat(AssetNodeSet.check(tool).getFindings("opcua.not-standard"))
                .extracting(Finding::getPath)
                .containsExactlyInAnyOrder(
                        "hash",
                        "timestamp",
                        "archetypeReference.source",
                        "definition",
                        "lifeCycle.extensions",
                        "lifeCycle.cutterStatus.statuses",
                        "lifeCycle.lives[1]",
                        "lifeCycle.lives[2].value",
                        "lifeCycle.programToolNumber",
                        "lifeCycle.location.value",
                        "lifeCycle.location.type",
                        "lifeCycle.location.turret",
                        "lifeCycle.cuttingItems[0].programToolGroup");
        assertThat(AssetNodeSet.check(SampleAssets.barStock()).getWarnings())
                .singleElement()
                .extracting(Finding::getMessage)
                .asString()
                .contains("RawMaterial");
        assertThat(AssetNodeSet.check(Fixtures.toolWithMinutes("T2", 4)).getFindings())
                .isEmpty();
    }
}
