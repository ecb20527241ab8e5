package io.github.mtassets.validation.constraints;

import io.github.mtassets.validation.internal.jakarta.StatusValidator;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The statuses are known and allowed together: the errors of the {@code status} rules, and {@code vocabulary.unknown}.
 *
 * <p>It takes a {@code CutterStatus} or a model object that holds some; a {@code Status}; a text such as {@code
 * USED,AVAILABLE}; an enum constant named like a status; or a collection or array. The statuses, texts and constants in
 * one collection count as one set. Null is valid.
 */
@Documented
@Constraint(validatedBy = StatusValidator.class)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE, ElementType.ANNOTATION_TYPE
})
@Retention(RetentionPolicy.RUNTIME)
public @interface ValidStatus {
    /** A template for one violation on the annotated element. If empty, each error is a violation with its own message. */
    String message() default "";

    /** The validation groups. */
    Class<?>[] groups() default {};

    /** The payload. */
    Class<? extends Payload>[] payload() default {};
}
