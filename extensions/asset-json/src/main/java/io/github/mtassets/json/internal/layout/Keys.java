package io.github.mtassets.json.internal.layout;

/** The keys that are not the names of elements or attributes, and what can be told from a key alone. */
public final class Keys {
    public static final String DOCUMENT = "MTConnectAssets";
    public static final String HEADER = "Header";
    public static final String ASSETS = "Assets";
    public static final String JSON_VERSION = "jsonVersion";
    public static final String SCHEMA_VERSION = "schemaVersion";
    public static final String MANUFACTURERS = "manufacturers";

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

    public static String capitalised(String key) {
        return key.isEmpty() ? key : Character.toUpperCase(key.charAt(0)) + key.substring(1);
    }
}
