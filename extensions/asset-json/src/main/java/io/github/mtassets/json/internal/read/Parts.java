package io.github.mtassets.json.internal.read;

import com.fasterxml.jackson.core.JsonToken;
import io.github.mtassets.json.internal.form.Keys;
import io.github.mtassets.json.internal.text.JsonValue;
import io.github.mtassets.model.report.Position;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks the outer levels of a document, in either version, and stops at the start of each value that is a part. */
final class Parts {
    private static final int MOST_REMEMBERED_TYPES = 100;

    /** What the walk has come to. The caller reads or skips the value of a member, an attribute, an asset or a text. */
    enum Part {
        DOCUMENT_START,
        /** Of the document, or of the object around it. */
        MEMBER,
        LIST_START,
        LIST_ATTRIBUTE,
        ASSET,
        STRAY_TEXT,
        LIST_END,
        END
    }

    private enum Level {
        OUTERMOST,
        DOCUMENT,
        /** An object whose keys are types: the list of version 2. */
        TYPES,
        /** An array of objects like that: the list of version 1. */
        ITEMS,
        /** One of those objects. */
        ITEM,
        /** An array of the assets of one type. */
        GROUP
    }

    private record Open(Level level, String type, Set<String> keys) {}

    private final Tokens tokens;
    private final Faults faults;
    private final Deque<Open> open = new ArrayDeque<>();
    private boolean documentSeen;
    private int listLevel;
    private String key = "";
    private Position position;

    Parts(Tokens tokens, Faults faults) throws IOException {
        this.tokens = tokens;
        this.faults = faults;
        tokens.next();
        position = tokens.position();
        enter(Level.OUTERMOST);
    }

    /** The name of the present part. */
    String key() {
        return key;
    }

    Position position() {
        return position;
    }

    /** Whether the present asset is in the array of its type, as in version 2. */
    boolean isGrouped() {
        return open.element().level() == Level.GROUP;
    }

    JsonValue read(Tokens.Usage usage) throws IOException {
        return tokens.read(usage).under(key).at(position);
    }

    void skip() throws IOException {
        tokens.skip();
    }

    Part next() throws IOException {
        tokens.partBoundary();
        Part part = null;
        while (part == null) {
            part = open.isEmpty() ? Part.END : step(open.element());
        }
        return part;
    }

    private @Nullable Part step(Open within) throws IOException {
        JsonToken token = tokens.next();
        position = tokens.position();
        if (token.isStructEnd()) {
            return leave();
        }
        key = within.type();
        if (token == JsonToken.FIELD_NAME) {
            key = tokens.key();
            token = tokens.next();
        }
        if (token == JsonToken.VALUE_NULL) {
            return null;
        }
        return switch (within.level()) {
            case OUTERMOST -> inOutermost(token);
            case DOCUMENT -> inDocument(token);
            case TYPES, ITEM -> inTypes(within, token);
            case ITEMS ->
                token.isScalarValue()
                        ? Part.STRAY_TEXT
                        : enter(token == JsonToken.START_OBJECT ? Level.ITEM : Level.ITEMS);
            case GROUP -> token == JsonToken.START_ARRAY ? enter(Level.GROUP) : Part.ASSET;
        };
    }

    private Part inOutermost(JsonToken token) {
        if (documentSeen || !key.equals(Keys.DOCUMENT)) {
            return Part.MEMBER;
        }
        if (token != JsonToken.START_OBJECT) {
            throw JsonInput.other("The value of MTConnectAssets is not an object", position);
        }
        documentSeen = true;
        enter(Level.DOCUMENT);
        return Part.DOCUMENT_START;
    }

    private Part inDocument(JsonToken token) {
        if (listLevel != 0 || !key.equals(Keys.ASSETS) || token.isScalarValue()) {
            return Part.MEMBER;
        }
        enterList(token);
        listLevel = open.size();
        return Part.LIST_START;
    }

    private @Nullable Part inTypes(Open within, JsonToken token) {
        if (token.isScalarValue() && Keys.looksLikeAttribute(key)) {
            return Part.LIST_ATTRIBUTE;
        }
        if (within.keys().contains(key)) {
            faults.duplicateKey(key, position, "both are kept");
        } else if (within.keys().size() < MOST_REMEMBERED_TYPES) {
            within.keys().add(key);
        }
        if (key.equals(Keys.LIST) && within.level() == Level.TYPES) {
            return enterList(token);
        }
        return token == JsonToken.START_ARRAY ? enter(Level.GROUP) : Part.ASSET;
    }

    private @Nullable Part enterList(JsonToken token) {
        return enter(token == JsonToken.START_OBJECT ? Level.TYPES : Level.ITEMS);
    }

    private @Nullable Part enter(Level level) {
        open.push(new Open(level, key, new HashSet<>()));
        return null;
    }

    private @Nullable Part leave() throws IOException {
        boolean list = open.size() == listLevel;
        open.pop();
        if (open.isEmpty()) {
            tokens.requireEnd();
        }
        return list ? Part.LIST_END : null;
    }
}
