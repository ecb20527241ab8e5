package io.github.mtassets.model.job;

import io.github.mtassets.model.job.internal.nc.Folder;
import io.github.mtassets.model.job.internal.nc.Library;
import io.github.mtassets.model.job.internal.nc.Listing;
import io.github.mtassets.model.job.internal.nc.ProgramFile;
import io.github.mtassets.model.job.internal.nc.ProgramSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an NC program asks of its tools: which they are, their diameters and speeds, and their minutes at feed. Immutable.
 *
 * <p>It knows ISO {@code T} words, before or after {@code M6} or as a preselection, Heidenhain's {@code TOOL CALL} and
 * Siemens's {@code T="name"}. Every tool that the text names counts, whichever way a jump would go. A tool that a variable
 * chooses, a subprogram that is not at hand, and a program that calls no tool become needs whose verdict is
 * {@link Verdict#UNKNOWN}.
 */
public final class NcProgram {
    private final List<ProgramFile> given;
    private final List<ProgramFile> shelved;
    private final List<String> ignored;
    private final List<ToolNeed> stated;
    private final boolean lathe;
    private final @Nullable Long parts;

    /** Worked out when first asked for, as each subprogram that is added changes it. */
    private volatile @Nullable ProgramNeeds needs;

    private NcProgram(
            List<ProgramFile> given,
            List<ProgramFile> shelved,
            List<String> ignored,
            List<ToolNeed> stated,
            boolean lathe,
            @Nullable Long parts) {
        this.parts = parts;
        this.given = given;
        this.shelved = shelved;
        this.ignored = ignored;
        this.stated = stated;
        this.lathe = lathe;
    }

    private static NcProgram of(ProgramSource source) throws IOException {
        return new NcProgram(List.of(Listing.read(source)), List.of(), List.of(), List.of(), false, null);
    }

    /** Like {@link #read(Path, Charset)}, in UTF-8. */
    public static NcProgram read(Path file) throws IOException {
        return read(file, StandardCharsets.UTF_8);
    }

    /**
     * Reads a program of any length. One of more than 1 MiB is not held in memory: it is read again when its needs are first
     * asked for, and gets a need whose verdict is {@link Verdict#UNKNOWN} if it has changed by then.
     *
     * @param encoding matters only for names that are not ASCII; a byte order mark goes before it
     * @throws IOException also if the file is empty, binary, XML or JSON, or has a line of more than 1,000,000 characters
     */
    public static NcProgram read(Path file, Charset encoding) throws IOException {
        return of(ProgramSource.of(file, encoding));
    }

    /** Like {@link #read(InputStream, String, Charset)}, in UTF-8. */
    public static NcProgram read(InputStream input, String name) throws IOException {
        return read(input, name, StandardCharsets.UTF_8);
    }

    /**
     * Like {@link #read(Path, Charset)}; it leaves the stream open. A program of more than 1 MiB is kept in a temporary file
     * for as long as it is in use.
     *
     * @param name the file's name, for messages and for calls from other programs
     */
    public static NcProgram read(InputStream input, String name, Charset encoding) throws IOException {
        return of(ProgramSource.of(input, name, encoding));
    }

    /**
     * Returns the program of this text.
     *
     * @throws IllegalArgumentException if it is empty, binary, XML or JSON, or has a line of more than 1,000,000 characters
     */
    public static NcProgram parse(String text) {
        try {
            return of(ProgramSource.of(text));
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
                join(given, subprogram.given),
                join(shelved, subprogram.shelved),
                join(ignored, subprogram.ignored),
                join(stated, subprogram.stated),
                lathe,
                parts);
    }

    /**
     * Returns this program with the files of a folder that it calls, or that they call in turn, in its own encoding. A file
     * answers to its name, or else to an O number or a declared name in it. Folders inside it are not searched.
     *
     * @throws IOException if the folder cannot be listed
     */
    public NcProgram withSubprogramsIn(Path folder) throws IOException {
        return new NcProgram(given, join(shelved, Folder.read(folder, given, shelved)), ignored, stated, lathe, parts);
    }

    /**
     * Returns this program with the caller's word that a macro which is not at hand calls no tool, as a probing cycle does.
     *
     * @param name its number or name, such as {@code 9832}, {@code O9832} or {@code L6}
     */
    public NcProgram withIgnoredCall(String name) {
        return new NcProgram(given, shelved, join(ignored, List.of(name)), stated, lathe, parts);
    }

    /**
     * Returns this program with a need of the caller's, which comes before its own. Whatever that states, such as minutes,
     * goes before what the program says of the same tool.
     */
    public NcProgram withNeed(ToolNeed need) {
        return new NcProgram(given, shelved, ignored, join(stated, List.of(need)), lathe, parts);
    }

    /**
     * Returns this program, with its subprograms, as a lathe reads it: the last two digits of a T word of three or four
     * are the offset, so {@code T0101} is tool 1, and X is a diameter. A program that shows itself to be a lathe's is read so
     * in any case.
     */
    public NcProgram onLathe() {
        return new NcProgram(given, shelved, ignored, stated, true, parts);
    }

    /**
     * Returns this program as a job of so many parts, one for each run. A {@linkplain #withNeed need} that states parts keeps its own.
     *
     * @throws IllegalArgumentException if they are negative
     */
    public NcProgram withParts(long count) {
        ToolNeed.requireAmount(Long.signum(count), count + " parts");
        NcProgram batch = new NcProgram(given, shelved, ignored, stated, lathe, count);
        batch.needs = needs;
        return batch;
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /**
     * Returns one need for each tool, in the order of first use, with its {@linkplain ToolNeed#getMinutesPerPart minutes for
     * one part}. {@code T0} is no tool. The list is never empty.
     */
    public List<ToolNeed> getNeeds() {
        return worked().needs().stream()
                .map(need -> parts == null
                                || need.getParts().isPresent()
                                || need.obstacle().isPresent()
                        ? need
                        : need.withParts(parts))
                .toList();
    }

    /**
     * Returns what a setter should know although it changes no verdict, for people to read: that the program was read as a
     * lathe's, that its header lists a tool which it does not call, or that an H word has another number than its tool.
     */
    public List<String> getNotes() {
        return worked().notes();
    }

    private ProgramNeeds worked() {
        ProgramNeeds known = needs;
        if (known == null) {
            known = new ProgramNeeds(new Library(given, shelved, ignored), lathe, stated);
            needs = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return "NcProgram" + getNeeds();
    }
}
