package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Readiness;
import java.util.Locale;

/** The state of a tool as the page shows it, worst first. Each has a shape and a word as well as a colour. */
enum Mark {
    UNUSABLE("Unusable"),
    UNKNOWN("Not known"),
    WARNING("Life warning"),
    READY("Ready"),
    REMOVED("Removed");

    private final String word;

    Mark(String word) {
        this.word = word;
    }

    /** The key by which the page's script sorts. */
    @SuppressWarnings("EnumOrdinal")
    int rank() {
        return ordinal();
    }

    static Mark of(CuttingTool tool, Readiness readiness) {
        if (tool.isRemoved()) {
            return REMOVED;
        }
        if (readiness.isReady()) {
            return tool.isLifeAtWarning() ? WARNING : READY;
        }
        return readiness.isUnusable() ? UNUSABLE : UNKNOWN;
    }

    String word() {
        return word;
    }

    /** Its class in the style sheet, and the name of its shape. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Tag badge() {
        return tag("span", "badge " + key()).add(Parts.icon(key())).text(word);
    }
}
