package io.github.mtassets.json.internal.read;

import io.github.mtassets.xml.internal.event.EventSource;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The name and the attributes of an element that starts. */
final class DecodedTag {
    String name = "";
    Tokens tokens = new Tokens();
    int line;
    int column;

    /** Whether it is known that no name has a prefix or declares one. */
    boolean plain;

    int size;
    String[] names = new String[8];

    /** The value that gives each attribute its position and, unless there is another, its text. */
    int[] values = new int[8];

    @Nullable
    String[] otherTexts = new String[8];

    DecodedTag begin(String newName, Tokens newTokens, int value) {
        name = newName;
        tokens = newTokens;
        line = tokens.line(value);
        column = tokens.column(value);
        plain = name.indexOf(':') < 0;
        size = 0;
        return this;
    }

    /** Takes the element that a parser has started, within the string of a value. */
    DecodedTag copy(EventSource parser, Tokens newTokens, int value) {
        begin(parser.name(), newTokens, value);
        for (int i = 0; i < parser.attributeCount(); i++) {
            add(parser.attributeName(i), value, parser.attributeValue(i));
        }
        plain = parser.isPlainTag();
        return this;
    }

    void add(String attribute, int value, @Nullable String otherText) {
        if (size == names.length) {
            names = Arrays.copyOf(names, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            otherTexts = Arrays.copyOf(otherTexts, 2 * size);
        }
        names[size] = attribute;
        values[size] = value;
        otherTexts[size++] = otherText;
    }

    int indexOf(String attribute) {
        return Arrays.asList(names).subList(0, size).indexOf(attribute);
    }

    /** Gives an attribute that the JSON only implies, in the place of any of that name. */
    void set(String attribute, String text, int value) {
        int index = indexOf(attribute);
        if (index < 0) {
            add(attribute, value, text);
        } else {
            otherTexts[index] = text;
        }
        plain = false;
    }
}
