package io.github.mtassets.json.internal.layout;

import io.github.mtassets.model.internal.text.Text;

/** Tells the characters that JSON can carry and XML cannot, and so no asset may hold. */
public final class XmlCharacters {
    private XmlCharacters() {}

    /** Half of a surrogate pair is not. */
    public static boolean isLegal(int codePoint) {
        return codePoint < ' '
                ? Text.isBlank((char) codePoint)
                : codePoint < Character.MIN_SURROGATE
                        || (codePoint > Character.MAX_SURROGATE && codePoint != 0xFFFE && codePoint != 0xFFFF);
    }
}
