package io.github.mtassets.validation.constraints;

import io.github.mtassets.validation.internal.jakarta.LocationValidator;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The location is complete and possible: the errors of the {@code location} rules.
 *
 * <p>It takes a {@code Location}, a model object that holds some, a text or a number that stands for a pot, or a
 * collection or array of these. Those in one collection or document must also not collide. Null is valid.
 */
@Documented
@Constraint(validatedBy = LocationValidator.class)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE, ElementType.ANNOTATION_TYPE
})
@Retention(RetentionPolicy.RUNTIME)
public @interface ValidLocation {
    /** A template for one violation on the annotated element. If empty, each error is a violation with its own message. */
    String message() default "";

    /** The validation groups. */
    Class<?>[] groups() default {};

    /** The payload. */
    Class<? extends Payload>[] payload() default {};

    /** The number of pots, around which spans roll over; 0 if it is not known. */
    int magazineSize() default 0;
}
