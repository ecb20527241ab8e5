package io.github.mtassets.xml;

import static io.github.mtassets.xml.Documents.read;
import static io.github.mtassets.xml.Documents.refusal;
import static io.github.mtassets.xml.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.Status;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input of the kinds that fuzzing turns up, and input that is large in one direction. */
class AwkwardInputTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<CuttingTool assetId='T1' toolId='a' cuttingToolId='b'/>",
                "<ComponentConfigurationParameters><ParameterSets><ParameterSet><Parameters><Parameter><Value>1</Value><Value>1</Value><Value/></Parameter></Parameters></ParameterSet></ParameterSets></ComponentConfigurationParameters>"
            })
    void comesBackEqualFromEveryVersion(String xml) {
        Asset asset = read(xml).getOnlyAsset(Asset.class);
        for (SchemaVersion version : SchemaVersion.values()) {
            String written =
                    AssetXml.writer().withVersion(version).format(asset).getText();
            assertThat(read(written).getAssets()).as(written).containsExactly(asset);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ProgramToolGroup>@</ProgramToolGroup>",
                "<Location>@</Location>",
                "<Odd>@</Odd>",
                "<Odd a='@'/>",
                "<CutterStatus><Status>@</Status></CutterStatus>"
            })
    void aLongTextIsKeptWhole(String place) {
        String text =
                IntStream.range(0, 40_000).mapToObj(i -> i + "&amp;\u5de5").collect(Collectors.joining());

        assertThat(Documents.roundTrip(read(tool(place.replace("@", text)))).contains(text))
                .isTrue();
    }

    @Test
    void namesWithOneHashCodeStayApartAndInOrder() {
        List<String> names = IntStream.range(64, 128)
                .mapToObj(i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"))
                .toList();
        ReadResult result =
                read(names.stream().map(name -> name + "='1'").collect(Collectors.joining(" ", "<File ", "/>")));

        assertThat(result.getOnlyAsset(Asset.class)
                        .getExtensions()
                        .getAttributes()
                        .keySet())
                .extracting(QName::getLocalPart)
                .containsExactlyElementsOf(names);
        Documents.roundTrip(result);
    }

    @Test
    void vendorContentOnAStatusGoesWithThatStatus() {
        CutterStatus status = Documents.lifeCycle(
                        read(
                                tool(
                                        "<CutterStatus><Status a='1'>NEW</Status><Status a='2'>AVAILABLE</Status><Status a='3'>AVAILABLE</Status></CutterStatus>")))
                .getCutterStatus()
                .orElseThrow();

        assertThat(status.getExtensions().getNested()).hasSize(3);
        assertThat(status.toBuilder()
                        .statuses(List.of(Status.USED, Status.AVAILABLE))
                        .build()
                        .getExtensions()
                        .getNested())
                .containsOnlyKeys("Status=AVAILABLE");
    }

    @Test
    void findingsOnTheVersionAreNotListedWithoutEnd() {
        String items = "<CuttingItem indices='1'><ProgramToolGroup>1</ProgramToolGroup></CuttingItem>".repeat(1500);
        ReadResult result =
                read(Documents.document("1.2", tool("<CuttingItems count='1'>" + items + "</CuttingItems>")));

        assertThat(Documents.lifeCycle(result).getCuttingItems()).hasSize(1500);
        assertThat(result.getFindings())
                .filteredOn(finding -> finding.getRuleId().equals("version.unsupported"))
                .hasSize(1001)
                .last()
                .matches(finding -> finding.getMessage().endsWith("are not listed"));
    }

    @Test
    void aNamespaceHasALimit() {
        assertThat(read("<File xmlns:x='" + "u".repeat(2048) + "'/>").getAssets())
                .hasSize(1);
        assertThat(refusal("<File xmlns:x='" + "u".repeat(2049) + "'/>").getReason())
                .isEqualTo(AssetReadException.Reason.LIMIT);
    }
}
