package io.github.mtassets.tooldata.heidenhain;

import io.github.mtassets.tooldata.ToolTableReader;
import io.github.mtassets.tooldata.internal.heidenhain.HeidenhainTable;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.read.Settings;
import io.github.mtassets.tooldata.internal.table.TableOptions;
import io.github.mtassets.tooldata.internal.table.TableText;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads the {@code TOOL.T} of a Heidenhain control as tools, with their sizes, life and lock, and {@linkplain #withPockets their places}. The table states its unit,
 * and always holds radii. Row 0, and rows without a name, a comment or a size, are no tools.
 *
 * <pre>{@code
 * ReadResult table = HeidenhainReader.standard().withGaugeLengths(true).read(Path.of("TOOL.T"));
 * }</pre>
 *
 * <p>NAME is the {@code toolId}, with an underscore for what an NMTOKEN cannot hold, and the description unless there
 * is a DOC. R2 + DR2 and T-ANGLE are the {@code CornerRadius} and {@code PointAngle} of cutting item 1, LCUTS is
 * {@code DepthOfCutMax}, and NMAX the top speed. Any other column is a property. A size, speed or limit of 0 means that
 * there is none.
 *
 * <p>Rows are cut where the headings start. If a long name has pushed a row's numbers out of their columns, the tool
 * gets an error and none of the row's values. The row is kept as the property {@code row}.
 */
public final class HeidenhainReader extends ToolTableReader<HeidenhainReader> {
    private static final HeidenhainReader STANDARD = new HeidenhainReader(Settings.DEFAULT, TableOptions.NONE);

    private HeidenhainReader(Settings settings, TableOptions options) {
        super(settings, options);
    }

    /** Returns a reader with the default limits, to which nothing has been stated. */
    public static HeidenhainReader standard() {
        return STANDARD;
    }

    @Override
    protected HeidenhainReader with(Settings settings, TableOptions changed) {
        return new HeidenhainReader(settings, changed);
    }

    @Override
    protected void readInto(InputStream input, Results results) throws IOException {
        new HeidenhainTable(options(), results).read(TableText.read(input, results));
    }
}
