package io.github.mtassets.examples;

import static io.github.mtassets.examples.RunningExample.outputOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.mtassets.examples.snippets.GuideSnippets;
import io.github.mtassets.examples.snippets.ToolSnippets;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    @Test
    void quickStartListsEveryTool() throws IOException {
        assertThat(outputOf(QuickStart::main))
                .containsExactly(
                        "T1.0412, pot 2, 80.02 mm, 27 min left",
                        "T2.0877, pot 4, 11.982 mm, 15.5 min left",
                        "T2.0878, pot 5, 11.996 mm, 120 min left",
                        "T3.0153, pot 6, 9.525 mm, 67.5 min left",
                        "T4.0630, pot 7, 8.5 mm",
                        "T5.0291, 10 mm",
                        "T6.0044, pot 9, 16.006 mm",
                        "T7.0519, 20 mm");
    }

    @Test
    void inspectReportsTheAmbiguousWeight() throws IOException {
        List<String> lines = outputOf(Inspect::main);
        assertThat(lines)
                .hasSize(5)
                .startsWith(
                        "used: true", "off nominal by: -0.15 mm", "out of tolerance: true", "grade of flute 3: K20");
        assertThat(lines.get(4)).contains("1,250", "value.malformed");
    }

    @Test
    void buildAndWritePrintsTheSameToolInBothFormats() throws IOException {
        String output = String.join("\n", outputOf(BuildAndWrite::main));
        int json = output.indexOf('{');

        ReadResult fromXml = AssetXml.reader().parse(output.substring(0, json));
        assertThat(output).contains("MTConnectAssets:2.0", "nativeUnits=\"INCH\"");
        assertThat(fromXml.getOnlyAsset(CuttingTool.class).getFunctionalLength())
                .contains(new BigDecimal("149.225"));
        assertThat(AssetJson.reader().parse(output.substring(json)).getAssets()).isEqualTo(fromXml.getAssets());
    }

    @Test
    void validateFindsTheConflictBothWays() throws IOException {
        assertThat(outputOf(Validate::main))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("lifeCycle.").endsWith(" breaks status.new-conflict"),
                        line -> assertThat(line).startsWith("pot").endsWith("[location.range]"),
                        line -> assertThat(line).startsWith("tool.lifeCycle.").endsWith("[status.new-conflict]"));
    }

    @Test
    void aFilePassesThroughTheBindingAndAToolStandsInAnOrder() throws IOException {
        assertThat(outputOf(arguments ->
                        assertThatCode(() -> WithJaxb.main(arguments)).doesNotThrowAnyException()))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("first: T1.0412"),
                        line -> assertThat(line).contains("<order><tool><CuttingTool ", "assetId=\"T1.0412\""));
    }

    @Test
    void fieldsAreListedByPath() throws IOException {
        assertThat(outputOf(ListFields::main))
                .startsWith("assetId=T1.0412")
                .contains("lifeCycle.location.value=2")
                .endsWith("pot 2");
    }

    @Test
    void wornToolsAreNamed() throws IOException {
        assertThat(outputOf(WornTools::main))
                .containsExactly(
                        "T1.0412 runs out within 30 minutes",
                        "T2.0877 has reached its warning",
                        "T6.0044 is UNUSABLE: it is EXPIRED; its PART_COUNT life is spent; it is UNAVAILABLE",
                        "T7.0519 is UNUSABLE: it is BROKEN; it is UNAVAILABLE");
    }

    @Test
    void bothToolsOfACollisionAreNamed() throws IOException {
        assertThat(outputOf(MagazineCollisions::main))
                .satisfiesExactly(
                        line -> assertThat(line).contains("location.collision", "T8.1"),
                        line -> assertThat(line).contains("location.collision", "T1.0412"),
                        line -> assertThat(line).isEqualTo("it fits in pots [8, 10, 11, 12]"));
    }

    @Test
    void vendorContentSurvives() throws IOException {
        assertThat(outputOf(VendorExtension::main))
                .containsExactly("owner: Cell 4", "worn: true", "coolant: through at 70", "unchanged: true");
    }

    @Test
    void thePagesOnToolsAndJobsGiveTheResultsThatTheyState() throws IOException {
        assertThat(String.join("\n", outputOf(ToolSnippets::main)))
                .contains(
                        "T7.0519 UNUSABLE: it is BROKEN; it is UNAVAILABLE",
                        "due: 4",
                        "left: 5.5",
                        "groups: Optional[12]Optional[12]",
                        "fits: [11, 12,",
                        "called: face-mill-80",
                        "T2 for 200 parts: RUNS_OUT",
                        "T3 for 200 parts: MISMATCH",
                        "0 parts are possible",
                        "Replace T2.0877 in POT 4",
                        "can run: false");
    }

    @Test
    void theGuideGivesTheResultsThatItStates() throws IOException {
        assertThat(String.join("\n", outputOf(GuideSnippets::main)))
                .contains("findings: []", ">149.225<", "pressure: 10", ">10</x:CoolantPressure>")
                .contains("T12.1: lifeCycle.location.value: 12 -> 14");
    }
}
