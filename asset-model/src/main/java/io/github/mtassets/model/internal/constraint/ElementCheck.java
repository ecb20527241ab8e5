package io.github.mtassets.model.internal.constraint;

import io.github.mtassets.model.ModelElement;
import jakarta.validation.ConstraintValidatorContext;

/** The service through which the validation module, which depends on the model, lends it the rules. */
public interface ElementCheck {
    /** Returns whether the element has no error, and otherwise puts one violation for each into the context. */
    boolean isValid(ModelElement element, ConstraintValidatorContext context);
}
