package io.github.mtassets.cli;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.ToolDataReader;
import io.github.mtassets.tooldata.ToolTableReader;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.tooldata.din4000.Din4000Reader;
import io.github.mtassets.tooldata.fusion.FusionReader;
import io.github.mtassets.tooldata.g10.G10Reader;
import io.github.mtassets.tooldata.heidenhain.HeidenhainReader;
import io.github.mtassets.tooldata.iso13399.Iso13399Reader;
import io.github.mtassets.tooldata.linuxcnc.LinuxCncReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user says about an input's format, and about what a tool table leaves open. */
final class FormatOptions {
    private static final String FORMATS = "xml|json|shdr|p21|gtc|fusion|din4000|heidenhain|linuxcnc|g10|csv";

    enum TableUnits {
        MM,
        INCH
    }

    enum DecimalMark {
        POINT,
        COMMA
    }

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description =
                    "Only where the content does not tell: xml, json, shdr, p21, gtc, fusion, din4000, heidenhain,"
                            + " linuxcnc, g10 or csv.")
    @Nullable
    String from;

    @Option(names = "--table-units", paramLabel = "mm|inch", description = "The unit of a table that states none.")
    @Nullable
    TableUnits units;

    @Option(
            names = "--cutter",
            paramLabel = "radius|diameter",
            description = "Which of the two a table holds, if it does not say.")
    @Nullable
    CutterSize cutter;

    @Option(
            names = "--gauge-lengths",
            description = "A table's lengths start at the gauge line; otherwise they are only offsets.")
    boolean gaugeLengths;

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADING",
            description = "Take a field from this column of a CSV file, as in tool-number=No. Repeatable.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark of a CSV file in which 1,250 has two readings.")
    @Nullable
    DecimalMark decimal;

    /** Refuses a wrong option before any input is opened. */
    void settle() {
        Failure.unless(
                from == null || from.toLowerCase(Locale.ROOT).matches(FORMATS),
                "--from takes " + FORMATS.replace("|", ", ") + ", not " + Text.quote(String.valueOf(from)));
        if (!columns.isEmpty()) {
            csvReader();
        }
    }

    /** The format that the user has named. */
    Optional<InputKind> named() {
        return Optional.ofNullable(from).map(name -> InputKind.valueOf(name.toUpperCase(Locale.ROOT)));
    }

    /** For text whose content does not tell: the CSV reader then says which columns it has found. */
    boolean suggestsCsv(String name) {
        return !columns.isEmpty() || name.toLowerCase(Locale.ROOT).matches("(?s).*\\.[ct]sv");
    }

    ToolDataReader<?> reader(InputKind kind, Progress progress) {
        return switch (kind) {
            case P21, GTC -> Iso13399Reader.standard().withProgress(progress::show);
            case FUSION -> FusionReader.standard();
            case DIN4000 -> Din4000Reader.standard();
            case HEIDENHAIN -> stated(HeidenhainReader.standard());
            case LINUXCNC -> stated(LinuxCncReader.standard());
            case G10 -> stated(G10Reader.standard());
            case CSV -> stated(csvReader());
            case XML, JSON, SHDR, AGENT -> throw new IllegalStateException(kind + " is no tool data");
        };
    }

    private <R extends ToolTableReader<R>> R stated(R reader) {
        return reader.withUnits(units == null ? null : units == TableUnits.MM ? Units.MILLIMETER : Units.INCH)
                .withCutterSize(cutter)
                .withGaugeLengths(gaugeLengths);
    }

    private CsvReader csvReader() {
        CsvReader reader = CsvReader.standard();
        for (String column : columns) {
            int equals = column.indexOf('=');
            Failure.unless(equals > 0, "--column takes FIELD=HEADING, not " + Text.quote(column));
            try {
                reader = reader.withColumn(column.substring(0, equals), column.substring(equals + 1));
            } catch (IllegalArgumentException wrong) {
                throw new Failure("--column", wrong);
            }
        }
        return decimal == null ? reader : reader.withDecimalMark(decimal == DecimalMark.POINT ? '.' : ',');
    }
}
