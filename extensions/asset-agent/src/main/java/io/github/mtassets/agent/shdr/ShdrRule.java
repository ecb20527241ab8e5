package io.github.mtassets.agent.shdr;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Severity;

/** The findings of SHDR itself. Their ids are API, and are listed in docs/feeds.md. */
enum ShdrRule {
    LINE("shdr.line", Severity.ERROR),
    BODY("shdr.body", Severity.ERROR),
    TIMESTAMP("shdr.timestamp", Severity.WARNING),
    UPDATE("shdr.update", Severity.WARNING),
    MISMATCH("shdr.mismatch", Severity.WARNING),
    REMOVE("shdr.remove", Severity.WARNING),
    NOT_ASCII("shdr.not-ascii", Severity.WARNING),
    UNWRITABLE("shdr.unwritable", Severity.ERROR);

    private final String id;
    private final Severity severity;

    ShdrRule(String id, Severity severity) {
        this.id = id;
        this.severity = severity;
    }

    Finding.Builder finding(String message) {
        return Finding.builder(id, severity, message);
    }
}
