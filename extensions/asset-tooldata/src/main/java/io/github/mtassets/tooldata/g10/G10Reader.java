package io.github.mtassets.tooldata.g10;

import io.github.mtassets.tooldata.ToolTableReader;
import io.github.mtassets.tooldata.internal.g10.G10Program;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.read.Settings;
import io.github.mtassets.tooldata.internal.table.TableOptions;
import io.github.mtassets.tooldata.internal.table.TableText;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads a program of {@code G10} blocks, as presetters write it for a Fanuc with offset memory C or a Haas mill, as one tool
 * for each offset that is in use. The program knows no tool numbers, so the offset's number stands as T, H and D number.
 * It states its unit only if it has {@code G20} or {@code G21}, and never whether it holds radii or diameters.
 *
 * <p>A program with incremental blocks, variables or jumps is refused, and so is one for a lathe.
 *
 * <pre>{@code
 * ReadResult offsets = G10Reader.standard()
 *         .withUnits(Units.MILLIMETER)
 *         .withCutterSize(CutterSize.RADIUS)
 *         .withGaugeLengths(true)
 *         .read(Path.of("offsets.nc"));
 * }</pre>
 *
 * <p>L10 + L11, or L1, is the length, L12 + L13 the cutter, and a comment the description. L2 and L20 are work offsets,
 * and give nothing. A value without a decimal point is not taken, as a control may read {@code R100} as 0.100 mm. Nor
 * is one in a block after {@code /}. A program that selects neither {@code G90} nor {@code G91} is taken to be
 * absolute.
 */
public final class G10Reader extends ToolTableReader<G10Reader> {
    private static final G10Reader STANDARD = new G10Reader(Settings.DEFAULT, TableOptions.NONE);

    private G10Reader(Settings settings, TableOptions options) {
        super(settings, options);
    }

    /** Returns a reader with the default limits, to which nothing has been stated. */
    public static G10Reader standard() {
        return STANDARD;
    }

    @Override
    protected G10Reader with(Settings settings, TableOptions changed) {
        return new G10Reader(settings, changed);
    }

    @Override
    protected void readInto(InputStream input, Results results) throws IOException {
        options().reportUnusedPockets(results);
        new G10Program(options(), results).read(TableText.readProgram(input, results));
    }
}
