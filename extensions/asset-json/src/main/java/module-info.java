import org.jspecify.annotations.NullMarked;

/** Reads and writes MTConnect assets in the reference agent's JSON. */
@NullMarked
module io.github.mtassets.json {
    requires transitive io.github.mtassets.xml;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;

    exports io.github.mtassets.json;
    exports io.github.mtassets.json.internal to
            io.github.mtassets.jackson;
    exports io.github.mtassets.json.internal.layout to
            io.github.mtassets.jackson;
}
