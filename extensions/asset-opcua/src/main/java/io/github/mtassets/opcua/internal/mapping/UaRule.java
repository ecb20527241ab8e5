package io.github.mtassets.opcua.internal.mapping;

import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.opcua.internal.types.NodeSpec;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;

/** The findings of this module. Their ids are API. */
public enum UaRule {
    NO_MODEL("opcua.no-model", Severity.ERROR),
    MISSING_NODE("opcua.missing-node", Severity.ERROR),
    BAD_STATUS("opcua.bad-status", Severity.ERROR),
    UNCERTAIN_STATUS("opcua.uncertain-status", Severity.WARNING),
    UNREADABLE_VALUE("opcua.unreadable-value", Severity.ERROR),
    UNREADABLE_FILE("opcua.unreadable-file", Severity.ERROR),
    UNKNOWN_TYPE("opcua.unknown-type", Severity.WARNING),
    TOO_LARGE("opcua.too-large", Severity.ERROR),
    UNSETTLED("opcua.unsettled", Severity.WARNING),
    NOT_STANDARD("opcua.not-standard", Severity.WARNING);

    private final String id;
    private final Severity severity;

    UaRule(String id, Severity severity) {
        this.id = id;
        this.severity = severity;
    }

    public Finding at(ModelPath path, String message) {
        return Finding.builder(id, severity, message).path(path.toString()).build();
    }

    public boolean isOf(Finding finding) {
        return finding.getRuleId().equals(id);
    }

    /** The name of a status, such as {@code Bad_NoValue}. */
    public static String nameOf(StatusCode status) {
        return StatusCodes.lookup(status.getValue() & 0xFFFF0000L)
                .map(names -> names[0])
                .orElse("0x" + Long.toHexString(status.getValue()));
    }

    /** A node, for a message. */
    public static String describe(NodeSpec node) {
        return Text.quote(node.label()) + " (" + Text.printable(node.id().toParseableString()) + ")";
    }
}
