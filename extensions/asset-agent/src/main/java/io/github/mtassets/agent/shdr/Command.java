package io.github.mtassets.agent.shdr;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An asset command, read up to its name.
 *
 * @param device the name before a colon, by which agents up to 1.6 choose the device; empty if there is none
 * @param rest the fields after the name
 */
record Command(Line line, Fields.Field time, String device, Name name, Fields rest) {
    static final String MULTILINE = "--multiline--";

    /** The four commands. */
    enum Name {
        ASSET,
        UPDATE_ASSET,
        REMOVE_ASSET,
        REMOVE_ALL_ASSETS;

        String word() {
            return "@" + name() + "@";
        }
    }

    private static final List<Name> NAMES = List.of(Name.values());

    /** The command on a line; null if the line is anything else. */
    static @Nullable Command of(Line line) {
        if (line.text().indexOf('@') < 0 || line.text().startsWith("*")) {
            return null;
        }
        Fields fields = new Fields(line);
        Fields.Field time = fields.next();
        String word = fields.next().text();
        int colon = word.lastIndexOf(':');
        String bare = word.substring(colon + 1);
        return NAMES.stream()
                .filter(name -> name.word().equals(bare))
                .findFirst()
                .map(name -> new Command(line, time, word.substring(0, Math.max(0, colon)), name, fields))
                .orElse(null);
    }

    /** Whether a line that is no command has the name of one as some field, and so was probably meant as one. */
    static boolean isMisplacedIn(Line line) {
        String text = line.text();
        return text.indexOf('@') >= 0
                && NAMES.stream()
                        .anyMatch(name -> text.startsWith(name.word() + "|") || text.contains("|" + name.word() + "|"));
    }
}
