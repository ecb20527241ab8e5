package io.github.mtassets.tooldata.linuxcnc;

import io.github.mtassets.tooldata.ToolTableReader;
import io.github.mtassets.tooldata.internal.linuxcnc.LinuxCncTable;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.read.Settings;
import io.github.mtassets.tooldata.internal.table.TableOptions;
import io.github.mtassets.tooldata.internal.table.TableText;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads the tool table of LinuxCNC as tools, with their sizes and pockets. The table always holds diameters, and never
 * states its unit: that is {@code LINEAR_UNITS} in the machine's INI file.
 *
 * <pre>{@code
 * ReadResult table = LinuxCncReader.standard().withUnits(Units.INCH).read(Path.of("tool.tbl"));
 * }</pre>
 */
public final class LinuxCncReader extends ToolTableReader<LinuxCncReader> {
    private static final LinuxCncReader STANDARD = new LinuxCncReader(Settings.DEFAULT, TableOptions.NONE);

    private LinuxCncReader(Settings settings, TableOptions options) {
        super(settings, options);
    }

    /** Returns a reader with the default limits, to which nothing has been stated. */
    public static LinuxCncReader standard() {
        return STANDARD;
    }

    @Override
    protected LinuxCncReader with(Settings settings, TableOptions changed) {
        return new LinuxCncReader(settings, changed);
    }

    @Override
    protected void readInto(InputStream input, Results results) throws IOException {
        options().reportUnusedPockets(results);
        new LinuxCncTable(options(), results).read(TableText.read(input, results));
    }
}
