package io.github.mtassets.jackson.internal;

import java.util.HexFormat;

/** Spells strings as JSON, since neither Jackson is sure to be there. */
final class JsonStrings {
    private JsonStrings() {}

    static String quote(String text) {
        return quote(text, new StringBuilder()).toString();
    }

    static StringBuilder quote(String text, StringBuilder json) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ') {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return json.append('"');
    }
}
