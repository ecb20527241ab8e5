package io.github.mtassets.cli;

import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.file.AssetFileReader;
import io.github.mtassets.tooldata.file.FileFormat;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user says about an input's format, and about what a tool table leaves open. */
final class FormatOptions {
    private static final String FORMATS = "xml|json|shdr|p21|gtc|fusion|din4000|heidenhain|linuxcnc|g10|csv|xlsx";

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
                            + " linuxcnc, g10, csv or xlsx.")
    @Nullable
    String from;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a table, a CSV file or a program that is not UTF-8, such as windows-1252.")
    @Nullable
    String encodingName;

    @Option(names = "--pockets", paramLabel = "FILE", description = "The pocket table of a Heidenhain TOOL.T.")
    @Nullable
    Path pockets;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook that has tools on several.")
    @Nullable
    String sheet;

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
            description = "Take a field from this column of a CSV file or a sheet, as in tool-number=No. Repeatable.")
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
        Failure.unless(
                pockets == null || (Files.exists(pockets) && !Files.isDirectory(pockets)),
                "--pockets " + pockets + ": No such file");
        reader();
    }

    Charset encoding() {
        try {
            return encodingName == null ? StandardCharsets.UTF_8 : Charset.forName(encodingName.strip());
        } catch (IllegalArgumentException unknown) {
            throw new Failure("--encoding takes a name such as windows-1252, windows-1250, Shift_JIS or UTF-16LE, not "
                    + Text.quote(String.valueOf(encodingName)));
        }
    }

    /** An SHDR log is the one kind of file that the library's reader does not know, as it needs the agent. */
    boolean isShdr(byte[] head) {
        if (from != null) {
            return from.equalsIgnoreCase("shdr");
        }
        String text = new String(head, StandardCharsets.UTF_8).strip();
        if (text.startsWith("PK\3\4") || !ShdrReader.looksLikeShdr(head)) {
            return false;
        }
        // The rows of a table that is separated by bars look like a log's lines, but its headings do not.
        return text.replace("\0", "").contains("ASSET@")
                || ShdrReader.looksLikeShdr(text.lines().findFirst().orElse("").getBytes(StandardCharsets.UTF_8))
                || AssetFileReader.standard().formatOf(head, "").isEmpty();
    }

    AssetFileReader reader() {
        AssetFileReader reader = AssetFileReader.standard()
                .withFormat(
                        from == null || from.equalsIgnoreCase("shdr")
                                ? null
                                : FileFormat.valueOf(from.toUpperCase(Locale.ROOT)))
                .withEncoding(encoding())
                .withUnits(units == null ? null : units == TableUnits.MM ? Units.MILLIMETER : Units.INCH)
                .withCutterSize(cutter)
                .withGaugeLengths(gaugeLengths)
                .withPockets(pockets)
                .withSheet(sheet);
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
