package io.github.mtassets.testing;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.validation.AssetValidator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Assertions whose findings come from a validator, by default {@link AssetValidator#standard}. Naming a rule that the
 * validator does not apply raises an {@link IllegalArgumentException}, so that a misspelt id cannot pass.
 *
 * @param <S> the assertion's own class
 * @param <A> the class of what is checked
 */
public abstract class AbstractValidatingAssert<S extends AbstractValidatingAssert<S, A>, A>
        extends AbstractFindingsAssert<S, A> {
    AssetValidator validator = AssetValidator.standard();

    AbstractValidatingAssert(@Nullable A actual, Class<S> selfType) {
        super(actual, selfType);
    }

    /** Takes the findings for the assertions that follow from this validator. */
    public final S usingValidator(AssetValidator validator) {
        this.validator = Objects.requireNonNull(validator, "validator");
        return myself;
    }

    @Override
    final void requireRule(String ruleId) {
        if (validator.getRules().stream().noneMatch(rule -> rule.getId().equals(ruleId))) {
            throw new IllegalArgumentException(
                    "The validator applies no rule " + Text.quote(ruleId) + "; RuleIds has the standard ones");
        }
    }
}
