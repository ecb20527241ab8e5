package io.github.mtassets.model.job.internal.nc;

import io.github.mtassets.model.job.internal.nc.Blocks.Place;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One program or subprogram of a file. */
public final class Routine {
    private final ProgramFile file;
    private final Place start;
    private final long endOrdinal;
    private final long endOffset;
    private final Map<String, Place> entries;
    private final List<Mention> mentions;

    /** Where a call leads: to the start of a routine, or to a subroutine inside it. */
    public record Entry(Routine routine, Place place) {}

    Routine(
            ProgramFile file,
            Place start,
            long endOrdinal,
            long endOffset,
            Map<String, Place> entries,
            List<Mention> mentions) {
        this.file = file;
        this.start = start;
        this.endOrdinal = endOrdinal;
        this.endOffset = endOffset;
        this.entries = Map.copyOf(entries);
        this.mentions = List.copyOf(mentions);
    }

    public ProgramFile file() {
        return file;
    }

    public Entry start() {
        return new Entry(this, start);
    }

    /** How many blocks of the file come before its end. */
    public long endOrdinal() {
        return endOrdinal;
    }

    /** How many characters of the file hold it and all before it. */
    public long endOffset() {
        return endOffset;
    }

    /** By the {@linkplain #key keys} that it answers to. */
    Map<String, Place> entries() {
        return entries;
    }

    /** Each once, in the order of the text. */
    List<Mention> mentions() {
        return mentions.stream()
                .flatMap(mention -> file.settle(mention).stream())
                .toList();
    }

    /** One spelling for {@code O0100}, {@code 100} and {@code TNC:\JOBS\100.H}, or for {@code _N_BORE_SPF} and {@code bore.spf}. */
    static String key(String name) {
        String bare = name.strip().toUpperCase(Locale.ROOT);
        bare = bare.substring(Math.max(bare.lastIndexOf('/'), bare.lastIndexOf('\\')) + 1);
        bare = bare.replaceFirst("\\.[A-Z]{1,5}$", "").replaceFirst("^_N_(.+)_[MS]PF$", "$1");
        return bare.matches("O?\\d+") ? bare.replaceFirst("^O?0*(?=\\d)", "") : bare;
    }

    /** The key of a subroutine that starts at a block's number. No name has a slash. */
    static String localKey(String label) {
        return "/" + label;
    }
}
