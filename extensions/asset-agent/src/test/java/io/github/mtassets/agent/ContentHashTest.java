package io.github.mtassets.agent;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.internal.CanonicalForm;
import io.github.mtassets.model.Asset;
import io.github.mtassets.xml.AssetXml;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The hash is a stored format. The vectors' digests were taken of the forms with another SHA-256 program. */
class ContentHashTest {
    private static final String TOOL = """
            <CuttingTool assetId="T7.1" toolId="T7" xmlns:x="urn:example:x" x:b="2" x:a="1"><CuttingToolLifeCycle>
              <CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus>
              <ToolLife type="WEAR" limit="abc">0</ToolLife><ToolLife type="MINUTES">12.50</ToolLife>
              <Measurements><Weight>1200</Weight><BodyDiameterMax>50</BodyDiameterMax></Measurements>
              <x:Coolant bar="40">ON</x:Coolant>
            </CuttingToolLifeCycle></CuttingTool>
            """;

    private static Asset parse(String xml) {
        return AssetXml.reader().parse(xml).getAssets().get(0);
    }

    private static String hash(String xml) {
        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(parse(xml));
        return Fixtures.everything(buffer).get(0).getHash().orElseThrow();
    }

    private static void assertVector(String xml, String form, String hash) {
        assertThat(CanonicalForm.of(parse(xml))).hasToString(form);
        assertThat(hash(xml)).isEqualTo(hash);
    }

    @Test
    void vectors() {
        assertVector(
                "<Gauge assetId='G1' deviceUuid='mill-1'>ok</Gauge>",
                "{12:GenericAsset7:assetId2:G17:content[2:ok]10:deviceUuid6:mill-14:name5:Gauge}",
                "taUyVXD7FWbzdcaNiafXKpnbSEd3Ro3F1OKKx9L2b3U=");
        assertVector(
                TOOL,
                "{11:CuttingTool7:assetId4:T7.19:lifeCycle{20:CuttingToolLifeCycle12:cutterStatus{12:Cutter"
                        + "Status8:statuses[4:USED9:AVAILABLE]}5:lives[{8:ToolLife4:type7:MINUTES5:value6:125e-1}{8:T"
                        + "oolLife5:limit!3:abc4:type4:WEAR5:value3:0e0}]12:measurements[{11:Measurement4:type15:Body"
                        + "DiameterMax5:value3:5e1}{11:Measurement4:type6:Weight5:value4:12e2}]+()[<22:{urn:example:x"
                        + "}Coolant(3:bar2:40)[2:ON]>]()}6:toolId2:T7+(16:{urn:example:x}a1:116:{urn:example:x}b1:2)["
                        + "]()}",
                "gUMA8jMmKyB5bsAi6KGcccwxAjsshebxfSKGFmJEKj8=");
        assertVector(
                "<RawMaterial assetId='Stück'><HasMaterial>1</HasMaterial><FirstUseDate>2030-01-05T09:00:00.5+01:00</FirstUseDate>"
                        + "<InitialDimension>3000 50.80 0.0</InitialDimension><InitialQuantity>07</InitialQuantity></RawMaterial>",
                "{11:RawMaterial7:assetId5:Stück12:firstUseDate24:2030-01-05T08:00:00.500Z11:hasMaterial4:t"
                        + "rue16:initialDimension[3:3e36:508e-13:0e0]15:initialQuantity1:7}",
                "7Tnnh/49wgv7XKgGE6/lAS2B1riaNN+6uj0YS5lhVJU=");
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, -1, 10, -500, 1002, 10_020, 10_000_000, -99_999_999, 100_000_000, 123_456_789_000L})
    void aNumberIsItsDigitsAndItsPowerOfTen(long digits) {
        for (int scale = -2; scale <= 17; scale++) {
            BigDecimal number = BigDecimal.valueOf(digits, scale);
            BigDecimal stripped = number.stripTrailingZeros();
            String text = stripped.unscaledValue() + "e" + -stripped.scale();
            assertThat(CanonicalForm.of(parse(TOOL.replace("12.50", number.toPlainString())))
                            .toString())
                    .contains("MINUTES5:value" + text.length() + ":" + text + "}");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12.50|1.25E1",
                "x:a=\"1\"|x:a=\"1\" removed=\"true\" hash=\"h\" timestamp=\"2001-01-01T00:00:00Z\"",
                "x:b=\"2\" x:a=\"1\"|x:a=\"1\" x:b=\"2\"",
                "<Status>USED</Status><Status>AVAILABLE</Status>|<Status>AVAILABLE</Status><Status>USED</Status><Status>USED</Status>",
                "<Weight>1200</Weight><BodyDiameterMax>50</BodyDiameterMax>|<BodyDiameterMax>50</BodyDiameterMax><Weight>1200</Weight>",
                "<ToolLife type=\"WEAR\" limit=\"abc\">0</ToolLife><ToolLife type=\"MINUTES\">12.50</ToolLife>|<ToolLife type=\"MINUTES\">12.5</ToolLife><ToolLife type=\"WEAR\" limit=\"abc\">0.00</ToolLife>",
                "<x:Coolant bar=\"40\">ON</x:Coolant>|<y:Coolant xmlns:y=\"urn:example:x\" bar=\"40\"> ON </y:Coolant>"
            })
    void ignoresWhatIsNoContent(String from, String to) {
        assertThat(TOOL).contains(from);
        assertThat(hash(TOOL.replace(from, to))).isEqualTo(hash(TOOL));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12.50|12.51",
                "T7.1|T7.2",
                "abc|abd",
                "USED|NEW",
                "Weight|FunctionalLength",
                "urn:example:x|urn:example:y",
                "\"40\"|\"41\"",
                "ON|OFF",
                "toolId|deviceUuid"
            })
    void seesEveryChangeOfContent(String from, String to) {
        assertThat(hash(TOOL.replace(from, to))).isNotEqualTo(hash(TOOL));
    }

    @Test
    void textCannotImitateStructure() {
        assertThat(hash("<Gauge assetId='a' deviceUuid='b'/>"))
                .isNotEqualTo(hash("<Gauge assetId='a10:deviceUuid1:b'/>"));
    }
}
