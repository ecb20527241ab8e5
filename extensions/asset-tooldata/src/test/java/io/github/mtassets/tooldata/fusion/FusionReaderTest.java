package io.github.mtassets.tooldata.fusion;

import static io.github.mtassets.tooldata.catalog.Archetypes.assertRefused;
import static io.github.mtassets.tooldata.catalog.Archetypes.find;
import static io.github.mtassets.tooldata.catalog.Archetypes.plain;
import static io.github.mtassets.tooldata.catalog.Archetypes.properties;
import static io.github.mtassets.tooldata.catalog.Archetypes.rules;
import static io.github.mtassets.tooldata.catalog.Archetypes.sample;
import static io.github.mtassets.tooldata.catalog.Archetypes.sizes;
import static io.github.mtassets.tooldata.catalog.Archetypes.sound;
import static io.github.mtassets.tooldata.catalog.Archetypes.zip;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FusionReaderTest {
    private static final FusionReader READER =
            FusionReader.standard().withDeviceUuid("crib").withTimestamp(Instant.EPOCH);

    private static String speeds(CuttingToolArchetype tool) {
        CuttingToolLifeCycle cycle = tool.getLifeCycle().orElseThrow();
        return plain(cycle.getProcessSpindleSpeed().flatMap(LimitedValue::getNominal)) + "/"
                + plain(cycle.getProcessFeedRate().flatMap(LimitedValue::getNominal));
    }

    @Test
    void eachToolHasItsOwnUnitAndAGaugeLengthOnlyWithAHolder() throws IOException {
        ReadResult result = sound(READER.parse(sample("library.json")));
        CuttingToolArchetype mill = find(result, "BN_3_8");

        assertThat(sizes(mill)).isEqualTo("DC=9.525 LF=76.2 APMX=19.05 DMM=9.525 1-3{RE=0.762}");
        assertThat(mill.getMeasurements().get(0).getNativeUnits()).contains(Units.INCH);
        assertThat(mill.getAssetId()).contains("mill-1");
        assertThat(mill.getManufacturers()).containsExactly("Example Tools Inc.");
        assertThat(mill.getProgramToolNumber()).contains("7");
        assertThat(ToolData.of(mill).getLengthOffsetNumber()).contains(17);
        assertThat(ToolData.of(mill).getCutterOffsetNumber()).contains(27);
        assertThat(properties(mill))
                .contains("geometry.OAL=2.5 INCH", "holder.segments.height[2]=31 MILLIMETER", "product-id=BN 3/8")
                .noneMatch(property -> property.startsWith("expressions"));
        assertThat(sizes(find(result, "drill-1"))).isEqualTo("DC=6.8 OAL=79 DMM=8 1-2{SIG=140}");
        assertThat(sizes(find(result, "turn-1"))).isEmpty();
        assertThat(result.getFindings())
                .extracting(finding -> finding.getPosition().orElseThrow().getLine() + " " + finding.getRuleId())
                .containsExactlyInAnyOrder(
                        "17 tooldata.rival-values", "31 tooldata.unsupported", "32 tooldata.unsupported");
    }

    @Test
    void presetsThatDifferGiveASpeedOnlyIfOneIsNamed() throws IOException {
        String library = sample("library.json");
        assertThat(speeds(find(READER.parse(library), "BN_3_8"))).isEqualTo("/");
        ReadResult named = READER.withPreset("aluminium").parse(library);
        assertThat(speeds(find(named, "BN_3_8"))).isEqualTo("9000/38.1");
        assertThat(speeds(find(named, "drill-1"))).isEqualTo("4200/10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "unit": "inches"    | "unit": "mils"            | tooldata.unit         | DC=
            "DC": 0.375         | "DC": "wide"              | tooldata.implausible  | DC=
            "DC": 0.375         | "DC": 0.375, "DC": 0.5    | tooldata.rival-values | DC=
            "gaugeLength": 50.8 | "gaugeLength": 60         | tooldata.implausible  | LF=
            "NOF": 3            | "NOF": 2.5                | tooldata.implausible  | 1-
            "number": 8         | "number": 7               | tooldata.duplicate    | OAL=
            "drill-1"           | "mill-1"                  | tooldata.duplicate    | OAL=
            """)
    void aDoubtfulValueIsReportedAndNotTaken(String clean, String changed, String rule, String absent)
            throws IOException {
        ReadResult result =
                sound(READER.withPreset("Steel").parse(sample("library.json").replace(clean, changed)));
        assertThat(rules(result))
                .filteredOn(id -> !id.equals("tooldata.unsupported"))
                .containsExactly(rule);
        assertThat(sizes(find(result, "BN_3_8"))).doesNotContain(absent);
    }

    @Test
    void aZipOrAnotherEncodingReadsAlike() throws IOException {
        String library = sample("library.json");
        for (byte[] saved :
                List.of(zip("tools.json", library), library.getBytes(UTF_16), ("\uFEFF" + library).getBytes(UTF_8))) {
            assertThat(READER.read(new ByteArrayInputStream(saved)).getAssets())
                    .isEqualTo(READER.parse(library).getAssets());
        }
    }

    @Test
    void aUnitInCapitalsAndANumberAsTextReadAlike() throws IOException {
        String typed = sample("library.json").replace("inches", "Inches").replaceAll("(0\\.029+8)", "\"$1\"");
        assertThat(sizes(find(READER.parse(typed), "BN_3_8"))).endsWith("DMM=9.525 1-3{RE=0.762}");
    }

    @Test
    void refusals() throws IOException {
        String library = sample("library.json");
        assertRefused(Reason.EMPTY, "empty", () -> READER.parse(""));
        assertRefused(Reason.OTHER_DOCUMENT, "no Fusion library", () -> READER.parse("{\"MTConnectAssets\": {}}"));
        assertRefused(Reason.TRUNCATED, "stops", () -> READER.parse(library.substring(0, 300)));
        assertRefused(Reason.SYNTAX, "line 2", () -> READER.parse(library.replace("36,", "36;")));
        assertRefused(Reason.LIMIT, "path", () -> READER.parse("{\"data\":[{\"a\":" + "[".repeat(100_000)));
        assertRefused(Reason.LIMIT, "100", () -> READER.parse(library.replace("6.8", "6".repeat(101))));
        assertRefused(
                Reason.LIMIT,
                "larger",
                () -> READER.withLimits(Limits.defaults().withMaxDocumentSize(500))
                        .parse(library));
        assertRefused(
                Reason.LIMIT,
                "more products",
                () -> READER.withLimits(Limits.defaults().withMaxAssetNodes(100))
                        .parse("{\"data\":[" + "{},".repeat(10) + "{}]}"));
        assertRefused(
                Reason.LIMIT,
                "expands",
                () -> READER.withLimits(Limits.defaults().withMaxAssetSize(100_000))
                        .read(new ByteArrayInputStream(zip("tools.json", " ".repeat(2_000_000)))));
        assertRefused(
                Reason.OTHER_DOCUMENT, "tools.json", () -> READER.read(new ByteArrayInputStream(zip("a.txt", ""))));
    }
}
