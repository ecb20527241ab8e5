package io.github.mtassets.cli;

import io.github.mtassets.cli.internal.cells.Colour;
import io.github.mtassets.model.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rows in aligned columns. Whatever the cells hold is made harmless here.
 *
 * @param <R> what a row shows
 */
final class Table<R> {
    private static final int LONGEST_CELL = 64;
    private static final Pattern WHOLE_PART = Pattern.compile("[^. ]*+");

    private final List<R> rows;
    private final List<Column<R>> columns = new ArrayList<>();
    private Function<R, String> group = row -> "";

    private record Column<R>(String heading, IntFunction<String> cells, int width, Function<R, Colour> colour) {}

    Table(List<R> rows) {
        this.rows = rows;
    }

    /** Puts a title and the headings before each run of rows that share one. */
    Table<R> groupedBy(Function<R, String> title) {
        this.group = title;
        return this;
    }

    Table<R> text(String heading, Function<R, String> cell) {
        return coloured(heading, cell, row -> Colour.NONE);
    }

    /** A column that is left out if no row has anything for it. */
    Table<R> optionalText(String heading, Function<R, String> cell) {
        return isBlank(cell) ? this : text(heading, cell);
    }

    Table<R> coloured(String heading, Function<R, String> cell, Function<R, Colour> colour) {
        return add(heading, cells(cell), colour);
    }

    /** A column whose decimal points stand under each other. */
    Table<R> number(String heading, Function<R, String> cell) {
        List<String> cells = cells(cell);
        int point = cells.stream().mapToInt(Table::wholeDigits).max().orElse(0);
        return add(
                heading,
                cells.stream()
                        .map(text -> " ".repeat(point - wholeDigits(text)) + text)
                        .toList(),
                row -> Colour.NONE);
    }

    Table<R> optionalNumber(String heading, Function<R, String> cell) {
        return isBlank(cell) ? this : number(heading, cell);
    }

    private boolean isBlank(Function<R, String> cell) {
        return rows.stream().map(cell).allMatch(String::isEmpty);
    }

    private static int wholeDigits(String number) {
        Matcher whole = WHOLE_PART.matcher(number);
        return whole.lookingAt() ? whole.end() : 0;
    }

    private List<String> cells(Function<R, String> cell) {
        return rows.stream()
                .map(cell)
                .map(text -> text.isEmpty() ? "-" : shortened(text))
                .toList();
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_CELL
                ? Text.printable(text)
                : Text.printable(text.substring(0, text.offsetByCodePoints(0, LONGEST_CELL - 3))) + "...";
    }

    private Table<R> add(String heading, List<String> cells, Function<R, Colour> colour) {
        int widest = cells.stream().mapToInt(Table::width).reduce(heading.length(), Math::max);
        // A string for each cell would take more memory than the tools of a long table leave.
        String all = String.join("", cells);
        int[] starts = new int[cells.size() + 1];
        for (int i = 0; i < cells.size(); i++) {
            starts[i + 1] = starts[i] + cells.get(i).length();
        }
        columns.add(new Column<>(heading, row -> all.substring(starts[row], starts[row + 1]), widest, colour));
        return this;
    }

    void print(Terminal terminal) {
        String current = null;
        for (int i = 0; i < rows.size(); i++) {
            int index = i;
            R row = rows.get(i);
            String title = group.apply(row);
            if (!title.equals(current)) {
                terminal.printTrusted((current == null ? "" : "\n") + (title.isEmpty() ? "" : shortened(title) + "\n"));
                terminal.printTrusted(line(Column::heading, column -> Colour.NONE));
                current = title;
            }
            terminal.printTrusted(line(
                    column -> column.cells().apply(index),
                    column -> terminal.hasColour() ? column.colour().apply(row) : Colour.NONE));
        }
    }

    private String line(Function<Column<R>, String> cell, Function<Column<R>, Colour> colour) {
        StringBuilder line = new StringBuilder();
        for (Column<R> column : columns) {
            String text = cell.apply(column);
            line.append(colour.apply(column).paint(text)).append(" ".repeat(column.width() - width(text) + 2));
        }
        return line.toString().stripTrailing() + "\n";
    }

    /** How many cells of a terminal the text takes: two for Chinese, Japanese and Korean, and none for an accent. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1)
                .sum();
    }

    private static boolean isWide(int c) {
        return (c >= 0x1100 && c <= 0x115F)
                || (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFF01 && c <= 0xFF60)
                || (c >= 0xFFE0 && c <= 0xFFE6)
                || (c >= 0x1F300 && c <= 0x1FAFF)
                || (c >= 0x20000 && c <= 0x3FFFD);
    }
}
