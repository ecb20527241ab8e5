package io.github.mtassets.tooldata.csv;

import io.github.mtassets.tooldata.ToolTableReader;
import io.github.mtassets.tooldata.internal.csv.CsvTable;
import io.github.mtassets.tooldata.internal.csv.Layout;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.read.Settings;
import io.github.mtassets.tooldata.internal.table.TableOptions;
import io.github.mtassets.tooldata.internal.table.TableText;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads a CSV file with one row for each tool: one that {@link CsvWriter} wrote, or a tool room's own.
 *
 * <p>It finds the row of headings and the separator by itself. A column whose heading is a field's name, such
 * as {@code Tool number} or {@code Diameter [mm]}, needs no mapping. Columns that belong to no field are kept as
 * {@linkplain io.github.mtassets.tooldata.ToolData#getProperties properties}.
 *
 * <pre>{@code
 * ReadResult crib = CsvReader.standard()
 *         .withColumn("tool number", "WZ-Nr.")
 *         .withColumn("radius", "X")
 *         .withUnits(Units.MILLIMETER)
 *         .read(Path.of("crib.csv"));
 * }</pre>
 *
 * <table><caption>Fields; their names never change</caption>
 * <tr><th>Field <th>Other names <th>Holds
 * <tr><td>{@code asset id}, {@code device}, {@code timestamp}, {@code removed}, {@code description}
 *     <td>{@code device uuid}, {@code comment} <td>Those of the asset
 * <tr><td>{@code tool number}, {@code tool group} <td>{@code T}, {@code T number}, {@code tool no}, {@code tool #}
 *     <td>The program's number, as {@code 12} or {@code T12}, and the group of sisters
 * <tr><td>{@code tool id}, {@code serial number}, {@code manufacturers}, {@code connection code} <td>{@code name},
 *     {@code tool name}, {@code serial}, {@code manufacturer} <td>Those of the tool
 * <tr><td>{@code asset type} <td> <td>{@code CuttingToolArchetype}, or nothing for a tool
 * <tr><td>{@code status}, {@code item status} <td> <td>Statuses such as {@code USED AVAILABLE}, of the tool and of all
 *     its items. Without one, or with an unknown word, it is UNKNOWN
 * <tr><td>{@code readiness} <td> <td>READY, UNUSABLE or UNKNOWN
 * <tr><td>{@code pot} <td>{@code pocket} <td>The pot, if above 0. It is only read
 * <tr><td>{@code location type}, {@code location} <td> <td>Any place, such as {@code CRIB} and {@code A3}. One without
 *     the other is a property
 * <tr><td>{@code negative overlap}, {@code positive overlap}, {@code tool magazine}, {@code turret}, {@code tool rack},
 *     {@code tool bar}, {@code automatic tool changer} <td>{@code magazine} <td>Those of the location
 * <tr><td>{@code cutting diameter}, {@code functional length} <td>{@code gauge length} <td>The measured sizes, with
 *     their wear
 * <tr><td>{@code length geometry}, {@code length wear} <td>{@code length}, {@code tool length} <td>The length offset.
 *     With gauge lengths, the sum is the functional length
 * <tr><td>{@code diameter geometry}, {@code diameter wear}, {@code radius geometry}, {@code radius wear}
 *     <td>{@code diameter}, {@code tool diameter}, {@code diam}, {@code dia}, {@code Ø}, {@code radius} <td>The
 *     cutter's offset, whose sum gives the cutting diameter
 * <tr><td>{@code cutter geometry}, {@code cutter wear} <td>{@code cutter} <td>The same, as {@code withCutterSize} or
 *     {@code --cutter} says. It is only read
 * <tr><td>{@code H number}, {@code D number} <td> <td>The offsets' numbers
 * <tr><td>{@code overall tool length}, {@code corner radius}, {@code weight} ... <td> <td>Each other measurement of the
 *     standard, by its name
 * <tr><td>{@code spindle speed}, {@code feed rate} <td> <td>In rpm, and in {@code mm/s}, {@code mm/min} or
 *     {@code in/min}. A feed, like a weight, has to name its unit
 * <tr><td>{@code ... nominal}, {@code ... lower limit}, {@code ... upper limit} <td>{@code nominal diameter} <td>After
 *     a measurement, speed or feed, as in {@code cutting diameter lower limit}
 * <tr><td>{@code life minutes}, {@code life minutes direction}, {@code life minutes initial},
 *     {@code life minutes warning}, {@code life minutes limit} <td>{@code minutes initial}, {@code minutes warning},
 *     {@code minutes limit} <td>A life, counting UP or DOWN. The same exist for {@code parts} and {@code wear}
 * <tr><td>{@code minutes used}, {@code minutes left} <td> <td>The value and the direction at once, also for
 *     {@code parts} and {@code wear}. Beside what is left, the limit is the full life. They are only read
 * <tr><td>{@code recondition count}, {@code recondition limit} <td> <td>How often the tool has been reground, and may
 *     be
 * <tr><td>{@code unit} <td>{@code units} <td>{@code mm} or {@code in}, for the lengths of its row. It is only read
 * </table>
 *
 * <p>Where a file has a column {@code cutting diameter} or {@code functional length}, that alone gives the size, and
 * the offsets are only kept.
 *
 * <p>The separator is the comma, semicolon, tab or bar by which one of the first 50 rows names the most fields.
 * {@code -} and {@code n/a} are empty cells. The tool number 0 means none, and a row of zeros is blank. Two rows with
 * one number and no other id are sisters, {@code T5} and {@code T5~2}; with serial numbers the ids are like
 * {@code T5.0877}. Two columns for one number refuse the file until a mapping chooses. A heading such as
 * {@code Length (flute)} is a property, with a warning, unless it is mapped.
 *
 * <p>Without {@code withDecimalMark}, the first of these decides what {@code 1,250} means. A count is never a fraction,
 * and a length that would be ten metres has decimals. Next comes the mark of the file's other numbers, unless that
 * alone would make a length a metre or more. Where no other number tells, a length between semicolons has decimals, and
 * with another separator a point is a decimal mark, except in a count.
 */
public final class CsvReader extends ToolTableReader<CsvReader> {
    private static final CsvReader STANDARD = new CsvReader(Settings.DEFAULT, TableOptions.NONE, Layout.NONE);

    private final Layout layout;

    private CsvReader(Settings settings, TableOptions options, Layout layout) {
        super(settings, options);
        this.layout = layout;
    }

    /** Returns a reader with the default limits, to which nothing has been stated. */
    public static CsvReader standard() {
        return STANDARD;
    }

    /**
     * Returns a reader that takes a field from the column with this heading, and refuses a file without it. Letter case,
     * spaces and punctuation count in neither, and the heading's unit may be left out.
     *
     * @throws IllegalArgumentException if there is no such field, or the heading is blank or mapped to another field
     */
    public CsvReader withColumn(String field, String heading) {
        return new CsvReader(settings(), options(), layout.withColumn(field, heading));
    }

    /**
     * Returns a reader for files whose decimals follow this mark, so that the other one groups thousands. It is needed only
     * where a number such as {@code 1,250} has two readings and the file does not tell.
     *
     * @throws IllegalArgumentException unless it is a point or a comma
     */
    public CsvReader withDecimalMark(char mark) {
        return new CsvReader(settings(), options(), layout.withDecimalMark(mark));
    }

    @Override
    protected CsvReader with(Settings settings, TableOptions changed) {
        return new CsvReader(settings, changed, layout);
    }

    @Override
    protected void readInto(InputStream input, Results results) throws IOException {
        new CsvTable(layout, options(), results).read(TableText.read(input, results));
    }
}
