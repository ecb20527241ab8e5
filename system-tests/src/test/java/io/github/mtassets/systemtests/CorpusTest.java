package io.github.mtassets.systemtests;

import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Documents that others wrote: what each must give, and that writing it back loses nothing. */
class CorpusTest {
    private static final String VALID = "valid";

    /**
     * Each file is valid, readable with findings (of reading and of the rules; their ids are given), or unreadable (the
     * reason is given).
     */
    private static final String EXPECTED = """
            cases/asset-changed-no-type.xml                      unreadable: OTHER_DOCUMENT
            cases/count-without-assets-1.3.xml                   valid
            cases/cuttingtoolid-1.4.xml                          findings: value.repaired
            cases/empty-assets-1.2.xml                           valid
            cases/offset-from-nominal-2.3.xml                    valid
            cases/removed-flag-2.3.xml                           valid
            cases/tool-v2.json                                   valid
            corpus/cppagent-1.8/assets-empty.json                valid
            corpus/cppagent-1.8/assets-empty.xml                 valid
            corpus/cppagent-1.8/assets-removed.xml               findings: limits.exceeded structure.unknown tool.definition-deprecated
            corpus/cppagent-1.8/assets.json                      findings: limits.exceeded tool.definition-deprecated
            corpus/cppagent-1.8/assets.xml                       findings: limits.exceeded structure.unknown tool.definition-deprecated
            corpus/cppagent-1.8/current.json                     unreadable: OTHER_DOCUMENT
            corpus/cppagent-1.8/current.xml                      unreadable: OTHER_DOCUMENT
            corpus/cppagent-1.8/error-bad-count.xml              unreadable: AGENT_ERROR
            corpus/cppagent-1.8/error-not-found.json             unreadable: AGENT_ERROR
            corpus/cppagent-1.8/error-not-found.xml              unreadable: AGENT_ERROR
            corpus/cppagent-1.8/unknown-device.xml               unreadable: AGENT_ERROR
            corpus/dotnet/ComponentConfigurationParameters.xml   valid
            corpus/dotnet/CuttingTool.json                       findings: archetype.reference indices.count life.spent \
            life.warning-level measurement.native-units \
            measurement.units version.unsupported
            corpus/dotnet/CuttingTool.xml                        findings: archetype.reference life.spent \
            life.warning-level measurement.native-units \
            measurement.units required.missing \
            tool.definition-deprecated version.unsupported
            corpus/dotnet/File.xml                               valid
            corpus/machines/error-not-found-2.8.xml              unreadable: AGENT_ERROR
            corpus/machines/mazak-okuma-2.0.xml                  findings: life.start-without-limit life.warning-level
            corpus/machines/mazak-okuma-2.8-excerpt.xml          valid
            corpus/samples/archetype-bare.xml                    valid
            corpus/samples/dotnet-cutting-tool.xml               findings: limits.exceeded timestamp.zone
            corpus/samples/dotnet-qif.xml                        valid
            corpus/samples/dotnet-raw-material.xml               findings: value.malformed
            corpus/samples/draft-part-1.2.xml                    findings: structure.unknown timestamp.zone version.unsupported
            corpus/samples/draft-task-archetype.xml              findings: structure.unknown timestamp.zone version.unsupported
            corpus/samples/not-well-formed.xml                   unreadable: SYNTAX
            corpus/samples/shell-mill-bare.xml                   findings: timestamp.zone tool.definition-deprecated
            corpus/samples/undeclared-prefix.xml                 findings: namespace.unknown
            corpus/samples/unknown-children-1.2.xml              findings: required.missing structure.unknown
            corpus/samples/vendor-asset-type-1.5.xml             findings: timestamp.zone
            corpus/samples/vendor-extension-1.3.xml              findings: limits.exceeded timestamp.zone
            corpus/standard/example-c1.xml                       unreadable: SYNTAX
            corpus/standard/example-c2.xml                       findings: structure.unknown timestamp.zone
            corpus/standard/example-c3.xml                       findings: timestamp.zone
            corpus/standard/example-c4.xml                       findings: timestamp.zone
            corpus/standard/example-c5.xml                       findings: timestamp.zone
            """;

    /** Where a document uses another source's spelling, the one that it is written back in. */
    private static final Map<String, String> RESPELT = Map.of(
            "/@cuttingToolId=", "/@toolId=",
            "^QIFDocumentWrapper/\\{", "QIFDocumentWrapper/QIFDocument[0]/{",
            "(/Destination\\[\\d+])/@deviceUuid=", "$1/text()[0]=",
            "(/Parameter\\[\\d+])/text\\(\\)", "$1/Value[0]/text()",
            "(/Parameter\\[\\d+])/@minimum=", "$1/Minimum[0]/text()[0]=",
            "(/Parameter\\[\\d+])/@maximum=", "$1/Maximum[0]/text()[0]=",
            "(/Parameter\\[\\d+])/@nominal=", "$1/Nominal[0]/text()[0]=");

    /** The only text that the reader reports and does not keep: a stray character in the standard's example C.2. */
    private static final Pattern STRAY = Pattern.compile(".*/CuttingItem\\[\\d]/text\\(\\)\\[0]=>");

    private static Path root() {
        return shared("");
    }

    private static List<String> files() throws IOException {
        try (Stream<Path> corpus = Files.walk(root().resolve("corpus"));
                Stream<Path> cases = Files.walk(root().resolve("cases"))) {
            return Stream.concat(corpus, cases)
                    .map(file -> root().relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(".xml") || name.endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    private static Map<String, String> expected() {
        Map<String, String> outcomes = new TreeMap<>();
        EXPECTED.lines().map(line -> line.split(" +", 2)).forEach(words -> outcomes.put(words[0], words[1]));
        return outcomes;
    }

    private static ReadResult read(String name) throws IOException {
        return (name.endsWith(".json") ? AssetJson.reader() : AssetXml.reader()).read(root().resolve(name));
    }

    private static String outcome(String name) throws IOException {
        try {
            Report report = AssetValidator.standard().validate(read(name));
            return report.isEmpty()
                    ? VALID
                    : report.getFindings().stream()
                            .map(Finding::getRuleId)
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining(" ", "findings: ", ""));
        } catch (AssetReadException e) {
            return "unreadable: " + e.getReason();
        }
    }

    @Test
    void eachFileGivesItsExpectedOutcome() throws IOException {
        Map<String, String> outcomes = new TreeMap<>();
        for (String name : files()) {
            outcomes.put(name, outcome(name));
        }
        assertThat(outcomes).containsExactlyInAnyOrderEntriesOf(expected());
    }

    @Test
    void theCasesThatUsersReportedGiveTheirValues() throws IOException {
        Measurement offset = read("cases/offset-from-nominal-2.3.xml")
                .getOnlyAsset(CuttingTool.class)
                .getMeasurements()
                .get(0);

        assertThat(offset.getDeviation().orElseThrow()).isEqualByComparingTo("-0.15");
        assertThat(read("cases/cuttingtoolid-1.4.xml")
                        .getOnlyAsset(CuttingTool.class)
                        .getToolId())
                .contains("reamer-8");
        assertThat(read("cases/empty-assets-1.2.xml").getAssets()).isEmpty();
        assertThat(read("cases/count-without-assets-1.3.xml").getAssets()).isEmpty();
        assertThat(read("cases/removed-flag-2.3.xml").getOnlyAsset(Asset.class).isRemoved())
                .isTrue();
    }

    static Stream<String> readable() {
        return expected().entrySet().stream()
                .filter(file -> !file.getValue().startsWith("unreadable"))
                .map(Entry::getKey);
    }

    static Stream<String> readableXml() {
        return readable().filter(name -> name.endsWith(".xml"));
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
    @MethodSource("readableXml")
    void theSchemaProfileMakesItValidOrSaysWhatIsMissing(String name) throws IOException {
        AssetDocument document = read(name).getDocument();
        AssetDocument whole = AssetDocument.of(
                "test", Instant.EPOCH, document.getAssets().stream().limit(3).toList());

        for (SchemaVersion version : SchemaVersion.values()) {
            SchemaProfileTest.checkAgainstXsd(
                    whole.toBuilder().schemaVersion(version).build());
        }
    }

    @Test
    void onlyXmlThatTheJdkRefusesTooIsASyntaxError() throws IOException {
        for (String name : files()) {
            if (name.endsWith(".xml")) {
                assertThat(XmlValues.parse(Files.readAllBytes(root().resolve(name)), false)
                                .isPresent())
                        .as(name)
                        .isEqualTo(!expected().get(name).matches("unreadable: (SYNTAX|TRUNCATED)"));
            }
        }
    }
}
