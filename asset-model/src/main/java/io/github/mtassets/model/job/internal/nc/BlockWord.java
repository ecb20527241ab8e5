package io.github.mtassets.model.job.internal.nc;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One word of a block.
 *
 * @param address a letter or a name in upper case; empty for a quoted name that stands alone
 * @param value what follows the address and any {@code =}, or stands in its parentheses; empty if nothing does
 * @param line the text in which the word stands, from start to end
 */
public record BlockWord(String address, String value, boolean isAssigned, String line, int start, int end) {
    /** The address of a Siemens label. */
    static final String LABEL = ":";

    /** The address of any jump, whose value is its target. */
    static final String JUMP = "GOTO";

    /** A word that stands for other text. */
    static BlockWord of(String address, String value, boolean isAssigned, String text) {
        return new BlockWord(address, value, isAssigned, text, 0, text.length());
    }

    /** The word as written. */
    public String text() {
        return line.substring(start, end).strip();
    }

    /** Whether the value is digits with no sign, and perhaps a fraction. */
    boolean isNumber() {
        return !value.isEmpty() && Words.isDigit(value.charAt(0)) && !Double.isNaN(number());
    }

    /** NaN if the value is no plain number. */
    public double number() {
        return number(value);
    }

    /** NaN if the text is no plain number. */
    public static double number(String text) {
        double digits = 0;
        double divisor = 0;
        boolean hasDigit = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Words.isDigit(c)) {
                digits = digits * 10 + (c - '0');
                divisor *= 10;
                hasDigit = true;
            } else if (c == '.' && divisor == 0) {
                divisor = 1;
            } else if (i > 0 || (c != '-' && c != '+')) {
                return Double.NaN;
            }
        }
        return hasDigit ? (text.charAt(0) == '-' ? -digits : digits) / Math.max(1, divisor) : Double.NaN;
    }

    /** A G or M code without needless zeros, such as {@code M6} for {@code M06}; empty for any other word. */
    public String code() {
        if (!(address.equals("G") || address.equals("M")) || value.isEmpty()) {
            return "";
        }
        int from = 0;
        while (from < value.length() - 1 && value.charAt(from) == '0' && value.charAt(from + 1) != '.') {
            from++;
        }
        int point = value.indexOf('.');
        boolean whole = point > 0 && (value.endsWith(".") || value.endsWith(".0"));
        return address.concat(value.substring(from, whole ? point : value.length()));
    }

    /** Whether the address is one of A to Z. */
    public boolean isLetter() {
        return address.length() == 1 && address.charAt(0) >= 'A' && address.charAt(0) <= 'Z';
    }

    /** Whether this is a command or a subprogram, rather than a letter with its value, a variable or a jump. */
    public boolean isName() {
        return address.length() > 1 && !isAssigned && !address.equals(JUMP) && !address.startsWith("$");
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

    /** One spelling for the label {@code N010} and the target {@code 10}. */
    public static String label(String name) {
        return name.toUpperCase(Locale.ROOT).replaceFirst("^N?0*(?=\\d)", "");
    }
}
