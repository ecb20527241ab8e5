package io.github.mtassets.tooldata.internal.detect;

import io.github.mtassets.tooldata.internal.csv.CsvTable;
import io.github.mtassets.tooldata.internal.g10.G10Program;
import io.github.mtassets.tooldata.internal.heidenhain.HeidenhainTable;
import io.github.mtassets.tooldata.internal.linuxcnc.LinuxCncTable;
import io.github.mtassets.tooldata.internal.read.SourceText;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats of tool data, and how each starts. The first that fits counts. */
public enum Format {
    P21(starts("(?s)\\s*+(?:/\\*.{0,2000}?\\*/\\s*+){0,10}+ISO-10303-21\\s*+;")),
    /** A zip or a folder, and no text. */
    GTC(text -> false),
    FUSION(starts("\\s*+\\{\\s*+(?:\"[^\"]*+\"\\s*+:\\s*+(?:\"[^\"]*+\"|[^,\"{\\[]++)\\s*+,\\s*+){0,10}+"
            + "\"data\"\\s*+:\\s*+\\[")),
    DIN4000(starts("(?s)\\s*+(?:(?:<\\?[^>]*+>|<!--.*?-->)\\s*+){0,20}+<(?:!DOCTYPE\\s++)?Tool-Data[\\s>/\\[]")
            .or(Format::hasDinCodes)),
    HEIDENHAIN(HeidenhainTable::startsLikeOne),
    G10(text -> !isMarkup(text) && G10Program.startsLikeOne(text)),
    LINUXCNC(text -> !isMarkup(text) && LinuxCncTable.startsLikeOne(text)),
    CSV(text -> !isMarkup(text) && CsvTable.startsLikeOne(text));

    private static final int ROWS_ABOVE_CODES = 10;

    @SuppressWarnings("ImmutableEnumChecker") // These have no state.
    private final Predicate<String> fits;

    Format(Predicate<String> fits) {
        this.fits = fits;
    }

    /** By the first bytes of a file; empty if it is none of these. */
    public static Optional<Format> of(byte[] head) {
        String raw = new String(head, StandardCharsets.ISO_8859_1);
        if (raw.startsWith("PK\3\4")) {
            return raw.contains("tools.json")
                    ? Optional.of(FUSION)
                    : raw.contains("xl/work") || raw.contains("opendocument") ? Optional.empty() : Optional.of(GTC);
        }
        String text = SourceText.decode(head).replace("\0", "");
        return Stream.of(values()).filter(format -> format.fits.test(text)).findFirst();
    }

    private static Predicate<String> starts(String pattern) {
        return text -> Pattern.compile(pattern).matcher(text).lookingAt();
    }

    private static boolean isMarkup(String text) {
        String start = text.stripLeading();
        return start.startsWith("<") || start.startsWith("{");
    }

    /** NSM is the code of a tool's class, and J21 that of its order number. */
    private static boolean hasDinCodes(String text) {
        Predicate<String> codes = Pattern.compile("(?i)(?:^|[;,\\t])[ \"]*+(?:NSM|J21)[ \"]*+(?:$|[;,\\t])")
                .asPredicate();
        return !isMarkup(text) && text.lines().limit(ROWS_ABOVE_CODES).anyMatch(codes);
    }
}
