package io.github.mtassets.validation.constraints;

import io.github.mtassets.validation.internal.jakarta.UnitsValidator;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The units are known and suit what is measured: {@code measurement.units}, {@code measurement.native-units} and {@code
 * vocabulary.unknown}.
 *
 * <p>It takes a measurement or a model object that holds some; {@code Units}, a text or an enum constant, which need
 * only name a unit; or a collection or array of these. Null is valid.
 */
@Documented
@Constraint(validatedBy = UnitsValidator.class)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE, ElementType.ANNOTATION_TYPE
})
@Retention(RetentionPolicy.RUNTIME)
public @interface ValidUnits {
    /** A template for one violation on the annotated element. If empty, each error is a violation with its own message. */
    String message() default "";

    /** The validation groups. */
    Class<?>[] groups() default {};

    /** The payload. */
    Class<? extends Payload>[] payload() default {};
}
