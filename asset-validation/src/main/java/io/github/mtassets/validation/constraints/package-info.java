/**
 * Jakarta Validation constraints for the fields of your own classes, each for one group of rules.
 *
 * <p>Model objects need none of them: {@code validator.validate(tool)} and a cascaded {@code @Valid} apply every rule.
 * Either way only errors become violations, and {@link io.github.mtassets.validation.constraints.Violations} tells
 * their rule. A value of a type that a constraint does not take raises {@link jakarta.validation.ValidationException}.
 */
@NullMarked
package io.github.mtassets.validation.constraints;

import org.jspecify.annotations.NullMarked;
