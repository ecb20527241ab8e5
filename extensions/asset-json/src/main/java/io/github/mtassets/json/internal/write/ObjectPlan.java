package io.github.mtassets.json.internal.write;

import com.fasterxml.jackson.core.io.SerializedString;
import io.github.mtassets.json.internal.layout.JsonLayout;
import io.github.mtassets.xml.internal.write.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of an object, ready to be printed. Elements that have the same fields in the same order share one. */
final class ObjectPlan {
    /** Unguarded, which is safe because all fields are final. */
    private static final @Nullable ObjectPlan[] RECENT = new ObjectPlan[1024];

    private static final int MOST_SHARED_NAMES = 64;

    /** One key with its entries, from one place among the indices to another. */
    static final class Run {
        final Members.Role role;
        /** An XML name, which needs no escapes. */
        final SerializedString key;

        final JsonLayout childLayout;

        final int from;
        final int to;

        Run(Members.Entry entry, JsonLayout parent, int from, int to) {
            this.role = entry.role();
            this.key = new SerializedString(entry.key());
            this.childLayout = role == Members.Role.CHILD ? parent.child(entry.key()) : parent;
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

    ObjectPlan(List<Members.Entry> entries, JsonLayout layout, boolean verbatim, int kind, String... names) {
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
                all.add(new Run(last, layout, from, to));
                from = to;
            }
        }
        this.runs = all.toArray(new Run[0]);
    }

    static ObjectPlan of(Element element, JsonLayout layout, boolean verbatim, boolean version2) {
        int count = element.attributeCount() + element.childCount();
        if (verbatim || count > MOST_SHARED_NAMES || layout.isNode() || layout.style() == JsonLayout.Style.TABLE) {
            return new ObjectPlan(new Members(element, layout, verbatim, version2).entries, layout, verbatim, 0);
        }
        int kind = 4 * element.attributeCount()
                + (version2 ? 2 : 0)
                + (element.textMember() != null && Members.hasText(element) ? 1 : 0);
        int hash = 31 * (31 * layout.hashCode() + kind) + count;
        // The last plan of this size is tried before the names are hashed.
        int last = hash & (RECENT.length - 1);
        ObjectPlan plan = RECENT[last];
        if (plan != null && plan.suits(element, layout, kind)) {
            return plan;
        }
        String[] names = new String[count];
        boolean shared = true;
        for (int i = 0; i < count; i++) {
            names[i] = fieldName(element, i);
            shared &= !names[i].isEmpty() && !layout.mayPassOver(names[i]);
            hash = 31 * hash + names[i].hashCode();
        }
        int index = (hash ^ hash >>> 9) & (RECENT.length - 1);
        plan = RECENT[index];
        if (plan == null || !plan.suits(element, layout, kind)) {
            plan = new ObjectPlan(
                    new Members(element, layout, false, version2).entries,
                    layout,
                    false,
                    kind,
                    shared ? names : new String[0]);
        }
        if (shared) {
            RECENT[index] = plan;
            RECENT[last] = plan;
        }
        return plan;
    }

    /** Of an attribute, or else of a child; empty unless that is a field. */
    private static String fieldName(Element element, int index) {
        int child = index - element.attributeCount();
        if (child < 0) {
            return element.attributeMember(index) == null ? "" : element.attributeName(index);
        }
        return element.childPlace(child) == null ? "" : Objects.requireNonNull(element.childName(child));
    }

    private boolean suits(Element element, JsonLayout otherLayout, int otherKind) {
        boolean same = layout.equals(otherLayout)
                && kind == otherKind
                && names.length == element.attributeCount() + element.childCount();
        for (int i = 0; same && i < names.length; i++) {
            same = names[i].equals(fieldName(element, i));
        }
        return same;
    }
}
