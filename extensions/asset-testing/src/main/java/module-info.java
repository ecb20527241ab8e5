import org.jspecify.annotations.NullMarked;

/** Assertions, sample assets and generators for tests of MTConnect assets. */
@NullMarked
module io.github.mtassets.testing {
    requires transitive io.github.mtassets.model;
    requires transitive io.github.mtassets.validation;
    requires transitive io.github.mtassets.xml;
    requires transitive org.assertj.core;
    requires static net.jqwik.api;
    requires static org.jspecify;

    exports io.github.mtassets.testing;
    exports io.github.mtassets.testing.jqwik;
}
