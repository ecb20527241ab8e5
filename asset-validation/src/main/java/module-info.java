import org.jspecify.annotations.NullMarked;

/** The rules of the MTConnect asset standard, for the library's own validator and for Jakarta Validation. */
@NullMarked
module io.github.mtassets.validation {
    requires transitive io.github.mtassets.model;
    requires transitive jakarta.validation;
    // Hibernate Validator does not start without it, yet requires it only statically.
    requires jakarta.el;
    requires static org.jspecify;

    exports io.github.mtassets.validation;
    exports io.github.mtassets.validation.constraints;

    // For whichever Jakarta provider or bean factory creates the constraints' validators.
    opens io.github.mtassets.validation.internal.jakarta;

    provides io.github.mtassets.model.internal.constraint.ElementCheck with
            io.github.mtassets.validation.internal.jakarta.StandardCheck;
}
