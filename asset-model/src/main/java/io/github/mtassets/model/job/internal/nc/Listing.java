package io.github.mtassets.model.job.internal.nc;

import io.github.mtassets.model.job.internal.nc.Blocks.Place;
import io.github.mtassets.model.job.internal.nc.Mention.Kind;
import io.github.mtassets.model.job.internal.nc.ProgramFile.Constant;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a file once, for its routines and their calls. Its memory grows with the names in it, not with its moves. */
public final class Listing {
    private static final Pattern OKUMA_TITLE = Pattern.compile("O[A-Z][A-Z0-9]{1,15}");
    private static final Pattern CHANGE =
            Pattern.compile("(?i)\\bT ?\\d{1,9} ?M0?6\\b|\\bM0?6 ?T ?\\d{1,9}|\\bTOOL CALL \\d{1,9}");

    /** Okuma's variables that start with V, and Siemens's with $ or _, are also set outside the program. */
    private static final Pattern OWN_VARIABLE = Pattern.compile("[A-UW-Z]\\w++");

    private static final int FEWEST_STEPS = 10;

    /** So many blocks show which axes a machine has, and how its positions are written. */
    private static final int TELLING_BLOCKS = 2000;

    private final ProgramFile file;
    private final Blocks blocks;
    private final Map<String, Place> entries = new HashMap<>();
    private final Map<String, Mention> mentions = new LinkedHashMap<>();
    private Place start;
    private boolean hasBlocks;
    private boolean hasTool;
    private boolean hasBranched;
    private int longPositions;

    /** Whether a routine has started, and has not come to its end. */
    private boolean open;

    /** A change that came before any tool; the block after it may still name one. */
    private @Nullable Mention bareChange;

    private Listing(ProgramFile file, Blocks blocks, Place start) {
        this.file = file;
        this.blocks = blocks;
        this.start = start;
    }

    public static ProgramFile read(ProgramSource source) throws IOException {
        ProgramFile file = new ProgramFile(source);
        Place start = new Place(0, 1, 0, 0, false, file.hasExtension("MPF", "SPF"));
        try (Blocks blocks = new Blocks(file, source.opener().open(), start)) {
            Listing listing = new Listing(file, blocks, start);
            if (!source.name().isEmpty()) {
                listing.entries.put(Routine.key(source.name()), start);
            }
            for (Block block = blocks.next(); block != null; block = blocks.next(listing.hasSeenMoves())) {
                listing.take(block);
            }
            if (blocks.isBlank()) {
                throw new IOException("The program is empty");
            }
            listing.endRoutine(blocks.ordinal());
        }
        return file;
    }

    /** Whether a block that only moves can tell nothing new. */
    private boolean hasSeenMoves() {
        return blocks.ordinal() > TELLING_BLOCKS && open && hasBlocks && bareChange == null;
    }

    private void take(Block block) {
        String title = block.title();
        if (title != null) {
            begin(title, blocks.place(0));
        }
        block.comments().forEach(comment -> takeComment(comment, block.line()));
        if (isOkumaTitle(block)) {
            begin(block.words().get(0).address(), blocks.place(1));
            return;
        }
        if (!block.words().isEmpty()) {
            takeWords(block);
        }
        String unclear = block.unclear();
        if (unclear != null) {
            add(new Mention(Kind.UNCLEAR, unclear, List.of(), block.line()));
        }
    }

    /** Before the end of a program, a name such as OP20 is a Siemens call and not the start of another. */
    private boolean isOkumaTitle(Block block) {
        return !open
                && !blocks.isSiemens()
                && block.words().size() == 1
                && block.names().stream()
                        .map(BlockWord::address)
                        .anyMatch(name -> OKUMA_TITLE.matcher(name).matches() && !Keywords.isBuiltIn(name));
    }

    /** A title that comes before any block names the file's first routine. */
    private void begin(String name, Place place) {
        if (hasBlocks || !mentions.isEmpty()) {
            endRoutine(blocks.ordinal() - 1);
            start = place;
        } else if (place.skip() > blocks.place(0).skip()) {
            start = place;
            entries.replaceAll((key, earlier) -> place);
        }
        entries.put(Routine.key(name), start);
        if (name.matches("\\d{5,}")) {
            file.traits.add(Trait.FIVE_DIGIT_TITLE);
        }
        open = true;
    }

    private void takeComment(String comment, long line) {
        StatedSize.in(comment, line)
                .ifPresent(size -> file.sizes.putIfAbsent(size.tool().text() + " " + size.diameter(), size));
        Matcher change = CHANGE.matcher(comment);
        if (file.changeInComment == null && change.find()) {
            file.changeInComment = new Mention(Kind.UNCLEAR, change.group(), List.of(), line);
        }
    }

    private void takeWords(Block block) {
        if (hasBlocks && !open && block.hasLetter("N")) {
            // What follows the end of a program is a subroutine that M97 calls by its number.
            block.labels().forEach(label -> entries.putIfAbsent(Routine.localKey(label), blocks.place(0)));
        }
        hasBlocks |= block.title() == null;
        Mention waiting = bareChange;
        for (Mention mention : Mentions.in(block, blocks.isSiemens())) {
            add(mention);
            if (mention.kind() != Kind.LOCAL_CALL) {
                hasTool = true;
                bareChange = null;
            }
        }
        if (waiting != null) {
            settleChange();
        } else if (!hasTool && block.changesTool()) {
            bareChange = new Mention(Kind.BARE_CHANGE, "M6", List.of(), block.line());
        }
        if (block.ends()) {
            open = false;
        } else if (!block.codes().isEmpty() || block.hasLetter("XYZ")) {
            open = true;
        }
        Trait.gather(block, file.traits);
        if (!file.traits.contains(Trait.DECIMALS)) {
            block.words().forEach(this::takePosition);
        }
        if (block.hasOthers()) {
            takeNames(block);
        }
    }

    private void takePosition(BlockWord word) {
        if (word.address().equals("X")
                || word.address().equals("Y")
                || word.address().equals("Z")) {
            if (word.value().contains(".")) {
                file.traits.add(Trait.DECIMALS);
            } else if (Math.abs(word.number()) >= 10_000 && ++longPositions >= FEWEST_STEPS) {
                file.traits.add(Trait.STEPS);
            }
        }
    }

    private void takeNames(Block block) {
        String oWord = block.oWord();
        if (oWord != null && block.hasName("SUB")) {
            entries.put(Routine.key(oWord), blocks.place(1));
        } else if (block.hasName("PROC") && block.names().size() > 1) {
            entries.put(Routine.key(block.names().get(1).name()), blocks.place(0));
        }
        file.jumpTargets.addAll(block.jumps());
        hasBranched |= file.hasJumps() || block.hasName("IF") || block.hasName("WHILE");
        for (BlockWord word : block.words()) {
            if (word.isAssigned() && OWN_VARIABLE.matcher(word.address()).matches()) {
                Optional<Constant> value = word.isNumber() && !hasBranched
                        ? Optional.of(new Constant(word.value(), block.line()))
                        : Optional.empty();
                file.variables.merge(word.address(), value, (first, again) -> Optional.empty());
            }
        }
    }

    private void settleChange() {
        if (bareChange != null) {
            add(bareChange);
            bareChange = null;
        }
    }

    private void add(Mention mention) {
        mentions.putIfAbsent(mention.kind() + mention.text(), mention);
    }

    private void endRoutine(long ordinal) {
        settleChange();
        file.routines.add(new Routine(file, start, ordinal, blocks.offset(), entries, List.copyOf(mentions.values())));
        entries.clear();
        mentions.clear();
        hasBlocks = false;
    }
}
