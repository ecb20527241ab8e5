package io.github.mtassets.tooldata.fusion;

import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.tooldata.ToolDataReader;
import io.github.mtassets.tooldata.internal.catalog.Bounded;
import io.github.mtassets.tooldata.internal.catalog.Zips;
import io.github.mtassets.tooldata.internal.csv.FusionRows;
import io.github.mtassets.tooldata.internal.fusion.FusionTools;
import io.github.mtassets.tooldata.internal.fusion.LibraryJson;
import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.read.Settings;
import io.github.mtassets.tooldata.internal.read.SourceText;
import io.github.mtassets.tooldata.internal.table.TableText;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tool library of Autodesk Fusion, as {@code .json}, zipped as {@code .tools}, or exported as CSV.
 *
 * <pre>{@code
 * ReadResult result = FusionReader.standard().read(Path.of("shop.tools"));
 * }</pre>
 *
 * <p>Each tool gives a {@link CuttingToolArchetype} with its nominal sizes, T number, speed and feed. A holder that stands
 * by itself is no tool, and is only counted in a finding.
 */
public final class FusionReader extends ToolDataReader<FusionReader> {
    private static final FusionReader STANDARD = new FusionReader(Settings.DEFAULT, null);

    private static final int LOOK_AHEAD = 1 << 14;

    private final @Nullable String preset;

    private FusionReader(Settings settings, @Nullable String preset) {
        super(settings);
        this.preset = preset;
    }

    /** Returns the reader with the default limits. */
    public static FusionReader standard() {
        return STANDARD;
    }

    /**
     * Returns a reader that takes the speed and feed from the preset of this name, in any letter case, for each tool that
     * has one. Otherwise, as at first and with null, a tool gets a speed or a feed only if its presets agree on it.
     */
    public FusionReader withPreset(@Nullable String name) {
        return new FusionReader(settings(), name);
    }

    @Override
    protected FusionReader with(Settings changed) {
        return new FusionReader(changed, preset);
    }

    @Override
    protected void readInto(InputStream input, Results results) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(input);
        buffered.mark(LOOK_AHEAD);
        String start = SourceText.decodeAnyway(buffered.readNBytes(LOOK_AHEAD), results.encoding());
        buffered.reset();
        if (FusionRows.startsLikeOne(start)) {
            FusionRows.read(TableText.read(buffered, results), preset, results);
            return;
        }
        FusionTools tools = new FusionTools(results, preset);
        boolean[] found = {false};
        Zips.EntryReader library = json -> {
            found[0] = true;
            LibraryJson.forEachEntry(Bounded.document(json, results, "The library"), results.limits(), tools::add);
        };
        if (Zips.isZip(buffered)) {
            Zips.readFirst(buffered, results.limits(), name -> name.endsWith(".json"), library);
        } else {
            library.read(buffered);
        }
        if (!found[0]) {
            throw Refusals.of(Reason.OTHER_DOCUMENT, Results.START, "The zip has no tools.json");
        }
        tools.finish();
    }
}
