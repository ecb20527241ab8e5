package io.github.mtassets.testing;

import io.github.mtassets.model.report.Report;
import org.jspecify.annotations.Nullable;

/** Assertions on a {@link Report}. Start with {@link AssetAssertions#assertThat(Report)}. */
public final class ReportAssert extends AbstractFindingsAssert<ReportAssert, Report> {
    ReportAssert(@Nullable Report actual) {
        super(actual, ReportAssert.class);
    }

    @Override
    Report report() {
        return actual;
    }

    @Override
    String subject() {
        return "the report";
    }
}
