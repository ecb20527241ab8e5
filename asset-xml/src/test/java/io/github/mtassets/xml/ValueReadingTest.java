package io.github.mtassets.xml;

import static io.github.mtassets.xml.Documents.STATUS;
import static io.github.mtassets.xml.Documents.document;
import static io.github.mtassets.xml.Documents.lifeCycle;
import static io.github.mtassets.xml.Documents.read;
import static io.github.mtassets.xml.Documents.roundTrip;
import static io.github.mtassets.xml.Documents.rules;
import static io.github.mtassets.xml.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueReadingTest {
    private static ReadResult length(String text) {
        return read(tool(STATUS + "<Measurements><FunctionalLength>" + text + "</FunctionalLength></Measurements>"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "12.5|12.5|",
                "  12.50 |12.5|",
                "<![CDATA[12.5]]>|12.5|",
                "1<!-- c -->2.5|12.5|",
                ".5|0.5|",
                "5.|5|",
                "+1.25e1|12.5|",
                "-0.001|-0.001|",
                "0.1234567890123456789|0.1234567890123456789|",
                "99999999|99999999|",
                "-99999999|-99999999|",
                "1e400|1e400|",
                "12,5|12.5|value.repaired",
                "0,125|0.125|value.repaired",
                "1234,567|1234.567|value.repaired",
                "12.5&#160;|12.5|value.repaired",
                "1&#160;250,5|1250.5|value.repaired",
                "&#x2212;3|-3|value.repaired"
            })
    void readsNumbersThatHaveOneReading(String text, BigDecimal expected, String rule) {
        ReadResult result = length(text);
        assertThat(result.getOnlyAsset(CuttingTool.class).getFunctionalLength().orElseThrow())
                .isEqualByComparingTo(expected);
        assertThat(rules(result.getFindings())).isEqualTo(rule == null ? List.of() : List.of(rule));
        roundTrip(result);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abc",
                "NaN",
                "INF",
                "1,250",
                "1,234.5",
                "12 5",
                "12.5mm",
                "1e401",
                "1e99999999999",
                "0x10",
                "1.2.3",
                "-",
                ".",
                "1_000",
                "\u0663"
            })
    void keepsOtherNumbersAsWritten(String text) {
        ReadResult result = length(text);
        Measurement length = lifeCycle(result).getMeasurements().get(0);
        assertThat(length.getValue()).isEmpty();
        assertThat(length.getMalformedValues()).containsExactly(Map.entry("value", text));
        assertThat(result.getFindings()).singleElement().satisfies(finding -> {
            assertThat(finding.getRuleId()).isEqualTo("value.malformed");
            assertThat(finding.getPath()).isEqualTo("assets[0].lifeCycle.measurements[0].value");
            assertThat(finding.getAssetId()).contains("T1");
            assertThat(finding.getValue()).contains(text);
        });
        assertThat(roundTrip(result)).contains(">" + text + "</FunctionalLength>");
    }

    @Test
    void aNumberHasAtMostAHundredCharacters() {
        assertThat(length("1".repeat(100)).getFindings()).isEmpty();
        assertThat(rules(length("1".repeat(101)).getFindings())).containsExactly("value.malformed");
    }

    @Test
    void digitsAroundAnElementDoNotJoin() {
        ReadResult result = length("1<x:Mark xmlns:x='urn:example:x'/>2");
        assertThat(rules(result.getFindings())).containsExactly("value.malformed");
        roundTrip(result);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-05-11T13:55:22.123456789Z|2024-05-11T13:55:22.123456789Z|",
                "2024-05-11T13:55:22+00:00|2024-05-11T13:55:22Z|",
                "2024-05-11T24:00:00Z|2024-05-12T00:00:00Z|",
                "2024-05-11 13:55:22Z|2024-05-11T13:55:22Z|value.repaired",
                "2024-05-11T13:55:22|2024-05-11T13:55:22Z|timestamp.zone",
                "2024-05-11T13:55:22.5+02:00|2024-05-11T11:55:22.500Z|timestamp.zone",
                "03/05/2024||value.malformed",
                "2024-02-30T00:00:00Z||value.malformed",
                "2024-05-11T13:44:3214Z||value.malformed"
            })
    void readsTimestamps(String text, Instant expected, String rule) {
        ReadResult result = read("<RawMaterial timestamp='" + text + "'/>");
        assertThat(result.getAssets().get(0).getTimestamp()).isEqualTo(Optional.ofNullable(expected));
        assertThat(rules(result.getFindings())).isEqualTo(rule == null ? List.of() : List.of(rule));
        roundTrip(result);
    }

    @Test
    void aBareDateIsMidnightInADateField() {
        ReadResult result = read(
                "<RawMaterial><FirstUseDate>2024-05-11</FirstUseDate><InitialDimension> 1 2.5\n3 </InitialDimension></RawMaterial>");
        RawMaterial stock = result.getOnlyAsset(RawMaterial.class);
        assertThat(stock.getFirstUseDate()).contains(Instant.parse("2024-05-11T00:00:00Z"));
        assertThat(stock.getInitialDimension()).map(Object::toString).contains("1 2.5 3");
        assertThat(result.getFindings()).isEmpty();
    }

    @Test
    void repairsCaseAndEmptyAttributesButNotSpelling() {
        ReadResult result = read(tool("<CutterStatus><Status>new</Status>\n<Status>ALOCATED</Status></CutterStatus>\n"
                        + "  <ToolLife type='MINUTES' countDirection='UP' limit=''>3</ToolLife>")
                .replace("assetId", "removed='True' assetId"));
        assertThat(result.getAssets().get(0).isRemoved()).isTrue();
        assertThat(lifeCycle(result).getCutterStatus()).contains(CutterStatus.of(Status.NEW, Status.of("ALOCATED")));
        assertThat(lifeCycle(result).getLives().get(0).getLimit()).isEmpty();
        assertThat(rules(result.getFindings())).containsExactly("value.repaired", "value.repaired", "value.repaired");
        assertThat(result.getFindings().get(2).getPosition()).contains(Position.of(3, 3));
        assertThat(result.getPosition("assets[0].lifeCycle.cutterStatus.statuses[1]"))
                .contains(Position.of(2, 1));
    }

    @Test
    void readsTheLargestInstanceId() {
        ReadResult result = read(document("2.0", "").replace("instanceId='7'", "instanceId='18446744073709551615'"));
        assertThat(result.getDocument().getHeader().orElseThrow().getInstanceId())
                .contains(BigInteger.TWO.pow(64).subtract(BigInteger.ONE));
        assertThat(result.getFindings()).isEmpty();
    }

    @Test
    void aStrictReaderListsEveryFinding() {
        String xml = document("2.0", tool(STATUS + "<Odd/>") + tool("<ProcessFeedRate>1,5</ProcessFeedRate>"));
        AssetReadException refusal = catchThrowableOfType(
                AssetReadException.class,
                () -> AssetXml.reader().withStrict(true).parse(xml));
        assertThat(rules(refusal.getFindings())).containsExactly("structure.unknown", "value.repaired");
        assertThat(AssetXml.reader()
                        .withStrict(true)
                        .parse(document("2.0", tool(STATUS)))
                        .getAssets())
                .hasSize(1);
    }
}
