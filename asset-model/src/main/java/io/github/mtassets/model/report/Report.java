package io.github.mtassets.model.report;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All the findings of one check or one writing, in a stable order. Immutable. */
public final class Report {
    private final List<Finding> findings;

    private Report(List<Finding> findings) {
        this.findings = findings;
    }

    /** Returns a report of these findings, in this order. */
    public static Report of(Collection<Finding> findings) {
        return new Report(List.copyOf(findings));
    }

    /** Returns every finding. */
    public List<Finding> getFindings() {
        return findings;
    }

    /** Returns the findings of one rule. */
    public List<Finding> getFindings(String ruleId) {
        return findings.stream()
                .filter(finding -> finding.getRuleId().equals(ruleId))
                .toList();
    }

    /** Returns the errors. */
    public List<Finding> getErrors() {
        return findings.stream().filter(Finding::isError).toList();
    }

    /** Returns the warnings. */
    public List<Finding> getWarnings() {
        return findings.stream().filter(finding -> !finding.isError()).toList();
    }

    /** Returns whether there is no error; warnings do not count. */
    public boolean isValid() {
        return findings.stream().noneMatch(Finding::isError);
    }

    /** Returns whether there is no finding at all. */
    public boolean isEmpty() {
        return findings.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Report that && findings.equals(that.findings);
    }

    @Override
    public int hashCode() {
        return findings.hashCode();
    }

    /** Returns one line for each finding, or {@code no findings}. */
    @Override
    public String toString() {
        return findings.isEmpty()
                ? "no findings"
                : findings.stream().map(Finding::toString).collect(Collectors.joining("\n"));
    }
}
