package io.github.mtassets.tooldata.din4000;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.tooldata.ToolDataReader;
import io.github.mtassets.tooldata.internal.catalog.Bounded;
import io.github.mtassets.tooldata.internal.catalog.Shelf;
import io.github.mtassets.tooldata.internal.catalog.Stated;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.read.Settings;
import io.github.mtassets.xml.internal.io.TextFormat;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Reads DIN 4000 tool data, as XML or as CSV with a row of codes, told apart by their content. A DOCTYPE is accepted and
 * never loaded.
 *
 * <pre>{@code
 * ReadResult result = Din4000Reader.standard().read(Path.of("drill.xml"));
 * }</pre>
 *
 * <p>Each tool gives a {@link CuttingToolArchetype}. A code's meaning depends on the class, so only taps, solid drills and
 * solid mills (DIN4000-80, -81 and -82) get sizes.
 */
public final class Din4000Reader extends ToolDataReader<Din4000Reader> {
    private static final Din4000Reader STANDARD = new Din4000Reader(Settings.DEFAULT);
    private static final int LOOK_AHEAD = 1024;

    private Din4000Reader(Settings settings) {
        super(settings);
    }

    /** Returns the reader with the default limits. */
    public static Din4000Reader standard() {
        return STANDARD;
    }

    @Override
    protected Din4000Reader with(Settings changed) {
        return new Din4000Reader(changed);
    }

    @Override
    protected void readInto(InputStream input, Results results) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(Bounded.document(input, results, "The file"));
        buffered.mark(LOOK_AHEAD);
        boolean isXml = TextFormat.of(buffered.readNBytes(LOOK_AHEAD)) == TextFormat.XML;
        buffered.reset();
        Shelf shelf = new Shelf(results);
        BiConsumer<Position, List<Stated>> tools = (start, values) -> new DinTool(start, values).addTo(shelf);
        if (isXml) {
            DinXml.forEachTool(buffered, results.limits(), tools);
        } else {
            DinCsv.forEachTool(buffered, results, tools);
        }
    }
}
