package io.github.mtassets.model.internal.nc;

import io.github.mtassets.model.internal.nc.Mention.Kind;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a block of ISO code, with what Fanuc, Haas, Okuma, Siemens and LinuxCNC add for tools and subprograms. */
final class IsoBlock {
    private static final Pattern TAPE_HEADER = Pattern.compile("(?s)\\s*+%\\s*+([^\\s(;]*+).*+");
    private static final Pattern OKUMA_FILE_NAME = Pattern.compile("\\s*+\\$[^\\s%=]++%\\s*+");
    private static final Pattern HEADER =
            Pattern.compile("(?is)\\s*+(?:[O:](\\d++)|(O[A-Z][A-Z0-9]{1,15})|<([^>]*+)>)\\s*+(?:[(;].*+)?");
    private static final Pattern O_WORD = Pattern.compile(
            "(?is)[\\s/]*+(?:N\\d++\\s*+)?O\\s*+(\\d++|<[^>]*+>|\\[[^]]*+])\\s*+(CALL|(?:END)?(?:SUB|IF|WHILE|REPEAT)|ELSE|ELSEIF|DO|RETURN|BREAK|CONTINUE)\\b.*+");

    /** Codes beside which T is a time, a tolerance or a table's entry, unless the block also changes the tool. */
    private static final Set<String> TAKE_T = Set.of("G4", "G10", "G62");

    /** Codes beside which every word is an argument. */
    private static final Set<String> MACROS = Set.of("G65", "G66", "G66.1");

    private static final Set<String> CALL_BY_P = Set.of("M98", "M198", "G65", "G66", "G66.1");
    private static final Set<String> CALL_BY_NAME = Set.of("CALL", "MCALL", "PCALL", "EXTCALL", "MODIN", "ISOCALL");

    /** Okuma's lathes choose by group or turret position with these. */
    private static final Set<String> INDIRECT_T = Set.of("TL", "TG", "TD", "MT");

    /** T with a parameter for its number, as Heidenhain's ISO code, Fagor and Okuma write it. */
    private static final Pattern T_PARAMETER = Pattern.compile("T(?:Q[LRS]?|[PR]|VC?)\\d++");

    private static final Set<String> ENDS = Set.of("M2", "M30", "M17", "M99", "RTS", "RET");

    private final List<Word> words;
    private final Listing listing;

    private IsoBlock(List<Word> words, Listing listing) {
        this.words = words;
        this.listing = listing;
    }

    /** Returns whether the line has anything but comments. */
    static boolean scan(String line, Listing listing) {
        if (scanHeader(line, listing)) {
            return false;
        }
        List<Word> words = Words.of(line);
        if (words.isEmpty()) {
            return false;
        }
        listing.block();
        new IsoBlock(words, listing).scan();
        return true;
    }

    private static boolean scanHeader(String line, Listing listing) {
        Matcher tape = TAPE_HEADER.matcher(line);
        Matcher header = HEADER.matcher(line);
        Matcher oWord = O_WORD.matcher(line);
        if (tape.matches()) {
            if (!tape.group(1).isEmpty()) {
                listing.begin(tape.group(1));
            }
        } else if (oWord.matches()) {
            String name = oWord.group(1).replaceAll("[<>]", "");
            if (oWord.group(2).equalsIgnoreCase("SUB")) {
                listing.alsoDefines(name);
            } else if (oWord.group(2).equalsIgnoreCase("CALL")) {
                listing.call("O" + oWord.group(1) + " " + oWord.group(2), name);
            }
        } else if (header.matches() && (header.group(2) == null || isOkumaHeader(header.group(2), listing))) {
            listing.begin(header.group(header.group(1) != null ? 1 : header.group(2) != null ? 2 : 3));
        } else {
            return OKUMA_FILE_NAME.matcher(line).matches();
        }
        return true;
    }

    /** Before the end of a program, a name such as OP20 is a Siemens call and not the start of another. */
    private static boolean isOkumaHeader(String name, Listing listing) {
        return !listing.isOpen() && !Keywords.isBuiltIn(name);
    }

    private void scan() {
        boolean changes = has(Set.of("M6"));
        boolean takesT = has(MACROS) || (has(TAKE_T) && !changes);
        for (Word word : words) {
            if ((word.address().equals("T") && !takesT) || word.address().equals("TCA")) {
                tool(word);
            } else if (word.isAssigned()
                    ? INDIRECT_T.contains(word.address())
                    : words.size() > 1 && T_PARAMETER.matcher(word.address()).matches()) {
                listing.tool(Kind.VARIABLE, word.text());
            }
        }
        if (changes) {
            listing.change();
        }
        if (words.stream().anyMatch(word -> ENDS.contains(word.code()) || ENDS.contains(word.address()))) {
            listing.setOpen(false);
        } else if (words.stream().anyMatch(word -> !word.code().isEmpty())) {
            listing.setOpen(true);
        }
        scanCall();
    }

    private boolean has(Set<String> codes) {
        return words.stream().anyMatch(word -> codes.contains(word.code()));
    }

    /** A block has one call at most. */
    private void scanCall() {
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            Word next = i + 1 < words.size() ? words.get(i + 1) : null;
            if (CALL_BY_P.contains(word.code())) {
                callByNumber(word);
                return;
            } else if (CALL_BY_NAME.contains(word.address())) {
                callByName(word, next);
                return;
            } else if (word.address().equals("PROC") && next != null) {
                listing.alsoDefines(next.name());
                return;
            }
        }
        callByStandingAlone();
    }

    private void tool(Word word) {
        if (word.quoted() != null) {
            listing.tool(Kind.NAME, word.quoted());
        } else if (word.isNumber()) {
            listing.tool(word.isAssigned() ? Kind.TOOL : Kind.T_WORD, word.value());
        } else {
            listing.tool(Kind.VARIABLE, word.text());
        }
    }

    private void callByNumber(Word code) {
        Word number = find("P");
        Word name = find("");
        if (number != null && number.isNumber()) {
            // Digits before the last four may be the number of repeats.
            String digits = number.value().replaceFirst("\\.0*+$", "");
            listing.call(code.text() + " " + number.text(), digits, digits.substring(Math.max(0, digits.length() - 4)));
        } else if (number != null) {
            listing.call(code.text() + " " + number.text());
        } else if (name != null) {
            listing.call(code.text() + " " + name.text(), name.name());
        } else if (find("H") == null && find("Q") == null) {
            // With H or Q alone it calls a block of this very program.
            listing.call(code.text());
        }
    }

    private void callByName(Word command, @Nullable Word next) {
        if (command.quoted() != null) {
            listing.call(command.text(), command.quoted());
        } else if (!command.value().isEmpty()
                || (next == null && !command.address().equals("MCALL"))) {
            listing.call(command.text());
        } else if (next != null
                && !Keywords.isBuiltIn(next.name())
                && !next.address().equals("BLOCK")) {
            listing.call(command.text() + " " + next.text(), next.name());
        }
    }

    /** On a Siemens control, a name that has a block to itself, or with a number of repeats, is a subprogram's. */
    private void callByStandingAlone() {
        List<Word> rest = words.stream()
                .filter(word -> !word.address().equals("N") && !word.address().equals("P"))
                .toList();
        if (rest.size() != 1 || rest.get(0).isAssigned()) {
            return;
        }
        Word only = rest.get(0);
        boolean numbered = only.address().equals("L") && only.value().matches("\\d++");
        boolean named = only.address().length() > 1 && !only.address().startsWith("$");
        if (numbered || (named && !Keywords.isBuiltIn(only.address()))) {
            listing.call(only.name(), only.name());
        }
    }

    private @Nullable Word find(String address) {
        return words.stream()
                .filter(word -> word.address().equals(address))
                .findFirst()
                .orElse(null);
    }
}
