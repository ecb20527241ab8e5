package io.github.mtassets.xml;

import static io.github.mtassets.xml.Documents.STATUS;
import static io.github.mtassets.xml.Documents.document;
import static io.github.mtassets.xml.Documents.lifeCycle;
import static io.github.mtassets.xml.Documents.read;
import static io.github.mtassets.xml.Documents.roundTrip;
import static io.github.mtassets.xml.Documents.rules;
import static io.github.mtassets.xml.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.internal.fields.AssetShapes;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureReadingTest {
    private static final String CLEAN = document("2.0", tool(STATUS + "<Location type='POT'>5</Location>"));

    static Stream<Arguments> namespaces() {
        String own = "xmlns='urn:mtconnect.org:MTConnectAssets:2.0'";
        String prefixed = CLEAN.replaceAll("<(/?)(\\w)", "<$1q:$2");
        return Stream.of(
                Arguments.of(prefixed.replace("xmlns=", "xmlns:q="), List.of()),
                Arguments.of(CLEAN.replace(own, ""), List.of()),
                Arguments.of(prefixed.replace(own, ""), List.of("namespace.unknown")),
                Arguments.of(CLEAN.replace("mtconnect.org", "mtconect.com"), List.of("namespace.unknown")),
                Arguments.of(
                        CLEAN.replace("MTConnectAssets:2.0", "MTConnectStreams:2.0"), List.of("namespace.unknown")),
                Arguments.of(CLEAN.replace("Assets:2.0", "Assets:2.9"), List.of("namespace.unknown")),
                Arguments.of(CLEAN.replace(own, own + " xsi:schemaLocation='a b'"), List.of("namespace.unknown")));
    }

    @ParameterizedTest
    @MethodSource("namespaces")
    void anyNamespaceGivesTheSameAssets(String xml, List<String> expected) {
        ReadResult result = read(xml);
        assertThat(result.getAssets()).isEqualTo(read(CLEAN).getAssets());
        assertThat(rules(result.getFindings())).isEqualTo(expected);
        roundTrip(result);
    }

    @Test
    void aNewerVersionIsWrittenBack() {
        assertThat(roundTrip(read(document("2.9", tool(STATUS))))).contains("MTConnectAssets:2.9");
    }

    @Test
    void keepsVendorContentWhereverItStands() {
        String v = " x:a='1'><x:In>i</x:In>";
        ReadResult result = read(document(
                        "2.0",
                        tool("<CutterStatus" + v + "<Status" + v + "NEW</Status></CutterStatus>"
                                + "<ProgramToolGroup" + v + "G</ProgramToolGroup><Location type='POT'" + v
                                + "5</Location>"
                                + "<x:Twice>1</x:Twice><x:Twice> 2 <b/></x:Twice><Measurements" + v + "</Measurements>"
                                + "<CuttingItems count='1'" + v + "<CuttingItem indices='1'" + v
                                + "</CuttingItem></CuttingItems>"))
                .replace("<Assets>", "<Assets xmlns:x='urn:example:x' x:list='l'>"));
        assertThat(result.getFindings()).isEmpty();
        assertThat(lifeCycle(result).getLocation().orElseThrow().getNumber()).contains(5);
        assertThat(lifeCycle(result).getProgramToolGroup()).contains("G");
        String written = roundTrip(result);
        assertThat(written.split("x:a=\"1\"", -1)).hasSize(8);
        assertThat(written.split(">i</x:In>", -1)).hasSize(8);
        assertThat(written).contains("x:list=\"l\"", "> 2 <b/></x:Twice>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Odd>1</Odd>",
                "<Location type='POT' odd='1'>5</Location>",
                "<Measurements><Odd>text</Odd></Measurements>",
                "<Measurements><Odd nominal='2'>1.5</Odd></Measurements>",
                "<ProgramToolGroup>G<Odd/></ProgramToolGroup>"
            })
    void keepsAndReportsWhatNoVersionHas(String content) {
        ReadResult result = read(document("2.0", tool(STATUS + content)));
        assertThat(rules(result.getFindings())).containsExactly("structure.unknown");
        assertThat(roundTrip(result)).containsIgnoringCase("odd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"USED, broken", "<Status>USED</Status> BROKEN", "USED<Status>BROKEN</Status>"})
    void statusWithoutItsElementIsNotLost(String content) {
        ReadResult result = read(tool("<CutterStatus>" + content + "</CutterStatus>"));
        assertThat(rules(result.getFindings())).containsExactly("value.repaired");
        assertThat(roundTrip(result)).containsSubsequence("<Status>USED<", "<Status>BROKEN<");
        assertThat(rules(read(tool("<CutterStatus>not BROKEN</CutterStatus>")).getFindings()))
                .containsExactly("structure.unknown");
    }

    @Test
    void quotesStrayText() {
        ReadResult result = read(tool(STATUS + "\n  oops "));
        assertThat(result.getFindings()).singleElement().satisfies(finding -> {
            assertThat(finding.getMessage()).contains("\"oops\"");
            assertThat(finding.getPosition()).contains(Position.of(2, 3));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Location type='POT'>5</Location><Location type='POT'>66</Location>",
                "<ProgramToolNumber>5</ProgramToolNumber><ProgramToolNumber>66</ProgramToolNumber>",
                "<Measurements><Weight>5</Weight></Measurements><Measurements><Weight>66</Weight></Measurements>",
                "<Measurements/><Measurements><Weight>66</Weight></Measurements>"
            })
    void theFirstOfTwoCountsAndBothAreKept(String content) {
        ReadResult result = read(tool(content));
        assertThat(rules(result.getFindings())).containsExactly("structure.duplicate");
        assertThat(lifeCycle(result).toBuilder().extensions(null).build().toString())
                .doesNotContain("66");
        assertThat(roundTrip(result)).contains(">66<");
    }

    static Stream<Arguments> spellings() {
        String item =
                "<CuttingItems count='1'><CuttingItem indices='1'><Measurements><%1$s>1</%1$s></Measurements></CuttingItem></CuttingItems>";
        String archetype =
                "<CuttingToolArchetype><CuttingToolLifeCycle><%s type='WEAR' limit='1'/></CuttingToolLifeCycle></CuttingToolArchetype>";
        String parameters = "<ComponentConfigurationParameters>%s</ComponentConfigurationParameters>";
        String qif = "<QIFDocument xmlns='urn:example:qif'><Plan/></QIFDocument>";
        return Stream.of(
                Arguments.of(tool("").replace("toolId", "cuttingToolId"), tool(""), 1),
                Arguments.of(
                        tool(item.formatted("InscribedCircleDiameter")),
                        tool(item.formatted("IncribedCircleDiameter")),
                        1),
                Arguments.of(
                        tool(item.formatted("CuttingReferencePoiint")),
                        tool(item.formatted("CuttingReferencePoint")),
                        0),
                Arguments.of(archetype.formatted("CuttingToolLife"), archetype.formatted("ToolLife"), 0),
                Arguments.of(
                        "<Pallet palletId='P'><Measurements><Lenght>1</Lenght></Measurements></Pallet>",
                        "<Pallet><Measurements><Length>1</Length></Measurements><PalletId>P</PalletId></Pallet>",
                        0),
                Arguments.of(
                        "<File><Destinations><Destination deviceUuid='m'/></Destinations></File>",
                        "<File><Destinations><Destination>m</Destination></Destinations></File>",
                        0),
                Arguments.of(
                        parameters.formatted("<ParameterSet><Parameter minimum='1'>2</Parameter></ParameterSet>"),
                        parameters.formatted(
                                "<ParameterSets><ParameterSet><Parameters><Parameter><Value>2</Value><Minimum>1</Minimum></Parameter></Parameters></ParameterSet></ParameterSets>"),
                        0),
                Arguments.of(
                        "<Part><PartIdentifiers><Identifier type='GROUP_IDENTIFIER'>L</Identifier></PartIdentifiers></Part>",
                        "<Part><PartIdentifiers><GroupIdentifier>L</GroupIdentifier></PartIdentifiers></Part>",
                        0),
                Arguments.of(
                        "<Process><Routings><Routing><ProcessStep><Targets><TargetDevice deviceUuid='m'/></Targets></ProcessStep></Routing></Routings></Process>",
                        "<Process><Routing><ProcessStep><TargetDevice deviceUuid='m'/></ProcessStep></Routing></Process>",
                        0),
                Arguments.of(
                        "<QIFDocumentWrapper>" + qif + "</QIFDocumentWrapper>",
                        "<QIFDocumentWrapper><QIFDocument>" + qif + "</QIFDocument></QIFDocumentWrapper>",
                        0));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameAsset(String other, String usual, int repairs) {
        ReadResult result = read(other);
        assertThat(result.getAssets()).isEqualTo(read(usual).getAssets());
        assertThat(rules(result.getFindings())).isEqualTo(Collections.nCopies(repairs, "value.repaired"));
        assertThat(read(usual).getFindings()).isEmpty();
        roundTrip(result);
    }

    @Test
    void twoSpellingsThatDisagreeAreBothKept() {
        ReadResult result = read("<CuttingTool cuttingToolId='old' toolId='new'/>");
        assertThat(result.getOnlyAsset(CuttingTool.class).getToolId()).contains("new");
        assertThat(rules(result.getFindings())).containsExactly("structure.duplicate");
        assertThat(roundTrip(result)).contains("cuttingToolId=\"old\"");
    }

    @Test
    void keepsAnAssetOfUnknownTypeWhole() {
        ReadResult result = read(
                "<b:Gauge assetId='G1' range='5'> ok <Scale xmlns='urn:example:s'>mm</Scale><Plain xmlns=''/></b:Gauge>");
        assertThat(result.getOnlyAsset(GenericAsset.class).getAssetType()).isEqualTo("b:Gauge");
        assertThat(rules(result.getFindings())).containsExactly("namespace.unknown");
        assertThat(roundTrip(result))
                .contains("range=\"5\"> ok <Scale xmlns=\"urn:example:s\">mm</Scale><Plain xmlns=\"\"/></b:Gauge>");
    }

    @Test
    void reportsWhatTheDeclaredVersionLacksOrAloneRequires() {
        String tool = tool(STATUS + "\n<Location type='POT' toolMagazine='A'>5</Location>");
        assertThat(read(document("2.0", tool)).getFindings()).isEmpty();
        assertThat(read(document("1.3", tool)).getFindings())
                .allMatch(finding -> finding.getRuleId().equals("version.unsupported")
                        && finding.getPosition().equals(Optional.of(Position.of(5, 1))))
                .extracting(finding -> finding.getPath().replace("assets[0].lifeCycle.location.", ""))
                .containsExactly("negativeOverlap", "positiveOverlap", "toolMagazine");
        assertThat(read(document("2.7", tool.replace("assetId", "hash='h' assetId")))
                        .getFindings())
                .isEmpty();
    }

    @Test
    void readsOneElementOfACallersParser() throws XMLStreamException {
        XMLStreamReader parser = XMLInputFactory.newDefaultFactory()
                .createXMLStreamReader(new StringReader("<Envelope xmlns:x='urn:example:x'>"
                        + tool(STATUS + "<x:Note>n</x:Note>") + "<After/></Envelope>"));
        parser.nextTag();
        parser.nextTag();
        ReadResult result = AssetXml.reader().read(parser);
        assertThat(result.getAssets())
                .isEqualTo(read(tool(STATUS + "<x:Note xmlns:x='urn:example:x'>n</x:Note>"))
                        .getAssets());
        assertThat(result.getFindings()).isEmpty();
        parser.nextTag();
        assertThat(parser.getLocalName()).isEqualTo("After");
    }

    @Test
    void everyTypeIsJoinedToTheBinding() {
        for (String type : AssetShapes.NAMES) {
            assertThat(roundTrip(read("<" + type + " assetId='a'/>"))).startsWith("<" + type + " ");
        }
    }
}
