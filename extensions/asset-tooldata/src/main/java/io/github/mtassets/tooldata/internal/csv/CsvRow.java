package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import io.github.mtassets.tooldata.ToolProperty;
import io.github.mtassets.tooldata.internal.csv.CellNumbers.Amount;
import io.github.mtassets.tooldata.internal.csv.CsvGrid.TextRow;
import io.github.mtassets.tooldata.internal.read.Notes;
import io.github.mtassets.tooldata.internal.read.SourceValues;
import io.github.mtassets.tooldata.internal.table.TableOptions;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The cells of one row by their fields, with each number in the model's unit. */
final class CsvRow {
    /** What people type for a number that they do not have. */
    private static final Set<String> NOTHING = Set.of("-", "--", "–", "—", "n/a", "na", "#n/a", "null", "none");

    private final TextRow record;
    private final Map<CsvField, CsvColumn> columns;
    private final Notes notes;
    private final Map<CsvField, BigDecimal> values = new HashMap<>();
    private final Map<CsvField, Units> nativeUnits = new HashMap<>();
    private final Set<CsvField> malformed = new HashSet<>();
    private final ToolData.Builder data = ToolData.builder();

    CsvRow(TextRow record, Map<CsvField, CsvColumn> columns) {
        this.record = record;
        this.columns = columns;
        this.notes = new Notes(record.start());
    }

    void readCells(List<CsvColumn> all, CellNumbers numbers, TableOptions options) {
        for (CsvColumn column : all) {
            CsvField field = column.field();
            String text = cell(column);
            if (field == null && !text.isEmpty()) {
                data.addProperty(ToolProperty.of(column.name(), text));
            } else if (field != null
                    && field.numeric()
                    && !text.isEmpty()
                    && !NOTHING.contains(text.toLowerCase(Locale.ROOT))) {
                readNumber(field, column, numbers.read(text, field, column, start()), options);
            }
        }
    }

    private void readNumber(CsvField field, CsvColumn column, @Nullable Amount amount, TableOptions options) {
        Units own = field.units();
        if (amount == null || (own == null && amount.units() != null)) {
            reject(field, "a number such as 12.5");
        } else if (own == null) {
            values.put(field, amount.value());
        } else {
            Units given = amount.units() != null ? amount.units() : unitsOf(field, own, column, options);
            if (given != null && given.isConvertibleTo(own)) {
                values.put(
                        field,
                        given.equals(own) ? amount.value() : Arithmetic.tidy(given.convert(amount.value(), own)));
                nativeUnits.put(field, given);
            } else {
                malformed.add(field);
                keep(field);
                notes.error(
                        ToolDataRuleIds.UNIT,
                        start(),
                        text(field),
                        Text.quote(text(field)) + " in the column " + Text.quote(column.heading())
                                + " is not taken, as it has no unit that fits; name one in the heading, as in "
                                + Text.quote(field.heading()));
            }
        }
    }

    private @Nullable Units unitsOf(CsvField field, Units own, CsvColumn column, TableOptions options) {
        if (column.units() != null) {
            return column.units();
        }
        if (!field.isLength()) {
            return own.equals(Units.DEGREE) || own.equals(Units.REVOLUTION_PER_MINUTE) ? own : null;
        }
        return has(CsvFields.UNIT)
                ? UnitNames.find(text(CsvFields.UNIT))
                : options.requireUnits("The column " + Text.quote(column.heading()), start());
    }

    /** Reports a cell that does not fit its field, and keeps its text. */
    void reject(CsvField field, String expected) {
        malformed.add(field);
        values.remove(field);
        keep(field);
        notes.error(
                ToolDataRuleIds.VALUE_MALFORMED,
                start(),
                text(field),
                Text.quote(text(field)) + " in the column " + Text.quote(heading(field)) + " is not taken; expected "
                        + expected);
    }

    /** Keeps a cell that has no place in the model as a property. */
    void keep(CsvField field) {
        data.addProperty(ToolProperty.of(heading(field), text(field)));
    }

    String heading(CsvField field) {
        return Objects.requireNonNull(columns.get(field)).heading();
    }

    Position start() {
        return record.start();
    }

    Notes notes() {
        return notes;
    }

    ToolData.Builder data() {
        return data;
    }

    boolean hasColumn(CsvField field) {
        return columns.containsKey(field);
    }

    /** Whether the cell says something, even if it cannot be read. */
    boolean has(CsvField field) {
        return field.numeric()
                ? values.containsKey(field) || isMalformed(field)
                : !text(field).isEmpty();
    }

    boolean isMalformed(CsvField field) {
        return malformed.contains(field);
    }

    String text(CsvField field) {
        CsvColumn column = columns.get(field);
        return column == null ? "" : cell(column);
    }

    @Nullable
    String optionalText(CsvField field) {
        return has(field) ? text(field) : null;
    }

    private String cell(CsvColumn column) {
        return Formulas.unguard(SourceValues.text(record.cell(column.index())));
    }

    @Nullable
    BigDecimal number(CsvField field) {
        return values.get(field);
    }

    @Nullable
    Integer count(CsvField field) {
        Integer count = SourceValues.integer(number(field));
        if (number(field) != null && (count == null || count < 0)) {
            reject(field, "a whole number of 0 or more");
            return null;
        }
        return count;
    }

    Units nativeUnits(CsvField field, Units otherwise) {
        return nativeUnits.getOrDefault(field, otherwise);
    }

    /** A limit that cannot be read has to leave the tool in doubt, so its text takes the number's place. */
    void set(CsvField field, ModelElement.Builder<?> builder, String property, Consumer<BigDecimal> setter) {
        BigDecimal number = number(field);
        if (number != null) {
            setter.accept(number);
        } else if (isMalformed(field)) {
            boolean readable = Decimals.parse(text(field), new Reading()) != null;
            builder.malformedValue(property, text(field) + (readable ? " ?" : ""));
        }
    }
}
