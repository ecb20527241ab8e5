package io.github.mtassets.model.job.internal.nc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts what a block of Heidenhain's plain language says about tools into the words of ISO code. */
final class HeidenhainBlock {
    private static final Pattern BLOCK = Pattern.compile(
            "(?is)[\\s/]*+\\d*+[\\s/]*+(BEGIN\\s++PGM|TOOL\\s*+CALL|TOOL\\s++DEF|CALL\\s++PGM|CALL\\s++SELECTED|SEL\\s++PGM"
                    + "|SEL\\s++CYCLE|CYCL\\s++DEF(?:\\s++12\\.1\\s++PGM)?)(?![A-Z_(])\\s*+((?:\"[^\"]*+\"|[^;\"])*+).*+");
    private static final Pattern ARGUMENT = Pattern.compile("\"[^\"]*+\"|\\+?\\d++(?:\\.\\d++)?");
    private static final Pattern SPEED = Pattern.compile("(?i)(?:^|\\s)(?:S\\s?\\+?|(?=VC))(\\S++)");
    private static final Pattern UNIT = Pattern.compile("(?i)\\s(MM|INCH)$");

    /** A call that starts with the axis, the speed, the feed or an oversize keeps the tool that is in the spindle. */
    private static final Pattern SAME_TOOL = Pattern.compile("(?i)$|(?:[XYZSF]|D[LR])(?:Q[LR]?)?(?![A-Z_])");

    private HeidenhainBlock() {}

    /** Null for a line of ISO code, until the program has had one that only plain language has. */
    static @Nullable Block read(String line, long number, boolean begun) {
        Matcher block = mayBeOne(line) ? BLOCK.matcher(line) : null;
        boolean known = block != null && block.matches();
        if (!known && !begun) {
            return null;
        }
        List<BlockWord> words = new ArrayList<>();
        String title = block != null && known
                ? translate(block.group(1), block.group(2).strip(), words)
                : null;
        int comment = line.indexOf(';');
        return new Block(words, comment < 0 ? List.of() : List.of(line.substring(comment + 1)), title, number);
    }

    /** Each of the commands has an L or a P, and a plain move has neither. */
    private static boolean mayBeOne(String line) {
        return line.indexOf('L') >= 0 || line.indexOf('P') >= 0 || line.indexOf('l') >= 0 || line.indexOf('p') >= 0;
    }

    /** Returns the name of the program, if one begins. */
    private static @Nullable String translate(String command, String rest, List<BlockWord> words) {
        switch (command.toUpperCase(Locale.ROOT).replaceAll("\\s++", "")) {
            case "BEGINPGM" -> {
                Matcher unit = UNIT.matcher(rest);
                if (unit.find()) {
                    words.add(BlockWord.of(
                            "G", unit.group(1).equalsIgnoreCase("MM") ? "21" : "20", false, unit.group(1)));
                }
                return unit.replaceFirst("");
            }
            case "TOOLCALL" -> call(command, rest, words);
            case "TOOLDEF" -> {
                // With a length or a radius it defines a tool, and without them it preselects one.
                if (!rest.matches("(?i)(\"[^\"]*+\"|\\S++)\\s++[LR].*+")) {
                    tool(command, rest, words);
                }
            }
            case "CYCLDEF", "CALLSELECTED" -> {}
            default -> words.add(BlockWord.of("CALL", '"' + rest.replace("\"", "") + '"', false, command + " " + rest));
        }
        return null;
    }

    private static void call(String command, String rest, List<BlockWord> words) {
        if (tool(command, rest, words)) {
            words.add(BlockWord.of("M", "6", false, command));
        }
        Matcher speed = SPEED.matcher(
                ARGUMENT.matcher(rest).lookingAt() ? ARGUMENT.matcher(rest).replaceFirst("") : rest);
        if (speed.find()) {
            words.add(BlockWord.of("S", speed.group(1).replace(',', '.'), false, speed.group()));
            words.add(BlockWord.of("M", "3", false, command));
        }
    }

    private static boolean tool(String command, String rest, List<BlockWord> words) {
        Matcher argument = ARGUMENT.matcher(rest);
        if (argument.lookingAt()) {
            words.add(BlockWord.of(
                    "T", argument.group().replaceFirst("^\\+", ""), true, command + " " + argument.group()));
        } else if (!SAME_TOOL.matcher(rest).lookingAt()) {
            words.add(BlockWord.of("T", "?", true, command + " " + rest.split("\\s", 2)[0]));
        }
        return !words.isEmpty();
    }
}
