package io.github.mtassets.systemtests;

import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.tool.CuttingTool;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Documents that others wrote. {@code corpus-findings.txt} has what each must give, and why. */
class CorpusTest extends DocumentChecks {
    @Override
    Path root() {
        return shared("");
    }

    @Override
    List<String> folders() {
        return List.of("corpus", "cases");
    }

    @Override
    List<ExpectedOutcome> expected() throws IOException {
        return ExpectedOutcome.listedIn("corpus-findings.txt");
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
}
