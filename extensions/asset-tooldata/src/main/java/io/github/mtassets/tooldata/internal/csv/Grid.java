package io.github.mtassets.tooldata.internal.csv;

import java.util.stream.Stream;

/** The cells of a CSV file or of one sheet. They are read anew for each pass, so that they need not stay in memory. */
interface Grid {
    /** What a sheet has for its separator. */
    char NO_SEPARATOR = 0;

    /** The rows that are not blank. The caller closes the stream. */
    Stream<GridRow> rows();

    char separator();
}
