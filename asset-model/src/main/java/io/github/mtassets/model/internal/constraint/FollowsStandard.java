package io.github.mtassets.model.internal.constraint;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a Jakarta validator apply the standard's rules to every model object. The JVM passes over it where Jakarta
 * Validation is absent.
 */
@Constraint(validatedBy = FollowsStandardValidator.class)
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface FollowsStandard {
    String message() default "breaks a rule of the MTConnect standard";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
