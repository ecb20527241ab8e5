package io.github.mtassets.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the agent can say is written in the agent's shapes, and read from them. */
class ShapeTest {
    private static void assertShapes(String xml, String version1, String version2) {
        Asset asset = Json.fromXml(xml);
        List<String> shapes = List.of(version1, version2);
        for (int i = 0; i < shapes.size(); i++) {
            assertThat(Json.WRITERS.get(i).withIndent(false).format(asset).getText())
                    .isEqualTo(Json.compact(shapes.get(i)));
            assertThat(Json.asset(Json.read(shapes.get(i)))).isEqualTo(asset);
        }
    }

    private static void assertShape(String xml, String json) {
        assertShapes(xml, json, json);
    }

    @Test
    void cuttingTool() {
        assertShapes("""
                <CuttingTool assetId="D8.2" toolId="D8" serialNumber="2" removed="true" timestamp="2030-01-05T08:00:00Z">
                  <Description>Drill</Description>
                  <CuttingToolLifeCycle>
                    <CutterStatus><Status>USED</Status><Status>MEASURED</Status></CutterStatus>
                    <ReconditionCount maximumCount="5">2</ReconditionCount>
                    <ToolLife type="WEAR" countDirection="UP" limit="1">0.25</ToolLife>
                    <ProgramToolNumber>8</ProgramToolNumber>
                    <Location type="POT" negativeOverlap="0">3</Location>
                    <v:Coating xmlns:v="urn:example:v" layers="2">TiN</v:Coating>
                    <Measurements><Weight nominal="90">91.50</Weight><ShankDiameter>8</ShankDiameter></Measurements>
                    <CuttingItems count="2"><CuttingItem indices="1-2"><Locus>FLUTE: 1</Locus></CuttingItem></CuttingItems>
                  </CuttingToolLifeCycle>
                </CuttingTool>""", """
                {'CuttingTool': {'CuttingToolLifeCycle': {
                  'CutterStatus': [{'Status': {'value': 'USED'}}, {'Status': {'value': 'MEASURED'}}],
                  'CuttingItems': {'list': [{'CuttingItem': {'Locus': 'FLUTE: 1', 'indices': '1-2'}}], 'count': 2},
                  'Location': {'value': '3', 'negativeOverlap': 0, 'type': 'POT'},
                  'Measurements': [{'Weight': {'value': 91.50, 'nominal': 90.0}}, {'ShankDiameter': {'value': 8.0}}],
                  'ProgramToolNumber': '8',
                  'ReconditionCount': {'value': 2, 'maximumCount': 5},
                  'ToolLife': [{'value': 0.25, 'countDirection': 'UP', 'limit': 1.0, 'type': 'WEAR'}],
                  'v:Coating': {'value': 'TiN', 'layers': '2', 'xmlns:v': 'urn:example:v'}},
                 'Description': 'Drill', 'assetId': 'D8.2', 'removed': true, 'serialNumber': '2',
                 'timestamp': '2030-01-05T08:00:00Z', 'toolId': 'D8'}}""", """
                {'CuttingTool': {'CuttingToolLifeCycle': {
                  'CutterStatus': {'Status': [{'value': 'USED'}, {'value': 'MEASURED'}]},
                  'CuttingItems': {'CuttingItem': [{'Locus': 'FLUTE: 1', 'indices': '1-2'}], 'count': 2},
                  'Location': {'value': '3', 'negativeOverlap': 0, 'type': 'POT'},
                  'Measurements': {'ShankDiameter': [{'value': 8.0}], 'Weight': [{'value': 91.50, 'nominal': 90.0}]},
                  'ProgramToolNumber': '8',
                  'ReconditionCount': {'value': 2, 'maximumCount': 5},
                  'ToolLife': [{'value': 0.25, 'countDirection': 'UP', 'limit': 1.0, 'type': 'WEAR'}],
                  'v:Coating': {'value': 'TiN', 'layers': '2', 'xmlns:v': 'urn:example:v'}},
                 'Description': 'Drill', 'assetId': 'D8.2', 'removed': true, 'serialNumber': '2',
                 'timestamp': '2030-01-05T08:00:00Z', 'toolId': 'D8'}}""");
    }

    @Test
    void rawContentIsOneString() {
        assertShape(
                "<Probe assetId='P'>a &lt; b<Tip/></Probe>", "{'Probe': {'value': 'a &lt; b<Tip/>', 'assetId': 'P'}}");
        assertShape(
                "<CuttingToolArchetype><CuttingToolDefinition format='XML'><A/></CuttingToolDefinition></CuttingToolArchetype>",
                "{'CuttingToolArchetype': {'CuttingToolDefinition': {'value': '<A/>', 'format': 'XML'}}}");
    }

    @Test
    void aDescriptionIsPlainTextUntilItHasMarkup() {
        assertShape("<Part><Description>&lt;b>x&lt;/b></Description></Part>", "{'Part': {'Description': '<b>x</b>'}}");
        assertShape(
                "<Part><Description><b>x</b></Description></Part>", "{'Part': {'Description': {'value': '<b>x</b>'}}}");
    }

    @Test
    void parameterSetsAreListsWithoutWrappers() {
        assertShapes("""
                <ComponentConfigurationParameters><ParameterSets>
                  <ParameterSet name="a"><Parameters><Parameter><Maximum>9</Maximum><Value>7</Value></Parameter></Parameters></ParameterSet>
                  <ParameterSet><Parameter name="n"/></ParameterSet>
                </ParameterSets></ComponentConfigurationParameters>""", """
                {'ComponentConfigurationParameters': {'ParameterSet': [
                  {'list': [{'Parameter': {'value': '7', 'maximum': 9.0}}], 'name': 'a'}, [{'Parameter': {'name': 'n'}}]]}}""", """
                {'ComponentConfigurationParameters': {'ParameterSet': [
                  {'Parameter': [{'value': '7', 'maximum': 9.0}], 'name': 'a'}, {'Parameter': [{'name': 'n'}]}]}}""");
    }

    @Test
    void tablesAndTheCoordinator() {
        String table =
                "{'value': {'MASS': {'most': 12.50, 'kind': '007'}, 'GRIP': 'soft', 'OLD': {'removed': true}}, 'requirementId': 'r'}";
        String start =
                "{'TaskArchetype': {'Coordinator': {'Collaborator': {'optional': false}}, 'Priority': 2, 'Targets': ";
        assertShapes(
                """
                <TaskArchetype><Priority>2</Priority><Coordinator><Collaborator optional="false"/></Coordinator>
                  <Targets><TargetRequirementTable requirementId="r">
                    <Entry key="MASS"><Cell key="most">12.50</Cell><Cell key="kind">007</Cell></Entry>
                    <Entry key="GRIP">soft</Entry><Entry key="OLD" removed="true"/>
                  </TargetRequirementTable></Targets></TaskArchetype>""",
                start + "[{'TargetRequirementTable': " + table + "}]}}",
                start + "{'TargetRequirementTable': [" + table + "]}}}");
    }

    @Test
    void aProcessHasItsRoutingInAList() {
        String routing = "{'ProcessStep': [{'Duration': 30.0, 'sequence': 1}], 'precedence': 1}";
        assertShapes(
                "<Process><Routing precedence='1'><ProcessStep sequence='1'><Duration>30</Duration></ProcessStep></Routing></Process>",
                "{'Process': {'Routings': [{'Routing': " + routing + "}]}}",
                "{'Process': {'Routings': {'Routing': [" + routing + "]}}}");
    }

    @Test
    void qifContentHasListsOfStructuredChildren() {
        String start = "{'QIFDocumentWrapper': {'QIFDocument': {'QPId': 'q', 'Results': ";
        String end = ", 'xmlns': 'urn:example:qif'}}}";
        assertShapes(
                """
                <QIFDocumentWrapper><QIFDocument xmlns="urn:example:qif"><QPId>q</QPId>
                  <Results><Set n="2"><Hole id="1"><Size>8</Size></Hole><Hole id="2"/></Set></Results>
                </QIFDocument></QIFDocumentWrapper>""",
                start + "[{'Set': {'list': [{'Hole': {'Size': '8', 'id': '1'}}, {'Hole': {'id': '2'}}], 'n': '2'}}]"
                        + end,
                start + "{'Set': [{'Hole': [{'Size': '8', 'id': '1'}, {'id': '2'}], 'n': '2'}]}" + end);
    }

    @Test
    void aConfigurationHasVectors() {
        String start = "{'Fixture': {'Configuration': {'CoordinateSystems': ";
        assertShapes(
                """
                <Fixture><Configuration><CoordinateSystems><CoordinateSystem id="c"><Origin>0.0 1 -2.5</Origin>
                </CoordinateSystem></CoordinateSystems></Configuration></Fixture>""",
                start + "[{'CoordinateSystem': {'Origin': [0.0, 1, -2.5], 'id': 'c'}}]}}}",
                start + "{'CoordinateSystem': [{'Origin': [0.0, 1, -2.5], 'id': 'c'}]}}}}");
    }

    @Test
    void dimensionsMayBeQuoted() {
        assertThat(AssetJson.reader()
                        .parse("{\"RawMaterial\": {\"InitialDimension\": [\"3000\", \"50.8\", 2]}}")
                        .getAssets())
                .isEqualTo(AssetJson.reader()
                        .parse("{\"RawMaterial\": {\"InitialDimension\": [3000, 50.8, 2]}}")
                        .getAssets());
    }

    @Test
    void allThreeDimensionsAreKept() {
        assertShape(
                "<RawMaterial><HasMaterial>1</HasMaterial><InitialDimension>3000 50.8 2</InitialDimension><CurrentDimension>9</CurrentDimension></RawMaterial>",
                "{'RawMaterial': {'CurrentDimension': 9.0, 'HasMaterial': true, 'InitialDimension': [3000.0, 50.8, 2.0]}}");
    }

    @Test
    void numbersAreExactAndMalformedOnesAreStrings() {
        assertShape("""
                <RawMaterial><InitialVolume>0.1000000000000000000000000001</InitialVolume><CurrentVolume>1e999</CurrentVolume>
                  <InitialQuantity>9007199254740993</InitialQuantity><CurrentQuantity>1.5</CurrentQuantity>
                  <HasMaterial>maybe</HasMaterial><CurrentDimension>NaN</CurrentDimension></RawMaterial>""", """
                {'RawMaterial': {'CurrentDimension': 'NaN', 'CurrentQuantity': '1.5', 'CurrentVolume': '1e999',
                  'HasMaterial': 'maybe', 'InitialQuantity': 9007199254740993, 'InitialVolume': 0.1000000000000000000000000001}}""");
    }

    @Test
    void aFractionOfASecondHasNoTrailingZeros() {
        assertShape(
                "<Pallet timestamp='2030-01-05T08:00:10.500Z'><InspectionDate>1.50Z</InspectionDate></Pallet>",
                "{'Pallet': {'InspectionDate': '1.50Z', 'timestamp': '2030-01-05T08:00:10.5Z'}}");
    }

    @Test
    void whatTheAgentWouldLoseHasShapesOfItsOwn() {
        assertShape(
                "<Pallet Bay='4'><Note>a</Note><Note>b</Note><Shim value='3'/><Steps><A/><B/><A/></Steps><tag>t</tag></Pallet>",
                """
                {'Pallet': {'@Bay': '4', 'Note': ['a', 'b'], 'Shim': {'@value': '3'},
                  'Steps': {'list': [{'A': {}}, {'B': {}}, {'A': {}}]}, 'tag': {'value': 't'}}}""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Pallet type='Pallet' instanceId='1' description='d' list='l' value='v'/>",
                "<Fixture type='Fixture'><list>a</list><value>b</value><Type/></Fixture>",
                "<Fixture note='a'><note>b</note><FixtureNumber>1</FixtureNumber><FixtureNumber>02</FixtureNumber></Fixture>",
                "<Fixture><Measurements a='1'><Width>1<B/></Width></Measurements><Measurements><Width>2</Width></Measurements></Fixture>",
                "<ComponentConfigurationParameters><ParameterSet><Parameters a='1'><Parameter/><B/></Parameters></ParameterSet></ComponentConfigurationParameters>",
                "<Fixture><A><B><C/></B></A><A><B><C/></B></A></Fixture>",
                "<Fixture xmlns:a='urn:example' xmlns:b='urn:example'><a:N>1</a:N><b:N>2</b:N><a:N>3</a:N></Fixture>",
                "<Fixture><FixtureId xmlns='urn:example'>theirs</FixtureId><FixtureId>ours</FixtureId></Fixture>",
                "<Part><N>one <B>two</B> three</N><M><A>1</A><B c='2'/><D>3</D><E f='4'/></M></Part>",
                "<CuttingTool xmlns='urn:example' assetId='1'>a<Description>b</Description>c<Z/><A/></CuttingTool>",
                "<list assetId='1'>line&#13;&#10;\"quoted\" \\ \u00e9\ud83d\udd27</list>",
                "<Process><Targets><TargetRequirementTable><Entry key='a'/><Entry key='a'>1</Entry><Entry/></TargetRequirementTable></Targets></Process>",
                "<QIFDocumentWrapper><QIFDocument>text<B/><A/></QIFDocument><q:QIFDocument xmlns:q='urn:example'/></QIFDocumentWrapper>",
            })
    void awkwardContentComesBack(String xml) {
        Json.assertComesBack(Json.fromXml(xml));
    }

    @Test
    void malformedTextThatLooksLikeANumberStaysAString() {
        for (String text : new String[] {"1e401", "7".repeat(1_000_000)}) {
            Asset asset = Json.fromXml("<RawMaterial><InitialVolume>" + text + "</InitialVolume></RawMaterial>");

            assertThat(AssetJson.writer().format(asset).getText()).contains('"' + text + '"');
            assertThat(Json.asset(Json.read("{'RawMaterial': {'InitialVolume': " + text + "}}")))
                    .isEqualTo(asset);
            assertThat(asset.getMalformedValues()).containsValue(text);
            Json.assertComesBack(asset);
        }
    }
}
