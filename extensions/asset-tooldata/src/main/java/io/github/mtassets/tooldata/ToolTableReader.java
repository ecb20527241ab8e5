package io.github.mtassets.tooldata;

import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.tooldata.internal.read.Settings;
import io.github.mtassets.tooldata.internal.table.TableOptions;
import io.github.mtassets.xml.AssetReadException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table with one row for each physical tool: a control's, a presetter's or a tool room's. Users cannot extend it.
 *
 * <p>Such a table often leaves open what its numbers mean, and the caller states that here. What a table says itself goes
 * first. If neither gives a unit, or tells radius from diameter, reading fails with
 * {@link AssetReadException.Reason#UNSTATED}.
 *
 * @param <R> the concrete reader
 */
public abstract class ToolTableReader<R extends ToolTableReader<R>> extends ToolDataReader<R> {
    private final TableOptions options;

    /** For the readers of this module alone. */
    protected ToolTableReader(Settings settings, TableOptions options) {
        super(settings);
        this.options = options;
    }

    /** For the readers of this module alone. */
    protected final TableOptions options() {
        return options;
    }

    /** For the readers of this module alone: returns a copy with these settings and options. */
    protected abstract R with(Settings settings, TableOptions changed);

    @Override
    protected final R with(Settings changed) {
        return with(changed, options);
    }

    /**
     * Returns a reader for tables whose lengths are in this unit, unless they name one. Null, as at first, states none.
     *
     * @throws IllegalArgumentException unless it is {@link Units#MILLIMETER} or {@link Units#INCH}
     */
    public final R withUnits(@Nullable Units units) {
        if (units != null && !units.equals(Units.MILLIMETER) && !units.equals(Units.INCH)) {
            throw new IllegalArgumentException("A tool table is in MILLIMETER or INCH, not in " + units);
        }
        return with(settings(), options.withUnits(units));
    }

    /** Returns a reader for tables that hold a cutter's radius, or its diameter, unless they say which. Null states neither. */
    public final R withCutterSize(@Nullable CutterSize size) {
        return with(settings(), new TableOptions(options.units(), size, options.gaugeLengths(), options.pockets()));
    }

    /**
     * Returns a reader that, if true, takes a length above zero to start at the gauge line, and so to be the tool's
     * {@code FunctionalLength}. At first it is false, as a shop that touches off on the table or against a reference tool
     * stores other lengths. They are then only {@linkplain ToolData#getLengthGeometry offsets}.
     */
    public final R withGaugeLengths(boolean gaugeLengths) {
        return with(
                settings(), new TableOptions(options.units(), options.cutterSize(), gaugeLengths, options.pockets()));
    }

    /**
     * Returns a reader that takes the places of a Heidenhain's tools from this {@code TOOL_P.TCH}, which it reads each time.
     * A tool that has no pocket there is not loaded. With null, as at first, such tools have no place.
     */
    public final R withPockets(@Nullable Path file) {
        return with(settings(), new TableOptions(options.units(), options.cutterSize(), options.gaugeLengths(), file));
    }
}
