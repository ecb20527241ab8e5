package io.github.mtassets.xml;

import io.github.mtassets.model.report.Finding;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** There is no right way to write the input: a value that the profile needs is missing, or the format cannot carry one. */
public final class AssetWriteException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LISTED = 5;

    private final transient @Nullable List<Finding> findings;

    /** Makes an exception for these findings, whose errors name the fields at fault. */
    public AssetWriteException(List<Finding> findings) {
        super("Cannot write: "
                + describe(findings.stream().filter(Finding::isError).toList()));
        this.findings = List.copyOf(findings);
    }

    private static String describe(List<Finding> errors) {
        String more = errors.size() > LISTED ? "; and " + (errors.size() - LISTED) + " more" : "";
        return errors.stream().limit(LISTED).map(Finding::toString).collect(Collectors.joining("; ", "", more));
    }

    /** Returns the errors that stopped the writing, and the warnings that were not yet handed over. */
    public List<Finding> getFindings() {
        return findings == null ? List.of() : findings;
    }
}
