package io.github.mtassets.xml.jaxb;

import io.github.mtassets.model.report.Finding;
import java.util.List;

/**
 * A new object of the binding, and what it could not hold of the model's.
 *
 * @param <T> the generated class
 */
public final class BindingResult<T> {
    private final T value;
    private final List<Finding> findings;

    BindingResult(T value, List<Finding> findings) {
        this.value = value;
        this.findings = List.copyOf(findings);
    }

    /** Returns the object, which is the caller's to change. */
    public T getValue() {
        return value;
    }

    /** Returns a finding of the rule {@link AssetBinding#NOT_HELD} for each difference; none if nothing was lost. */
    public List<Finding> getFindings() {
        return findings;
    }
}
