package io.github.mtassets.agent.internal.observation;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.node.ElementNode;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Finds the data items that a client's XPath selects. Full XPath can cost any power of the document's size, so only paths
 * that go downward and test an element's own attributes are run. Their cost is at most length times size.
 */
public final class ItemPath {
    private static final int LONGEST = 1024;
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|'[^']*+'");
    private static final String TEST =
            "(?:[\\s\\d=!<>(),']|@[\\w-]++|(?:and|or)\\b|(?:not|contains|starts-with)\\s*+\\()++";
    private static final Pattern CHEAP = Pattern.compile("(?:[\\w\\s/|*]++|\\[" + TEST + "])++");

    private ItemPath() {}

    /**
     * Returns those of a probe's items that the path selects, or that are inside what it selects.
     *
     * @throws IllegalArgumentException if it is malformed, is not of the cheap kind, or selects none
     */
    public static Set<DataItem> select(String path, ElementNode probe, List<DataItem> items) {
        if (path.length() > LONGEST) {
            throw new IllegalArgumentException("The path is longer than " + LONGEST + " characters");
        }
        if (!CHEAP.matcher(LITERAL.matcher(path).replaceAll("''")).matches()) {
            throw new IllegalArgumentException("The path " + Text.quote(path)
                    + " is malformed or not supported; use names, *, /, // and |, and in brackets compare attributes"
                    + " with =, !=, and, or, not(), contains() and starts-with()");
        }
        Set<Node> selected = Collections.newSetFromMap(new IdentityHashMap<>());
        Document document = toDom(probe);
        try {
            XPathFactory.newDefaultInstance()
                    .newXPath()
                    .evaluateExpression(path, document, XPathNodes.class)
                    .forEach(selected::add);
        } catch (XPathExpressionException | RuntimeException e) {
            throw new IllegalArgumentException(
                    "The path " + Text.quote(path) + " is malformed, has too many parts, or gives no elements", e);
        }
        Set<String> ids = new HashSet<>();
        collectIds(document, false, selected, ids);
        Set<DataItem> found =
                items.stream().filter(item -> ids.contains(item.id())).collect(Collectors.toSet());
        if (found.isEmpty()) {
            throw new IllegalArgumentException("The path " + Text.quote(path) + " selects no data item of /probe");
        }
        return found;
    }

    private static void collectIds(Node node, boolean inSelected, Set<Node> selected, Set<String> ids) {
        boolean inside = inSelected || selected.contains(node);
        if (inside && node instanceof Element element) {
            ids.add(element.getAttribute("id"));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            collectIds(child, inside, selected, ids);
        }
    }

    /** Without a namespace, since clients write none. */
    private static Document toDom(ElementNode root) {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            document.appendChild(toDom(root, document));
            return document;
        } catch (ParserConfigurationException e) {
            throw new AssertionError("The JDK's own factory has its default settings", e);
        }
    }

    private static Element toDom(ElementNode source, Document document) {
        Element element = document.createElement(source.getName().getLocalPart());
        source.getAttributes().forEach((name, value) -> element.setAttribute(name.getLocalPart(), value));
        source.getElements().forEach(child -> element.appendChild(toDom(child, document)));
        return element;
    }
}
