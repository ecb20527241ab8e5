import org.jspecify.annotations.NullMarked;

/** The {@code mtassets} command. It has no API: its contract is the command line. */
@NullMarked
module io.github.mtassets.cli {
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires io.github.mtassets.agent;
    requires io.github.mtassets.jdbc;
    requires io.github.mtassets.json;
    requires io.github.mtassets.mqtt;
    requires io.github.mtassets.opcua;
    requires io.github.mtassets.tooldata;
    requires io.github.mtassets.validation;
    requires io.github.mtassets.xml;
    requires java.logging;
    requires java.naming;
    requires org.postgresql.jdbc;
    requires org.xerial.sqlitejdbc;
    requires static org.jspecify;

    opens io.github.mtassets.cli to
            info.picocli;
}
