package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.control.ControlConvention;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.tooldata.csv.CsvWriter;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A convention can be applied again without harm, and tells of a device that is not there. */
class ConventionsTest {
    private static final ControlConvention MAZAK = ControlConvention.mazak();

    /** Two warnings of 80 percent, of limits of 400 and of 50. */
    private static ReadResult asSent() throws IOException {
        return AssetXml.reader().read(ConventionsTest.class.getResourceAsStream("/faults/mazak-percent.xml"));
    }

    private static List<String> warnings(List<Asset> tools) {
        return tools.stream()
                .flatMap(tool -> ((CuttingTool) tool).getLifeCycle().orElseThrow().getLives().stream())
                .flatMap(life -> life.getWarning().stream())
                .map(warning -> warning.stripTrailingZeros().toPlainString())
                .toList();
    }

    static Stream<Channel> channels() {
        Channel csv = new Channel(
                "CSV",
                document -> CsvReader.standard()
                        .parse(CsvWriter.standard().format(document.getAssets()).getText())
                        .getAssets());
        return Stream.concat(Channel.all().stream(), Stream.of(csv, new Channel("memory", AssetDocument::getAssets)));
    }

    @ParameterizedTest
    @MethodSource("channels")
    void aMazakWarningIsConvertedOnce(Channel channel) throws IOException {
        List<Asset> back = channel.pass(MAZAK.applyTo(asSent()).getDocument());

        assertThat(warnings(back)).containsExactly("320", "40");
        assertThat(back).allSatisfy(tool -> assertThat(MAZAK.applyTo(tool)).isSameAs(tool));
    }

    @ParameterizedTest
    @MethodSource("channels")
    void aWarningThatWasWrittenAsSentIsStillConverted(Channel channel) throws IOException {
        assertThat(warnings(channel.pass(asSent().getDocument()).stream()
                        .map(MAZAK::applyTo)
                        .toList()))
                .containsExactly("320", "40");
    }

    @ParameterizedTest
    @MethodSource("channels")
    void okumasToolsAreConvertedOnce(Channel channel) throws IOException {
        ControlConvention okuma = ControlConvention.okuma();
        ReadResult once = okuma.applyTo(DocumentChecks.read(OwnDocumentsTest.FOLDER.resolve("okuma-2.8.xml")));

        assertThat(channel.pass(once.getDocument()))
                .isNotEmpty()
                .allSatisfy(tool -> assertThat(okuma.applyTo(tool)).isSameAs(tool));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "initial='0.0'", "initial='0.000000'", "initial='2.5'", "initial='?'"})
    void anyStartWillDo(String start) {
        Asset tool = AssetXml.reader()
                .parse("<CuttingTool><CuttingToolLifeCycle><ToolLife type='MINUTES' countDirection='UP' limit='50' "
                        + start + " warning='80.0'>9</ToolLife></CuttingToolLifeCycle></CuttingTool>")
                .getOnlyAsset(Asset.class);

        assertThat(warnings(List.of(MAZAK.andThen(MAZAK).applyTo(tool)))).containsExactly("40");
    }

    @Test
    void aConvertedFileIsAsCleanAsBefore() throws IOException {
        var written = AssetXml.writer().format(MAZAK.applyTo(asSent()).getDocument());

        assertThat(written.getFindings()).isEmpty();
        assertThat(AssetValidator.standard()
                        .validate(AssetXml.reader().parse(written.getText()))
                        .getFindings())
                .isEmpty();
    }

    @Test
    void aMisspeltDeviceGivesOneFinding() throws IOException {
        ControlConvention shop = ControlConvention.okuma().forDevice("M").andThen(MAZAK.forDevice("m"));

        ReadResult result = shop.applyTo(shop.applyTo(asSent()));

        assertThat(result.getFindings()).extracting(Finding::getRuleId).containsExactly("control.unknown-device");
        assertThat(result.getFindings().get(0).getMessage()).contains("device \"M\"", "are on \"m\"");
        assertThat(warnings(result.getAssets())).contains("320");
    }
}
