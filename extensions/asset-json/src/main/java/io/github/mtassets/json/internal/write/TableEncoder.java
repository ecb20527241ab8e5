package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.form.Keys;
import io.github.mtassets.json.internal.text.JsonValue;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shapes the entries of a table as the agent does: an object of entries, each a value or an object of cells. */
final class TableEncoder {
    private TableEncoder() {}

    /** Null if the entries have anything that this shape has no place for, such as a key that occurs twice. */
    static @Nullable JsonValue encode(List<Element> entries) {
        if (!haveDistinctKeys(entries)) {
            return null;
        }
        JsonValue table = JsonValue.object();
        for (Element entry : entries) {
            JsonValue row = row(entry);
            if (row == null) {
                return null;
            }
            table.add(row.under(key(entry)));
        }
        return table;
    }

    private static @Nullable JsonValue row(Element entry) {
        String removed = entry.attribute("removed");
        if (entry.attributes.size() > (removed == null ? 1 : 2)) {
            return null;
        }
        List<Element> cells = entry.children();
        if (!entry.text().isEmpty()) {
            return cells.isEmpty() && removed == null ? Scalars.exact(entry.text()) : null;
        }
        JsonValue row = JsonValue.object();
        if (removed != null) {
            row.add(Scalars.bool(removed).under("removed"));
        }
        if (!row.allMatch(flag -> flag.type() == JsonValue.Type.BOOLEAN && cells.isEmpty())
                || !haveDistinctKeys(cells)) {
            return null;
        }
        for (Element cell : cells) {
            if (cell.attributes.size() > 1 || cell.hasChildren()) {
                return null;
            }
            row.add(Scalars.exact(cell.text()).under(key(cell)));
        }
        return row;
    }

    private static boolean haveDistinctKeys(List<Element> elements) {
        Set<String> keys = new HashSet<>();
        return elements.stream()
                .allMatch(element -> !element.verbatim
                        && element.attribute("key") != null
                        && key(element).length() <= Keys.LONGEST
                        && keys.add(key(element)));
    }

    private static String key(Element element) {
        return Objects.requireNonNull(element.attribute("key"));
    }
}
