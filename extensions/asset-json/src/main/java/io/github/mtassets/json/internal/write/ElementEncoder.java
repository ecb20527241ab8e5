package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.form.Form;
import io.github.mtassets.json.internal.form.Keys;
import io.github.mtassets.json.internal.text.JsonValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Shapes an element as the agent does. Where that shape would lose something, the children go into a {@code list} in
 * their order, which any element may have.
 */
final class ElementEncoder {
    /** The agent sorts by its own names for these keys. */
    private static final Comparator<JsonValue> AGENT_ORDER = Comparator.comparing(
            member -> Keys.isReserved(member.key()) ? member.key().toUpperCase(Locale.ROOT) : member.key());

    private final boolean version2;

    ElementEncoder(boolean version2) {
        this.version2 = version2;
    }

    /** The object for an asset or for the document. */
    JsonValue encode(Element root, Form form) {
        List<Map.Entry<Element, Form>> parents = new ArrayList<>(List.of(Map.entry(root, form)));
        for (int i = 0; i < parents.size(); i++) {
            Form parent = parents.get(i).getValue();
            for (Element child : parent.hasRawValue()
                    ? List.<Element>of()
                    : parents.get(i).getKey().children()) {
                if (child.hasChildren()) {
                    parents.add(Map.entry(child, parent.child(child.name)));
                }
            }
        }
        // From the inside out, since recursion would not survive the deepest nesting that a reader can allow.
        for (int i = parents.size() - 1; i > 0; i--) {
            parents.get(i).getKey().encoded =
                    object(parents.get(i).getKey(), parents.get(i).getValue());
        }
        return object(root, form);
    }

    /** The element's value: a scalar or an array where the agent has one, and else an object. */
    private JsonValue value(Element element, Form form, Form parent) {
        if (element.isTextOnly() && element.name.equals(parent.childOfScalar(element.name))) {
            boolean scalar = form.isNode()
                    ? !element.content.isEmpty()
                    : form.style() == Form.Style.SCALAR || form.style() == Form.Style.PROSE;
            if (scalar) {
                return text(element, form);
            }
        }
        JsonValue object = element.encoded != null ? element.encoded : object(element, form);
        JsonValue list = object.only();
        if (version2 || list == null || !list.key().equals(Keys.LIST) || !list.isArray()) {
            return object;
        }
        boolean bare = form.isNode()
                ? form.style() == Form.Style.LIST_NODE && Keys.isListOfChildren(list)
                : form.style() == Form.Style.LIST && !element.verbatim;
        return bare ? list.copy() : object;
    }

    private JsonValue object(Element element, Form form) {
        List<JsonValue> members = new ArrayList<>();
        if (form.hasRawValue()) {
            addRaw(element, members);
        } else if (!element.hasChildren()) {
            addText(element, form, members);
        } else if (form.isNode()) {
            addNodes(element, form, members);
        } else if (element.verbatim) {
            members.add(list(element.content, form));
        } else {
            addText(element, form, members);
            addFields(element.children(), form, members);
        }
        List<JsonValue> attributes = attributes(element, form, members);
        // The keys of a node's children keep their order, and the members of a list come first.
        boolean sorted = !form.isNode() && form.style() != Form.Style.LIST;
        attributes.sort(AGENT_ORDER);
        members.addAll(attributes);
        if (sorted) {
            members.sort(AGENT_ORDER);
        }
        JsonValue object = JsonValue.object();
        members.forEach(object::add);
        return object;
    }

    private static List<JsonValue> attributes(Element element, Form form, List<JsonValue> members) {
        Set<String> taken = new HashSet<>();
        members.forEach(member -> taken.add(member.key()));
        List<JsonValue> attributes = new ArrayList<>();
        for (Element.Attribute attribute : element.attributes) {
            String name = attribute.name();
            boolean plain = !Keys.isReserved(name)
                    && !taken.contains(name)
                    && form.childOfScalar(name) == null
                    && !form.passesOver(name, attribute.value());
            attributes.add(Scalars.of(attribute.value(), element.verbatim ? null : form.attributeMember(name))
                    .under(plain ? name : Keys.ATTRIBUTE_MARK + name));
        }
        return attributes;
    }

    private static JsonValue text(Element element, Form form) {
        if (form.isNode() && form.isVector()) {
            return Scalars.exactVector(element.text());
        }
        return Scalars.of(element.text(), element.verbatim ? null : form.textMember());
    }

    private static void addText(Element element, Form form, List<JsonValue> members) {
        if (!element.text().isEmpty()) {
            members.add(text(element, form).under(Keys.VALUE));
        }
    }

    private static void addRaw(Element element, List<JsonValue> members) {
        if (!element.content.isEmpty()) {
            members.add(JsonValue.string(element.innerXml()).under(Keys.VALUE));
        }
    }

    /** The children of a model object or a wrapper, among which only the order within one name counts. */
    private void addFields(List<Element> children, Form form, List<JsonValue> members) {
        boolean list = form.style() == Form.Style.LIST;
        if (list && !version2) {
            members.add(list(children, form));
            return;
        }
        Map<String, List<Element>> byName = new TreeMap<>();
        List<Element> listed = new ArrayList<>();
        Set<String> ambiguous = ambiguousNames(children, form);
        for (Element child : children) {
            boolean mayBeMistaken = !form.child(child.name).isNode() || ambiguous.contains(Keys.localName(child.name));
            if (Keys.isReserved(child.name) || (child.verbatim && mayBeMistaken)) {
                listed.add(child);
            } else {
                byName.computeIfAbsent(child.name, name -> new ArrayList<>()).add(child);
            }
        }
        for (List<Element> group : byName.values()) {
            boolean entries = form.style() == Form.Style.TABLE && !group.get(0).verbatim;
            JsonValue table = entries ? TableEncoder.encode(group) : null;
            members.add(table != null ? table.under(Keys.VALUE) : group(group, form, list));
        }
        if (!listed.isEmpty()) {
            members.add(list(listed, form));
        }
    }

    /** The local names that come with several prefixes. Those may mean one namespace, and then their order counts. */
    private static Set<String> ambiguousNames(List<Element> children, Form form) {
        Map<String, String> names = new HashMap<>();
        Set<String> ambiguous = new HashSet<>();
        for (Element child : children) {
            String local = Keys.localName(child.name);
            if (form.child(child.name).isNode()
                    && !names.computeIfAbsent(local, key -> child.name).equals(child.name)) {
                ambiguous.add(local);
            }
        }
        return ambiguous;
    }

    /** The children of a node, whose whole order counts. The keys carry it, unless one would be needed twice. */
    private void addNodes(Element element, Form form, List<JsonValue> members) {
        boolean lists = form.style() == Form.Style.LIST_NODE;
        Map<String, List<Element>> runs = new LinkedHashMap<>();
        boolean keyed = element.text().isEmpty();
        String previous = "";
        for (Element child : element.children()) {
            String key = lists && !version2 && isStructured(child) ? Keys.LIST : child.name;
            keyed &= !Keys.isReserved(child.name) && (key.equals(previous) || !runs.containsKey(key));
            runs.computeIfAbsent(key, name -> new ArrayList<>()).add(child);
            previous = key;
        }
        if (!keyed) {
            members.add(list(element.text().isEmpty() ? element.children() : element.content, form));
            return;
        }
        for (Map.Entry<String, List<Element>> run : runs.entrySet()) {
            List<Element> group = run.getValue();
            members.add(
                    run.getKey().equals(Keys.LIST)
                            ? list(group, form)
                            : group(group, form, lists && isStructured(group.get(0))));
        }
    }

    private static boolean isStructured(Element element) {
        return !element.isTextOnly() || element.content.isEmpty();
    }

    /** The value under the key of elements that have one name. */
    private JsonValue group(List<Element> group, Form parent, boolean alwaysArray) {
        String name = group.get(0).name;
        Form form = parent.child(name);
        // An array in the place of a wrapper would be read as its list.
        if (group.size() == 1 && !form.isRepeated() && (!alwaysArray || form.style() == Form.Style.LIST)) {
            return value(group.get(0), form, parent).under(name);
        }
        JsonValue array = JsonValue.array().under(name);
        for (Element element : group) {
            array.add(value(element, form, parent));
        }
        if (group.size() > 1 && form.isNode() && Keys.isListOfChildren(array)) {
            // An empty text keeps these elements from being read as the children of one.
            Objects.requireNonNull(array.first()).add(JsonValue.string("").under(Keys.VALUE));
        }
        return array;
    }

    /** Elements and texts in their order, each element in an object of its own. */
    JsonValue list(List<?> content, Form parent) {
        JsonValue list = JsonValue.array().under(Keys.LIST);
        for (Object item : content) {
            list.add(
                    item instanceof Element child
                            ? JsonValue.object()
                                    .add(value(child, parent.child(child.name), parent)
                                            .under(child.name))
                            : JsonValue.string((String) item));
        }
        return list;
    }
}
