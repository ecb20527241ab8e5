package io.github.mtassets.json.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The name and the attributes of an element that starts. */
final class StartTag {
    /** An attribute at a value's position. It has the value's text, unless another is given. */
    record Attribute(
            String name, Tokens tokens, int value, @Nullable String other) {
        String text() {
            return other != null ? other : tokens.text(value);
        }
    }

    final List<Attribute> attributes = new ArrayList<>();
    String name = "";
    int line;
    int column;

    /** Whether it is known that no name has a prefix or declares one. */
    boolean plain;

    StartTag begin(String newName, int newLine, int newColumn) {
        attributes.clear();
        name = newName;
        line = newLine;
        column = newColumn;
        plain = newName.indexOf(':') < 0;
        return this;
    }

    boolean has(String attribute) {
        return attributes.stream().anyMatch(given -> given.name().equals(attribute));
    }

    /** Adds an attribute that the JSON only implies, in the place of any of that name. */
    void set(String attribute, String text, Tokens tokens, int value) {
        attributes.removeIf(given -> given.name().equals(attribute));
        attributes.add(new Attribute(attribute, tokens, value, text));
        plain = false;
    }
}
