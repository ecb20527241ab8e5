package io.github.mtassets.validation.internal.jakarta;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.constraint.ElementCheck;
import io.github.mtassets.validation.internal.rules.Inspection;
import io.github.mtassets.validation.internal.rules.RuleSettings;
import jakarta.validation.ConstraintValidatorContext;

/** Applies every rule to a model object that a Jakarta validator meets. */
public final class StandardCheck implements ElementCheck {
    public StandardCheck() {}

    @Override
    public boolean isValid(ModelElement element, ConstraintValidatorContext context) {
        return ViolationWriter.write(Inspection.ofElement(element, RuleSettings.DEFAULT), context);
    }
}
