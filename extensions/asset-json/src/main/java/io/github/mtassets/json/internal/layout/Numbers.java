package io.github.mtassets.json.internal.layout;

/** The grammar of JSON's numbers. */
public final class Numbers {
    private Numbers() {}

    public static boolean isNumber(String text) {
        return end(text.toCharArray(), 0, text.length()) == text.length();
    }

    /** Where the number at the start ends; beyond the end if there is none, or it breaks off. */
    public static int end(char[] text, int start, int end) {
        int at = start < end && text[start] == '-' ? start + 1 : start;
        at = at < end && text[at] == '0' ? at + 1 : afterDigits(text, at, end);
        if (at < end && text[at] == '.') {
            at = afterDigits(text, at + 1, end);
        }
        if (at < end && (text[at] == 'e' || text[at] == 'E')) {
            boolean signed = at + 1 < end && (text[at + 1] == '+' || text[at + 1] == '-');
            at = afterDigits(text, at + (signed ? 2 : 1), end);
        }
        return at;
    }

    /** Beyond the end if there is no digit. */
    private static int afterDigits(char[] text, int start, int end) {
        int at = start;
        while (at < end && text[at] >= '0' && text[at] <= '9') {
            at++;
        }
        return at == start ? end + 1 : at;
    }
}
