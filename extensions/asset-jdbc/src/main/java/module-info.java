import org.jspecify.annotations.NullMarked;

/** Keeps a buffer of MTConnect assets, and their history, in a database. */
@NullMarked
module io.github.mtassets.jdbc {
    requires transitive io.github.mtassets.agent;
    requires transitive java.sql;
    requires static org.jspecify;

    exports io.github.mtassets.jdbc;
    exports io.github.mtassets.jdbc.internal to
            io.github.mtassets.cli;
}
