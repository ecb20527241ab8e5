package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.HEADER;
import static io.github.mtassets.cli.Documents.around;
import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.realTools;
import static io.github.mtassets.cli.Documents.save;
import static io.github.mtassets.cli.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    private static final String TOOL = tool("T1", "NEW", pot(1));
    private static final String WORN = tool("T2", "WORN", "<Measurements><Weight>1,250</Weight></Measurements>");

    @TempDir
    Path folder;

    private static AssetDocument parse(String text) {
        return AssetXml.reader().parse(text).getDocument();
    }

    @Test
    void keepsEveryValueAndTheVersion() throws IOException {
        Run run = Run.of("convert", realTools());

        assertThat(run.status()).isZero();
        assertThat(parse(run.out())).isEqualTo(parse(Files.readString(Path.of(realTools()))));
    }

    @Test
    void bareAssetStaysBare() {
        AssetDocument converted = parse(Run.withInput(TOOL, "convert", "-").out());

        assertThat(converted.isBare()).isTrue();
        assertThat(converted.getSchemaVersion()).contains(SchemaVersion.newest());
    }

    @Test
    void olderVersionReportsWhatItLeavesOut() {
        Run run = Run.of("convert", "--schema-version", "1.3", "--profile", "schema", Run.TOOL_LIST);

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("MTConnectAssets:1.3").doesNotContain("RawMaterial");
        assertThat(run.err()).contains("BAR-2291", "left out", "[version.unsupported]");
    }

    @Test
    void readingErrorIsPrintedOnceAndIsNoFailure() {
        Run run = Run.withInput(document(WORN), "convert", "-");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains(">1,250<");
        assertThat(run.err()).containsOnlyOnce("1,250").contains("[value.malformed]");
    }

    @Test
    void whatComesAfterTheAssetsIsNotLost() throws IOException {
        String vendor = "<x:Note xmlns:x='urn:example'>late</x:Note>";
        for (String text : List.of(around("", WORN, HEADER), around(HEADER, WORN, vendor))) {
            for (String input : List.of("-", save(folder, "late.xml", text))) {
                Run run = Run.withInput(text, "convert", input);

                assertThat(parse(run.out())).isEqualTo(parse(text));
                assertThat(run.err())
                        .containsOnlyOnce("1,250")
                        .containsOnlyOnce("\"WORN\"")
                        .doesNotContain("no Header");
            }
        }
    }

    @Test
    void largeDocumentFromAPipeGoesThroughTheSpool() {
        String text = around("", (TOOL + "\n").repeat(5000), HEADER);
        Run run = Run.withInput(text, "convert", "--profile", "schema", "-");

        assertThat(run.out()).hasSizeGreaterThan(1 << 20);
        assertThat(parse(run.out())).isEqualTo(parse(text));
    }

    @Test
    void failureWritesNothing() {
        Run unwritable =
                Run.withInput(document(TOOL, TOOL.replace("toolId='t'", "")), "convert", "--profile", "schema", "-");

        assertThat(unwritable.status()).isEqualTo(1);
        assertThat(unwritable.out()).isEmpty();
        assertThat(unwritable.err()).contains("toolId", "[required.missing]");
        Run.withInput(document(TOOL, "<CuttingTool>"), "convert", "-").assertRefused("line 4");
    }
}
