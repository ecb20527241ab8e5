module com.example.consumer {
    requires io.github.mtassets.agent;
    requires io.github.mtassets.jackson;
    requires io.github.mtassets.jdbc;
    requires io.github.mtassets.json;
    requires io.github.mtassets.mqtt;
    requires io.github.mtassets.opcua;
    requires io.github.mtassets.testing;
    requires io.github.mtassets.tooldata;
    requires io.github.mtassets.validation;
    requires io.github.mtassets.xml;
    requires org.xerial.sqlitejdbc;
    requires tools.jackson.databind;
}
