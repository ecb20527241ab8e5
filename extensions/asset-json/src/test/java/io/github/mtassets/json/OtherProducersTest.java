package io.github.mtassets.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON in other shapes than those of the reference agent's replies, and the rarer shapes of those. */
class OtherProducersTest {
    private static ReadResult fault(String file) throws IOException {
        try (InputStream input = OtherProducersTest.class.getResourceAsStream("/faults/" + file)) {
            return AssetJson.reader().read(input);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dotnet-native-asset.json", "dotnet-native-document.json", "agent-ingress.json"})
    void oneToolIsReadFromEachShape(String file) throws IOException {
        ReadResult result = fault(file);
        CuttingTool tool = (CuttingTool) Json.asset(result);

        assertThat(result.getFindings()).isEmpty();
        assertThat(tool.getAssetId()).contains("R1");
        assertThat(tool.getToolId()).contains("k1");
        assertThat(tool.hasStatus(Status.USED)).isTrue();
        assertThat(tool.getExtensions().isEmpty()).isTrue();
    }

    static Stream<Arguments> dotNetAssets() {
        return Stream.of(
                Arguments.of("""
                        {'assetId': 'T', 'type': 'CuttingTool', 'instanceId': 7, 'description': 'a <b>', 'manufacturers': ['A', 'B'],
                         'cuttingToolArchetypeReference': {'source': 'urn:a', 'value': 'A'},
                         'cuttingToolLifeCycle': {'cutterStatus': ['USED', 'AVAILABLE'], 'reconditionCount': {'maximumCount': 3, 'value': 1},
                          'toolLife': [{'value': 2.5, 'type': 'MINUTES', 'countDirection': 'UP'}], 'location': {'value': '4', 'type': 'POT'},
                          'programToolNumber': '07', 'processFeedRate': {'nominal': 9}, 'processSpindleSpeed': {'value': 600},
                          'measurements': [{'type': 'FunctionalLength', 'value': 120.02, 'code': 'LF'}],
                          'cuttingItems': {'count': 2, 'cuttingItems': [{'indices': '1-2', 'manufacturers': ['C'], 'description': 'd', 'locus': 'FLUTE: 1',
                           'itemLife': [{'value': 1, 'type': 'WEAR'}], 'cutterStatus': ['NEW'], 'measurements': [{'value': 0.8, 'type': 'CornerRadius'}]}]}}}""", """
                        <CuttingTool assetId='T' manufacturers='A,B'><Description>a &lt;b></Description>
                         <CuttingToolArchetypeReference source='urn:a'>A</CuttingToolArchetypeReference>
                         <CuttingToolLifeCycle><CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus>
                          <ReconditionCount maximumCount='3'>1</ReconditionCount><ToolLife type='MINUTES' countDirection='UP'>2.5</ToolLife>
                          <Location type='POT'>4</Location><ProgramToolNumber>07</ProgramToolNumber><ProcessFeedRate nominal='9'/>
                          <ProcessSpindleSpeed>600</ProcessSpindleSpeed><Measurements><FunctionalLength code='LF'>120.02</FunctionalLength></Measurements>
                          <CuttingItems count='2'><CuttingItem indices='1-2' manufacturers='C'><Description>d</Description><Locus>FLUTE: 1</Locus>
                           <ItemLife type='WEAR'>1</ItemLife><CutterStatus><Status>NEW</Status></CutterStatus>
                           <Measurements><CornerRadius>0.8</CornerRadius></Measurements></CuttingItem></CuttingItems></CuttingToolLifeCycle></CuttingTool>"""),
                Arguments.of("""
                        {'AssetId': 'A', 'Type': 'CuttingToolArchetype', 'CuttingToolDefinition': {'Format': 'XML', 'Value': '<a/>'},
                         'CuttingToolLifeCycle': {'CuttingItems': [{'Indices': '1'}]}}""", """
                        <CuttingToolArchetype assetId='A'><CuttingToolDefinition format='XML'><a/></CuttingToolDefinition>
                         <CuttingToolLifeCycle><CuttingItems><CuttingItem indices='1'/></CuttingItems></CuttingToolLifeCycle></CuttingToolArchetype>"""),
                Arguments.of("""
                        {'assetId': 'F', 'type': 'File', 'name': 'o1.nc', 'size': 12, 'fileProperties': [{'name': 'p', 'value': 'v'}],
                         'fileComments': [{'timestamp': '2030-01-05T08:00:00Z', 'value': 'c'}], 'fileLocation': {'href': 'urn:f', 'xLinkType': 'locator'},
                         'signature': 's', 'destinations': [{'deviceUuid': 'mill-1'}], 'creationTime': '2030-01-05T08:00:00Z'}""", """
                        <File assetId='F' name='o1.nc' size='12'><FileProperties><FileProperty name='p'>v</FileProperty></FileProperties>
                         <FileComments><FileComment timestamp='2030-01-05T08:00:00Z'>c</FileComment></FileComments>
                         <FileLocation href='urn:f' xmlns:xlink='http://www.w3.org/1999/xlink' xlink:type='locator'/><Signature>s</Signature>
                         <Destinations><Destination>mill-1</Destination></Destinations><CreationTime>2030-01-05T08:00:00Z</CreationTime></File>"""),
                Arguments.of("""
                        {'assetId': 'R', 'type': 'RawMaterial', 'form': 'BAR', 'hasMaterial': true, 'initialDimension': '1 2 3', 'currentQuantity': 4,
                         'material': {'type': 'steel', 'lot': 'L1'}}""", """
                        <RawMaterial assetId='R'><Form>BAR</Form><HasMaterial>true</HasMaterial><InitialDimension>1 2 3</InitialDimension>
                         <CurrentQuantity>4</CurrentQuantity><Material type='steel'><Lot>L1</Lot></Material></RawMaterial>"""),
                Arguments.of(
                        "{'assetId': 'Q', 'type': 'QIFDocumentWrapper', 'qifDocumentType': 'PLAN', 'qifDocument': '<Plan>1</Plan>'}",
                        "<QIFDocumentWrapper assetId='Q' qifDocumentType='PLAN'><QIFDocument><Plan>1</Plan></QIFDocument></QIFDocumentWrapper>"),
                Arguments.of("""
                        {'assetId': 'C', 'type': 'ComponentConfigurationParameters',
                         'parameterSets': [{'name': 'drive', 'parameters': [{'identifier': 'p', 'name': 'Hz', 'maximum': 60, 'value': '50'}]}]}""", """
                        <ComponentConfigurationParameters assetId='C'><ParameterSet name='drive'>
                         <Parameter identifier='p' name='Hz' maximum='60'>50</Parameter></ParameterSet></ComponentConfigurationParameters>"""));
    }

    @ParameterizedTest
    @MethodSource("dotNetAssets")
    void everyTypeOfMtconnectDotNetIsReadAloneAndInADocument(String json, String xml) {
        for (String text : new String[] {
            json, "{'header': {'sender': 's'}, 'assets': [" + json + "]}", "{'assets': [" + json + "], 'header': {}}"
        }) {
            ReadResult result = Json.read(text);

            assertThat(Json.asset(result)).isEqualTo(Json.fromXml(xml));
            assertThat(result.getFindings()).isEmpty();
            assertThat(result.getDocument().getHeader().isPresent()).isEqualTo(!text.equals(json));
        }
    }

    @Test
    void aDocumentOfMtconnectDotNetWithoutAssetsHasOnlyItsHeader() {
        ReadResult result = Json.read("{'header': {'instanceId': 7, 'creationTime': '2030-01-05T08:00:00Z'}}");

        assertThat(result.getAssets()).isEmpty();
        assertThat(result.getDocument().getHeader().orElseThrow().getCreationTime())
                .isPresent();
    }

    @Test
    void anUnknownKeyOfMtconnectDotNetIsKeptAndReportedAtItsPlace() {
        ReadResult result = Json.read("{'type': ' File ', 'assetId': 'F',\n 'colour': 'red'}");

        assertThat(Json.asset(result)).isEqualTo(Json.fromXml("<File assetId='F' colour='red'/>"));
        assertThat(result.getFindings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.getPosition()).contains(Position.of(2, 2)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<header assetId='1' creationTime='x'/>",
                "<assets><a/></assets>",
                "<asset assetId='1'/>",
                "<type assetId='1'/>"
            })
    void aVendorsTypeMayHaveANameThatTheseShapesUse(String xml) {
        Json.assertComesBack(Json.fromXml(xml));
    }

    @Test
    void theAgentsInputGivesEachAssetItsKeyAndTheTime() {
        ReadResult result = Json.read("{'timestamp': '2030-01-05T08:00:00Z', 'asset': {'A': '<Part/>',"
                + " 'B': '<Part assetId=\\'X\\' timestamp=\\'2031-01-01T00:00:00Z\\'/>'}, 'avail': 'AVAILABLE'}");

        assertThat(result.getAssets())
                .containsExactly(
                        Json.fromXml("<Part assetId='A' timestamp='2030-01-05T08:00:00Z'/>"),
                        Json.fromXml("<Part assetId='B' timestamp='2031-01-01T00:00:00Z'/>"));
        assertThat(Json.rules(result)).containsExactly("structure.unknown", "value.repaired");
    }

    @Test
    void badXmlInTheAgentsInputIsRefusedByItsId() {
        AssetReadException refusal = Json.refusal(AssetJson.reader(), "{'assets': {'P7': '<Part><a></Part>'}}");

        assertThat(refusal.getProblem()).contains("P7");
        assertThat(refusal.getPosition()).isEqualTo(Position.of(1, 13));
    }

    @Test
    void manufacturersMayBeAnArray() throws IOException {
        ReadResult result = fault("manufacturers-2.8.json");

        assertThat(Json.asset(result).getManufacturers()).containsExactly("KMT", "Parlec");
        assertThat(result.getFindings()).isEmpty();
        assertThat(Json.asset(Json.read("{'Part': {'manufacturers': []}}"))).isEqualTo(Json.fromXml("<Part/>"));
        assertThat(Json.rules(Json.read("{'Part': {'manufacturers': ['Tools, Inc.']}}")))
                .containsExactly("value.repaired");
    }

    @Test
    void theCountOfQifIsAnAttribute() throws IOException {
        Asset asset = Json.asset(fault("qif-attribute-N.json"));

        assertThat(AssetXml.writer().format(asset).getText()).contains("<PartSet N=\"1\">");
        assertThat(Json.WRITERS)
                .allSatisfy(writer -> assertThat(writer.format(asset).getText()).contains("\"N\": \"1\""));
        Json.assertComesBack(asset);
        Json.assertComesBack(Json.fromXml(
                "<QIFDocumentWrapper><QIFDocument xmlns='urn:q'><A><N>1</N></A></QIFDocument></QIFDocumentWrapper>"));
    }
}
