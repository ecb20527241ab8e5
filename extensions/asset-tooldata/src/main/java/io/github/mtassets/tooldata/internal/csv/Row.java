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
import io.github.mtassets.tooldata.internal.csv.Numbers.Amount;
import io.github.mtassets.tooldata.internal.csv.Records.TextRow;
import io.github.mtassets.tooldata.internal.read.Notes;
import io.github.mtassets.tooldata.internal.read.Values;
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
final class Row {
    /** What people type for a number that they do not have. */
    private static final Set<String> NOTHING = Set.of("-", "--", "–", "—", "n/a", "na", "#n/a", "null", "none");

    private final TextRow record;
    private final Map<Field, Column> columns;
    private final Notes notes;
    private final Map<Field, BigDecimal> values = new HashMap<>();
    private final Map<Field, Units> nativeUnits = new HashMap<>();
    private final Set<Field> malformed = new HashSet<>();
    private final ToolData.Builder data = ToolData.builder();

    Row(TextRow record, Map<Field, Column> columns) {
        this.record = record;
        this.columns = columns;
        this.notes = new Notes(record.start());
    }

    void readCells(List<Column> all, Numbers numbers, TableOptions options) {
        for (Column column : all) {
            Field field = column.field();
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

    private void readNumber(Field field, Column column, @Nullable Amount amount, TableOptions options) {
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

    private @Nullable Units unitsOf(Field field, Units own, Column column, TableOptions options) {
        if (column.units() != null) {
            return column.units();
        }
        if (!field.isLength()) {
            return own.equals(Units.DEGREE) || own.equals(Units.REVOLUTION_PER_MINUTE) ? own : null;
        }
        return has(Fields.UNIT)
                ? UnitNames.find(text(Fields.UNIT))
                : options.requireUnits("The column " + Text.quote(column.heading()), start());
    }

    /** Reports a cell that does not fit its field, and keeps its text. */
    void reject(Field field, String expected) {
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
    void keep(Field field) {
        data.addProperty(ToolProperty.of(heading(field), text(field)));
    }

    String heading(Field field) {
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

    boolean hasColumn(Field field) {
        return columns.containsKey(field);
    }

    /** Whether the cell says something, even if it cannot be read. */
    boolean has(Field field) {
        return field.numeric()
                ? values.containsKey(field) || isMalformed(field)
                : !text(field).isEmpty();
    }

    boolean isMalformed(Field field) {
        return malformed.contains(field);
    }

    String text(Field field) {
        Column column = columns.get(field);
        return column == null ? "" : cell(column);
    }

    @Nullable
    String optionalText(Field field) {
        return has(field) ? text(field) : null;
    }

    private String cell(Column column) {
        return Formulas.unguard(Values.text(record.cell(column.index())));
    }

    @Nullable
    BigDecimal number(Field field) {
        return values.get(field);
    }

    @Nullable
    Integer count(Field field) {
        Integer count = Values.integer(number(field));
        if (number(field) != null && (count == null || count < 0)) {
            reject(field, "a whole number of 0 or more");
            return null;
        }
        return count;
    }

    Units nativeUnits(Field field, Units otherwise) {
        return nativeUnits.getOrDefault(field, otherwise);
    }

    /** A limit that cannot be read has to leave the tool in doubt, so its text takes the number's place. */
    void set(Field field, ModelElement.Builder<?> builder, String property, Consumer<BigDecimal> setter) {
        BigDecimal number = number(field);
        if (number != null) {
            setter.accept(number);
        } else if (isMalformed(field)) {
            boolean readable = Decimals.parse(text(field), new Reading()) != null;
            builder.malformedValue(property, text(field) + (readable ? " ?" : ""));
        }
    }
}
