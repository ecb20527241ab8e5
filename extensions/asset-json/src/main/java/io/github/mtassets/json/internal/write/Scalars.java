package io.github.mtassets.json.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mtassets.json.internal.layout.JsonSyntax;
import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.shape.ValueType;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gives a value the JSON type that the agent gives it. Malformed text stays a string, whatever it looks like. */
final class Scalars {
    private Scalars() {}

    static void print(Member field, Object slot, long dialect, JsonGenerator json) throws IOException {
        if (field.kind() == Kind.DECIMAL && printShort(field.type(), slot, json)) {
            return;
        }
        String text = field.type().print(slot, dialect);
        if (slot instanceof Malformed) {
            json.writeString(text);
            return;
        }
        switch (field.kind()) {
            case DECIMAL -> printDecimal(text, field, json);
            case DIMENSIONS -> {
                if (text.indexOf(' ') < 0) {
                    printDecimal(text, field, json);
                } else if (isReadable(text, field)) {
                    printVector(text, field, json);
                } else {
                    json.writeString(text);
                }
            }
            case INTEGER -> print(text, !(slot instanceof BigInteger) || isReadable(text, field), json);
            case BOOLEAN -> json.writeBoolean(Boolean.parseBoolean(text));
            case TIME -> json.writeString(withoutPadding(text));
            default ->
                print(
                        text,
                        field.syntax(Dialects.AGENT) == Syntax.INTEGER
                                && Decimals.isInteger(text)
                                && JsonSyntax.isNumber(text),
                        json);
        }
    }

    /** Most of a tool is short numbers. As strings, they would take JSON past twice the time for XML. */
    private static boolean printShort(ValueType<?> type, Object slot, JsonGenerator json) throws IOException {
        char[] digits = new char[ValueType.PRINTING_ROOM];
        int end = type.printNumber(slot, digits, 0);
        if (end < 0) {
            return false;
        }
        int point = end - 1;
        while (point >= 0 && digits[point] != '.') {
            point--;
        }
        if (point < 0) {
            digits[end++] = '.';
            digits[end++] = '0';
        }
        json.writeNumber(digits, 0, end);
        return true;
    }

    private static void print(String text, boolean literal, JsonGenerator json) throws IOException {
        if (literal) {
            json.writeNumber(text);
        } else {
            json.writeString(text);
        }
    }

    /** The agent ends a fraction of a second at its last digit that is not zero. */
    private static String withoutPadding(String time) {
        int end = time.length() - 1;
        if (!time.endsWith("0Z") || time.indexOf('.') < 0) {
            return time;
        }
        while (time.charAt(end - 1) == '0') {
            end--;
        }
        return time.substring(0, end) + 'Z';
    }

    /** A number if JSON spells one just so, since the text has to come back as it is. */
    static void printExact(String text, JsonGenerator json) throws IOException {
        print(text, JsonSyntax.isNumber(text), json);
    }

    /** An array if the text is three numbers. Unless they are a field's, they come back as they are. */
    static void printVector(String text, @Nullable Member field, JsonGenerator json) throws IOException {
        String[] parts = text.split(" ", 4);
        if (parts.length != 3 || !Arrays.stream(parts).allMatch(JsonSyntax::isNumber)) {
            json.writeString(text);
            return;
        }
        json.writeStartArray();
        for (String part : parts) {
            if (field == null) {
                json.writeNumber(part);
            } else {
                printDecimal(part, field, json);
            }
        }
        json.writeEndArray();
    }

    private static void printDecimal(String text, Member field, JsonGenerator json) throws IOException {
        // The fraction must not make a number too long to be read.
        String number = Decimals.isInteger(text) && isReadable(text + ".0", field) ? text + ".0" : text;
        print(number, isReadable(number, field), json);
    }

    private static boolean isReadable(String text, Member field) {
        boolean ordinary = text.length() <= Reading.DEFAULT_NUMBER_LENGTH && text.indexOf('E') < 0;
        return ordinary || !(field.type().parse(text, new Reading()) instanceof Malformed);
    }
}
