package io.github.mtassets.systemtests;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Every element, attribute and text of a document, as lines such as {@code /Assets[0]/File[1]/@size=13}. It uses the
 * JDK's DOM and none of the library, so that it can judge the library. Only times are respelt, as instants.
 */
final class XmlValues {
    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[0-9:.]+(Z|[+-]\\d\\d:\\d\\d)?");

    private XmlValues() {}

    static Set<String> of(String xml) {
        return of(xml.getBytes(StandardCharsets.UTF_8), true);
    }

    /** Without namespaces, names are compared as they are written, prefix and all. */
    static Set<String> of(byte[] xml, boolean withNamespaces) {
        Element root = parse(xml, withNamespaces).orElseThrow();
        Set<String> values = new TreeSet<>();
        collect(root, name(root), values);
        return values;
    }

    static Optional<Element> parse(byte[] xml, boolean withNamespaces) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setNamespaceAware(withNamespaces);
            factory.setCoalescing(true);
            factory.setIgnoringComments(true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return Optional.of(builder.parse(new ByteArrayInputStream(xml)).getDocumentElement());
        } catch (SAXException e) {
            return Optional.empty();
        } catch (IOException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void collect(Element element, String path, Set<String> values) {
        values.add(path);
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            if (!attribute.getNodeName().startsWith("xmlns")) {
                values.add(path + "/@" + name(attribute) + "=" + value(attribute));
            }
        }
        Map<String, Integer> counts = new HashMap<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                collect(inner, step(path, name(inner), counts), values);
            } else if (child instanceof Text && !child.getNodeValue().isBlank()) {
                values.add(step(path, "text()", counts) + "=" + value(child));
            }
        }
    }

    private static String step(String path, String name, Map<String, Integer> counts) {
        return path + "/" + name + "[" + (counts.merge(name, 1, Integer::sum) - 1) + "]";
    }

    private static String name(Node node) {
        String namespace = node.getNamespaceURI();
        if (namespace == null) {
            return node.getNodeName();
        }
        return (namespace.startsWith("urn:mtconnect.org:MTConnectAssets:") ? "" : "{" + namespace + "}")
                + node.getLocalName();
    }

    private static String value(Node node) {
        String text = node.getNodeValue().trim();
        Matcher time = TIME.matcher(text);
        try {
            return time.matches()
                    ? OffsetDateTime.parse(time.group(1) == null ? text + "Z" : text)
                            .toInstant()
                            .toString()
                    : text;
        } catch (DateTimeException e) {
            return text;
        }
    }
}
