package io.github.mtassets.validation.constraints;

import io.github.mtassets.validation.Rule;
import io.github.mtassets.validation.RuleIds;
import io.github.mtassets.validation.internal.jakarta.ViolationWriter;
import jakarta.validation.ConstraintViolation;
import java.util.Optional;

/** Tells which rule a constraint violation comes from. */
public final class Violations {
    private Violations() {}

    /**
     * Returns the id of the rule, one of {@link RuleIds}, with which the violation's message also ends in brackets.
     * Empty for a violation of any other constraint, and for a message of your own.
     */
    public static Optional<String> getRuleId(ConstraintViolation<?> violation) {
        return ViolationWriter.ruleIdIn(violation.getMessageTemplate())
                .flatMap(Rule::find)
                .map(Rule::getId);
    }
}
