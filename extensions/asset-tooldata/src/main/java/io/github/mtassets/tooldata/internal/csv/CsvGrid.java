package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The records of a text that are not blank, each with the line in which it starts. */
final class CsvGrid {
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    record TextRow(int line, List<String> cells) {
        Position start() {
            return Position.of(line, 1);
        }

        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }
    }

    /** The text may be only the start of a file, and then may end within quotation marks. */
    CsvGrid(String text, char separator, boolean whole) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(!whole)
                .get();
        try {
            this.parser = CSVParser.parse(text, format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.records = parser.iterator();
    }

    @Nullable
    TextRow next() {
        while (true) {
            int line = (int) parser.getCurrentLineNumber() + 1;
            try {
                if (!records.hasNext()) {
                    return null;
                }
            } catch (UncheckedIOException e) {
                throw Refusals.of(
                        Reason.SYNTAX,
                        Position.of(line, 1),
                        "A cell of this row starts with a quotation mark that is never closed");
            }
            List<String> cells = records.next().toList();
            if (!cells.stream().allMatch(cell -> Text.strip(cell).isEmpty())) {
                return new TextRow(line, cells);
            }
        }
    }
}
