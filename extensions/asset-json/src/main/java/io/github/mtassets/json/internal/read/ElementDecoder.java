package io.github.mtassets.json.internal.read;

import io.github.mtassets.json.internal.form.Form;
import io.github.mtassets.json.internal.form.Keys;
import io.github.mtassets.json.internal.text.JsonValue;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Takes the JSON value of one element apart, into attributes, text and children that are still to be decoded. */
final class ElementDecoder {
    private final Form form;
    private final Faults faults;
    private final boolean version2;
    private final List<Item.Attribute> attributes = new ArrayList<>();
    private final List<Item> content = new ArrayList<>();

    /** The version is known only for an asset within a document; elsewhere the shape of each array tells. */
    ElementDecoder(Form form, Faults faults, boolean version2) {
        this.form = form;
        this.faults = faults;
        this.version2 = version2;
    }

    List<Item.Attribute> attributes() {
        return attributes;
    }

    List<Item> content() {
        return content;
    }

    ElementDecoder decode(JsonValue value) {
        if (value.isObject()) {
            object(value);
        } else if (value.isScalar() || isVector(value, form)) {
            text(value, form.style() == Form.Style.RAW);
        } else {
            list(value, form.style() == Form.Style.LIST);
        }
        return this;
    }

    private void object(JsonValue object) {
        Set<String> seen = new HashSet<>();
        List<JsonValue> lists = new ArrayList<>(0);
        for (JsonValue member : object) {
            String key = member.key();
            if (member.isScalar() || (key.equals(Keys.VALUE) && isVector(member, form))) {
                scalar(member, seen);
                continue;
            }
            noteRepeat(member, key, seen);
            if (key.equals(Keys.LIST)) {
                // Beside fields it holds their duplicates, which have to come after them.
                if (form.isNode()) {
                    list(member, false);
                } else {
                    lists.add(member);
                }
            } else if (key.equals(Keys.VALUE) && member.isObject() && form.style() == Form.Style.TABLE) {
                Tables.entries(member, faults).forEach(entry -> child("Entry", entry));
            } else {
                children(key, member, false);
            }
        }
        lists.forEach(list -> list(list, false));
    }

    private void scalar(JsonValue member, Set<String> seen) {
        String key = member.key();
        if (form.passesOver(key, member.text())) {
            return;
        }
        String child = form.childOfScalar(key);
        if (child != null) {
            noteRepeat(member, child, seen);
            child(child, member);
            return;
        }
        boolean text = key.equals(Keys.VALUE);
        boolean marked = key.startsWith(Keys.ATTRIBUTE_MARK);
        String name = faults.name(marked ? key.substring(1) : key, true, member.position());
        if (!seen.add(text ? key : Keys.ATTRIBUTE_MARK + name) || (!text && !marked && !seen.add(key))) {
            faults.duplicateKey(key, member.position(), "the first counts, and the second is kept as an element");
            content.add(new Item.Child(name.replace("xmlns:", "xmlns_"), member, form.child(name)));
        } else if (text) {
            text(member, form.hasRawValue());
        } else if (attributes.size() == InputRefused.MOST_ATTRIBUTES) {
            throw InputRefused.tooManyAttributes().at(member.position());
        } else {
            attributes.add(new Item.Attribute(name, faults.text(member.text(), member.position()), member.position()));
        }
    }

    /** The repeat of a field that may occur only once is left to the reader of the events, which knows its path. */
    private void noteRepeat(JsonValue member, String name, Set<String> seen) {
        if (!seen.add(name) && (form.child(name).isNode() || form.child(name).isRepeated())) {
            faults.duplicateKey(member.key(), member.position(), "both are kept");
        }
    }

    private void text(JsonValue value, boolean raw) {
        StringJoiner numbers = new StringJoiner(" ");
        value.forEach(number -> numbers.add(number.text()));
        String text = value.isScalar() ? faults.text(value.text(), value.position()) : numbers.toString();
        content.add(new Item.Characters(text, raw, value.position()));
    }

    private static boolean isVector(JsonValue value, Form form) {
        return value.isArray()
                && form.isVector()
                && value.first() != null
                && value.allMatch(item -> item.type() == JsonValue.Type.NUMBER || isQuotedDimension(item, form));
    }

    /** Elsewhere an array of strings is a repeated element. */
    private static boolean isQuotedDimension(JsonValue item, Form form) {
        return form.textMember() != null && item.isScalar() && Decimals.isPlain(item.text());
    }

    /** Takes the children of either version's list. In a bare array, the items may lack their name. */
    private void list(JsonValue list, boolean bare) {
        if (list.isObject()) {
            members(list, false);
            return;
        }
        boolean afterText = false;
        for (JsonValue item : list) {
            String itemName = bare && lacksName(item) ? form.itemName() : null;
            if (itemName != null) {
                child(itemName, item);
            } else if (item.isObject()) {
                members(item, true);
            } else {
                if (item.isArray() || afterText) {
                    faults.add(
                            ReadingRule.STRUCTURE_UNKNOWN,
                            item.position(),
                            item.text(),
                            "This item of a list has no name, and is joined to what comes before it; put it in an object, under its name");
                    content.add(new Item.Characters(" ", false, item.position()));
                }
                if (item.isArray()) {
                    list(item, bare);
                } else {
                    text(item, false);
                }
            }
            afterText = itemName == null && item.isScalar();
        }
    }

    private boolean lacksName(JsonValue item) {
        return item.isScalar()
                || (item.isObject()
                        && !item.allMatch(member -> !member.isScalar() || form.childOfScalar(member.key()) != null));
    }

    private void members(JsonValue object, boolean item) {
        Set<String> seen = new HashSet<>();
        for (JsonValue member : object) {
            noteRepeat(member, member.key(), seen);
            children(member.key(), member, item);
        }
    }

    /** Takes the element under a key, or the elements if the key holds several. */
    void children(String key, JsonValue value, boolean itemOfList) {
        if (!value.isArray() || isOneElement(value, form.child(key), itemOfList)) {
            child(key, value);
            return;
        }
        String name = faults.name(key, false, value.position());
        for (JsonValue item : value) {
            child(name, item);
        }
    }

    private boolean isOneElement(JsonValue array, Form child, boolean itemOfList) {
        if (isVector(array, child)) {
            return true;
        }
        if (child.isNode()) {
            return array.first() == null || (!version2 && Keys.isListOfChildren(array));
        }
        return child.style() == Form.Style.LIST && (itemOfList || !child.isRepeated());
    }

    private void child(String key, JsonValue value) {
        String name = faults.name(key, false, value.position());
        content.add(new Item.Child(name, value, form.child(name)));
    }
}
