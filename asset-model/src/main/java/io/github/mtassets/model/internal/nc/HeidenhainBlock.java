package io.github.mtassets.model.internal.nc;

import io.github.mtassets.model.internal.nc.Mention.Kind;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a block of Heidenhain's plain language. */
final class HeidenhainBlock {
    private static final Pattern BLOCK = Pattern.compile(
            "(?i)[\\s/]*+\\d*+[\\s/]*+(BEGIN\\s++PGM|TOOL\\s*+CALL|TOOL\\s++DEF|CALL\\s++PGM|CALL\\s++SELECTED|SEL\\s++PGM"
                    + "|SEL\\s++CYCLE|CYCL\\s++DEF(?:\\s++12\\.1\\s++PGM)?)\\s*+((?:\"[^\"]*+\"|[^;\"])*+).*+");
    private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*+)\"|(\\d++(?:\\.\\d++)?)|(?i)(Q\\S*+)");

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

    /** A call that starts with the axis or the speed keeps the tool that is in the spindle. */
    private static void tool(Matcher block, String rest, Listing listing) {
        Matcher argument = ARGUMENT.matcher(rest);
        if (!argument.lookingAt()) {
            return;
        }
        if (argument.group(3) != null) {
            listing.tool(Kind.VARIABLE, block.group(1) + " " + argument.group(3));
        } else {
            listing.tool(Kind.TOOL, argument.group(argument.group(1) != null ? 1 : 2));
        }
    }
}
