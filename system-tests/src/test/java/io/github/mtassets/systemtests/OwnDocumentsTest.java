package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Description;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our own documents in the shapes that machines send. {@code machines-findings.txt} has what each must give, and why. */
class OwnDocumentsTest extends DocumentChecks {
    static final Path FOLDER = Path.of("src", "test", "resources", "machines");

    @Override
    Path root() {
        return FOLDER;
    }

    @Override
    List<String> folders() {
        return List.of("");
    }

    @Override
    List<ExpectedOutcome> expected() throws IOException {
        return ExpectedOutcome.listedIn("machines-findings.txt");
    }

    @ParameterizedTest
    @CsvSource({"agent-1.8.json, 1.8", "agent-2.5.json, 2.5"})
    void theAgentsJsonHasTheAssetsOfItsXml(String name, String version) throws IOException {
        AssetDocument json = read(name).getDocument();

        assertThat(json.getAssets()).hasSize(4).isEqualTo(read("agent-1.8.xml").getAssets());
        assertThat(json.getSchemaVersion()).contains(SchemaVersion.of(version));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            agent-1.2.xml        | Stufenbohrer für M8, Ø 6,8 und 11 | 2030-03-04T07:02:19Z
            presetter-utf16.xml  | Reibahle Ø12 H7 <Serie>           | 2030-03-04T06:14:00Z
            dotnet-as-agent.json | Face mill Ø50                     | 2030-03-04T06:14:51.907Z
            """)
    void textAndTimeAreReadInEveryEncoding(String name, String description, Instant time) throws IOException {
        CuttingTool tool = read(name).getAssets(CuttingTool.class).get(0);

        assertThat(tool.getDescription().map(Description::getText).map(String::strip))
                .contains(description);
        assertThat(tool.getTimestamp()).contains(time);
    }

    @Test
    void aDateWithTwoReadingsIsKeptAsText() throws IOException {
        RawMaterial bar = read("dotnet-material.xml").getOnlyAsset(RawMaterial.class);

        assertThat(bar.getFirstUseDate()).isEmpty();
        assertThat(bar.getMalformedValues()).isEqualTo(Map.of("firstUseDate", "3/4/2030 6:15:00 AM"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mazak-2.0.xml", "okuma-2.8.xml"})
    void aToolListKeepsItsPlacesAndSizesInEveryVersion(String name) throws IOException {
        AssetDocument document = read(name).getDocument();
        for (SchemaVersion version : SchemaVersion.values()) {
            String xml = AssetXml.writer()
                    .withProfile(Profile.SCHEMA)
                    .withVersion(version)
                    .format(document)
                    .getText();
            AssetDocument converted = AssetXml.reader().parse(xml).getDocument();

            assertThat(placesAndSizes(converted)).as("%s", version).isEqualTo(placesAndSizes(document));
            assertThat(AssetValidator.standard().validate(converted).getErrors())
                    .isEmpty();
        }
    }

    private static List<List<Object>> placesAndSizes(AssetDocument document) {
        return document.getAssets(CuttingTool.class).stream()
                .map(tool -> List.<Object>of(tool.getLocation(), tool.getDiameter(), tool.getFunctionalLength()))
                .toList();
    }
}
