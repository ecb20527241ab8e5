package io.github.mtassets.tooldata.csv;

import io.github.mtassets.tooldata.ToolTableReader;
import io.github.mtassets.tooldata.internal.csv.CsvTable;
import io.github.mtassets.tooldata.internal.csv.Layout;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.read.Settings;
import io.github.mtassets.tooldata.internal.table.TableOptions;
import io.github.mtassets.tooldata.internal.table.TableText;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads a CSV file with one row for each tool: one that {@link CsvWriter} wrote, or a tool room's own.
 *
 * <p>It finds the row of headings and the separator by itself. A column whose heading is a field's name, such
 * as {@code Tool number} or {@code Diameter [mm]}, needs no mapping. Columns that belong to no field are kept as
 * {@linkplain io.github.mtassets.tooldata.ToolData#getProperties properties}.
 *
 * <pre>{@code
 * ReadResult crib = CsvReader.standard()
 *         .withColumn("tool number", "WZ-Nr.")
 *         .withColumn("radius", "X")
 *         .withUnits(Units.MILLIMETER)
 *         .read(Path.of("crib.csv"));
 * }</pre>
 */
public final class CsvReader extends ToolTableReader<CsvReader> {
    private static final CsvReader STANDARD = new CsvReader(Settings.DEFAULT, TableOptions.NONE, Layout.NONE);

    private final Layout layout;

    private CsvReader(Settings settings, TableOptions options, Layout layout) {
        super(settings, options);
        this.layout = layout;
    }

    /** Returns a reader with the default limits, to which nothing has been stated. */
    public static CsvReader standard() {
        return STANDARD;
    }

    /**
     * Returns a reader that takes a field from the column with this heading, and refuses a file without it. Letter case,
     * spaces and punctuation count in neither, and the heading's unit may be left out.
     *
     * @throws IllegalArgumentException if there is no such field, or the heading is blank or mapped to another field
     */
    public CsvReader withColumn(String field, String heading) {
        return new CsvReader(settings(), options(), layout.withColumn(field, heading));
    }

    /**
     * Returns a reader for files whose decimals follow this mark, so that the other one groups thousands. It is needed only
     * where a number such as {@code 1,250} has two readings and the file does not tell.
     *
     * @throws IllegalArgumentException unless it is a point or a comma
     */
    public CsvReader withDecimalMark(char mark) {
        return new CsvReader(settings(), options(), layout.withDecimalMark(mark));
    }

    @Override
    protected CsvReader with(Settings settings, TableOptions changed) {
        return new CsvReader(settings, changed, layout);
    }

    @Override
    protected void readInto(InputStream input, Results results) throws IOException {
        new CsvTable(layout, options(), results).read(TableText.read(input, results));
    }
}
