package io.github.mtassets.model.internal.tool;

import io.github.mtassets.model.internal.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which programs, controls and people write one T number. */
public final class ToolNumbers {
    /** After the point stands the index of one of a tool's rows, as on Heidenhain controls. */
    private static final Pattern NUMBER = Pattern.compile("[Tt+]?(\\d++)(?:\\.(\\d*+))?");

    private static final Pattern UNSET = Pattern.compile("(?:[+-]?0*+|[Tt]0++)(?:\\.0*+)?");

    private ToolNumbers() {}

    /** A number without its T and leading zeros; a name as it is. */
    public static String normal(String text) {
        String stripped = Text.strip(text);
        Matcher number = NUMBER.matcher(stripped);
        if (!number.matches()) {
            return stripped;
        }
        String index = number.group(2);
        boolean indexed = index != null && !withoutZeros("0" + index).equals("0");
        return withoutZeros(number.group(1)) + (indexed ? "." + index : "");
    }

    /** Whether it is a number or name at all: a control sends 0 for a tool that has none. */
    public static boolean isSet(String text) {
        return !UNSET.matcher(text).matches();
    }

    /** As people say it: T7, or the name. */
    public static String label(String normal) {
        return isNumber(normal) ? "T" + normal : normal;
    }

    private static String withoutZeros(String digits) {
        int start = 0;
        while (start < digits.length() - 1 && digits.charAt(start) == '0') {
            start++;
        }
        return digits.substring(start);
    }

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** What follows the point; empty if there is none. */
    public static String index(String number) {
        int point = number.indexOf('.');
        return point < 0 ? "" : number.substring(point + 1);
    }

    /** The number of the tool that an indexed row belongs to. */
    public static String withoutIndex(String number) {
        int point = number.indexOf('.');
        return point < 0 ? number : number.substring(0, point);
    }
}
