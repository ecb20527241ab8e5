import org.jspecify.annotations.NullMarked;

/** Reads tool catalogues, CAM libraries, controls' tool tables and CSV as MTConnect assets. */
@NullMarked
module io.github.mtassets.tooldata {
    requires transitive io.github.mtassets.xml;
    requires com.fasterxml.jackson.core;
    requires io.github.mtassets.json;
    requires org.apache.commons.compress;
    requires org.apache.commons.csv;
    requires org.dhatim.fastexcel.reader;
    requires static org.jspecify;

    exports io.github.mtassets.tooldata;
    exports io.github.mtassets.tooldata.din4000;
    exports io.github.mtassets.tooldata.fusion;
    exports io.github.mtassets.tooldata.iso13399;
    exports io.github.mtassets.tooldata.csv;
    exports io.github.mtassets.tooldata.g10;
    exports io.github.mtassets.tooldata.heidenhain;
    exports io.github.mtassets.tooldata.linuxcnc;
    exports io.github.mtassets.tooldata.file;

    provides io.github.mtassets.model.internal.tool.DefinitionReader with
            io.github.mtassets.tooldata.internal.definition.EmbeddedDefinitions;
}
