package io.github.mtassets.json.internal.read;

import io.github.mtassets.json.internal.layout.JsonLayout;
import io.github.mtassets.xml.internal.event.EventSource;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of an element's content, on its way to becoming events. */
sealed interface Item {
    /** Text at a value's position: the value's own, unless another is given. If raw, it may be inner XML. */
    record Characters(Tokens tokens, int value, @Nullable String other, boolean raw) implements Item {}

    /** An element whose value has not been looked into yet. If keyed, it is in a table, and its key is data. */
    record Child(String name, Tokens tokens, int value, JsonLayout layout, boolean keyed) implements Item {}

    /** An element that is ready to start. */
    record Ready(DecodedTag tag, Supply content) implements Item {}

    /** The rest of the element that a parser of XML has started, in the string of a value. */
    record Xml(EventSource parser, Tokens tokens, int value) implements Item {}

    /** Gives the content of one element, and then null. */
    interface Supply {
        @Nullable
        Item next() throws IOException;

        static Supply of(List<Item> items) {
            return new ArrayDeque<>(items)::poll;
        }
    }
}
