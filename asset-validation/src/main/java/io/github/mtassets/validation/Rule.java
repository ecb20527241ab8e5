package io.github.mtassets.validation;

import io.github.mtassets.model.report.Severity;
import io.github.mtassets.validation.internal.rules.StandardRule;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An entry in the catalogue of rules: what a finding of this id weighs, and what it rests on. Immutable. */
public final class Rule {
    private static final List<Rule> STANDARD = Arrays.stream(StandardRule.values())
            .map(rule -> new Rule(rule.id(), rule.severity(), rule.clause()))
            .toList();

    private final String id;
    private final Severity severity;
    private final @Nullable String clause;

    Rule(String id, Severity severity, @Nullable String clause) {
        this.id = id;
        this.severity = severity;
        this.clause = clause;
    }

    /** Returns the library's rules, those of reading included, at their default severities. Later releases add to them. */
    public static List<Rule> values() {
        return STANDARD;
    }

    /** Returns the library's rule of this id; empty if there is none. */
    public static Optional<Rule> find(String id) {
        return STANDARD.stream().filter(rule -> rule.id.equals(id)).findFirst();
    }

    /** Returns the id: one of {@link RuleIds}, or a shop's own. */
    public String getId() {
        return id;
    }

    /** Returns the severity of the rule's findings. */
    public Severity getSeverity() {
        return severity;
    }

    /** Returns what the rule rests on, such as {@code Part 4.1, 5.3}; empty for a shop's rule. */
    public Optional<String> getClause() {
        return Optional.ofNullable(clause);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rule that
                && id.equals(that.id)
                && severity == that.severity
                && Objects.equals(clause, that.clause);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, severity.name(), clause);
    }

    /** Returns the id. */
    @Override
    public String toString() {
        return id;
    }
}
