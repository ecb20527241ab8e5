import org.jspecify.annotations.NullMarked;

/** Small programs that use mtassets. */
@NullMarked
module io.github.mtassets.examples {
    requires io.github.mtassets.agent;
    requires io.github.mtassets.jdbc;
    requires io.github.mtassets.json;
    requires io.github.mtassets.mqtt;
    requires io.github.mtassets.opcua;
    requires io.github.mtassets.tooldata;
    requires io.github.mtassets.validation;
    requires io.github.mtassets.xml;
    requires org.eclipse.jetty.server;
    requires org.xerial.sqlitejdbc;
    requires tools.jackson.databind;
    requires static org.jspecify;

    // A Jakarta provider reads the constrained fields of ToolOrder.
    opens io.github.mtassets.examples;
}
