package io.github.mtassets.testing.jqwik;

import io.github.mtassets.model.Description;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Node;
import io.github.mtassets.model.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;

/** Recipes for free markup, as descriptions, definitions and vendors' elements hold it. */
final class MarkupRecipes {
    /** The last two reuse a prefix for another namespace, and have none. */
    private static final List<QName> NAMESPACES = List.of(
            new QName("urn:example:vendor", "", "x"),
            new QName("urn:example:shop", "", "shop"),
            new QName("urn:example:other", "", "x"),
            new QName("urn:example:default", "", ""));

    private MarkupRecipes() {}

    /** An element in a vendor's namespace. */
    static ElementNode vendorElement(Choices c) {
        return element(c, elementName(c, c.rarely(() -> c.pick(NAMESPACES), () -> NAMESPACES.get(c.below(2)))), 2);
    }

    static QName vendorAttribute(Choices c) {
        QName namespace = NAMESPACES.get(c.rarely(() -> 2, () -> c.below(2)));
        return new QName(namespace.getNamespaceURI(), c.pick("color", "bin", "type"), namespace.getPrefix());
    }

    /** Plain text, elements, or the two mixed; never blank. */
    static List<Node> content(Choices c) {
        List<Node> content = new ArrayList<>();
        content.add(c.rarely(() -> vendorElement(c), () -> TextNode.of(Values.text(c))));
        ElementNode markup = c.rarely(() -> vendorElement(c));
        if (markup != null) {
            content.add(markup);
            content.addAll(c.upTo(1, () -> TextNode.of(" " + Values.text(c))));
        }
        return content;
    }

    static Description description(Choices c) {
        return Description.builder().content(content(c)).build();
    }

    static ElementNode element(Choices c, QName name, int depth) {
        ElementNode.Builder element = ElementNode.builder(name)
                .attribute(c.pick("id", "unit", "n"), Values.optionalText(c))
                .attribute(vendorAttribute(c), c.rarely(() -> Values.text(c)));
        List<ElementNode> children = c.upTo(depth, () -> element(c, elementName(c, name), depth - 1));
        String text = children.isEmpty() ? c.usually(() -> Values.text(c)) : c.rarely(() -> Values.text(c));
        if (text != null) {
            element.addText(text);
        }
        children.forEach(element::addElement);
        return element.build();
    }

    private static QName elementName(Choices c, QName sibling) {
        return new QName(sibling.getNamespaceURI(), c.pick("Coolant", "Note", "Offset", "Größe"), sibling.getPrefix());
    }
}
