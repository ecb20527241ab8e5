package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.text.JsonValue;
import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives a text the JSON type that the agent gives it. What is not a proper value of its field stays a string. */
final class Scalars {
    private static final Pattern NUMBER = Pattern.compile("-?+(?:0|[1-9]\\d*+)(?:\\.\\d++)?+(?:[eE][-+]?+\\d++)?+");

    /** No field is too small for a number of this many characters without an exponent. */
    private static final int SAFE_LENGTH = 9;

    private Scalars() {}

    static JsonValue of(String text, @Nullable Member member) {
        if (member == null) {
            return JsonValue.string(text);
        }
        return switch (member.kind()) {
            case DECIMAL -> decimal(text, member);
            case DIMENSIONS -> text.indexOf(' ') < 0 ? decimal(text, member) : dimensions(text, member);
            case INTEGER -> Decimals.isInteger(text) && fits(text, member) ? exact(text) : JsonValue.string(text);
            case BOOLEAN -> bool(text);
            case TIME -> JsonValue.string(time(text, member));
            default ->
                member.syntax(Dialects.AGENT) == Syntax.INTEGER && Decimals.isInteger(text)
                        ? exact(text)
                        : JsonValue.string(text);
        };
    }

    /** The agent ends a fraction of a second at its last digit that is not zero. */
    private static String time(String text, Member member) {
        boolean padded = text.endsWith("0Z") && text.indexOf('.') > 0 && isProper(text, member);
        return padded ? text.replaceFirst("0+Z$", "Z") : text;
    }

    static JsonValue bool(String text) {
        boolean proper = text.equals("true") || text.equals("false");
        return JsonValue.scalar(proper ? JsonValue.Type.BOOLEAN : JsonValue.Type.STRING, text);
    }

    /** A number if JSON spells one just so, since the text has to come back as it is. */
    static JsonValue exact(String text) {
        return JsonValue.scalar(isNumber(text) ? JsonValue.Type.NUMBER : JsonValue.Type.STRING, text);
    }

    /** An array if the text is three numbers that would come back as they are. */
    static JsonValue exactVector(String text) {
        String[] parts = text.split(" ", 4);
        JsonValue vector = JsonValue.array();
        Arrays.stream(parts).map(Scalars::exact).forEach(vector::add);
        return parts.length == 3 && vector.allMatch(part -> part.type() == JsonValue.Type.NUMBER)
                ? vector
                : JsonValue.string(text);
    }

    private static JsonValue dimensions(String text, Member member) {
        if (exactVector(text).isScalar() || !fits(text, member)) {
            return JsonValue.string(text);
        }
        JsonValue vector = JsonValue.array();
        for (String part : text.split(" ", -1)) {
            vector.add(decimal(part, member));
        }
        return vector;
    }

    private static JsonValue decimal(String text, Member member) {
        if (!isNumber(text) || !fits(text, member)) {
            return JsonValue.string(text);
        }
        // The fraction must not make a number too long to be read.
        boolean whole = Decimals.isInteger(text) && fits(text + ".0", member);
        return JsonValue.scalar(JsonValue.Type.NUMBER, whole ? text + ".0" : text);
    }

    /** Most numbers are digits with at most a point inside, and need no regular expression. */
    private static boolean isNumber(String text) {
        int point = text.indexOf('.');
        boolean simple = point != 0 && point < text.length() - 1 && (text.charAt(0) != '0' || point == 1);
        for (int i = 0; simple && i < text.length(); i++) {
            simple = i == point || (text.charAt(i) >= '0' && text.charAt(i) <= '9');
        }
        return simple || NUMBER.matcher(text).matches();
    }

    private static boolean fits(String number, Member member) {
        boolean small = number.length() <= SAFE_LENGTH && number.indexOf('e') < 0 && number.indexOf('E') < 0;
        return small || isProper(number, member);
    }

    private static boolean isProper(String text, Member member) {
        return !(member.type().parse(text, new Reading()) instanceof Malformed);
    }
}
