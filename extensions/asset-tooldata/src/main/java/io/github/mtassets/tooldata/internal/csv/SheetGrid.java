package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.internal.number.UnitNames;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, with each cell as the text that it stands for. */
record SheetGrid(Sheet sheet) implements Grid {
    /** A spreadsheet calculates in binary fractions, so 100.1 - 100 is 0.0999999999999943. */
    private static final MathContext WITHOUT_NOISE = new MathContext(12);

    private static final int MOST_DECIMALS = 12;
    private static final int LARGEST_EXPONENT = 40;
    private static final int LAST_DAY = 2_958_465;

    /** In a number's format: a text in quotation marks, or one character after a backslash. */
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*+)\"|\\\\(.)");

    private static final Pattern COLOUR_OR_LOCALE = Pattern.compile("\\[(?![hms]++])[^]]*+]|(?i)General|[_*].");
    private static final Pattern OF_TIME = Pattern.compile("(?i)[dmyhs]");

    @Override
    public char separator() {
        return NO_SEPARATOR;
    }

    @Override
    public Stream<GridRow> rows() {
        Stream<Row> stored;
        try {
            stored = sheet.openStream();
        } catch (IOException | RuntimeException damage) {
            throw damaged(damage);
        }
        Iterator<Row> rows = stored.iterator();
        return Stream.iterate(
                        next(rows, 0),
                        Optional::isPresent,
                        last -> next(rows, last.orElseThrow().line()))
                .map(Optional::get)
                .filter(row -> !row.isBlank())
                .onClose(stored::close);
    }

    private static Optional<GridRow> next(Iterator<Row> rows, int lastLine) {
        try {
            // Some writers do not number their rows.
            return Optional.ofNullable(rows.hasNext() ? rows.next() : null)
                    .map(row -> of(row, Math.max(lastLine + 1, row.getRowNum())));
        } catch (RuntimeException damage) {
            throw damaged(damage);
        }
    }

    /** The library meets a damaged file with whatever exception arises. */
    static AssetReadException damaged(Exception cause) {
        return new AssetReadException(
                Reason.SYNTAX,
                "The workbook is damaged, cut short or no .xlsx file: " + cause.getMessage(),
                Results.START,
                cause);
    }

    private static GridRow of(Row row, int line) {
        int width = row.getCellCount();
        while (width > 0 && isEmpty(row.getCell(width - 1))) {
            width--;
        }
        List<String> texts = new ArrayList<>(width);
        List<GridRow.CellKind> kinds = new ArrayList<>(width);
        for (int index = 0; index < width; index++) {
            Cell cell = row.getCell(index);
            if (isEmpty(cell)) {
                texts.add("");
                kinds.add(GridRow.CellKind.TEXT);
            } else if (cell.getValue() instanceof BigDecimal number) {
                texts.add(shown(number, cell));
                kinds.add(GridRow.CellKind.NUMBER);
            } else if (cell.getValue() == null) {
                texts.add(cell.getFormula() == null ? "#VALUE!" : "=" + cell.getFormula());
                kinds.add(GridRow.CellKind.FAILED);
            } else {
                texts.add(cell.getText());
                boolean failed =
                        cell.getType() != CellType.STRING && cell.getText().matches("#[A-Z/0_]++[!?]?");
                kinds.add(failed ? GridRow.CellKind.FAILED : GridRow.CellKind.TEXT);
            }
        }
        return new GridRow(line, texts, kinds);
    }

    /** A formula whose result is an empty text stores an empty value. */
    private static boolean isEmpty(@Nullable Cell cell) {
        return cell == null
                || (cell.getText().isEmpty()
                        && cell.getType() != CellType.ERROR
                        && (cell.getFormula() == null || "".equals(cell.getRawValue())));
    }

    /** A date, a time or a percentage is stored as a number, and must not pass for a size or for minutes. */
    private static String shown(BigDecimal number, Cell cell) {
        if (Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
            return number.toString();
        }
        String format =
                Objects.requireNonNullElse(cell.getDataFormatString(), "").split(";", 2)[0];
        if (format.isEmpty()) {
            return plain(number);
        }
        String code =
                COLOUR_OR_LOCALE.matcher(LITERAL.matcher(format).replaceAll("")).replaceAll("");
        if (OF_TIME.matcher(code).find()
                && number.signum() >= 0
                && number.compareTo(BigDecimal.valueOf(LAST_DAY)) < 0) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(cell.asDate());
        }
        if (code.contains("%")) {
            return plain(number.movePointRight(2)) + "%";
        }
        String literal = LITERAL.matcher(format)
                .results()
                .map(part -> Objects.requireNonNullElse(part.group(1), part.group(2)))
                .collect(Collectors.joining())
                .strip();
        return plain(number) + (UnitNames.find(literal) == null ? "" : " " + literal);
    }

    /** A whole number may be a serial number, which keeps all its digits. */
    private static String plain(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        BigDecimal rounded =
                bare.scale() <= 0 ? bare : bare.round(WITHOUT_NOISE).setScale(MOST_DECIMALS, RoundingMode.HALF_EVEN);
        return rounded.stripTrailingZeros().toPlainString();
    }
}
