import org.jspecify.annotations.NullMarked;

/** The rules of the MTConnect asset standard. */
@NullMarked
module io.github.mtassets.validation {
    requires transitive io.github.mtassets.model;
    requires static org.jspecify;

    exports io.github.mtassets.validation;
}
