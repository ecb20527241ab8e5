package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.layout.JsonLayout;
import io.github.mtassets.xml.internal.write.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of an object, ready to be printed. Elements that have the same fields in the same order share one. */
final class Plan {
    /** Unguarded, which is safe because all fields are final. */
    private static final @Nullable Plan[] RECENT = new Plan[512];

    /** One key with its entries, from one place among the indices to another. A shared plan has the key printed. */
    static final class Run {
        final Members.Role role;
        final String key;
        final char @Nullable [] printedKey;
        final JsonLayout childLayout;
        final int from;
        final int to;

        Run(Members.Entry entry, JsonLayout parent, boolean shared, int from, int to) {
            this.role = entry.role();
            this.key = entry.key();
            this.printedKey = shared ? JsonPrinter.printedKey(key) : null;
            this.childLayout = role == Members.Role.CHILD ? parent.child(key) : parent;
            this.from = from;
            this.to = to;
        }
    }

    final JsonLayout layout;
    final boolean verbatim;
    final Run[] runs;

    /** Of each entry's attribute or child in the element. */
    final int[] indices;

    private final int kind;
    private final String[] names;

    Plan(List<Members.Entry> entries, JsonLayout layout, boolean verbatim, int kind, String... names) {
        this.layout = layout;
        this.verbatim = verbatim;
        this.kind = kind;
        this.names = names;
        this.indices = new int[entries.size()];
        List<Run> all = new ArrayList<>();
        for (int from = 0, to = 1; to <= entries.size(); to++) {
            Members.Entry last = entries.get(to - 1);
            indices[to - 1] = last.index();
            if (to == entries.size()
                    || entries.get(to).role() != last.role()
                    || !entries.get(to).key().equals(last.key())) {
                all.add(new Run(last, layout, names.length > 0, from, to));
                from = to;
            }
        }
        this.runs = all.toArray(new Run[0]);
    }

    /** The scratch array takes the names, and so limits how many a shared plan has. */
    static Plan of(Element element, JsonLayout layout, boolean verbatim, boolean version2, String[] scratch) {
        int attributes = element.attributeCount();
        int count = attributes + element.childCount();
        boolean shared =
                !verbatim && count <= scratch.length && !layout.isNode() && layout.style() != JsonLayout.Style.TABLE;
        int kind = 4 * attributes
                + (version2 ? 2 : 0)
                + (shared && element.textMember() != null && Members.hasText(element) ? 1 : 0);
        int hash = 31 * layout.hashCode() + kind;
        for (int i = 0; shared && i < count; i++) {
            shared = i < attributes ? element.attributeMember(i) != null : element.childPlace(i - attributes) != null;
            if (shared) {
                scratch[i] = i < attributes
                        ? element.attributeName(i)
                        : Objects.requireNonNull(element.childName(i - attributes));
                shared = i >= attributes || !layout.mayPassOver(scratch[i]);
                hash = 31 * hash + scratch[i].hashCode();
            }
        }
        int index = (hash ^ hash >>> 9) & (RECENT.length - 1);
        Plan plan = shared ? RECENT[index] : null;
        if (plan == null || !plan.layout.equals(layout) || plan.kind != kind || !plan.hasNames(scratch, count)) {
            plan = new Plan(
                    new Members(element, layout, verbatim, version2).entries,
                    layout,
                    verbatim,
                    kind,
                    Arrays.copyOf(scratch, shared ? count : 0));
            if (shared) {
                RECENT[index] = plan;
            }
        }
        return plan;
    }

    private boolean hasNames(String[] others, int count) {
        boolean same = names.length == count;
        for (int i = 0; same && i < count; i++) {
            same = names[i].equals(others[i]);
        }
        return same;
    }
}
