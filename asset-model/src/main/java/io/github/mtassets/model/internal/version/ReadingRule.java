package io.github.mtassets.model.internal.version;

import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Severity;

/** The rules that reading and writing report on. */
public enum ReadingRule {
    VALUE_MALFORMED("value.malformed", Severity.ERROR, "The field's data type"),
    VALUE_REPAIRED("value.repaired", Severity.WARNING, "The field's data type"),
    TIMESTAMP_ZONE("timestamp.zone", Severity.WARNING, "Part 4.1, 3.1"),
    STRUCTURE_UNKNOWN("structure.unknown", Severity.WARNING, "Part 4.1, 6.7.3"),
    STRUCTURE_DUPLICATE("structure.duplicate", Severity.ERROR, "The element's occurrence"),
    NAMESPACE_UNKNOWN("namespace.unknown", Severity.WARNING, "Namespaces in XML 1.0"),
    VERSION_UNSUPPORTED("version.unsupported", Severity.WARNING, "The version's XSD");

    /** A finding takes far more memory than the node that causes it, so one asset cannot have them without end. */
    public static final int MOST_LISTED = 1000;

    public static final String REST_NOT_LISTED =
            "From here on, more than " + MOST_LISTED + " findings of this rule in one asset are not listed";

    private final String id;
    private final Severity severity;
    private final String clause;

    ReadingRule(String id, Severity severity, String clause) {
        this.id = id;
        this.severity = severity;
        this.clause = clause;
    }

    public String id() {
        return id;
    }

    public Severity severity() {
        return severity;
    }

    public String clause() {
        return clause;
    }

    public Finding.Builder finding(ModelPath path, String message) {
        return Finding.builder(id, severity, message).path(path.toString()).clause(clause);
    }
}
