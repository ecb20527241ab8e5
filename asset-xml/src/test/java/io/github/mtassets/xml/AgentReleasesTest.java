package io.github.mtassets.xml;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.Finding;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The agent profile, for what running the reference agent 1.8 and the parser of 2.7 showed. */
class AgentReleasesTest {
    private static final String TOOL =
            "<CuttingTool assetId='1' serialNumber='1' toolId='t' hash='H4SH'><CuttingToolLifeCycle>"
                    + "<CutterStatus><Status>USED</Status></CutterStatus>%s</CuttingToolLifeCycle><Configuration><Relationships>"
                    + "<DeviceRelationship id='r' type='PEER' deviceUuidRef='d'/></Relationships></Configuration></CuttingTool>";
    private static final String TASK = "<TaskArchetype assetId='1'><TaskType>MOVE</TaskType><Targets>"
            + "<TargetRequirementTable requirementId='r'><Entry key='kept'><Cell key='c'>1</Cell></Entry>%s</TargetRequirementTable></Targets>"
            + "<Coordinator><Collaborator collaboratorId='a'><Targets><TargetDevice deviceUuid='d'/></Targets></Collaborator></Coordinator>"
            + "<Collaborators><Collaborator collaboratorId='b'><Targets><TargetDevice deviceUuid='d'/></Targets></Collaborator></Collaborators></TaskArchetype>";
    private static final Map<String, String> ASSETS = Map.of(
            "tool", TOOL,
            "task", TASK,
            "material", "<RawMaterial assetId='1' name='bar' serialNumber='7'><Form>BAR</Form>%s</RawMaterial>",
            "part", "<Part assetId='1' revision='A' xmlns:x='urn:x' x:lot='9'>%s</Part>",
            "qif",
                    "<QIFDocumentWrapper assetId='1' qifDocumentType='PLAN'><QIFDocument xmlns='urn:qif'>%s</QIFDocument></QIFDocumentWrapper>");

    private static WriteResult written(String asset, String part, String version) {
        return AssetXml.writer()
                .withProfile(Profile.AGENT)
                .withVersion(SchemaVersion.of(version))
                .withIndent(false)
                .format(AssetXml.reader()
                        .parse(ASSETS.get(asset).formatted(part))
                        .getAssets()
                        .get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tool     | ''                                              | H4SH                | hash             | 2.1 | 2.2
            tool     | ''                                              | <Configuration      | configuration    | 2.6 | 2.7
            material | ''                                              | name=               | name             | 1.8 | 2.0
            material | ''                                              | serialNumber=       | serialNumber     | 1.8 | 2.0
            material | <InitialDimension>1 2 3</InitialDimension>      | 1 2 3               | initialDimension | 2.0 | 1.8
            part     | ''                                              | revision=           | revision         | 2.6 | 2.7
            part     | ''                                              | x:lot=              | extensions       | 2.6 | 2.7
            qif      | <Id>1</Id><Id>22</Id>                           | >22<                | qifDocument      | 2.7 | 1.8
            task     | <Entry key="text">5</Entry>                     | key="text"          | targets[0].entries[1] | 2.7 | 2.6
            task     | <Entry key="gone" removed="true"/>              | key="gone"          | targets[0].entries[1] | 2.7 | 2.6
            tool     | <C xmlns:x="urn:x" x:k="1"/>                    | k=                  | lifeCycle.extensions  | 1.8 | 2.0
            tool     | <C N="1"/>                                      | N=                  | lifeCycle.extensions  | 1.8 | 2.0
            """)
    void whatOneReleaseRefusesAnotherGets(
            String asset, String part, String text, String path, String refusing, String taking) {
        WriteResult refused = written(asset, part, refusing);
        assertThat(refused.getText()).doesNotContain(text);
        assertThat(refused.getFindings())
                .noneMatch(Finding::isError)
                .extracting(Finding::getPath)
                .contains(path);

        WriteResult taken = written(asset, part, taking);
        assertThat(taken.getText()).contains(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <color>red</color>                      | ''                    | small first letter
            <C><a k="1"/><B>2</B></C>               | <C><B>2</B></C>       | small first letter
            <C><A k="1"/><A k="2"/></C>             | <C><A k="1"/></C>     | first of a name
            <C>t<A/>u</C>                           | <C><A/></C>           | text beside A
            <C><VALUE>1</VALUE></C>                 | <C/>                  | something else
            """)
    void vendorMarkupThatTheAgentWouldGarbleIsReported(String given, String kept, String reason) {
        WriteResult result = written("tool", given, "2.7");
        assertThat(result.getText()).contains("</CutterStatus>" + kept + "</CuttingToolLifeCycle>");
        assertThat(result.getFindings()).singleElement().asString().contains(reason);
    }

    @Test
    void aPrefixIsDeclaredOnAnElementThatBearsIt() {
        assertThat(written("tool", "<x:C xmlns:x='urn:x' xmlns:y='urn:y'><x:B>1</x:B><y:A>1</y:A></x:C>", "2.7")
                        .getText())
                .contains("<x:B>1</x:B><y:A xmlns:y=\"urn:y\">1</y:A>");
    }

    @Test
    void aQifDocumentStandsInsideTheElementThatTheAgentLooksFor() {
        WriteResult result = written("qif", "<Plan n='1'/><Plan n='2'/>", "2.7");
        assertThat(result.getText()).containsPattern("<QIFDocument><(\\w+):QIFDocument xmlns:\\1=\"urn:qif\">");
        assertThat(result.getFindings()).isEmpty();
    }
}
