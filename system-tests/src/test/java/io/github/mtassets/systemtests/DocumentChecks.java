package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.agent.shdr.ShdrWriter;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for a folder of documents: each gives its expected findings, and writing it back loses nothing. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DocumentChecks {
    /** Where a document uses another source's spelling, the one that it is written back in. */
    private static final Map<String, String> RESPELT = Map.of(
            "/@cuttingToolId=", "/@toolId=",
            "=(\\d+),(\\d\\d)$", "=$1.$2",
            "^QIFDocumentWrapper/\\{", "QIFDocumentWrapper/QIFDocument[0]/{",
            "(/Destination\\[\\d+])/@deviceUuid=", "$1/text()[0]=",
            "(/Parameter\\[\\d+])/text\\(\\)", "$1/Value[0]/text()",
            "(/Parameter\\[\\d+])/@minimum=", "$1/Minimum[0]/text()[0]=",
            "(/Parameter\\[\\d+])/@maximum=", "$1/Maximum[0]/text()[0]=",
            "(/Parameter\\[\\d+])/@nominal=", "$1/Nominal[0]/text()[0]=");

    /** The only text that the reader reports and does not keep: a stray character between elements. */
    private static final Pattern STRAY = Pattern.compile(".*/CuttingItem\\[\\d]/text\\(\\)\\[0]=>");

    /** The folder from which the files are named. */
    abstract Path root();

    /** The folders below the root that hold the documents. */
    abstract List<String> folders();

    abstract List<ExpectedOutcome> expected() throws IOException;

    static ReadResult read(Path file) throws IOException {
        String name = file.toString();
        return name.endsWith(".shdr")
                ? ShdrReader.standard().read(file)
                : (name.endsWith(".json") ? AssetJson.reader() : AssetXml.reader()).read(file);
    }

    ReadResult read(String name) throws IOException {
        return read(root().resolve(name));
    }

    Stream<ExpectedOutcome> outcomes() throws IOException {
        assertThat(root()).isDirectory();
        return expected().stream();
    }

    Stream<String> readable() throws IOException {
        return outcomes().filter(outcome -> outcome.refusal().isEmpty()).map(ExpectedOutcome::file);
    }

    Stream<String> readableXml() throws IOException {
        return readable().filter(name -> name.endsWith(".xml"));
    }

    @Test
    void everyDocumentIsListed() throws IOException {
        List<Path> listed =
                outcomes().map(outcome -> root().resolve(outcome.file())).toList();
        for (String folder : folders()) {
            try (Stream<Path> files = Files.walk(root().resolve(folder))) {
                assertThat(files.filter(file -> file.toString().matches(".*\\.(xml|json)")))
                        .isNotEmpty()
                        .isSubsetOf(listed);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("outcomes")
    void givesItsExpectedOutcome(ExpectedOutcome expected) throws IOException {
        if (expected.refusal().isPresent()) {
            assertThatExceptionOfType(AssetReadException.class)
                    .isThrownBy(() -> read(expected.file()))
                    .returns(expected.refusal().get(), AssetReadException::getReason);
            return;
        }
        Report report = AssetValidator.standard().validate(read(expected.file()));

        assertThat(report.getFindings().stream()
                        .map(finding -> finding.getRuleId() + " at "
                                + finding.getPosition().orElseThrow().getLine()))
                .as("%s", report)
                .containsExactlyInAnyOrderElementsOf(expected.findings());
    }

    @ParameterizedTest
    @MethodSource("readableXml")
    void noValueIsLostOrInvented(String name) throws IOException {
        Set<String> original = new TreeSet<>();
        byte[] bytes = Files.readAllBytes(root().resolve(name));
        boolean declaresItsPrefixes = XmlValues.parse(bytes, true).isPresent();
        for (String value : XmlValues.of(bytes, declaresItsPrefixes)) {
            for (Entry<String, String> respelling : RESPELT.entrySet()) {
                value = value.replaceFirst(respelling.getKey(), respelling.getValue());
            }
            original.add(value);
        }
        original.removeIf(STRAY.asMatchPredicate());

        for (boolean indent : new boolean[] {true, false}) {
            String xml = AssetXml.writer()
                    .withIndent(indent)
                    .format(read(name).getDocument())
                    .getText();
            Set<String> written = XmlValues.of(xml.getBytes(StandardCharsets.UTF_8), declaresItsPrefixes);

            assertThat(original.stream().filter(value -> !written.contains(value)))
                    .as("lost")
                    .isEmpty();
            assertThat(written.stream().filter(value -> value.contains("=") && !original.contains(value)))
                    .as("invented")
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("readable")
    void theAssetsSurviveEveryFormat(String name) throws IOException {
        AssetDocument document = read(name).getDocument();

        assertThat(AssetXml.reader()
                        .parse(AssetXml.writer().format(document).getText())
                        .getAssets())
                .isEqualTo(document.getAssets());
        for (AssetWriter json : List.of(AssetJson.writer(), AssetJson.version1Writer())) {
            assertThat(AssetJson.reader().parse(json.format(document).getText()).getAssets())
                    .containsExactlyInAnyOrderElementsOf(document.getAssets());
        }
    }

    @ParameterizedTest
    @MethodSource("readable")
    void theAssetsSurviveShdr(String name) throws IOException {
        for (Asset read : read(name).getAssets()) {
            // A line always has an id, and an agent puts in its own time and hash.
            Asset asset = read.toBuilder()
                    .assetId("A1")
                    .timestamp(Instant.EPOCH)
                    .hash(null)
                    .build();
            String lines = ShdrWriter.standard()
                    .withProfile(Profile.FAITHFUL)
                    .format(asset)
                    .getText();

            assertThat(ShdrReader.standard().parse(lines).getAssets()).containsExactly(asset);
        }
    }

    @Test
    void onlyXmlThatTheJdkRefusesTooIsASyntaxError() throws IOException {
        for (ExpectedOutcome outcome : outcomes().toList()) {
            if (outcome.file().endsWith(".xml")) {
                assertThat(XmlValues.parse(Files.readAllBytes(root().resolve(outcome.file())), false)
                                .isEmpty())
                        .as(outcome.file())
                        .isEqualTo(outcome.refusal()
                                .filter(Set.of(Reason.SYNTAX, Reason.TRUNCATED)::contains)
                                .isPresent());
            }
        }
    }
}
