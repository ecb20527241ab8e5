package io.github.mtassets.cli.internal.page;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.validation.AssetValidator;
import java.util.stream.Stream;

/** What one input gave, and the name by which the page speaks of it; the name of a served buffer is empty. */
public record Source(String name, ReadResult result) {
    /** A buffer is no document, so it lacks no header. */
    Stream<Finding> findings(AssetValidator validator) {
        return validator.validate(result).getFindings().stream()
                .filter(finding -> !name.isEmpty() || finding.getPath().startsWith("assets["));
    }
}
