package io.github.mtassets.tooldata.internal.table;

import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the caller has stated about a table. */
public record TableOptions(
        @Nullable Units units,
        @Nullable CutterSize cutterSize,
        boolean gaugeLengths,
        @Nullable Path pockets) {
    public static final TableOptions NONE = new TableOptions(null, null, false, null);

    public TableOptions withUnits(@Nullable Units changed) {
        return new TableOptions(changed, cutterSize, gaugeLengths, pockets);
    }

    /** For a table that is no Heidenhain's. */
    public void reportUnusedPockets(Results results) {
        if (pockets != null) {
            results.warning(
                    ToolDataRuleIds.UNSUPPORTED,
                    Results.START,
                    null,
                    "The pocket table is not used, as this is no Heidenhain tool table");
        }
    }

    /** Refuses the table for all that it needs and nobody has stated, so that one more try will do. */
    public void require(boolean needsUnits, boolean needsCutterSize, String what, Position position) {
        boolean unit = needsUnits && units == null;
        boolean size = needsCutterSize && cutterSize == null;
        if (unit || size) {
            throw Refusals.of(
                    Reason.UNSTATED,
                    position,
                    what + " does not state "
                            + join(unit, "its unit", ", or ", size, "whether it holds radii or diameters")
                            + "; give "
                            + join(unit, "--table-units mm|inch", " and ", size, "--cutter radius|diameter")
                            + ", or in Java " + join(unit, "withUnits", " and ", size, "withCutterSize"));
        }
    }

    private static String join(boolean hasFirst, String first, String between, boolean hasSecond, String second) {
        return hasFirst && hasSecond ? first + between + second : hasFirst ? first : second;
    }

    public Units requireUnits(String what, Position position) {
        require(true, false, what, position);
        return Objects.requireNonNull(units);
    }
}
