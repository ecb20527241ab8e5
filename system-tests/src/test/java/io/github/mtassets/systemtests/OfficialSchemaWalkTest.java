package io.github.mtassets.systemtests;

import static io.github.mtassets.model.internal.shape.DialectSet.between;
import static io.github.mtassets.model.internal.shape.DialectSet.since;
import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.shape.DialectSet;
import io.github.mtassets.model.internal.shape.Dialects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the field tables to the official XSDs, in both directions. */
class OfficialSchemaWalkTest {
    private static final String XSD_ONLY = "only the XSD has ";
    private static final String TABLES_ONLY = "only the tables have ";

    /** A difference that is meant. It must occur in each of its versions, and in no other. */
    private record Intended(DialectSet versions, String side, String pathPattern, String reason) {
        boolean holdsIn(SchemaVersion version) {
            return (versions.bits() & Dialects.of(version)) != 0;
        }
    }

    private static final List<Intended> INTENDED = List.of(
            new Intended(
                    between("1.7", "1.8"),
                    XSD_ONLY,
                    "/Assets/AbstractFile\\b.*",
                    "these XSDs forget to make it abstract"),
            new Intended(
                    since("1.7"),
                    XSD_ONLY,
                    "/Assets/File/FileLocation/@xlink:type.*",
                    "its value is fixed, so it is kept as an extension and no field"),
            new Intended(
                    between("2.2", "2.5"),
                    TABLES_ONLY,
                    "/Assets/QIFDocumentWrapper/QIFDocument text",
                    "the field is free markup; text in it is reported on writing"),
            new Intended(
                    since("2.6"),
                    XSD_ONLY,
                    "/Assets/(Pallet|Fixture)/Measurements/\\w+ required",
                    "a defect: the XSD demands every measurement at once"),
            new Intended(
                    since("2.6"),
                    XSD_ONLY,
                    "/Assets/\\w+/Configuration( text|/Configuration( repeats| required)?)",
                    "a defect: the XSD wants nested elements of an abstract type"),
            new Intended(
                    since("2.6"),
                    TABLES_ONLY,
                    "/Assets/\\w+/Configuration/Relationships\\b.*",
                    "only the Devices XSD has what agents send there"));

    static List<SchemaVersion> versions() {
        return SchemaVersion.values();
    }

    @ParameterizedTest
    @MethodSource("versions")
    void theTablesSayWhatTheXsdSays(SchemaVersion version) {
        Set<String> xsd = SchemaFacts.of(version);
        Set<String> tables = TableFacts.of(version);
        Set<String> differences = new TreeSet<>();
        xsd.stream().filter(fact -> !tables.contains(fact)).forEach(fact -> differences.add(XSD_ONLY + fact));
        tables.stream().filter(fact -> !xsd.contains(fact)).forEach(fact -> differences.add(TABLES_ONLY + fact));

        assertThat(xsd).contains("/Assets/CuttingTool/CuttingToolLifeCycle/Location/@type=POT");
        for (Intended intended : INTENDED) {
            if (intended.holdsIn(version)) {
                Pattern pattern = Pattern.compile(intended.side() + intended.pathPattern());
                assertThat(differences.removeIf(pattern.asMatchPredicate()))
                        .as("there is still the difference %s", intended)
                        .isTrue();
            }
        }
        assertThat(differences).isEmpty();
    }

    @Test
    void theLibraryKnowsEveryVersionThatHasAnXsd() throws IOException {
        try (Stream<Path> files = Files.list(shared("schemas"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.matches("MTConnectAssets_[0-9.]+\\.xsd")))
                    .containsExactlyInAnyOrderElementsOf(versions().stream()
                            .map(version -> "MTConnectAssets_" + version + ".xsd")
                            .toList());
        }
    }
}
