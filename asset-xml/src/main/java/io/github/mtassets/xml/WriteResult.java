package io.github.mtassets.xml;

import io.github.mtassets.model.report.Finding;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** A document as text, and what the version or the profile could not hold. Immutable. */
public final class WriteResult {
    private final String text;
    private final List<Finding> findings;

    private WriteResult(String text, List<Finding> findings) {
        this.text = text;
        this.findings = findings;
    }

    /** Returns a result of this text and these findings. */
    public static WriteResult of(String text, Collection<Finding> findings) {
        return new WriteResult(Objects.requireNonNull(text, "text"), List.copyOf(findings));
    }

    /** Returns the text. */
    public String getText() {
        return text;
    }

    /** Returns what was left out or will not validate, in document order. */
    public List<Finding> getFindings() {
        return findings;
    }

    /** Returns the text. */
    @Override
    public String toString() {
        return text;
    }
}
