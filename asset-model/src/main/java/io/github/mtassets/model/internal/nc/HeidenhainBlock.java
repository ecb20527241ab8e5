package io.github.mtassets.model.internal.nc;

import io.github.mtassets.model.internal.nc.Mention.Kind;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a block of Heidenhain's plain language. */
final class HeidenhainBlock {
    private static final Pattern BLOCK = Pattern.compile(
            "(?is)[\\s/]*+\\d*+[\\s/]*+(BEGIN\\s++PGM|TOOL\\s*+CALL|TOOL\\s++DEF|CALL\\s++PGM|CALL\\s++SELECTED|SEL\\s++PGM"
                    + "|SEL\\s++CYCLE|CYCL\\s++DEF(?:\\s++12\\.1\\s++PGM)?)(?![A-Z_(])\\s*+((?:\"[^\"]*+\"|[^;\"])*+).*+");
    private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*+)\"|\\+?(\\d++(?:\\.\\d++)?)");

    /** A call that starts with the axis, the speed, the feed or an oversize keeps the tool that is in the spindle. */
    private static final Pattern SAME_TOOL = Pattern.compile("(?i)$|(?:[XYZSF]|D[LR])(?:Q[LR]?)?(?![A-Z_])");

    private HeidenhainBlock() {}

    /** Returns whether the line is one that only this language has. */
    static boolean scan(String line, Listing listing) {
        Matcher block = BLOCK.matcher(line);
        if (!block.matches()) {
            return false;
        }
        String command = block.group(1).toUpperCase(Locale.ROOT).replaceAll("\\s++", "");
        String rest = block.group(2).strip();
        switch (command) {
            case "BEGINPGM" -> listing.begin(rest.replaceFirst("(?i)\\s(MM|INCH)$", ""));
            case "TOOLCALL" -> tool(block, rest, listing);
            case "TOOLDEF" -> {
                // With a length or a radius it defines a tool, and without them it preselects one.
                if (!rest.matches("(?i)(\"[^\"]*+\"|\\S++)\\s++[LR].*+")) {
                    tool(block, rest, listing);
                }
            }
            case "CYCLDEF", "CALLSELECTED" -> {}
            default -> listing.call(block.group(1) + " " + rest, rest.replace("\"", ""));
        }
        return true;
    }

    private static void tool(Matcher block, String rest, Listing listing) {
        Matcher argument = ARGUMENT.matcher(rest);
        if (argument.lookingAt()) {
            boolean named = argument.group(1) != null;
            listing.tool(named ? Kind.NAME : Kind.TOOL, argument.group(named ? 1 : 2));
        } else if (!SAME_TOOL.matcher(rest).lookingAt()) {
            listing.tool(Kind.VARIABLE, block.group(1) + " " + rest.split("\\s", 2)[0]);
        }
    }
}
