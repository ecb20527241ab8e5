package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which programs, controls and people write one T number. */
final class ToolNames {
    /** After the point stands the index of one of a tool's rows, as on Heidenhain controls. */
    private static final Pattern NUMBER = Pattern.compile("[Tt+]?(\\d++)(?:\\.(\\d*+))?");

    private ToolNames() {}

    /** A number without its T and leading zeros; a name as it is. */
    static String normal(String text) {
        String stripped = Text.strip(text);
        Matcher number = NUMBER.matcher(stripped);
        if (!number.matches()) {
            return stripped;
        }
        String index = number.group(2);
        boolean indexed = index != null && !withoutZeros("0" + index).equals("0");
        return withoutZeros(number.group(1)) + (indexed ? "." + index : "");
    }

    private static String withoutZeros(String digits) {
        int start = 0;
        while (start < digits.length() - 1 && digits.charAt(start) == '0') {
            start++;
        }
        return digits.substring(start);
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** The number of the tool that an indexed row belongs to. */
    static String withoutIndex(String number) {
        int point = number.indexOf('.');
        return point < 0 ? number : number.substring(0, point);
    }
}
