package io.github.mtassets.model.job.internal.nc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a control carries out in one step. */
public final class Block {
    private static final int MOVE_LETTERS =
            "GXYZNFIJKR".chars().map(letter -> bit((char) letter)).sum();
    private static final Set<String> MOVES = Set.of("G0", "G1", "G2", "G3");
    private static final Set<String> CHANGES = Set.of("M6", "G361");

    /** Brother's and Okuma's, which mean other things elsewhere. */
    private static final Set<String> CHANGES_WITH_T = Set.of("G100", "G116");

    private static final Set<String> ENDS = Set.of("M2", "M30", "M17", "M99");
    private static final Set<String> ENDING_NAMES = Set.of("RTS", "RET", "ENDSUB", "RETURN");

    private final List<BlockWord> words;
    private final List<String> codes = new ArrayList<>(2);
    private final List<BlockWord> names = new ArrayList<>();
    private final List<String> comments;
    private final @Nullable String title;
    private final long line;
    private int letters;
    private boolean hasOthers;
    private @Nullable String unclear;

    Block(List<BlockWord> words, List<String> comments, @Nullable String title, long line) {
        this.words = words;
        this.comments = comments;
        this.title = title;
        this.line = line;
        for (BlockWord word : words) {
            if (word.isLetter()) {
                letters |= bit(word.address().charAt(0));
                addCode(word.code());
            } else {
                hasOthers = true;
                if (word.isName()) {
                    names.add(word);
                }
            }
        }
    }

    private static int bit(char letter) {
        return 1 << (letter - 'A');
    }

    private void addCode(String code) {
        if (!code.isEmpty()) {
            codes.add(code);
        }
    }

    public List<BlockWord> words() {
        return words;
    }

    /** The {@linkplain BlockWord#code G and M codes}. */
    public List<String> codes() {
        return codes;
    }

    /** The words that {@linkplain BlockWord#isName are names}. */
    public List<BlockWord> names() {
        return names;
    }

    /** Without the sign that opens each. */
    List<String> comments() {
        return comments;
    }

    /** The name of the program that starts here. */
    @Nullable
    String title() {
        return title;
    }

    /** From 1. */
    public long line() {
        return line;
    }

    /** A call after a semicolon that may start a comment or end a block. */
    @Nullable
    String unclear() {
        return unclear;
    }

    void setUnclear(String call) {
        unclear = call;
    }

    /** Whether a word has one of these letters for its address. */
    public boolean hasLetter(String anyOf) {
        for (int i = 0; i < anyOf.length(); i++) {
            if ((letters & bit(anyOf.charAt(i))) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether there is anything but letters with their values: a name, a variable, a label or a jump. */
    public boolean hasOthers() {
        return hasOthers;
    }

    /** Whether it has nothing but a number, G0 to G3, positions and a feed, as nearly all blocks have. */
    public boolean onlyMoves() {
        return !hasOthers && (letters & ~MOVE_LETTERS) == 0 && MOVES.containsAll(codes);
    }

    public boolean hasCode(Set<String> anyOf) {
        for (String code : codes) {
            if (anyOf.contains(code)) {
                return true;
            }
        }
        return false;
    }

    public boolean hasName(String name) {
        return hasOthers && find(name) != null;
    }

    /** The first word of this address. */
    public @Nullable BlockWord find(String address) {
        for (BlockWord word : words) {
            if (word.address().equals(address)) {
                return word;
            }
        }
        return null;
    }

    /** The value at this address: NaN if it is no plain number. */
    public double number(String address, double ifAbsent) {
        BlockWord word = find(address);
        return word == null ? ifAbsent : word.number();
    }

    /** Whether the selected tool goes into the spindle. L6 is the usual name of the Siemens cycle that does it. */
    public boolean changesTool() {
        return hasCode(CHANGES)
                || (hasLetter("T") && hasCode(CHANGES_WITH_T))
                || (hasLetter("L") && codes.isEmpty() && !hasLetter("XYZ") && number("L", 0) == 6);
    }

    /** Whether a G70 or G71 in it is the unit, as on a Siemens control, rather than a cycle. */
    public boolean statesUnit() {
        return !hasLetter("PQUIJHB") && (!hasLetter("XZ") || hasCode(Set.of("G0", "G1")));
    }

    /** Whether a program or a subprogram ends here. */
    public boolean ends() {
        return hasCode(ENDS) || (hasOthers && names.stream().anyMatch(name -> ENDING_NAMES.contains(name.address())));
    }

    /** The name in LinuxCNC's {@code o<name> command}, or null if the block is none of those. */
    public @Nullable String oWord() {
        return words.size() == 2 && words.get(0).address().equals("O") && names.size() == 1
                ? words.get(0).value()
                : null;
    }

    /** What a jump can call this block: its number, a Siemens label, or an Okuma sequence name. */
    public List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (BlockWord word : words) {
            if (word.address().equals(BlockWord.LABEL)) {
                labels.add(BlockWord.label(word.value()));
            } else if (word.address().startsWith("N") && !word.isAssigned()) {
                labels.add(BlockWord.label(word.name()));
            } else {
                break;
            }
        }
        return labels;
    }

    /** The labels that it may jump to; an empty one is worked out when the program runs. */
    public List<String> jumps() {
        if (!hasOthers) {
            return List.of();
        }
        List<String> targets = new ArrayList<>();
        String before = "";
        for (BlockWord word : words) {
            if (word.address().equals(BlockWord.JUMP)) {
                targets.add(word.value());
            } else if (before.equals("IF") && word.address().startsWith("N") && isLast(word)) {
                // Okuma leaves out the GOTO.
                targets.add(BlockWord.label(word.name()));
            } else if (before.startsWith("REPEAT")) {
                targets.add(BlockWord.label(word.name()));
            }
            before = word.address();
        }
        return targets;
    }

    private boolean isLast(BlockWord word) {
        return word.end() == words.get(words.size() - 1).end();
    }

    /** Whether it reads as nothing but code, as a comment in words does not. */
    boolean isCode() {
        return words.stream()
                        .noneMatch(word ->
                                word.address().length() == 1 && word.value().isEmpty())
                && (!jumps().isEmpty() || names.stream().allMatch(name -> Keywords.isBuiltIn(name.address())));
    }
}
