package io.github.mtassets.json.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mtassets.json.internal.layout.Keys;
import io.github.mtassets.xml.internal.write.Element;
import java.io.IOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shapes the entries of a table as the agent does: an object of entries, each a value or an object of cells. */
final class TableEncoder {
    private TableEncoder() {}

    /** False if the entries have anything that this shape has no place for, such as a key that occurs twice. */
    static boolean fits(Element table) {
        Set<String> keys = new HashSet<>();
        for (int i = 0; i < table.childCount(); i++) {
            if (table.childPlace(i) != null && !entryFits(table.child(i), keys)) {
                return false;
            }
        }
        return true;
    }

    private static boolean entryFits(Element entry, Set<String> entryKeys) {
        String removed = attribute(entry, "removed");
        boolean text = !Members.text(entry).isEmpty();
        boolean fits = hasNewKey(entry, entryKeys)
                && entry.attributeCount() == (removed == null ? 1 : 2)
                && (removed == null || (!text && (removed.equals("true") || removed.equals("false"))))
                && (entry.childCount() == 0 || (!text && removed == null));
        Set<String> keys = new HashSet<>();
        for (int i = 0; fits && i < entry.childCount(); i++) {
            Element cell = entry.child(i);
            fits = hasNewKey(cell, keys) && cell.attributeCount() == 1 && cell.childCount() == 0;
        }
        return fits;
    }

    private static boolean hasNewKey(Element element, Set<String> keys) {
        String key = attribute(element, "key");
        return !element.isVerbatim() && key != null && key.length() <= Keys.LONGEST && keys.add(key);
    }

    /** Prints the entries of a table, or the cells of an entry. */
    static void print(Element element, JsonGenerator json) throws IOException {
        json.writeStartObject();
        String removed = element.name().equals("Entry") ? attribute(element, "removed") : null;
        if (removed != null) {
            json.writeBooleanField("removed", Boolean.parseBoolean(removed));
        }
        for (int i = 0; i < element.childCount(); i++) {
            if (element.childPlace(i) != null) {
                Element child = element.child(i);
                String text = Members.text(child);
                json.writeFieldName(Objects.requireNonNull(attribute(child, "key")));
                if (text.isEmpty() && child.name().equals("Entry")) {
                    print(child, json);
                } else {
                    Scalars.printExact(text, json);
                }
            }
        }
        json.writeEndObject();
    }

    private static @Nullable String attribute(Element element, String name) {
        for (int i = 0; i < element.attributeCount(); i++) {
            if (element.attributeName(i).equals(name)) {
                return element.attributeText(i);
            }
        }
        return null;
    }
}
