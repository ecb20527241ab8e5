package io.github.mtassets.agent.shdr;

import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.tool;
import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import io.github.mtassets.xml.WriteResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShdrWriterTest {
    private static final ShdrWriter WRITER = ShdrWriter.standard();

    private static Asset dated(Asset asset) {
        return asset.toBuilder().timestamp(Fixtures.NOW).build();
    }

    private static List<Asset> readBack(String lines) {
        ReadResult result = ShdrReader.standard().parse(lines);
        assertThat(result.getFindings())
                .noneMatch(finding -> finding.getRuleId().startsWith("shdr."));
        return result.getAssets();
    }

    @Test
    void writesPlainLines() {
        assertThat(WRITER.format(gauge("G1", null, "a|b\r\n--multiline--")).getText())
                .isEqualTo("|@ASSET@|G1|Gauge|<Gauge assetId=\"G1\">a&#124;b&#13;&#10;&#45;-multiline--</Gauge>\n");
        assertThat(WRITER.formatRemove("G1", null)).isEqualTo("|@REMOVE_ASSET@|G1\n");
        assertThat(WRITER.formatRemoveAll("Gauge", Fixtures.NOW))
                .isEqualTo("2030-01-05T08:00:00Z|@REMOVE_ALL_ASSETS@|Gauge\n");
    }

    @Test
    void orderAndRemovalReadBack() throws IOException {
        List<Asset> assets = List.of(
                dated(tool("T1")),
                dated(tool("T2").toBuilder().removed(true).build()),
                dated(gauge("<G\\1>", "mill-1", "ü")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        WRITER.write(assets, bytes);
        assertThat(bytes.toString(UTF_8)).doesNotContain("removed=");
        assertThat(readBack(bytes.toString(UTF_8))).isEqualTo(assets);
    }

    @Test
    void realAssetsReadBack() throws IOException {
        List<Asset> assets = AssetXml.reader()
                .read(shared("corpus/cppagent-1.8/assets-removed.xml"))
                .getAssets();
        assertThat(readBack(WRITER.withProfile(Profile.FAITHFUL).format(assets).getText()))
                .isEqualTo(assets);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "|",
                        "\n",
                        "\r",
                        "\t",
                        "\"",
                        "\\",
                        "-",
                        "--multiline--",
                        "* PONG 1",
                        "|@REMOVE_ASSET@|G1",
                        "]]>",
                        "<",
                        "&",
                        "ü",
                        "😀",
                        " ",
                        "x")
                .list()
                .ofMaxSize(8)
                .map(parts -> "(" + String.join("", parts) + ")");
    }

    @Property(seed = "6")
    void anyTextStaysInItsField(@ForAll("texts") String text) {
        Asset asset = dated(gauge("G1", text, text));
        String lines = WRITER.format(asset).getText();
        assertThat(lines.lines()).hasSize(1);
        assertThat(lines.split("\\|", -1)).hasSize(5);
        assertThat(lines).doesNotContain("--multiline--");
        assertThat(readBack(lines)).containsExactly(asset);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<a b='* |'/>", "<a>* </a>", "😀&amp;\n* 工"})
    void aLargeAssetTakesShortLines(String piece) {
        Asset asset = dated(AssetXml.reader()
                .parse("<Gauge assetId='G1'>" + piece.repeat(70_000) + "</Gauge>")
                .getAssets()
                .get(0));
        String lines = WRITER.format(asset).getText();
        assertThat(lines.lines().toList())
                .hasSizeGreaterThan(3)
                .allMatch(line -> line.getBytes(UTF_8).length < 1 << 20
                        && !line.startsWith("*")
                        && line.equals(line.stripTrailing()));
        assertThat(readBack(lines).equals(List.of(asset))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a|b", "a\nb", "@T1", "\"T1\"", "a--multiline--b"})
    void refusesAnIdThatAgentsWouldMisread(String assetId) {
        AssetWriteException failure = catchThrowableOfType(
                AssetWriteException.class, () -> WRITER.format(List.of(tool("T1"), tool(assetId))));
        assertThat(failure.getFindings())
                .extracting(Finding::getRuleId, Finding::getPath)
                .containsExactly(tuple("shdr.unwritable", "assets[1].assetId"));
        assertThatThrownBy(() -> WRITER.formatRemove(assetId, null)).isInstanceOf(AssetWriteException.class);
    }

    @Test
    void reportsWhatTheAgentWouldNotTake() {
        WriteResult written =
                WRITER.format(List.of(tool("T1").toBuilder().station("S1").build()));
        assertThat(written.getText()).doesNotContain("S1");
        assertThat(written.getFindings()).extracting(Finding::getPath).containsExactly("assets[0].station");
    }

    @Test
    void writesAsciiAndSaysWhereItCannot() {
        Asset asset = dated(gauge("G1", "fräse", "größe 😀"));
        WriteResult written = WRITER.format(asset);
        assertThat(written.getText()).matches("\\p{ASCII}+");
        assertThat(written.getFindings()).isEmpty();
        assertThat(readBack(written.getText())).containsExactly(asset);
        assertThat(WRITER.format(gauge("größe", "mill-1", "ok")).getFindings())
                .extracting(Finding::getRuleId)
                .containsExactly("shdr.not-ascii");
    }

    @ParameterizedTest
    @ValueSource(strings = {"agent", "faithful"})
    void aVendorsDefaultNamespaceBecomesAPrefix(String profile) {
        List<Asset> assets = AssetXml.reader()
                .parse("<CuttingTool assetId='T1' serialNumber='1' toolId='t' timestamp='2030-01-05T08:00:00Z'>"
                        + "<CuttingToolLifeCycle><CutterStatus><Status>USED</Status></CutterStatus>"
                        + "<Color xmlns='urn:vendor'>red</Color></CuttingToolLifeCycle></CuttingTool>")
                .getAssets();
        String lines = WRITER.withProfile(Profile.of(profile)).format(assets).getText();
        assertThat(lines).doesNotContain("xmlns=").containsPattern("<(\\w+):Color xmlns:\\1=");
        assertThat(readBack(lines)).isEqualTo(assets);
    }
}
