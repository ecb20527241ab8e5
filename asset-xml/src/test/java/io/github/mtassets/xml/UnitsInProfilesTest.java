package io.github.mtassets.xml;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.SchemaVersion;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No profile writes a number without the unit that stood beside it. */
class UnitsInProfilesTest {
    private static final String IDENTITY = " assetId='A' deviceUuid='d' timestamp='2030-01-05T08:00:00Z'";

    private static String tool(String content) {
        return "<CuttingTool toolId='t' serialNumber='1'" + IDENTITY
                + "><CuttingToolLifeCycle><CutterStatus><Status>NEW</Status></CutterStatus>" + content
                + "</CuttingToolLifeCycle></CuttingTool>";
    }

    private static WriteResult written(String xml, Profile profile, String version) {
        return AssetXml.writer()
                .withProfile(profile)
                .withVersion(SchemaVersion.of(version))
                .format(AssetXml.reader().parse(xml).getOnlyAsset(Asset.class));
    }

    private static void assertNumberNeverStandsAlone(String xml) {
        assertThat(written(xml, Profile.FAITHFUL, "2.5").getText()).contains("4711", "INCH");
        assertThat(written(xml, Profile.SCHEMA, "2.5").getText()).doesNotContain("4711");
        for (Profile profile : List.of(Profile.SCHEMA, Profile.AGENT)) {
            WriteResult result = written(xml, profile, "2.5");
            if (result.getText().contains("4711")) {
                assertThat(result.getText()).contains("INCH");
            } else {
                assertThat(result.getFindings())
                        .anyMatch(finding -> finding.getMessage().matches(".* is left out: .*\"INCH.*"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Measurements><FunctionalLength units='INCH'>4711</FunctionalLength></Measurements>",
                "<Measurements><FunctionalLength unit='INCH' maximum='4711'>1</FunctionalLength></Measurements>",
                "<ProcessFeedRate units='INCH/MINUTE'>4711</ProcessFeedRate>",
                "<ProcessSpindleSpeed xmlns:x='urn:x' x:units='INCH/MINUTE'>4711</ProcessSpindleSpeed>",
                "<ToolLife type='WEAR' countDirection='UP' units='INCH' limit='4711'>1</ToolLife>"
            })
    void partOfAToolIsLeftOutWhole(String content) {
        assertNumberNeverStandsAlone(tool(content));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Pallet" + IDENTITY + "><Measurements><Height units='INCH'>4711</Height></Measurements></Pallet>",
                "<RawMaterial" + IDENTITY
                        + "><Form>BAR</Form><InitialVolume units='INCH_3D'>4711</InitialVolume></RawMaterial>",
                "<RawMaterial" + IDENTITY
                        + "><Form>BAR</Form><InitialDimension units='INCH'>4711 2 2</InitialDimension></RawMaterial>"
            })
    void soIsAPartOfAnotherAsset(String xml) {
        assertNumberNeverStandsAlone(xml);
    }

    @Test
    void labelThatSaysNothingNewGoesAlone() {
        String xml = tool("<ProcessSpindleSpeed units='RPM'>900</ProcessSpindleSpeed>"
                + "<Measurements><Weight units='GRAM'>250</Weight></Measurements>");

        assertThat(written(xml, Profile.SCHEMA, "1.5").getText()).contains("<ProcessSpindleSpeed>900<", "<Weight>250<");
    }
}
