package io.github.mtassets.json.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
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
import org.jspecify.annotations.Nullable;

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

    final JsonGenerator json;
    private final boolean version2;
    private String schemaVersion = "";

    /** An element that is being printed. Recursion would not survive the deepest nesting that a reader can allow. */
    private static final class Open {
        final Element element;
        final ObjectPlan plan;
        final @Nullable Open outer;

        /** Whether it is only its list, with no object around that. */
        final boolean bare;

        boolean withEmptyText;
        int run;
        int entry;
        boolean inArray;
        boolean inItem;

        Open(Element element, ObjectPlan plan, @Nullable Open outer, boolean bare) {
            this.element = element;
            this.plan = plan;
            this.outer = outer;
            this.bare = bare;
        }
    }

    ElementEncoder(JsonGenerator json, boolean version2) {
        this.json = json;
        this.version2 = version2;
    }

    /** Prints the object of an asset or of another model part. */
    void part(Element part, JsonLayout layout) throws IOException {
        boolean verbatim = part.isVerbatim();
        for (int i = 0; i < part.attributeCount(); i++) {
            // A vendor's type may have the name of a standard one.
            verbatim |= part.attributeName(i).equals("xmlns");
        }
        print(new Open(part, ObjectPlan.of(part, layout, verbatim, version2), null, false));
    }

    /** Prints an object that has the asset under the name of its type. */
    void namedAsset(Element asset) throws IOException {
        json.writeStartObject();
        json.writeFieldName(asset.name());
        part(asset, JsonLayout.ofAsset(asset.name()));
        json.writeEndObject();
    }

    void header(Element header, String version) throws IOException {
        schemaVersion = version;
        JsonLayout layout = JsonLayout.DOCUMENT.child(Keys.HEADER);
        Members members = new Members(header, layout, false, version2);
        members.add(Members.Role.ATTRIBUTE, Keys.SCHEMA_VERSION, -1);
        members.entries.sort(
                Comparator.comparing(entry -> HEADER_ORDER.indexOf(entry.key()), Integer::compareUnsigned));
        print(new Open(header, new ObjectPlan(members.entries, layout, false, 0), null, false));
    }

    /** Prints an item of a list: an object that has the element under its name. */
    void named(Element element, JsonLayout parent) throws IOException {
        json.writeStartObject();
        json.writeFieldName(element.name());
        print(value(element, parent.child(element.name()), parent, null));
        json.writeEndObject();
    }

    /** Prints a scalar where the agent has one, and returns null; any other element is returned to be printed. */
    private @Nullable Open value(Element element, JsonLayout layout, JsonLayout parent, @Nullable Open outer)
            throws IOException {
        if (isScalar(element, layout, parent)) {
            text(element, layout, element.isVerbatim());
            return null;
        }
        ObjectPlan plan = ObjectPlan.of(element, layout, element.isVerbatim(), version2);
        return new Open(element, plan, outer, !version2 && isBareList(element, plan));
    }

    private static boolean isScalar(Element element, JsonLayout layout, JsonLayout parent) {
        return (layout.isNode() || layout.style() == Style.SCALAR || layout.style() == Style.PROSE)
                && Members.isTextOnly(element)
                && element.name().equals(parent.childOfScalar(element.name()))
                && !(layout.isNode() && Members.isStructured(element));
    }

    /** A node's list needs no object around it only if it cannot be taken for several elements of the node's name. */
    private static boolean isBareList(Element element, ObjectPlan plan) {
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

    private void print(@Nullable Open outermost) throws IOException {
        Open open = outermost;
        while (open != null) {
            open = proceed(open);
        }
    }

    /** Prints up to the next child that has to be opened, and returns it; or to the end, and returns the outer one. */
    private @Nullable Open proceed(Open open) throws IOException {
        ObjectPlan.Run[] runs = open.plan.runs;
        if (open.entry == 0 && !open.bare) {
            json.writeStartObject();
        }
        for (; open.run < runs.length; open.run++) {
            ObjectPlan.Run run = runs[open.run];
            if (open.entry == run.from && !open.bare) {
                json.writeFieldName(run.key);
            }
            if (run.role == Members.Role.CHILD || run.role == Members.Role.LISTED) {
                Open inner = children(open, run);
                if (inner != null) {
                    return inner;
                }
            } else {
                member(open.element, open.plan, run);
                open.entry = run.to;
            }
        }
        if (open.withEmptyText) {
            json.writeStringField(Keys.VALUE, "");
        }
        if (!open.bare) {
            json.writeEndObject();
        }
        return open.outer;
    }

    private void member(Element element, ObjectPlan plan, ObjectPlan.Run run) throws IOException {
        switch (run.role) {
            case ATTRIBUTE -> attribute(element, plan, plan.indices[run.from]);
            case TEXT -> text(element, plan.layout, plan.verbatim);
            case TABLE_ENTRY -> TableEncoder.print(element, json);
            default -> json.writeString(innerXml(element));
        }
    }

    private void attribute(Element element, ObjectPlan plan, int index) throws IOException {
        Member field = index < 0 || plan.verbatim || plan.layout.isNode() ? null : element.attributeMember(index);
        if (field != null) {
            Scalars.print(field, element.attributeSlot(index), element.dialect(), json);
        } else {
            json.writeString(index < 0 ? schemaVersion : element.attributeText(index));
        }
    }

    private void text(Element element, JsonLayout layout, boolean verbatim) throws IOException {
        Member field = element.textMember();
        Object slot = element.textSlot();
        if (field != null && slot != null && !verbatim && !layout.isNode()) {
            Scalars.print(field, slot, element.dialect(), json);
        } else if (layout.isNode() && layout.isVector()) {
            Scalars.printVector(Members.text(element), null, json);
        } else {
            json.writeString(Members.text(element));
        }
    }

    private static String innerXml(Element element) throws IOException {
        StringWriter xml = new StringWriter();
        XmlPrinter inner = new XmlPrinter(xml, false, false);
        element.writeContentTo(inner);
        inner.finish();
        return xml.toString();
    }

    /** Goes on with the children of one name, or with a list of elements and texts, as far as one that has to be opened. */
    private @Nullable Open children(Open open, ObjectPlan.Run run) throws IOException {
        ObjectPlan plan = open.plan;
        boolean listed = run.role == Members.Role.LISTED;
        if (open.entry == run.from) {
            open.inArray = listed
                    || run.to - run.from > 1
                    || isAlwaysInArray(open.element, plan.indices[run.from], run.childLayout, plan.layout);
            if (open.inArray) {
                json.writeStartArray();
            }
        }
        while (open.inItem || open.entry < run.to) {
            if (open.inItem) {
                json.writeEndObject();
                open.inItem = false;
                continue;
            }
            int index = plan.indices[open.entry++];
            String text = listed ? open.element.childText(index) : null;
            if (text != null) {
                json.writeString(text);
                continue;
            }
            Element child = open.element.child(index);
            if (listed) {
                json.writeStartObject();
                json.writeFieldName(child.name());
                open.inItem = true;
            }
            Open inner = value(child, listed ? plan.layout.child(child.name()) : run.childLayout, plan.layout, open);
            if (inner != null) {
                inner.withEmptyText = !listed && open.entry == run.from + 1 && looksLikeList(open, run);
                return inner;
            }
        }
        if (open.inArray) {
            json.writeEndArray();
        }
        return null;
    }

    /** An array in the place of a wrapper would be read as its list. */
    private static boolean isAlwaysInArray(Element element, int child, JsonLayout layout, JsonLayout parent) {
        return layout.isRepeated()
                || (parent.style() == Style.LIST && layout.style() != Style.LIST)
                || (parent.style() == Style.LIST_NODE && Members.isStructured(element.child(child)));
    }

    /** Whether nodes of one name could be read as the children of one. An empty text in the first prevents that. */
    private boolean looksLikeList(Open open, ObjectPlan.Run run) {
        boolean mistakable = run.to - run.from > 1 && run.childLayout.isNode();
        for (int i = run.from; mistakable && i < run.to; i++) {
            mistakable = looksLikeItemOfList(open.element.child(open.plan.indices[i]), run.childLayout);
        }
        return mistakable;
    }

    /** Whether a node's object has one structured child under its name and nothing else, as an item of a list does. */
    private boolean looksLikeItemOfList(Element node, JsonLayout layout) {
        List<Members.Entry> members = new Members(node, layout, true, version2).entries;
        if (members.size() != 1 || members.get(0).role() != Members.Role.CHILD) {
            return false;
        }
        int index = members.get(0).index();
        JsonLayout inner = layout.child(members.get(0).key());
        return isAlwaysInArray(node, index, inner, layout)
                ? looksLikeItemOfList(node.child(index), inner)
                : !isScalar(node.child(index), inner, layout);
    }
}
