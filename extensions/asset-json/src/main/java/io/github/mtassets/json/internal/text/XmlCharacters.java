package io.github.mtassets.json.internal.text;

import io.github.mtassets.model.internal.text.Text;

/** Finds the characters that JSON can carry and XML cannot, and so no asset may hold. */
public final class XmlCharacters {
    private XmlCharacters() {}

    /** The index of the first such character from an index on, or a negative number. */
    public static int nextIllegal(String text, int from) {
        int at = from;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c < ' ' ? !Text.isBlank(c) : c >= 0xFFFE) {
                return at;
            }
            int width = Character.isSurrogate(c) ? Character.charCount(text.codePointAt(at)) : 1;
            if (width == 1 && Character.isSurrogate(c)) {
                return at;
            }
            at += width;
        }
        return -1;
    }
}
