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
        object(part, Plan.of(part, layout, verbatim, version2), false);
    }

    /** Prints an object that has the asset under the name of its type. */
    void namedAsset(Element asset) throws IOException {
        printer.open('{');
        printer.key(asset.name());
        part(asset, JsonLayout.ofAsset(asset.name()));
        printer.close('}');
    }

    void header(Element header, String version) throws IOException {
        schemaVersion = version;
        JsonLayout layout = JsonLayout.DOCUMENT.child(Keys.HEADER);
        Members members = new Members(header, layout, false, version2);
        members.add(Members.Role.ATTRIBUTE, Keys.SCHEMA_VERSION, -1);
        members.entries.sort(
                Comparator.comparing(entry -> HEADER_ORDER.indexOf(entry.key()), Integer::compareUnsigned));
        object(header, new Plan(members.entries, layout, false, 0), false);
    }

    /** Prints an item of a list: an object that has the element under its name. */
    void named(Element element, JsonLayout parent) throws IOException {
        printer.open('{');
        printer.key(element.name());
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
        Plan plan = Plan.of(element, layout, element.isVerbatim(), version2);
        if (!version2 && isBareList(element, plan)) {
            list(element, plan, plan.runs[0]);
        } else {
            object(element, plan, withEmptyText);
        }
    }

    private static boolean isScalar(Element element, JsonLayout layout, JsonLayout parent) {
        return (layout.isNode() || layout.style() == Style.SCALAR || layout.style() == Style.PROSE)
                && Members.isTextOnly(element)
                && element.name().equals(parent.childOfScalar(element.name()))
                && !(layout.isNode() && Members.isStructured(element));
    }

    /** A node's list needs no object around it only if it cannot be taken for several elements of the node's name. */
    private static boolean isBareList(Element element, Plan plan) {
        JsonLayout layout = plan.layout;
        boolean bare = plan.runs.length == 1
                && plan.runs[0].role == Members.Role.LISTED
                && (layout.style() == Style.LIST_NODE || (layout.style() == Style.LIST && !plan.verbatim));
        for (int i = 0; bare && layout.isNode() && i < plan.indices.length; i++) {
            String name = element.childName(plan.indices[i]);
            bare = name != null
                    && !Keys.isReserved(name)
                    && !isScalar(element.child(plan.indices[i]), layout.child(name), layout);
        }
        return bare;
    }

    private void object(Element element, Plan plan, boolean withEmptyText) throws IOException {
        printer.open('{');
        for (Plan.Run run : plan.runs) {
            if (run.printedKey != null) {
                printer.key(run.printedKey);
            } else {
                printer.key(run.key);
            }
            Object slot = run.decimal == null
                    ? null
                    : run.role == Members.Role.TEXT
                            ? element.textSlot()
                            : element.attributeSlot(plan.indices[run.from]);
            if (run.decimal == null || slot == null || !printer.decimal(run.decimal, slot)) {
                member(element, plan, run);
            }
        }
        if (withEmptyText) {
            printer.key(Keys.VALUE).string("");
        }
        printer.close('}');
    }

    private void member(Element element, Plan plan, Plan.Run run) throws IOException {
        switch (run.role) {
            case ATTRIBUTE -> attribute(element, plan, plan.indices[run.from]);
            case TEXT -> text(element, plan.layout, plan.verbatim);
            case CHILD -> group(element, plan, run);
            case LISTED -> list(element, plan, run);
            case TABLE_ENTRY -> TableEncoder.print(element, printer);
            case INNER_XML -> printer.string(innerXml(element));
        }
    }

    private void attribute(Element element, Plan plan, int index) throws IOException {
        Member field = index < 0 || plan.verbatim || plan.layout.isNode() ? null : element.attributeMember(index);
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
    private void group(Element element, Plan plan, Plan.Run run) throws IOException {
        Element first = element.child(plan.indices[run.from]);
        JsonLayout layout = run.childLayout;
        boolean several = run.to - run.from > 1;
        if (!several && !isAlwaysInArray(first, layout, plan.layout)) {
            value(first, layout, plan.layout, false);
            return;
        }
        // An empty text keeps such elements from being read as the children of one.
        boolean mistakable = several && layout.isNode();
        for (int i = run.from; mistakable && i < run.to; i++) {
            mistakable = looksLikeItemOfList(element.child(plan.indices[i]), layout);
        }
        printer.open('[');
        for (int i = run.from; i < run.to; i++) {
            value(
                    i == run.from ? first : element.child(plan.indices[i]),
                    layout,
                    plan.layout,
                    mistakable && i == run.from);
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
        List<Members.Entry> members = new Members(node, layout, true, version2).entries;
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
    private void list(Element element, Plan plan, Plan.Run run) throws IOException {
        printer.open('[');
        for (int i = run.from; i < run.to; i++) {
            String text = element.childText(plan.indices[i]);
            if (text != null) {
                printer.string(text);
            } else {
                named(element.child(plan.indices[i]), plan.layout);
            }
        }
        printer.close(']');
    }
}
