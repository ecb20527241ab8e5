package io.github.mtassets.model.internal.nc;

import io.github.mtassets.model.internal.nc.Mention.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what the blocks of one file say about tools. Its memory grows with the tools named, not with the file. */
public final class Listing {
    private final ProgramText text;
    private final String file;
    private final List<Routine> routines = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<String, Mention> mentions = new LinkedHashMap<>();
    private boolean hasBlocks;
    private boolean hasTool;

    /** Whether a routine has started, and has not come to its end. */
    private boolean open;

    /** A change that came before any tool; the block after it may still name one. */
    private @Nullable Mention bareChange;

    private Listing(ProgramText text, String file) {
        this.text = text;
        this.file = file;
    }

    public static List<Routine> routines(ProgramText text, String file) throws IOException {
        Listing listing = new Listing(text, file);
        if (!file.isEmpty()) {
            listing.names.add(Routine.key(file));
        }
        // Plain language has T words that are no tools, such as the tolerance of cycle 32.
        boolean plainLanguage = false;
        boolean empty = true;
        for (String line = text.next(); line != null; line = text.next()) {
            if (text.number() == 1 && line.matches("\\s*+(<\\?xml|<MTConnect|<CuttingTool|\\{).*+")) {
                throw new IOException("This is XML or JSON, not an NC program");
            }
            empty &= line.isBlank();
            Mention waiting = listing.bareChange;
            plainLanguage = HeidenhainBlock.scan(line, listing) || plainLanguage;
            if (!plainLanguage && IsoBlock.scan(line, listing) && waiting != null) {
                listing.settleChange();
            }
        }
        if (empty) {
            throw new IOException("The program is empty");
        }
        listing.endRoutine();
        return listing.routines;
    }

    /** A header that comes before any block names the file's first routine. */
    void begin(String name) {
        if (hasBlocks || !mentions.isEmpty()) {
            endRoutine();
        }
        names.add(Routine.key(name));
        open = true;
    }

    boolean isOpen() {
        return open;
    }

    void setOpen(boolean open) {
        this.open = open;
    }

    /** A subroutine that stands in the middle of its caller, so that its blocks are counted where they are. */
    void alsoDefines(String name) {
        routines.add(new Routine(List.of(Routine.key(name)), List.of()));
    }

    void block() {
        hasBlocks = true;
    }

    void tool(Kind kind, String written) {
        hasTool = true;
        bareChange = null;
        add(new Mention(kind, written, List.of(), source()));
    }

    /** With no names, the subprogram can never be found. */
    void call(String written, String... possibleNames) {
        hasTool = true;
        add(new Mention(
                Kind.SUBPROGRAM,
                written.strip(),
                Stream.of(possibleNames).map(Routine::key).toList(),
                source()));
    }

    void change() {
        if (!hasTool && bareChange == null) {
            bareChange = new Mention(Kind.BARE_CHANGE, "M6", List.of(), source());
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

    private String source() {
        return (file.isEmpty() ? "" : file + ", ") + "line " + text.number();
    }

    private void endRoutine() {
        settleChange();
        routines.add(new Routine(List.copyOf(names), List.copyOf(mentions.values())));
        names.clear();
        mentions.clear();
        hasBlocks = false;
    }
}
