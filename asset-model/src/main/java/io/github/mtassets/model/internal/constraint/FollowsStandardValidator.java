package io.github.mtassets.model.internal.constraint;

import io.github.mtassets.model.ModelElement;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Hands over to the validation module, and accepts everything where that is absent. It looks the rules up itself,
 * because only some Jakarta providers load constraint validators as services.
 */
public final class FollowsStandardValidator implements ConstraintValidator<FollowsStandard, ModelElement> {
    private final Optional<ElementCheck> rules;

    public FollowsStandardValidator() {
        this.rules = ServiceLoader.load(ElementCheck.class, ElementCheck.class.getClassLoader())
                .findFirst()
                .or(() -> ServiceLoader.load(ElementCheck.class).findFirst());
    }

    public FollowsStandardValidator(ElementCheck rules) {
        this.rules = Optional.of(rules);
    }

    @Override
    public boolean isValid(@Nullable ModelElement element, ConstraintValidatorContext context) {
        return element == null || rules.isEmpty() || rules.get().isValid(element, context);
    }
}
