package io.github.mtassets.json.internal.text;

import io.github.mtassets.model.report.Position;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One JSON value, with the key that it stands under. Members are linked in order, so that an object can hold a key twice
 * and a value takes little memory. A scalar is its text: no number is ever converted.
 */
public final class JsonValue implements Iterable<JsonValue> {
    /** There is no null, since that is the same as absent. */
    public enum Type {
        OBJECT,
        ARRAY,
        STRING,
        NUMBER,
        BOOLEAN
    }

    private final Type type;
    private String key = "";

    /** The text of a scalar, or the last member of a container. The members form a ring. */
    private @Nullable Object content;

    private JsonValue next = this;
    private int line = 1;
    private int column = 1;

    private JsonValue(Type type, @Nullable String text) {
        this.type = type;
        this.content = text;
    }

    public static JsonValue object() {
        return new JsonValue(Type.OBJECT, null);
    }

    public static JsonValue array() {
        return new JsonValue(Type.ARRAY, null);
    }

    public static JsonValue scalar(Type type, String text) {
        return new JsonValue(type, text);
    }

    public static JsonValue string(String text) {
        return new JsonValue(Type.STRING, text);
    }

    /** Sets the key, and returns this value. */
    public JsonValue under(String newKey) {
        key = newKey;
        return this;
    }

    /** Sets the position, and returns this value. */
    public JsonValue at(Position position) {
        line = position.getLine();
        column = position.getColumn();
        return this;
    }

    /** A value with the same content that can be added to another container. Neither may be added to afterwards. */
    public JsonValue copy() {
        JsonValue copy = new JsonValue(type, null).under(key).at(position());
        copy.content = content;
        return copy;
    }

    /** Appends a member that is in no container yet, and returns this container. */
    public JsonValue add(JsonValue member) {
        if (content instanceof JsonValue last) {
            member.next = last.next;
            last.next = member;
        }
        content = member;
        return this;
    }

    /** Lets go of the members that follow, so that those before can be freed. Its container is of no use afterwards. */
    public void detach() {
        next = this;
    }

    public Type type() {
        return type;
    }

    /** Empty for an item of an array. */
    public String key() {
        return key;
    }

    /** Where the key stands, or the value itself if it is an item of an array. */
    public Position position() {
        return Position.of(line, column);
    }

    public boolean isObject() {
        return type == Type.OBJECT;
    }

    public boolean isArray() {
        return type == Type.ARRAY;
    }

    public boolean isScalar() {
        return !isObject() && !isArray();
    }

    /** Empty for a container. */
    public String text() {
        return content instanceof String text ? text : "";
    }

    public @Nullable JsonValue first() {
        return content instanceof JsonValue last ? last.next : null;
    }

    /** The member, if there is exactly one. */
    public @Nullable JsonValue only() {
        return content instanceof JsonValue last && last.next.equals(last) ? last : null;
    }

    public boolean allMatch(Predicate<JsonValue> condition) {
        for (JsonValue member : this) {
            if (!condition.test(member)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Iterator<JsonValue> iterator() {
        return new Iterator<>() {
            private @Nullable JsonValue coming = first();

            @Override
            public boolean hasNext() {
                return coming != null;
            }

            @Override
            public JsonValue next() {
                JsonValue member = coming;
                if (member == null) {
                    throw new NoSuchElementException();
                }
                coming = member.equals(content) ? null : member.next;
                return member;
            }
        };
    }
}
