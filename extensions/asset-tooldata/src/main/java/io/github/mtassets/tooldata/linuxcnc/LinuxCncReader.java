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
 *
 * <p>The comment is the description, and other words that are not 0 are properties. With a lathe's orientation Q from 1
 * to 8, half of D is the {@code CornerRadius}; with Q9, D is only an offset. A decimal comma and a tab are reported, as
 * the control would misread them. T0 is no tool, and an editor's prose above the first tool is skipped.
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
