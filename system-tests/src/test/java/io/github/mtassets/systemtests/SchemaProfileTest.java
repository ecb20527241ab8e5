package io.github.mtassets.systemtests;

import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.file.FileAsset;
import io.github.mtassets.model.file.FileLocation;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.testing.jqwik.AssetArbitraries;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import io.github.mtassets.xml.WriteResult;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class SchemaProfileTest {
    private static final AssetWriter SCHEMA = AssetXml.writer().withProfile(Profile.SCHEMA);
    private static final int CASES = 24;

    static boolean has(SchemaVersion version, Shape type) {
        return (type.dialects() & Dialects.of(version)) != 0;
    }

    /** Holds both profiles to the XSD of the document's version, and gives what the schema profile kept, if it wrote. */
    static Optional<AssetDocument> checkAgainstXsd(AssetDocument document) {
        OfficialSchema xsd = OfficialSchema.of(document.getSchemaVersion().orElseThrow());
        WriteResult faithful = AssetXml.writer().format(document);
        if (faithful.getFindings().isEmpty()) {
            // By design there is no finding for a hash from 2.6 on, where agents send it although the XSDs lost it.
            boolean lostHash = document.getSchemaVersion().orElseThrow().isAtLeast(SchemaVersion.of("2.6"));
            assertThat(xsd.objectionsTo(faithful.getText()))
                    .as("faithful reports nothing on%n%s", faithful)
                    .filteredOn(objection -> !(lostHash && objection.contains("'hash'")))
                    .isEmpty();
        }
        WriteResult written;
        try {
            written = SCHEMA.format(document);
        } catch (AssetWriteException refusal) {
            assertThat(xsd.objectionsTo(faithful.getText()))
                    .as("%s, but this is valid:%n%s", refusal, faithful)
                    .isNotEmpty();
            assertThat(Report.of(refusal.getFindings()).getErrors())
                    .isNotEmpty()
                    .allSatisfy(error -> {
                        assertThat(error.getPath()).isNotEmpty();
                        assertThat(error.getMessage()).containsPattern(" has no \\w+");
                    });
            return Optional.empty();
        }
        assertThat(xsd.objectionsTo(written.getText()))
                .as("the schema profile wrote%n%s", written)
                .isEmpty();
        AssetDocument kept = AssetXml.reader().parse(written.getText()).getDocument();
        assertThat(AssetXml.writer().format(kept).getFindings())
                .as("faithful on valid%n%s", written)
                .isEmpty();
        if (written.getFindings().isEmpty()) {
            assertThat(XmlValues.of(written.getText()))
                    .as("nothing is reported as left out")
                    .containsAll(XmlValues.of(faithful.getText()));
        }
        return Optional.of(kept);
    }

    static List<SchemaVersion> versions() {
        return SchemaVersion.values();
    }

    @ParameterizedTest
    @MethodSource("versions")
    void mostValidAssetsOfEachTypeAreWritten(SchemaVersion version) {
        for (Class<? extends Asset> type : GeneratedInput.STANDARD_TYPES) {
            List<? extends Asset> assets = GeneratedInput.samples(
                    AssetArbitraries.assets(type), CASES, version.toString().hashCode());
            if (has(version, Composites.shape(assets.get(0)))) {
                long written = assets.stream()
                        .flatMap(asset -> checkAgainstXsd(GeneratedInput.documentOf(version, asset)).stream())
                        .filter(kept -> kept.getAssets(type).size() == 1)
                        .count();
                assertThat(written).as("%s of %d", type.getSimpleName(), CASES).isGreaterThanOrEqualTo(CASES / 2);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void theRealToolListConvertsAndValidates(SchemaVersion version) throws IOException {
        AssetDocument real = AssetXml.reader()
                .read(shared("corpus/machines/mazak-okuma-2.0.xml"))
                .getDocument();

        AssetDocument kept =
                checkAgainstXsd(real.toBuilder().schemaVersion(version).build()).orElseThrow();

        assertThat(kept.getAssets(CuttingTool.class))
                .hasSize(66)
                .extracting(CuttingTool::getLocation)
                .isEqualTo(real.getAssets(CuttingTool.class).stream()
                        .map(CuttingTool::getLocation)
                        .toList());
    }

    @Test
    void theLinkTypeOfAFileIsKept() {
        QName linkType = new QName("http://www.w3.org/1999/xlink", "type", "xlink");
        FileLocation link = FileLocation.of("https://example.com/O1.nc").toBuilder()
                .extensionAttribute(linkType, "locator")
                .build();
        FileAsset file = GeneratedInput.samples(AssetArbitraries.assets(FileAsset.class), 1, 1).get(0).toBuilder()
                .deviceUuid("mill-1")
                .creationTime(Instant.EPOCH)
                .fileLocation(link)
                .build();

        AssetDocument kept = checkAgainstXsd(GeneratedInput.documentOf(SchemaVersion.newest(), file))
                .orElseThrow();

        assertThat(kept.getAssets(FileAsset.class).get(0).getFileLocation()).contains(link);
    }

    @ParameterizedTest
    @CsvSource({"١٢, true", "สว่าน1, true", "מקדח, true", "工具7, true", "ドリル, true", "Ｔ７, false", "𠮷, false"})
    void aToolIdInAnyScriptIsWrittenIfValidatorsTakeIt(String toolId, boolean taken) {
        CuttingTool tool = SampleAssets.faceMill().toBuilder().toolId(toolId).build();

        assertThat(checkAgainstXsd(GeneratedInput.documentOf(SchemaVersion.newest(), tool))
                        .isPresent())
                .isEqualTo(taken);
    }

    @Test
    void theXsdsRefuseAWrongDocument() {
        SchemaVersion version = SchemaVersion.newest();
        String xml = SCHEMA.format(GeneratedInput.documentOf(version, SampleAssets.faceMill()))
                .getText();

        assertThat(OfficialSchema.of(version).objectionsTo(xml.replace("USED", "WORN")))
                .anyMatch(objection -> objection.startsWith("XSD 1.1"))
                .anyMatch(objection -> objection.startsWith("XSD 1.0"));
    }
}
