package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.tooldata.internal.read.Values;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One column of a file, and what its heading says.
 *
 * @param unitName what stands in brackets or at the end of the heading, if the rest is the field's name
 * @param mapped whether the caller has named the field
 */
record Column(
        int index,
        String heading,
        @Nullable Field field,
        @Nullable String unitName,
        boolean mapped) {
    private static final int LONGEST_HEADING = 200;
    private static final Pattern BRACKETS = Pattern.compile("(.*?)[(\\[]([^()\\[\\]]++)[)\\]]", Pattern.DOTALL);
    private static final Pattern LAST_WORD =
            Pattern.compile("(?i)(.*?)(?:[\\s\\h]in)?[\\s\\h_/,]([^\\s\\h_,]++)", Pattern.DOTALL);

    static Column of(int index, String cell, Layout layout) {
        String heading = Values.text(cell);
        if (heading.isEmpty() || heading.length() > LONGEST_HEADING) {
            return new Column(index, heading, null, null, false);
        }
        Matcher parts = BRACKETS.matcher(heading);
        boolean hasUnit = parts.matches();
        if (!hasUnit) {
            parts = LAST_WORD.matcher(heading);
            hasUnit = parts.matches() && UnitNames.find(parts.group(2)) != null;
        }
        String name = hasUnit ? parts.group(1) : heading;
        String unitName = hasUnit ? parts.group(2) : null;
        for (Map.Entry<Field, String> mapping : layout.headings().entrySet()) {
            String wanted = Fields.key(mapping.getValue());
            if (wanted.equals(Fields.key(heading)) || wanted.equals(Fields.key(name))) {
                return new Column(index, heading, mapping.getKey(), unitName, true);
            }
        }
        Field whole = Fields.find(heading);
        Field field = whole != null ? whole : Fields.find(name);
        return field == null || layout.headings().containsKey(field)
                ? new Column(index, heading, null, null, false)
                : new Column(index, heading, field, whole != null ? null : unitName, false);
    }

    /** Null if the heading names none that we know. */
    @Nullable
    Units units() {
        return unitName == null ? null : UnitNames.find(unitName);
    }

    Column withUnitName(String name) {
        return new Column(index, heading, field, name, mapped);
    }

    Column withoutField() {
        return new Column(index, heading, null, null, false);
    }

    /** A name for its values as properties. */
    String name() {
        return heading.isEmpty() ? "column " + (index + 1) : heading;
    }
}
