package io.github.mtassets.jackson.internal;

import io.github.mtassets.xml.Limits;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Turns tokens back into JSON text, with every digit and repeated key, for the ordinary reader. */
final class TextReader extends ValueReader {
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");
    private static final long LONGEST = Limits.defaults().getMaxDocumentSize();

    private final Function<TextReader, Object> parse;
    private final StringBuilder json = new StringBuilder();
    private boolean afterValue;
    private int keys;
    private String lastKey = "";
    private int lastValueStart;

    TextReader(Function<TextReader, Object> parse) {
        this.parse = parse;
    }

    @Override
    void take(Token token, String text, int depth) {
        json.append(afterValue && !token.ends() ? "," : "");
        switch (token) {
            case KEY -> JsonStrings.quote(text, json).append(':');
            case STRING -> JsonStrings.quote(text, json);
            case WHOLE_NUMBER, FRACTION -> number(text);
            case TRUE, FALSE -> json.append(token == Token.TRUE);
            case NULL -> json.append("null");
            case START_OBJECT, END_OBJECT, START_ARRAY, END_ARRAY -> json.append(text);
        }
        if (json.length() > LONGEST) {
            throw new IllegalArgumentException("It is longer than the limit of " + LONGEST + " characters");
        }
        if (token == Token.KEY && depth == 1) {
            keys++;
            lastKey = text;
            lastValueStart = json.length();
        }
        afterValue = !token.starts() && token != Token.KEY;
    }

    /** Lenient parsers and other formats have numbers such as NaN, which the reader then keeps as malformed. */
    private void number(String text) {
        if (NUMBER.matcher(text).matches()) {
            json.append(text);
        } else {
            JsonStrings.quote(text, json);
        }
    }

    @Override
    public Object value() {
        return parse.apply(this);
    }

    String json() {
        return json.toString();
    }

    /** The key of a value that has the form <code>{"Type": {...}}</code>. */
    String type() {
        if (keys != 1 || json.charAt(lastValueStart) != '{') {
            throw new IllegalArgumentException("It must be an object with one key, its type, which holds an object");
        }
        return lastKey;
    }

    /** What the {@link #type} holds. */
    String body() {
        return json.substring(lastValueStart, json.length() - 1);
    }
}
