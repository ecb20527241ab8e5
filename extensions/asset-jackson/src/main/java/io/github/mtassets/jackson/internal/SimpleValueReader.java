package io.github.mtassets.jackson.internal;

import com.fasterxml.jackson.core.JsonTokenId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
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
    void take(int token, String text, int depth) {
        switch (token) {
            case JsonTokenId.ID_START_OBJECT -> {
                Map<String, @Nullable Object> members = new LinkedHashMap<>();
                open.element().accept(members);
                open.push(value -> members.put(key, value));
            }
            case JsonTokenId.ID_START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                open.element().accept(items);
                open.push(items::add);
            }
            case JsonTokenId.ID_END_OBJECT, JsonTokenId.ID_END_ARRAY -> open.pop();
            case JsonTokenId.ID_FIELD_NAME -> key = text;
            default -> open.element().accept(token == JsonTokenId.ID_NULL ? null : text);
        }
    }

    @Override
    public Object value() {
        return convert.apply(root);
    }
}
