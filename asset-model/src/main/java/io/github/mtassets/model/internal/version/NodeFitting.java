package io.github.mtassets.model.internal.version;

import io.github.mtassets.model.Description;
import io.github.mtassets.model.configuration.AssetRelationship;
import io.github.mtassets.model.configuration.DeviceRelationship;
import io.github.mtassets.model.file.FileLocation;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.DialectSet;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.NameMap;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.node.Node;
import io.github.mtassets.model.node.TextNode;
import io.github.mtassets.model.qif.QifDocument;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Holds vendor content and free markup against a dialect. */
final class NodeFitting {
    private static final long ONE_QIF_ELEMENT = DialectSet.since("2.6").bits();
    private static final QName XLINK_TYPE = new QName("http://www.w3.org/1999/xlink", "type");

    private final Objections objections;
    private final Purpose purpose;
    private final @Nullable AgentRelease release;

    NodeFitting(Objections objections, @Nullable AgentRelease release) {
        this.release = release;
        this.objections = objections;
        this.purpose = objections.purpose;
    }

    /** Returns the element's own extensions unless something must be left out. */
    Extensions fitExtensions(Composite element, ModelPath owner) {
        Extensions extensions = Composites.extensions(element);
        if (purpose == Purpose.DECLARED || extensions.isEmpty()) {
            return extensions;
        }
        Shape shape = Composites.shape(element);
        ModelPath path = owner.field("extensions");
        boolean open = purpose == Purpose.AGENT && shape.isOpen();
        Extensions.Builder kept = Extensions.builder();
        extensions.getAttributes().forEach((name, value) -> {
            if (isSchemaHint(name) ? purpose != Purpose.AGENT : (open || isLinkType(element, name, value))) {
                kept.attribute(name, value);
            } else {
                refuse(path, "Attribute", name);
            }
        });
        Set<NameMap.Key> seen = new HashSet<>();
        for (ElementNode child : extensions.getElements()) {
            QName name = child.getName();
            boolean carried =
                    purpose == Purpose.AGENT && name.getNamespaceURI().isEmpty() && shape.carries(name.getLocalPart());
            if (!(open || carried) || isStandardChild(shape, name)) {
                refuse(path, "Element", name);
            } else if (seen.add(new NameMap.Key(name))) {
                kept.addElement(child);
            } else {
                objections.refuse(
                        path,
                        "A repeated element " + Text.brief(XmlNames.qualified(name)),
                        "keeps only the first of a name");
            }
        }
        for (Extensions nested : extensions.getNested().values()) {
            nested.getAttributes().keySet().forEach(name -> refuse(path, "Attribute", name));
            nested.getElements().forEach(child -> refuse(path, "Element", child.getName()));
        }
        if (open && release != null) {
            return release.fitOpen(element, kept.build(), path);
        }
        return purpose.prunes() ? kept.build() : extensions;
    }

    private void refuse(ModelPath path, String kind, QName name) {
        objections.refuse(path, kind + " " + Text.brief(XmlNames.qualified(name)), "does not know it there");
    }

    /** The XSDs fix xlink:type on a file's location, and the agent takes it only on a link to an asset or a device. */
    private boolean isLinkType(Composite owner, QName name, String value) {
        return name.equals(XLINK_TYPE)
                && (purpose == Purpose.AGENT
                        ? (owner instanceof AssetRelationship || owner instanceof DeviceRelationship)
                        : (owner instanceof FileLocation && value.equals("locator")));
    }

    private static boolean isStandardChild(Shape shape, QName name) {
        return name.getNamespaceURI().isEmpty()
                && Arrays.stream(shape.members())
                        .flatMap(member -> member.spellings().stream())
                        .anyMatch(spelling -> (spelling.path() + "/").startsWith(name.getLocalPart() + "/"));
    }

    private static boolean isSchemaHint(QName name) {
        return name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                && (name.getLocalPart().equals("schemaLocation")
                        || name.getLocalPart().equals("noNamespaceSchemaLocation"));
    }

    /** Returns the slot itself unless something must be left out. */
    @Nullable
    Object fitContent(Composite owner, Object slot, ModelPath path, long dialect) {
        List<Node> content = Objects.requireNonNull(Types.CONTENT.unpack(slot));
        List<ElementNode> elements = purpose == Purpose.DECLARED ? List.of() : Content.elements(content);
        if (release != null) {
            if (owner instanceof QifDocument) {
                return Types.CONTENT.pack(release.fitQif(content, path));
            }
            if (!(owner instanceof Description) || elements.isEmpty()) {
                return slot;
            }
            objections.refuse(path, "The markup in Description", "keeps only its text");
            return Types.CONTENT.pack(List.of(TextNode.of(Content.text(content))));
        }
        if (owner instanceof QifDocument && purpose != Purpose.DECLARED) {
            boolean single = (dialect & ONE_QIF_ELEMENT) != 0;
            if (single ? elements.size() != 1 : Content.significant(content).size() != elements.size()) {
                objections.refuse(
                        path,
                        "The content of QIFDocument",
                        single ? "takes exactly one element there" : "takes no text there");
                return purpose.prunes() ? null : slot;
            }
        }
        if (elements.isEmpty()) {
            return slot;
        }
        List<Node> untyped = withoutSchemaTypes(content, path);
        return purpose.prunes() ? Types.CONTENT.pack(untyped) : slot;
    }

    /** A validator must resolve xsi:type even in free content, and the official XSDs know no vendor's types. */
    private List<Node> withoutSchemaTypes(List<Node> content, ModelPath path) {
        List<Node> copy = new ArrayList<>(content.size());
        for (Node node : content) {
            if (node instanceof ElementNode element) {
                ElementNode.Builder untyped =
                        element.toBuilder().content(withoutSchemaTypes(element.getContent(), path));
                for (QName name : element.getAttributes().keySet()) {
                    if (name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                            && !isSchemaHint(name)) {
                        refuse(path, "Attribute", name);
                        untyped.attribute(name, null);
                    }
                }
                copy.add(untyped.build());
            } else {
                copy.add(node);
            }
        }
        return copy;
    }
}
