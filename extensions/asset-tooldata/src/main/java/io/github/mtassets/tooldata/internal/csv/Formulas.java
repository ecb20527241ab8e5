package io.github.mtassets.tooldata.internal.csv;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a text as a formula, by an apostrophe before it. */
final class Formulas {
    /** A text that has such apostrophes of its own gets one more, so that taking one off gives it back. */
    private static final Pattern RISKY = Pattern.compile("'*+[\\s\\h]*+[=+\\-@＝＋－＠]");

    private Formulas() {}

    static String guard(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String unguard(String cell) {
        return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
