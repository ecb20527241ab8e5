package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.realTools;
import static io.github.mtassets.cli.Documents.shared;
import static io.github.mtassets.cli.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command takes every format. */
class OtherFormatsTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void logStandsForWhatItLeaves(String charset) {
        String log = "\uFEFF2030-01-05T08:00:00Z|@ASSET@|A|CuttingTool|" + tool("A", "NEW", pot(1))
                + "\r\n2030-01-05T08:00:01Z|Xact|1.5\r\n2030-01-05T08:00:02Z|@REMOVE_ASSET@|A\r\n";
        Run run = Run.withInput(log.getBytes(Charset.forName(charset)), "convert", "--profile", "schema", "-");

        assertThat(run.status()).as("%s", run).isZero();
        assertThat(run.out())
                .contains("removed=\"true\"", "deviceUuid=\"mill\"")
                .doesNotContain("hash");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "json1", "shdr"})
    void realToolsComeBackUnchanged(String format) {
        Run converted = Run.of("convert", "--to", format, realTools());

        assertThat(converted.status()).isZero();
        assertThat(Run.withInput(converted.out(), "diff", realTools(), "-")).isEqualTo(new Run(0, "", ""));
        assertThat(Run.withInput(converted.out(), "validate", "-").out()).endsWith("66 assets, 0 errors, 7 warnings\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "json1", "shdr"})
    void controlCharactersAreEscapedAndKept(String format) {
        Run run = Run.withInput(
                tool("A", "NEW", "<ProgramToolGroup>a&#x9b;2J&#127;</ProgramToolGroup>"),
                "convert",
                "--to",
                format,
                "-");

        assertThat(run.out()).doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
        assertThat(Run.withInput(run.out(), "convert", "-").out()).contains("a&#155;2J&#127;");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void jsonIsKnownBehindAByteOrderMark(String charset) {
        String json =
                "\uFEFF\r\n" + Run.of("convert", "--to", "json", Run.TOOL_LIST).out();

        assertThat(Run.withInput(json.getBytes(Charset.forName(charset)), "diff", "-", Run.TOOL_LIST))
                .isEqualTo(new Run(0, "", ""));
    }

    @Test
    void xsdChecksALogAsXml() {
        String log = "2030-01-05T08:00:00Z|@ASSET@|A|CuttingTool|" + tool("A", "x:WORN", "") + "\n";

        assertThat(Run.withInput(log, "validate", "--xsd", shared("schemas/MTConnectAssets_2.7_1.0.xsd"), "-")
                        .out())
                .contains("x:WORN", "converted to XML) [xsd.invalid]");
    }
}
