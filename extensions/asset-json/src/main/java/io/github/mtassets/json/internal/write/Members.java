package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.layout.JsonLayout;
import io.github.mtassets.json.internal.layout.Keys;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.xml.internal.write.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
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
    record Entry(Role role, String key, int index) {}

    private static final Comparator<Entry> BY_KEY =
            Comparator.comparing((Entry entry) -> agentsKey(entry.key())).thenComparing(Entry::role);
    private static final Comparator<Entry> BY_ROLE =
            Comparator.comparing(Entry::role).thenComparing(BY_KEY);

    final List<Entry> entries = new ArrayList<>();
    private final Element element;
    private final JsonLayout layout;
    private final boolean version2;

    /** The keys of the children that are nodes, which an attribute could have too. */
    private Set<String> taken = Set.of();

    Members(Element element, JsonLayout layout, boolean verbatim, boolean version2) {
        this.element = element;
        this.layout = layout;
        this.version2 = version2;
        if (layout.hasRawValue()) {
            if (element.childCount() > 0) {
                add(Role.INNER_XML, Keys.VALUE, 0);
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
        int firstAttribute = entries.size();
        for (int i = 0; i < element.attributeCount(); i++) {
            String name = element.attributeName(i);
            boolean plain = !taken.contains(name) && layout.isPlainAttribute(name, element.attributeText(i));
            add(Role.ATTRIBUTE, plain ? name : Keys.ATTRIBUTE_MARK + name, i);
        }
        // The keys of a node's children keep their order, and the members of a list come first.
        entries.subList(layout.isNode() ? firstAttribute : 0, entries.size())
                .sort(layout.style() == JsonLayout.Style.LIST ? BY_ROLE : BY_KEY);
    }

    /** The agent sorts by its own names for the text and the list. */
    static String agentsKey(String key) {
        return key.equals(Keys.VALUE) ? "VALUE" : key.equals(Keys.LIST) ? "LIST" : key;
    }

    void add(Role role, String key, int index) {
        entries.add(new Entry(role, key, index));
    }

    private void addText() {
        if (hasText(element)) {
            add(Role.TEXT, Keys.VALUE, 0);
        }
    }

    static boolean hasText(Element element) {
        Member member = element.textMember();
        return (member != null && member.kind() == Kind.DECIMAL)
                || !text(element).isEmpty();
    }

    private void addListed(boolean withTexts) {
        for (int i = 0; i < element.childCount(); i++) {
            if (withTexts || element.childText(i) == null) {
                add(Role.LISTED, Keys.LIST, i);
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
        boolean nodes = false;
        for (int i = 0; i < element.childCount(); i++) {
            String name = element.childName(i);
            boolean field = element.childPlace(i) != null;
            nodes |= !field;
            if (name == null) {
                continue;
            }
            if (Keys.isReserved(name) || (!field && !layout.child(name).isNode())) {
                add(Role.LISTED, Keys.LIST, i);
            } else if (field && table) {
                add(Role.TABLE_ENTRY, Keys.VALUE, i);
            } else {
                add(Role.CHILD, name, i);
            }
        }
        if (nodes) {
            listAmbiguous();
        }
    }

    /** A local name may come with several prefixes. Those may mean one namespace, and then their order counts. */
    private void listAmbiguous() {
        Set<String> ambiguous = new HashSet<>();
        Map<String, String> names = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            String name = entries.get(i).key();
            if (entries.get(i).role() == Role.CHILD
                    && layout.child(name).isNode()
                    && !names.computeIfAbsent(Keys.localName(name), local -> name)
                            .equals(name)) {
                ambiguous.add(Keys.localName(name));
            }
        }
        taken = new HashSet<>();
        for (int i = 0; i < entries.size(); i++) {
            int child = entries.get(i).index();
            if (entries.get(i).role() == Role.CHILD
                    && element.childPlace(child) == null
                    && ambiguous.contains(Keys.localName(entries.get(i).key()))) {
                entries.set(i, new Entry(Role.LISTED, Keys.LIST, child));
            } else if (Keys.looksLikeAttribute(entries.get(i).key())) {
                taken.add(entries.get(i).key());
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
                String key = listed ? Keys.LIST : child.name();
                keyed = !Keys.isReserved(child.name())
                        && (keys.add(key)
                                || entries.get(entries.size() - 1).key().equals(key));
                add(listed ? Role.LISTED : Role.CHILD, key, i);
            }
        }
        if (keyed) {
            taken = keys;
        } else {
            entries.clear();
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
