package io.github.mtassets.agent.shdr;

import static io.github.mtassets.agent.Fixtures.everything;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShdrDevicesTest {
    private static final ShdrReader READER = ShdrReader.standard();

    /** Commands are separated by semicolons, and {@code +ID} stands for a tool's line. */
    private static String log(String commands) {
        return commands.replace(';', '\n')
                        .replaceAll("\\+([^\\s/]++)/(\\S++)", "|@ASSET@|$1|CuttingTool|<CuttingTool deviceUuid='$2'/>")
                        .replaceAll("\\+(\\S++)", "|@ASSET@|$1|CuttingTool|<CuttingTool/>")
                + "\n";
    }

    private static String describe(List<Asset> assets) {
        return assets.stream()
                .map(asset ->
                        (asset.isRemoved() ? "-" : "") + asset.getAssetId().orElseThrow() + "/"
                                + asset.getDeviceUuid().orElse(""))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "* device: mill;+R1;* device: lathe;+R2~R2/lathe R1/mill",
                "* device: mill;+@1;* device: lathe;+@1;|@REMOVE_ASSET@|@1~-lathe1/lathe mill1/mill",
                "* shdrVersion: 1;* uuid: mill-1;+R1~R1/mill-1",
                "* Device: mill;* UUID: mill-1;+@-7;* device: lathe;+R2;* device: mill;+R3~R3/mill-1 R2/lathe mill-1-7/mill-1",
                "* device: mill;+R1/own~R1/own",
                "|lathe:@ASSET@|R1|CuttingTool|<CuttingTool/>;+R2~R2/ R1/lathe",
                "* uuid: a;+R1;* uuid: b;+R2/own;|@REMOVE_ALL_ASSETS@|CuttingTool~-R2/own R1/a",
                "* device: a;+R1;* device: b;+R2;* device:;|@REMOVE_ALL_ASSETS@|CuttingTool~-R2/b R1/a",
                "|@REMOVE_ALL_ASSETS@|CuttingTool;+R1;|@REMOVE_ASSET@|R1;|@REMOVE_ASSET@|R1~-R1/"
            })
    void anAssetHasTheDeviceThatTheLogNames(String commands, String expected) {
        ReadResult result = READER.parse(log(commands));
        assertThat(describe(result.getAssets())).isEqualTo(expected);
        assertThat(result.getFindings()).isEmpty();
    }

    @Test
    void aFallbackServesWhereNothingNamesADevice() {
        ReadResult result = READER.withFallbackDeviceUuid("saw").parse(log("+@1;+R2/own;* device: mill;+R3"));
        assertThat(describe(result.getAssets())).isEqualTo("R3/mill R2/own saw1/saw");
    }

    @Test
    void oneConnectionSparesWhatAnotherDevicesSent() throws IOException {
        AssetBuffer buffer = AssetBuffer.create();
        for (String commands :
                List.of("* uuid: a;+R1", "* uuid: b;+R2", "* uuid: a;|@REMOVE_ALL_ASSETS@|CuttingTool")) {
            READER.feed(new ByteArrayInputStream(log(commands).getBytes(UTF_8)), buffer, finding -> {});
        }
        assertThat(describe(everything(buffer))).isEqualTo("R2/b -R1/a");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "|@ASSET@|R2|CuttingTool|<CuttingTool assetId='OTHER'/>~2:10 shdr.mismatch~OTHER",
                "|@ASSET@|R2|RawMaterial|<CuttingTool/>~2:13 shdr.mismatch~RawMaterial",
                "|@REMOVE_ASSET@|r1~2:17 shdr.remove~r1",
                "|@REMOVE_ALL_ASSETS@|CUTTING_TOOL~2:22 shdr.remove~CUTTING_TOOL"
            })
    void warnsOfALineThatCannotMeanWhatItSays(String line, String expected, String named) {
        ReadResult result = READER.parse(log("+R1") + line);
        assertThat(result.getAssets()).noneMatch(Asset::isRemoved);
        assertThat(result.getFindings()).singleElement().satisfies(finding -> {
            assertThat(finding.getPosition().orElseThrow() + " " + finding.getRuleId())
                    .isEqualTo(expected);
            assertThat(finding.isError()).isFalse();
            assertThat(finding.getMessage()).contains(named);
        });
    }

    @Test
    void aLogThatIsReadWholeHasTheReadersOwnLimits() {
        String line = "|@ASSET@|T1|CuttingTool|<CuttingTool><CuttingToolLifeCycle><Measurements><Weight>1e401</Weight>"
                + "</Measurements></CuttingToolLifeCycle></CuttingTool>";
        ReadResult result =
                READER.withLimits(Limits.defaults().withMaxExponent(500)).parse(line);
        assertThat(result.getFindings()).isEmpty();
        assertThat(result.getAssets()).hasSize(1);
    }
}
