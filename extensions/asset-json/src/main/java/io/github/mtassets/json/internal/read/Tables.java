package io.github.mtassets.json.internal.read;

import io.github.mtassets.json.internal.form.Keys;
import io.github.mtassets.json.internal.text.JsonValue;
import io.github.mtassets.model.report.Position;
import java.util.HashSet;
import java.util.Set;

/** Gives the entries of a table, whose keys are data, the shape that other elements have. */
final class Tables {
    private Tables() {}

    static JsonValue entries(JsonValue table, Faults faults) {
        JsonValue entries = JsonValue.array();
        Set<String> seen = new HashSet<>();
        for (JsonValue row : table) {
            JsonValue entry = keyed(row, seen, faults);
            entries.add(row.isObject() ? withCells(entry, row, faults) : withValue(entry, row));
        }
        return entries;
    }

    private static JsonValue withCells(JsonValue entry, JsonValue row, Faults faults) {
        JsonValue cells = JsonValue.array().under("Cell");
        Set<String> seen = new HashSet<>();
        for (JsonValue cell : row) {
            if (cell.key().equals("removed") && cell.type() == JsonValue.Type.BOOLEAN) {
                entry.add(cell.copy());
            } else {
                cells.add(withValue(keyed(cell, seen, faults), cell));
            }
        }
        return entry.add(cells);
    }

    private static JsonValue keyed(JsonValue member, Set<String> seen, Faults faults) {
        Position position = member.position();
        faults.countKeyedElement(position);
        if (!seen.add(member.key())) {
            faults.duplicateKey(member.key(), position, "both are kept");
        }
        return JsonValue.object()
                .at(position)
                .add(JsonValue.string(member.key()).under("key").at(position));
    }

    private static JsonValue withValue(JsonValue element, JsonValue value) {
        return element.add(value.copy().under(Keys.VALUE));
    }
}
