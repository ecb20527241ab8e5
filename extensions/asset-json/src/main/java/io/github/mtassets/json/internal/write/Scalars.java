package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.layout.Numbers;
import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gives a value the JSON type that the agent gives it. Malformed text stays a string, whatever it looks like. */
final class Scalars {
    private Scalars() {}

    static void print(Member field, Object slot, long dialect, JsonPrinter printer) throws IOException {
        if (field.kind() == Kind.DECIMAL && printer.decimal(field.type(), slot)) {
            return;
        }
        String text = field.type().print(slot, dialect);
        if (slot instanceof Malformed) {
            printer.string(text);
            return;
        }
        switch (field.kind()) {
            case DECIMAL -> printDecimal(text, field, printer);
            case DIMENSIONS -> {
                if (text.indexOf(' ') < 0) {
                    printDecimal(text, field, printer);
                } else if (isReadable(text, field)) {
                    printVector(text, field, printer);
                } else {
                    printer.string(text);
                }
            }
            case INTEGER -> print(text, !(slot instanceof BigInteger) || isReadable(text, field), printer);
            case BOOLEAN -> printer.literal(text);
            case TIME -> printer.string(withoutPadding(text));
            default ->
                print(
                        text,
                        field.syntax(Dialects.AGENT) == Syntax.INTEGER
                                && Decimals.isInteger(text)
                                && Numbers.isNumber(text),
                        printer);
        }
    }

    private static void print(String text, boolean literal, JsonPrinter printer) throws IOException {
        if (literal) {
            printer.literal(text);
        } else {
            printer.string(text);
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
    static void printExact(String text, JsonPrinter printer) throws IOException {
        print(text, Numbers.isNumber(text), printer);
    }

    /** An array if the text is three numbers. Unless they are a field's, they come back as they are. */
    static void printVector(String text, @Nullable Member field, JsonPrinter printer) throws IOException {
        String[] parts = text.split(" ", 4);
        if (parts.length != 3 || !Arrays.stream(parts).allMatch(Numbers::isNumber)) {
            printer.string(text);
            return;
        }
        printer.open('[');
        for (String part : parts) {
            if (field == null) {
                printer.literal(part);
            } else {
                printDecimal(part, field, printer);
            }
        }
        printer.close(']');
    }

    private static void printDecimal(String text, Member field, JsonPrinter printer) throws IOException {
        // The fraction must not make a number too long to be read.
        String number = Decimals.isInteger(text) && isReadable(text + ".0", field) ? text + ".0" : text;
        print(number, Numbers.isNumber(number) && isReadable(number, field), printer);
    }

    private static boolean isReadable(String text, Member field) {
        return !(field.type().parse(text, new Reading()) instanceof Malformed);
    }
}
