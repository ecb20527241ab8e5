package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.layout.JsonLayout;
import io.github.mtassets.json.internal.layout.JsonLayout.Style;
import io.github.mtassets.json.internal.layout.Keys;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.xml.internal.print.XmlPrinter;
import io.github.mtassets.xml.internal.write.Element;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;

/** Prints elements in the agent's shapes, as the walker lays them out. */
final class ElementEncoder {
    private static final List<String> HEADER_ORDER = List.of(
            "version",
            "creationTime",
            "testIndicator",
            "instanceId",
            "sender",
            Keys.SCHEMA_VERSION,
            "deviceModelChangeTime",
            "assetBufferSize",
            "assetCount",
            "validation");

    final JsonPrinter printer;
    private final boolean version2;
    private String schemaVersion = "";

    ElementEncoder(JsonPrinter printer, boolean version2) {
        this.printer = printer;
        this.version2 = version2;
    }

    /** Prints the object of an asset or of another model part. */
    void part(Element part, JsonLayout layout) throws IOException {
        boolean verbatim = part.isVerbatim();
        for (int i = 0; i < part.attributeCount(); i++) {
            // A vendor's type may have the name of a standard one.
            verbatim |= part.attributeName(i).equals("xmlns");
        }
        object(new Members(part, layout, verbatim, version2), false);
    }

    /** Prints an object that has the asset under the name of its type. */
    void namedAsset(Element asset) throws IOException {
        printer.open('{');
        printer.key(Label.of(asset.name()));
        part(asset, JsonLayout.ofAsset(asset.name()));
        printer.close('}');
    }

    void header(Element header, String version) throws IOException {
        schemaVersion = version;
        Members members = new Members(header, JsonLayout.DOCUMENT.child(Keys.HEADER), false, version2);
        members.add(Members.Role.ATTRIBUTE, Label.of(Keys.SCHEMA_VERSION), -1);
        members.sort(Comparator.comparing(entry -> HEADER_ORDER.indexOf(entry.label().key), Integer::compareUnsigned));
        object(members, false);
    }

    /** Prints an item of a list: an object that has the element under its name. */
    void named(Element element, JsonLayout parent) throws IOException {
        printer.open('{');
        printer.key(Label.of(element.name()));
        value(element, parent.child(element.name()), parent, false);
        printer.close('}');
    }

    /** Prints a scalar or an array where the agent has one, and else an object. */
    private void value(Element element, JsonLayout layout, JsonLayout parent, boolean withEmptyText)
            throws IOException {
        if (isScalar(element, layout, parent)) {
            text(element, layout, element.isVerbatim());
            return;
        }
        Members members = new Members(element, layout, element.isVerbatim(), version2);
        if (!version2 && isBareList(members)) {
            list(members, 0, members.size());
        } else {
            object(members, withEmptyText);
        }
    }

    private static boolean isScalar(Element element, JsonLayout layout, JsonLayout parent) {
        return (layout.isNode() || layout.style() == Style.SCALAR || layout.style() == Style.PROSE)
                && Members.isTextOnly(element)
                && element.name().equals(parent.childOfScalar(element.name()))
                && !(layout.isNode() && Members.isStructured(element));
    }

    /** A node's list needs no object around it only if it cannot be taken for several elements of the node's name. */
    private static boolean isBareList(Members members) {
        JsonLayout layout = members.layout;
        boolean bare = members.size() > 0
                && (layout.style() == Style.LIST_NODE || (layout.style() == Style.LIST && !members.verbatim));
        for (int i = 0; bare && i < members.size(); i++) {
            Members.Entry entry = members.get(i);
            bare = entry.role() == Members.Role.LISTED;
            if (bare && layout.isNode()) {
                bare = members.element.childText(entry.index()) == null
                        && isPlainMember(members.element.child(entry.index()), layout);
            }
        }
        return bare;
    }

    private static boolean isPlainMember(Element child, JsonLayout parent) {
        return !Keys.isReserved(child.name()) && !isScalar(child, parent.child(child.name()), parent);
    }

    private void object(Members members, boolean withEmptyText) throws IOException {
        Element element = members.element;
        printer.open('{');
        for (int from = 0, to; from < members.size(); from = to) {
            Members.Entry entry = members.get(from);
            to = entry.role() == Members.Role.ATTRIBUTE ? from + 1 : members.endOfMember(from);
            printer.key(entry.label());
            switch (entry.role()) {
                case ATTRIBUTE -> attribute(members, entry.index());
                case TEXT -> text(element, members.layout, members.verbatim);
                case CHILD -> group(members, from, to);
                case LISTED -> list(members, from, to);
                case TABLE_ENTRY -> TableEncoder.print(element, printer);
                case INNER_XML -> printer.string(innerXml(element));
            }
        }
        if (withEmptyText) {
            printer.key(Label.VALUE).string("");
        }
        printer.close('}');
    }

    private void attribute(Members members, int index) throws IOException {
        Element element = members.element;
        Member field = index < 0 || members.verbatim || members.layout.isNode() ? null : element.attributeMember(index);
        if (field != null) {
            Scalars.print(field, element.attributeSlot(index), element.dialect(), printer);
        } else {
            printer.string(index < 0 ? schemaVersion : element.attributeText(index));
        }
    }

    private void text(Element element, JsonLayout layout, boolean verbatim) throws IOException {
        Member field = element.textMember();
        Object slot = element.textSlot();
        if (field != null && slot != null && !verbatim && !layout.isNode()) {
            Scalars.print(field, slot, element.dialect(), printer);
        } else if (layout.isNode() && layout.isVector()) {
            Scalars.printVector(Members.text(element), null, printer);
        } else {
            printer.string(Members.text(element));
        }
    }

    private static String innerXml(Element element) throws IOException {
        StringWriter xml = new StringWriter();
        XmlPrinter inner = new XmlPrinter(xml, false, false);
        element.writeContentTo(inner);
        inner.finish();
        return xml.toString();
    }

    /** Prints the children that have one name. */
    private void group(Members members, int from, int to) throws IOException {
        JsonLayout parent = members.layout;
        Element first = members.element.child(members.get(from).index());
        JsonLayout layout = parent.child(first.name());
        if (to - from == 1 && !isAlwaysInArray(first, layout, parent)) {
            value(first, layout, parent, false);
            return;
        }
        // An empty text keeps such elements from being read as the children of one.
        boolean mistakable = to - from > 1 && layout.isNode();
        for (int i = from; mistakable && i < to; i++) {
            mistakable =
                    looksLikeItemOfList(members.element.child(members.get(i).index()), layout);
        }
        printer.open('[');
        for (int i = from; i < to; i++) {
            value(
                    i == from ? first : members.element.child(members.get(i).index()),
                    layout,
                    parent,
                    mistakable && i == from);
        }
        printer.close(']');
    }

    /** An array in the place of a wrapper would be read as its list. */
    private static boolean isAlwaysInArray(Element child, JsonLayout layout, JsonLayout parent) {
        return layout.isRepeated()
                || (parent.style() == Style.LIST && layout.style() != Style.LIST)
                || (parent.style() == Style.LIST_NODE && Members.isStructured(child));
    }

    /** Whether a node's object has one structured child under its name and nothing else, as an item of a list does. */
    private boolean looksLikeItemOfList(Element node, JsonLayout layout) {
        Members members = new Members(node, layout, true, version2);
        if (members.size() != 1 || members.get(0).role() != Members.Role.CHILD) {
            return false;
        }
        Element child = node.child(members.get(0).index());
        JsonLayout inner = layout.child(child.name());
        return isAlwaysInArray(child, inner, layout)
                ? looksLikeItemOfList(child, inner)
                : !isScalar(child, inner, layout);
    }

    /** Prints elements and texts in their order. */
    private void list(Members members, int from, int to) throws IOException {
        printer.open('[');
        for (int i = from; i < to; i++) {
            String text = members.element.childText(members.get(i).index());
            if (text != null) {
                printer.string(text);
            } else {
                named(members.element.child(members.get(i).index()), members.layout);
            }
        }
        printer.close(']');
    }
}
