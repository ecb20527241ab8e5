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
