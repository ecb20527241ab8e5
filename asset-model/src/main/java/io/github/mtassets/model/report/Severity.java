package io.github.mtassets.model.report;

/** How serious a finding is. These two are all there will be. */
public enum Severity {
    /** Legal, or a breach that costs a reader nothing, but worth a look. */
    WARNING,
    /** Breaks a MUST of the standard, or describes something impossible. */
    ERROR
}
