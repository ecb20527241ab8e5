package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Readiness;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The state of a tool as the page shows it, worst first. Each has a shape and a word as well as a colour. */
enum Mark {
    UNUSABLE("Unusable"),
    UNKNOWN("Not known"),
    WARNING("Life warning"),
    READY("Ready"),
    REMOVED("Removed");

    static final String FAULT_OF_PLACE = "Check place";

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

    /** It stands beside a state, and never in its place. */
    static Tag faultOfPlace() {
        return tag("span", "badge unusable").add(Parts.icon("collision")).text(FAULT_OF_PLACE);
    }

    /** How many tools have each badge. */
    static Tag tally(List<ShownTool> tools, String classes) {
        return tag("ul", classes)
                .add(counted(tools, ShownTool::hasFaultOfPlace, faultOfPlace()))
                .add(Stream.of(values()).map(mark -> counted(tools, shown -> shown.mark() == mark, mark.badge())));
    }

    private static Tag counted(List<ShownTool> tools, Predicate<ShownTool> counts, Tag badge) {
        long count = tools.stream().filter(counts).count();
        return count == 0
                ? Tag.fragment()
                : tag("li").add(tag("b").text(String.format(Locale.ROOT, "%,d ", count)), badge);
    }

    /** Such as "2 unusable, 1 not known". */
    static String count(List<ShownTool> tools) {
        return tools.stream()
                .collect(Collectors.groupingBy(ShownTool::mark, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(each -> String.format(
                        Locale.ROOT,
                        "%,d %s",
                        each.getValue(),
                        each.getKey().word.toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining(", "));
    }
}
