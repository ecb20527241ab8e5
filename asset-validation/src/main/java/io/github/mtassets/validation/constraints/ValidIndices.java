package io.github.mtassets.validation.constraints;

import io.github.mtassets.validation.internal.jakarta.IndicesValidator;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The indices of cutting items are well-formed: {@code indices.syntax} and {@code indices.descending}.
 *
 * <p>It takes {@code Indices}, a text such as {@code 1-4,6}, a number, a model object that holds cutting items, or a
 * collection or array of these. Null is valid.
 */
@Documented
@Constraint(validatedBy = IndicesValidator.class)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE, ElementType.ANNOTATION_TYPE
})
@Retention(RetentionPolicy.RUNTIME)
public @interface ValidIndices {
    /** A template for one violation on the annotated element. If empty, each error is a violation with its own message. */
    String message() default "";

    /** The validation groups. */
    Class<?>[] groups() default {};

    /** The payload. */
    Class<? extends Payload>[] payload() default {};
}
