package io.github.mtassets.jackson.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the tokens of a simple value into maps, lists and the texts of its scalars. */
final class SimpleValueReader extends ValueReader {
    private final Function<@Nullable Object, Object> convert;
    private final Deque<Consumer<@Nullable Object>> open = new ArrayDeque<>();
    private @Nullable Object root;
    private String key = "";

    SimpleValueReader(Function<@Nullable Object, Object> convert) {
        this.convert = convert;
        open.push(value -> root = value);
    }

    @Override
    void take(Token token, String text, int depth) {
        switch (token) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> members = new HashMap<>();
                open.element().accept(members);
                open.push(value -> members.put(key, value));
            }
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                open.element().accept(items);
                open.push(items::add);
            }
            case END_OBJECT, END_ARRAY -> open.pop();
            case KEY -> key = text;
            default -> open.element().accept(token == Token.NULL ? null : text);
        }
    }

    @Override
    public Object value() {
        return convert.apply(root);
    }
}
