package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.nc.Listing;
import io.github.mtassets.model.internal.nc.Mention;
import io.github.mtassets.model.internal.nc.ProgramText;
import io.github.mtassets.model.internal.nc.Routine;
import io.github.mtassets.model.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tool calls of an NC program. Immutable.
 *
 * <p>It knows ISO {@code T} words, before or after {@code M6} or as a preselection, Heidenhain's {@code TOOL CALL} and
 * Siemens's {@code T="name"}. Comments name no tool. Nothing is run: every tool that the text names counts, whichever way
 * a jump would go. A tool that a variable chooses, and a subprogram that is not at hand, become needs whose verdict is
 * {@link Verdict#UNKNOWN}.
 */
public final class NcProgram {
    private final List<Routine> routines;
    private final boolean lathe;

    private NcProgram(List<Routine> routines, boolean lathe) {
        this.routines = List.copyOf(routines);
        this.lathe = lathe;
    }

    /**
     * Reads a program of any length, in UTF-8, UTF-16 or an 8-bit encoding. No other file is opened.
     *
     * @throws IOException also if the file is empty, binary, XML or JSON, or has a line of more than 1,000,000 characters
     */
    public static NcProgram read(Path file) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            return read(input, String.valueOf(file.getFileName()));
        }
    }

    /**
     * Like {@link #read(Path)}; it leaves the stream open.
     *
     * @param name the file's name, for messages and for calls from other programs
     */
    public static NcProgram read(InputStream input, String name) throws IOException {
        return new NcProgram(Listing.routines(ProgramText.decoding(input), name), false);
    }

    /**
     * Returns the program of this text.
     *
     * @throws IllegalArgumentException if it is empty, binary, XML or JSON, or has a line of more than 1,000,000 characters
     */
    public static NcProgram parse(String text) {
        try {
            return new NcProgram(Listing.routines(new ProgramText(new StringReader(text)), ""), false);
        } catch (IOException notAProgram) {
            throw new IllegalArgumentException(notAProgram.getMessage(), notAProgram);
        }
    }

    /**
     * Returns this program with a subprogram at hand, which calls find by its O number, its declared name or its file's
     * name. Its tools count even if nothing calls it.
     */
    public NcProgram withSubprogram(NcProgram subprogram) {
        return new NcProgram(
                Stream.concat(routines.stream(), subprogram.routines.stream()).toList(), lathe);
    }

    /**
     * Returns this program, with its subprograms, as a lathe reads it: the last two digits of a T word of three or four
     * are the offset, so {@code T0101} is tool 1. Otherwise it is tool 101.
     */
    public NcProgram onLathe() {
        return new NcProgram(routines, true);
    }

    /** Returns one need for each tool, with no amount, in the order of first use. {@code T0} is no tool. */
    public List<ToolNeed> getNeeds() {
        Map<String, List<Integer>> byName = new HashMap<>();
        for (int i = 0; i < routines.size(); i++) {
            for (String name : routines.get(i).names()) {
                byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(i);
            }
        }
        Map<String, ToolNeed> needs = new LinkedHashMap<>();
        BitSet entered = new BitSet();
        // A stack of our own, as a chain of calls may be any length.
        Deque<Iterator<Mention>> open = new ArrayDeque<>();
        for (int next = 0; next < routines.size(); next = entered.nextClearBit(next)) {
            int main = next;
            entered.set(next);
            open.push(routines.get(next).mentions().iterator());
            while (!open.isEmpty()) {
                if (!open.element().hasNext()) {
                    open.pop();
                    continue;
                }
                Mention mention = open.element().next();
                // A main program does not call itself: BORE in bore.mpf means bore.spf.
                Optional<Integer> called = mention.targets().stream()
                        .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                        .filter(routine -> routine != main)
                        .findFirst();
                if (called.isEmpty()) {
                    ToolNeed need = need(mention);
                    // A subprogram's M6 loads what its caller has selected.
                    if (need != null && (needs.isEmpty() || mention.kind() != Mention.Kind.BARE_CHANGE)) {
                        needs.putIfAbsent(need.obstacle().isPresent() + need.getTool(), need);
                    }
                } else if (!entered.get(called.get())) {
                    entered.set(called.get());
                    open.push(routines.get(called.get()).mentions().iterator());
                }
            }
        }
        return List.copyOf(needs.values());
    }

    private @Nullable ToolNeed need(Mention mention) {
        return switch (mention.kind()) {
            case T_WORD -> lathe ? onTurret(mention) : tool(mention.text(), mention);
            case TOOL -> tool(mention.text(), mention);
            case NAME ->
                tool(mention.text(), mention) == null ? null : ToolNeed.named(mention.text(), mention.source());
            case VARIABLE -> obstacle(mention.text(), mention, "chooses its tool only when the program runs");
            case SUBPROGRAM ->
                obstacle(mention.text(), mention, "calls a subprogram that is not at hand, whose tools are not known");
            case BARE_CHANGE ->
                obstacle(mention.text(), mention, "loads whichever tool was selected before the program");
        };
    }

    private static @Nullable ToolNeed tool(String written, Mention mention) {
        String tool = ToolNames.normal(written);
        boolean none = tool.isEmpty()
                || (ToolNames.isNumber(tool) && ToolNames.withoutIndex(tool).equals("0"));
        return none ? null : ToolNeed.inProgram(tool, mention.source(), null);
    }

    /** Of six digits, some controls take the middle two as the tool and others the first three. */
    private static @Nullable ToolNeed onTurret(Mention mention) {
        String digits = ToolNames.withoutIndex(mention.text());
        if (digits.length() <= 4) {
            return tool(digits.length() <= 2 ? digits : digits.substring(0, digits.length() - 2), mention);
        }
        String six = digits.length() == 5 ? "0" + digits : digits;
        for (int width = 2; width <= 3; width++) {
            if (six.equals(six.substring(0, width).repeat(6 / width))) {
                return tool(six.substring(0, width), mention);
            }
        }
        return obstacle("T" + mention.text(), mention, "has digits that controls divide in different ways");
    }

    private static ToolNeed obstacle(String text, Mention mention, String words) {
        return ToolNeed.inProgram(text, mention.source(), Text.quote(text) + " at " + mention.source() + " " + words);
    }

    @Override
    public String toString() {
        return "NcProgram" + getNeeds();
    }
}
