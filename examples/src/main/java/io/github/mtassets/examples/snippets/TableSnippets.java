package io.github.mtassets.examples.snippets;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.RecordedSizes;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.tooldata.csv.CsvWriter;
import io.github.mtassets.tooldata.file.AssetFileReader;
import io.github.mtassets.tooldata.g10.G10Reader;
import io.github.mtassets.tooldata.heidenhain.HeidenhainReader;
import io.github.mtassets.tooldata.linuxcnc.LinuxCncReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The code in the pages and the Javadoc on tool tables and CSV. */
public final class TableSnippets {
    private TableSnippets() {}

    static ReadResult heidenhain() throws IOException {
        ReadResult table = HeidenhainReader.standard().withGaugeLengths(true).read(Path.of("TOOL.T"));
        return table;
    }

    static ReadResult anyFile() throws IOException {
        ReadResult result =
                AssetFileReader.standard().withUnits(Units.MILLIMETER).read(Path.of("tools.xlsx"));
        return result;
    }

    static ReadResult withPockets() throws IOException {
        ReadResult machine =
                HeidenhainReader.standard().withPockets(Path.of("TOOL_P.TCH")).read(Path.of("TOOL.T"));
        return machine;
    }

    static ReadResult linuxCnc() throws IOException {
        ReadResult table = LinuxCncReader.standard().withUnits(Units.INCH).read(Path.of("tool.tbl"));
        return table;
    }

    static ReadResult g10() throws IOException {
        ReadResult offsets = G10Reader.standard()
                .withUnits(Units.MILLIMETER)
                .withCutterSize(CutterSize.RADIUS)
                .withGaugeLengths(true)
                .read(Path.of("offsets.nc"));
        return offsets;
    }

    public static Report record(G10Reader presetter, Path file, AssetBuffer buffer) throws IOException {
        ReadResult measured = presetter.read(file);
        RecordedSizes recorded = buffer.atomically(() -> {
            List<CuttingTool> tools = buffer.toDocument(AssetQuery.all()).getAssets(CuttingTool.class);
            RecordedSizes sizes = RecordedSizes.of(measured, tools);
            sizes.getChangedTools().forEach(buffer::put);
            return sizes;
        });
        return recorded.getReport();
    }

    static Optional<BigDecimal> offsets(CuttingTool tool, BigDecimal geometry, BigDecimal wear) {
        ToolData offsets = ToolData.builder()
                .lengthOffsetNumber(12)
                .lengthOffset(geometry, wear)
                .build();
        CuttingTool sent = offsets.applyTo(tool);
        Optional<BigDecimal> lengthWear = ToolData.of(sent).getLengthWear();
        return lengthWear;
    }

    static ReadResult spreadsheet() throws IOException {
        ReadResult crib = CsvReader.standard()
                .withColumn("tool number", "WZ-Nr.")
                .withColumn("radius", "X")
                .withUnits(Units.MILLIMETER)
                .read(Path.of("crib.csv"));
        return crib;
    }

    static Report export(List<CuttingTool> tools) throws IOException {
        Report leftOut = CsvWriter.standard().write(tools, Path.of("tools.csv"));
        return leftOut;
    }
}
