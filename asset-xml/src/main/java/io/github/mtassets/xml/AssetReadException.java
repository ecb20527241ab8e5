package io.github.mtassets.xml;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The input is not an asset document, passes a limit, or has findings that a strict reader refuses. */
public final class AssetReadException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why reading failed. Later releases may add reasons, so give a switch a default. */
    public enum Reason {
        /** There is nothing, or only white space. */
        EMPTY,
        /** The input stops in the middle. */
        TRUNCATED,
        /** The text is not well-formed XML or JSON. */
        SYNTAX,
        /** The bytes are not valid in their encoding, or that encoding is unknown. */
        ENCODING,
        /** The document declares an entity. */
        ENTITY,
        /** It is some other document, such as a web page or an agent's Streams or Devices document. */
        OTHER_DOCUMENT,
        /** It is an agent's error document; see {@link AssetReadException#getAgentErrors}. */
        AGENT_ERROR,
        /** It passes one of the {@link Limits}. */
        LIMIT,
        /** A strict reader refused it; see {@link AssetReadException#getFindings}. */
        STRICT,
        /** It is a table that leaves something open, such as its unit, and the caller has not stated it either. */
        UNSTATED
    }

    private final Reason reason;
    private final String problem;
    private final int line;
    private final int column;
    private final transient @Nullable List<Finding> findings;
    private final transient @Nullable List<AgentError> agentErrors;

    /** Makes an exception that says what is wrong, in one sentence, and where. */
    public AssetReadException(Reason reason, String problem, Position position, @Nullable Throwable cause) {
        this(reason, problem, position, cause, List.of(), List.of());
    }

    private AssetReadException(
            Reason reason,
            String problem,
            Position position,
            @Nullable Throwable cause,
            List<Finding> findings,
            List<AgentError> agentErrors) {
        super(
                Text.printable(problem) + " (line " + position.getLine() + ", column " + position.getColumn() + ")"
                        + findings.stream().map(finding -> "\n" + finding).collect(Collectors.joining()),
                cause);
        this.reason = reason;
        this.problem = Text.printable(problem);
        this.line = position.getLine();
        this.column = position.getColumn();
        this.findings = List.copyOf(findings);
        this.agentErrors = List.copyOf(agentErrors);
    }

    /** Returns the exception for an agent's error document that starts at this position. */
    public static AssetReadException ofAgentErrors(List<AgentError> errors, Position position) {
        String said = errors.stream()
                .limit(5)
                .map(AgentError::toString)
                .collect(Collectors.joining("; ", ": ", errors.size() > 5 ? "; ..." : ""));
        String problem = "The agent answered with an MTConnectError document" + (errors.isEmpty() ? "" : said);
        return new AssetReadException(Reason.AGENT_ERROR, problem, position, null, List.of(), errors);
    }

    /** Returns the exception with which a strict reader refuses these findings, of which there is at least one. */
    public static AssetReadException ofFindings(List<Finding> findings) {
        String problem = "Strict reading refuses the input, which has " + findings.size()
                + (findings.size() == 1 ? " finding" : " findings");
        return new AssetReadException(
                Reason.STRICT,
                problem,
                findings.get(0).getPosition().orElse(Position.of(1, 1)),
                null,
                findings,
                List.of());
    }

    /** Returns why reading failed. */
    public Reason getReason() {
        return reason;
    }

    /** Returns what is wrong, on one line and without the position. */
    public String getProblem() {
        return problem;
    }

    /** Returns where in the input the problem showed. */
    public Position getPosition() {
        return Position.of(line, column);
    }

    /** Returns every finding for which a strict reader refused the input; none for other reasons. */
    public List<Finding> getFindings() {
        return findings == null ? List.of() : findings;
    }

    /** Returns the codes and texts of an agent's error document; none for other reasons. */
    public List<AgentError> getAgentErrors() {
        return agentErrors == null ? List.of() : agentErrors;
    }
}
