package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds quotation marks that were not meant as such, as a ditto mark is not. Two of them make one cell of all that stands
 * between them, and a tool would get the values of another.
 */
final class StrayQuotes {
    private StrayQuotes() {}

    static void refuse(GridRow row, Headings headings, char separator) {
        for (int index = 0; index < row.cells().size(); index++) {
            String cell = row.cell(index);
            if (cell.indexOf(separator) >= 0 && swallows(row, index, headings, separator)) {
                throw Refusals.of(
                        Reason.SYNTAX,
                        row.start(),
                        "A quotation mark in this row makes one cell of " + Text.quote(cell)
                                + "; write out a ditto mark, and delete a mark that opens no text");
            }
        }
    }

    private static boolean swallows(GridRow row, int index, Headings headings, char separator) {
        String cell = row.cell(index);
        int width = headings.columns().size();
        List<String[]> lines = (cell + " ")
                .lines()
                .map(line -> line.split(Pattern.quote(String.valueOf(separator)), -1))
                .toList();
        if (lines.size() == 1) {
            return row.cells().size() < width
                    && Text.strip(cell.replace(separator, ' ')).isEmpty();
        }
        // What we wrote may have any text in a description.
        if (headings.isOurOwn(separator) && index + lines.get(0).length != width) {
            return false;
        }
        long separators = cell.chars().filter(c -> c == separator).count();
        int numberColumn = headings.indexOf(CsvFields.TOOL_NUMBER);
        return (separators >= width - 1 || row.cells().size() != width)
                && lines.stream()
                        .skip(1)
                        .anyMatch(line -> numberColumn < 0
                                || numberColumn >= line.length - 1
                                || CsvRow.toolNumber(line[numberColumn]) != null);
    }
}
