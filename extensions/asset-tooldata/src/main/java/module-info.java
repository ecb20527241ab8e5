import org.jspecify.annotations.NullMarked;

/** Reads tool catalogues, CAM libraries, controls' tool tables and CSV as MTConnect assets. */
@NullMarked
module io.github.mtassets.tooldata {
    requires transitive io.github.mtassets.xml;
    requires org.apache.commons.csv;
    requires static org.jspecify;

    exports io.github.mtassets.tooldata;
}
