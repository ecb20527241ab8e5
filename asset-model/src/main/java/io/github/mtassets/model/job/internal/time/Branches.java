package io.github.mtassets.model.job.internal.time;

import io.github.mtassets.model.job.internal.nc.Block;
import io.github.mtassets.model.job.internal.nc.BlockWord;
import io.github.mtassets.model.job.internal.nc.ProgramFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells which blocks of a routine are run for certain. No jump is followed: what one may pass over does not count, so
 * that the minutes stay a lower bound.
 */
final class Branches {
    private static final Pattern OPENS = Pattern.compile("WHILE|FOR|LOOP|DO\\d*+");
    private static final Pattern CLOSES = Pattern.compile("END(IF|WHILE|FOR|LOOP|REPEAT|\\d++)|UNTIL");
    private static final Set<String> TAKE_CONTOUR = Set.of("G71", "G72", "G73");

    private final ProgramFile file;

    /** The labels ahead that a jump leads to, and LinuxCNC's open conditions and loops. */
    private final Set<String> awaited = new HashSet<>();

    /** When each label that a jump names was passed, by the count of blocks. */
    private final Map<String, Long> passed = new HashMap<>();

    private String contourEnd = "";
    private int depth;
    private boolean mayHaveEnded;
    private String cause = "";
    private long causeLine;

    Branches(ProgramFile file) {
        this.file = file;
    }

    private boolean isOpen() {
        return depth > 0 || mayHaveEnded || !awaited.isEmpty() || !contourEnd.isEmpty();
    }

    /** Returns whether the block is run for certain. */
    boolean arrive(Block block, long count) {
        boolean inContour = !contourEnd.isEmpty();
        for (String label : file.hasJumps() || inContour ? block.labels() : List.<String>of()) {
            awaited.remove(label);
            if (label.equals(contourEnd)) {
                contourEnd = "";
            }
            if (file.isJumpTarget(label)) {
                passed.put(label, count);
            }
        }
        if (!isOpen() && !inContour) {
            cause = "a jump, a condition or a loop";
            causeLine = block.line();
            return !block.hasName("IF");
        }
        return false;
    }

    /** Returns when the blocks began that this one may run again. */
    OptionalLong leave(Block block, boolean certain) {
        mayHaveEnded |= !certain && block.ends();
        BlockWord last = block.hasCode(TAKE_CONTOUR) && block.hasLetter("P") ? block.find("Q") : null;
        if (last != null && block.number("P", 0) < last.number() && !block.hasLetter("RXZ")) {
            // A lathe's roughing cycle only reads the blocks of its contour.
            contourEnd = BlockWord.label(last.value());
            cause = block.codes().stream()
                    .filter(TAKE_CONTOUR::contains)
                    .findFirst()
                    .orElseThrow();
        }
        if (!block.hasOthers()) {
            return OptionalLong.empty();
        }
        String oWord = block.oWord();
        if (oWord != null) {
            takeOWord("O " + oWord, block.names().get(0).address());
        } else if (block.names().stream()
                .anyMatch(name -> CLOSES.matcher(name.address()).matches())) {
            depth = Math.max(0, depth - 1);
        } else if (opens(block)) {
            depth++;
        }
        List<String> jumps = block.jumps();
        if (!block.hasName("REPEAT") && !block.hasName("REPEATB")) {
            jumps.stream().filter(label -> !passed.containsKey(label)).forEach(awaited::add);
        } else if (!jumps.isEmpty() && !passed.containsKey(jumps.get(0))) {
            return OptionalLong.of(0);
        }
        return jumps.stream()
                .filter(passed::containsKey)
                .mapToLong(label -> passed.getOrDefault(label, 0L))
                .min();
    }

    private void takeOWord(String name, String command) {
        switch (command) {
            case "IF", "DO", "REPEAT" -> awaited.add(name);
            case "WHILE" -> {
                // It also closes a DO.
                if (!awaited.remove(name)) {
                    awaited.add(name);
                }
            }
            case "ENDIF", "ENDWHILE", "ENDREPEAT" -> awaited.remove(name);
            default -> {}
        }
    }

    private static boolean opens(Block block) {
        boolean alone = block.jumps().isEmpty() && block.codes().isEmpty();
        // Fanuc's IF ... THEN holds only for the rest of its own block.
        boolean isShort = block.words().stream().anyMatch(BlockWord::isAssigned);
        return (alone && ((block.hasName("IF") && !isShort) || block.hasName("REPEAT")))
                || block.names().stream()
                        .anyMatch(name -> OPENS.matcher(name.address()).matches());
    }

    /** Why the last block is not certain. */
    String cause() {
        return cause;
    }

    long causeLine() {
        return causeLine;
    }
}
