package io.github.mtassets.json.internal.form;

import io.github.mtassets.json.internal.text.JsonValue;

/** The keys that are not the names of elements or attributes, and what can be told from a key alone. */
public final class Keys {
    public static final String DOCUMENT = "MTConnectAssets";
    public static final String HEADER = "Header";
    public static final String ASSETS = "Assets";
    public static final String JSON_VERSION = "jsonVersion";
    public static final String SCHEMA_VERSION = "schemaVersion";

    /** An element's text. */
    public static final String VALUE = "value";

    /** An element's children in order. */
    public static final String LIST = "list";

    /** Goes before the name of an attribute that would be read as something else. No XML name starts with it. */
    public static final String ATTRIBUTE_MARK = "@";

    /** The most characters that a key may have. */
    public static final int LONGEST = 50_000;

    private Keys() {}

    public static boolean isReserved(String key) {
        return key.equals(VALUE) || key.equals(LIST);
    }

    /** Goes by the agent's own rule: the local name of an attribute starts in lower case. */
    public static boolean looksLikeAttribute(String key) {
        int local = key.indexOf(':') + 1;
        return key.startsWith(ATTRIBUTE_MARK)
                || key.startsWith("xmlns:")
                || (local < key.length() && Character.isLowerCase(key.codePointAt(local)));
    }

    public static String localName(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    /**
     * Whether an array under an unknown name is the children of one element, as version 1 writes them, rather than
     * several elements of that name. Version 1 has only structured children there, each in an object of its own.
     */
    public static boolean isListOfChildren(JsonValue array) {
        if (!array.isArray() || array.first() == null) {
            return false;
        }
        for (JsonValue item : array) {
            JsonValue child = item.isObject() ? item.only() : null;
            if (child == null || isReserved(child.key()) || !(child.isObject() || isListOfChildren(child))) {
                return false;
            }
        }
        return true;
    }
}
