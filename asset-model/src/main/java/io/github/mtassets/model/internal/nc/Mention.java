package io.github.mtassets.model.internal.nc;

import java.util.List;

/**
 * Something in a program that bears on its tools.
 *
 * @param text the digits of a T word, a tool's number or name, or else the program's own words
 * @param targets for a subprogram, the {@linkplain Routine#key keys} under which it may be found
 * @param source the file and the line, in words
 */
public record Mention(Kind kind, String text, List<String> targets, String source) {
    public enum Kind {
        /** Digits after T, which on a lathe include the offset. */
        T_WORD,
        TOOL,
        /** Text in quotation marks, which is a name even if it looks like a number. */
        NAME,
        VARIABLE,
        SUBPROGRAM,
        /** A tool change before any tool has been named. */
        BARE_CHANGE
    }
}
