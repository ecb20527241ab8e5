package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.table.TableText;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The rows of a CSV file.
 *
 * @param whole false for only the start of a file, which may end within quotation marks
 */
public record CsvGrid(String text, char separator, boolean whole) implements Grid {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int SEARCHED_CHARACTERS = 1 << 16;

    /** With the separator that gives the best headings. */
    static CsvGrid of(String text, Layout layout) {
        char best = SEPARATORS.stream()
                .map(separator -> Map.entry(separator, new CsvGrid(text, separator, true).headings(layout)))
                .max(Map.Entry.comparingByValue(Headings.BETTER))
                .orElseThrow()
                .getKey();
        return new CsvGrid(text, best, true);
    }

    /** The parser would build a row of any width before we could count its cells. */
    void requireCells(Limits limits) {
        TableText.requireCells(text.chars().filter(c -> c == separator).count(), limits, Results.START);
    }

    Headings headings(Layout layout) {
        String start = text.substring(0, Math.min(text.length(), SEARCHED_CHARACTERS));
        return Headings.find(new CsvGrid(start, separator, false).rows(), layout);
    }

    @Override
    public Stream<GridRow> rows() {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(!whole)
                .get();
        try {
            CSVParser parser = CSVParser.parse(text, format);
            return Stream.generate(() -> next(parser))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::get)
                    .filter(row -> !row.isBlank());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<GridRow> next(CSVParser parser) {
        int line = (int) parser.getCurrentLineNumber() + 1;
        try {
            Iterator<CSVRecord> records = parser.iterator();
            return records.hasNext()
                    ? Optional.of(new GridRow(line, records.next().toList(), null))
                    : Optional.empty();
        } catch (UncheckedIOException e) {
            throw Refusals.of(
                    Reason.SYNTAX,
                    Position.of(line, 1),
                    "A cell of this row starts with a quotation mark that is never closed");
        }
    }
}
