package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.layout.JsonLayout;
import io.github.mtassets.json.internal.layout.Keys;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.xml.internal.write.Element;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Settles the keys of one element's object, and their order, as the agent does. Where the agent's shape would lose
 * something, children go into a {@code list} in their order, which any element may have.
 */
final class Members {
    /** What stands under a key, in the order of an object that is not sorted. */
    enum Role {
        TEXT,
        INNER_XML,
        TABLE_ENTRY,
        CHILD,
        LISTED,
        ATTRIBUTE
    }

    /** An attribute or a child by its index, or the text. Neighbours of one role and key make one member of the object. */
    record Entry(Role role, Label label, int index) {}

    private static final Comparator<Entry> BY_ROLE =
            Comparator.comparing(Entry::role).thenComparing(Entry::label);
    private static final int FEW = 16;

    final Element element;
    final JsonLayout layout;
    final boolean verbatim;
    private final boolean version2;
    private Entry[] entries;
    private int size;

    /** The keys of the children that are nodes, which an attribute could have too. */
    private Set<String> taken = Set.of();

    Members(Element element, JsonLayout layout, boolean verbatim, boolean version2) {
        this.element = element;
        this.layout = layout;
        this.verbatim = verbatim;
        this.version2 = version2;
        this.entries = new Entry[2 + element.attributeCount() + (layout.hasRawValue() ? 0 : element.childCount())];
        if (layout.hasRawValue()) {
            if (element.childCount() > 0) {
                add(Role.INNER_XML, Label.VALUE, 0);
            }
        } else if (!hasChildren(element)) {
            addText();
        } else if (layout.isNode()) {
            addNodes();
        } else if (verbatim) {
            addListed(true);
        } else {
            addText();
            addFields();
        }
        int firstAttribute = size;
        for (int i = 0; i < element.attributeCount(); i++) {
            String name = element.attributeName(i);
            boolean usual = element.attributeMember(i) != null && !layout.isNode() && !layout.mayPassOver(name);
            boolean plain = !taken.contains(name) && (usual || layout.isPlainAttribute(name, element.attributeText(i)));
            add(Role.ATTRIBUTE, Label.of(plain ? name : Keys.ATTRIBUTE_MARK + name), i);
        }
        // The keys of a node's children keep their order, and the members of a list come first.
        sort(layout.isNode() ? firstAttribute : 0, layout.style() == JsonLayout.Style.LIST);
    }

    int size() {
        return size;
    }

    Entry get(int index) {
        return entries[index];
    }

    /** The end of the entries that make one member with the first. */
    int endOfMember(int first) {
        int end = first + 1;
        while (end < size
                && entries[end].role() == entries[first].role()
                && entries[end].label().key.equals(entries[first].label().key)) {
            end++;
        }
        return end;
    }

    void add(Role role, Label label, int index) {
        entries[size++] = new Entry(role, label, index);
    }

    void sort(Comparator<Entry> order) {
        Arrays.sort(entries, 0, size, order);
    }

    /** Stable. Entries are added in the order of their roles, except for the children that go into a list. */
    private void sort(int from, boolean byRole) {
        if (size - from > FEW) {
            Arrays.sort(entries, from, size, byRole ? BY_ROLE : Members::byKey);
            return;
        }
        for (int i = from + 1; i < size; i++) {
            Entry entry = entries[i];
            int at = i;
            for (;
                    at > from
                            && (byRole && entries[at - 1].role() != entry.role()
                                            ? entries[at - 1].role().compareTo(entry.role())
                                            : byKey(entries[at - 1], entry))
                                    > 0;
                    at--) {
                entries[at] = entries[at - 1];
            }
            entries[at] = entry;
        }
    }

    private static int byKey(Entry a, Entry b) {
        int order = a.label().compareTo(b.label());
        return order != 0 ? order : a.role().compareTo(b.role());
    }

    private void addText() {
        Member member = element.textMember();
        if ((member != null && member.kind() == Kind.DECIMAL) || !text(element).isEmpty()) {
            add(Role.TEXT, Label.VALUE, 0);
        }
    }

    private void addListed(boolean withTexts) {
        for (int i = 0; i < element.childCount(); i++) {
            if (withTexts || element.childText(i) == null) {
                add(Role.LISTED, Label.LIST, i);
            }
        }
    }

    /** The children of a model object or a wrapper, among which only the order within one name counts. */
    private void addFields() {
        if (layout.style() == JsonLayout.Style.LIST && !version2) {
            addListed(false);
            return;
        }
        boolean table = layout.style() == JsonLayout.Style.TABLE && TableEncoder.fits(element);
        int first = size;
        boolean nodes = false;
        for (int i = 0; i < element.childCount(); i++) {
            String name = element.childName(i);
            boolean field = element.childPlace(i) != null;
            nodes |= !field;
            if (name == null) {
                continue;
            }
            if (Keys.isReserved(name) || (!field && !layout.child(name).isNode())) {
                add(Role.LISTED, Label.LIST, i);
            } else if (field && table) {
                add(Role.TABLE_ENTRY, Label.VALUE, i);
            } else {
                add(Role.CHILD, Label.of(name), i);
            }
        }
        if (nodes) {
            listAmbiguous(first);
        }
    }

    /** A local name may come with several prefixes. Those may mean one namespace, and then their order counts. */
    private void listAmbiguous(int first) {
        Set<String> ambiguous = new HashSet<>();
        Map<String, String> names = new HashMap<>();
        for (int i = first; i < size; i++) {
            String name = entries[i].label().key;
            if (entries[i].role() == Role.CHILD
                    && layout.child(name).isNode()
                    && !names.computeIfAbsent(Keys.localName(name), local -> name)
                            .equals(name)) {
                ambiguous.add(Keys.localName(name));
            }
        }
        taken = new HashSet<>();
        for (int i = first; i < size; i++) {
            int child = entries[i].index();
            if (element.childPlace(child) == null && ambiguous.contains(Keys.localName(entries[i].label().key))) {
                entries[i] = new Entry(Role.LISTED, Label.LIST, child);
            } else if (Keys.looksLikeAttribute(entries[i].label().key)) {
                taken.add(entries[i].label().key);
            }
        }
    }

    /** The children of a node, whose whole order counts. The keys carry it, unless one would be needed twice. */
    private void addNodes() {
        boolean mixed = !text(element).isEmpty();
        boolean keyed = !mixed;
        Set<String> keys = new HashSet<>();
        for (int i = 0; keyed && i < element.childCount(); i++) {
            if (element.childText(i) == null) {
                Element child = element.child(i);
                boolean listed = layout.style() == JsonLayout.Style.LIST_NODE && !version2 && isStructured(child);
                Label label = listed ? Label.LIST : Label.of(child.name());
                keyed = !Keys.isReserved(child.name())
                        && (keys.add(label.key) || entries[size - 1].label().key.equals(label.key));
                add(listed ? Role.LISTED : Role.CHILD, label, i);
            }
        }
        if (keyed) {
            taken = keys;
        } else {
            size = 0;
            addListed(mixed);
        }
    }

    static boolean hasChildren(Element element) {
        for (int i = 0; i < element.childCount(); i++) {
            if (element.childText(i) == null) {
                return true;
            }
        }
        return false;
    }

    static boolean isTextOnly(Element element) {
        return element.attributeCount() == 0 && !hasChildren(element);
    }

    static boolean isStructured(Element element) {
        return !isTextOnly(element) || text(element).isEmpty();
    }

    /** An element's own text; none if that is only the white space between children. */
    static String text(Element element) {
        String field = Objects.requireNonNullElse(element.text(), "");
        if (element.childCount() == 0 || (!element.isVerbatim() && !element.isFree() && field.isEmpty())) {
            return field;
        }
        StringBuilder text = new StringBuilder(field);
        for (int i = 0; i < element.childCount(); i++) {
            text.append(Objects.requireNonNullElse(element.childText(i), ""));
        }
        return Text.isBlank(text) && hasChildren(element) ? "" : text.toString();
    }
}
