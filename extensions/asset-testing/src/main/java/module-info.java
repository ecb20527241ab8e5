import org.jspecify.annotations.NullMarked;

/** Assertions, sample assets and generators for tests of MTConnect assets. */
@NullMarked
module io.github.mtassets.testing {
    requires transitive io.github.mtassets.agent;
    requires transitive io.github.mtassets.model;
    requires transitive io.github.mtassets.validation;
    requires transitive io.github.mtassets.xml;
    requires transitive org.assertj.core;
    requires io.github.mtassets.json;
    requires static net.jqwik.api;
    requires static org.jspecify;
    requires static org.junit.jupiter.api;

    exports io.github.mtassets.testing;
    exports io.github.mtassets.testing.jqwik;
    exports io.github.mtassets.testing.junit;

    opens io.github.mtassets.testing.internal.jqwik to
            org.junit.platform.commons;
    opens io.github.mtassets.testing.junit to
            org.junit.platform.commons;
}
