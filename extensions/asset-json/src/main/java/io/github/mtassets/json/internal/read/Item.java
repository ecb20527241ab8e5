package io.github.mtassets.json.internal.read;

import io.github.mtassets.json.internal.form.Form;
import io.github.mtassets.json.internal.text.JsonValue;
import io.github.mtassets.model.report.Position;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of an element's content, on its way to becoming events. */
sealed interface Item {
    /** Text, or inner XML if it is raw. */
    record Characters(String text, boolean raw, Position position) implements Item {}

    /** An element whose value has not been looked into yet. An array is the list of its children. */
    record Child(String name, JsonValue value, Form form) implements Item {}

    /** An element that is ready to start. */
    record Element(String name, Position position, List<Attribute> attributes, Supply content) implements Item {}

    record Attribute(String name, String value, Position position) {}

    /** Gives the content of one element, and then null. */
    interface Supply {
        @Nullable
        Item next() throws IOException;

        static Supply of(List<Item> items) {
            return new ArrayDeque<>(items)::poll;
        }
    }
}
