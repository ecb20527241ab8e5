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
 *
 * <table><caption>Codes</caption>
 * <tr><th>Becomes <th>Solid mills, DIN4000-82 <th>Solid drills, DIN4000-81 <th>Taps, DIN4000-80
 * <tr><td>{@code CuttingDiameterMax} <td>A1, or else A2 <td>A11 <td>A21
 * <tr><td>{@code OverallToolLength} <td>B5 <td>B5 <td>B3
 * <tr><td>{@code FunctionalLength} <td>B71, if it is B5 <td>B71, if it is B5 less B7 <td>
 * <tr><td>{@code DepthOfCutMax} <td>B2 <td> <td>
 * <tr><td>{@code ShankDiameter}, if C11 is {@code ZYL} <td>C3 <td>C3 <td>C3
 * <tr><td>{@code ShankLength} <td>C4 <td>C4 <td>C4
 * <tr><td>{@code CornerRadius}, {@code ChamferWidth}, the indices <td>G1, G2, F21 <td> <td>
 * <tr><td>{@code PointAngle} <td> <td>E1 <td>
 * <tr><td>{@code Weight}, the highest spindle speed <td>D7, D6 <td>D7, D6 <td>
 * <tr><td>The description, {@code grade}, {@code ConnectionCodeMachineSide} <td>J22, H3, J6 <td>J22, H3, J6 <td>J22,
 *     H3, J6
 * </table>
 *
 * <p>A comma in a number is always a decimal comma, and 0 means unknown. B71 may be off by 0.1 mm.
 *
 * <p>A CSV file has a row of codes that includes {@code NSM}, and a row for each tool. Semicolons, commas or tabs
 * separate its cells. A row without a class, such as a total, is reported and is no tool.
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
