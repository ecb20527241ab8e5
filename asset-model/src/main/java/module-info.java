import org.jspecify.annotations.NullMarked;

/** MTConnect assets as immutable values. It needs no other jar at run time. */
@NullMarked
module io.github.mtassets.model {
    requires transitive java.xml;
    requires static com.fasterxml.jackson.annotation;
    requires static jakarta.json.bind;
    requires static jakarta.validation;
    requires static java.desktop;
    requires static org.jspecify;

    exports io.github.mtassets.model;
    exports io.github.mtassets.model.configuration;
    exports io.github.mtassets.model.control;
    exports io.github.mtassets.model.diff;
    exports io.github.mtassets.model.file;
    exports io.github.mtassets.model.job;
    exports io.github.mtassets.model.material;
    exports io.github.mtassets.model.measurement;
    exports io.github.mtassets.model.node;
    exports io.github.mtassets.model.parameter;
    exports io.github.mtassets.model.part;
    exports io.github.mtassets.model.physical;
    exports io.github.mtassets.model.process;
    exports io.github.mtassets.model.qif;
    exports io.github.mtassets.model.report;
    exports io.github.mtassets.model.shop;
    exports io.github.mtassets.model.targets;
    exports io.github.mtassets.model.task;
    exports io.github.mtassets.model.tool;
    exports io.github.mtassets.model.traversal;
    exports io.github.mtassets.model.internal.fields to
            io.github.mtassets.xml,
            io.github.mtassets.validation,
            io.github.mtassets.json,
            io.github.mtassets.jackson,
            io.github.mtassets.agent,
            io.github.mtassets.opcua,
            io.github.mtassets.testing;
    exports io.github.mtassets.model.internal.shape to
            io.github.mtassets.xml,
            io.github.mtassets.validation,
            io.github.mtassets.json,
            io.github.mtassets.jackson,
            io.github.mtassets.agent,
            io.github.mtassets.opcua,
            io.github.mtassets.testing;
    exports io.github.mtassets.model.internal.text to
            io.github.mtassets.tooldata,
            io.github.mtassets.xml,
            io.github.mtassets.validation,
            io.github.mtassets.json,
            io.github.mtassets.jackson,
            io.github.mtassets.agent,
            io.github.mtassets.mqtt,
            io.github.mtassets.jdbc,
            io.github.mtassets.opcua,
            io.github.mtassets.testing,
            io.github.mtassets.cli;
    exports io.github.mtassets.model.internal.table to
            io.github.mtassets.tooldata;
    exports io.github.mtassets.model.internal.version to
            io.github.mtassets.mqtt,
            io.github.mtassets.opcua,
            io.github.mtassets.xml,
            io.github.mtassets.validation,
            io.github.mtassets.json,
            io.github.mtassets.agent;
    exports io.github.mtassets.model.internal.number to
            io.github.mtassets.tooldata,
            io.github.mtassets.validation,
            io.github.mtassets.cli,
            io.github.mtassets.jdbc,
            io.github.mtassets.opcua;
    exports io.github.mtassets.model.internal.place to
            io.github.mtassets.jdbc,
            io.github.mtassets.validation,
            io.github.mtassets.cli;
    exports io.github.mtassets.model.internal.tool to
            io.github.mtassets.validation,
            io.github.mtassets.tooldata,
            io.github.mtassets.cli;
    exports io.github.mtassets.model.internal.constraint to
            io.github.mtassets.validation;

    // For whichever Jakarta provider or bean factory creates the constraint's validator.
    opens io.github.mtassets.model.internal.constraint;

    uses io.github.mtassets.model.internal.constraint.ElementCheck;
    uses io.github.mtassets.model.internal.tool.DefinitionReader;
}
