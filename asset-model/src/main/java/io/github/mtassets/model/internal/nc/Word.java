package io.github.mtassets.model.internal.nc;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One word of a block.
 *
 * @param address a letter or a name in upper case; empty for a quoted name that stands alone
 * @param value what follows the address and any {@code =}, or stands in its parentheses; empty if nothing does
 * @param text the word as written
 */
record Word(String address, String value, boolean isAssigned, String text) {
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d*+)?");

    boolean isNumber() {
        return NUMBER.matcher(value).matches();
    }

    /** A G or M code without leading zeros, such as {@code M6} for {@code M06}; empty for any other word. */
    String code() {
        if (!(address.equals("G") || address.equals("M")) || value.isEmpty()) {
            return "";
        }
        int start = 0;
        while (start < value.length() - 1 && value.charAt(start) == '0') {
            start++;
        }
        return address
                + value.substring(start, value.length() - (value.endsWith(".") && start < value.length() - 1 ? 1 : 0));
    }

    /** The text in quotation marks, if that is the value or its first argument. */
    @Nullable
    String quoted() {
        int close = value.startsWith("\"") ? value.indexOf('"', 1) : -1;
        boolean whole = close > 0 && (close == value.length() - 1 || value.charAt(close + 1) == ',');
        return whole ? value.substring(1, close) : null;
    }

    /** The word as the name of a subprogram. */
    String name() {
        String quoted = quoted();
        return address.isEmpty() && quoted != null ? quoted : address.length() > 1 ? address : address + value;
    }
}
