package io.github.mtassets.testing;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import org.assertj.core.api.Assertions;
import org.jspecify.annotations.Nullable;

/**
 * The entry to the AssertJ assertions. It inherits AssertJ's own, so one static import of {@code assertThat} serves
 * for both.
 *
 * <pre>{@code
 * assertThat(tool)
 *         .isValid()
 *         .hasStatus(Status.AVAILABLE)
 *         .hasMeasurementCloseTo(MeasurementType.FUNCTIONAL_LENGTH, 100, within(0.05));
 * }</pre>
 */
public final class AssetAssertions extends Assertions {
    private AssetAssertions() {}

    /** Starts assertions on an asset of any type. Its findings are those of a bare asset. */
    public static AssetAssert assertThat(@Nullable Asset actual) {
        return new AssetAssert(actual);
    }

    /** Starts assertions on a cutting tool. Its findings are those of a bare asset. */
    public static CuttingToolAssert assertThat(@Nullable CuttingTool actual) {
        return new CuttingToolAssert(actual);
    }

    /** Starts assertions on a document. Its findings include those between assets, such as two tools in one pot. */
    public static AssetDocumentAssert assertThat(@Nullable AssetDocument actual) {
        return new AssetDocumentAssert(actual, null);
    }

    /** Starts assertions on the document that was read. Its findings include those of reading, and have their lines. */
    public static AssetDocumentAssert assertThat(@Nullable ReadResult actual) {
        return new AssetDocumentAssert(actual == null ? null : actual.getDocument(), actual);
    }

    /** Starts assertions on the findings of a report. */
    public static ReportAssert assertThat(@Nullable Report actual) {
        return new ReportAssert(actual);
    }
}
