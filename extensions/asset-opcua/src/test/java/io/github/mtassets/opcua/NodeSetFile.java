package io.github.mtassets.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads a NodeSet2 file into a form that two can be compared in: for each NodeId, its aspects as text. */
final class NodeSetFile {
    private static final Map<String, String> DEFAULTS =
            Map.of("IsAbstract", "false", "DataType", "i=24", "ValueRank", "-1", "ParentNodeId", "", "BrowseName", "");

    private NodeSetFile() {}

    static Map<String, Map<String, String>> read(InputStream input) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        Element root = factory.newDocumentBuilder().parse(input).getDocumentElement();
        Map<String, String> aliases = new HashMap<>();
        descendants(root, "Alias").forEach(alias -> aliases.put(alias.getAttribute("Alias"), alias.getTextContent()));
        Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
        for (Element node : descendants(root, "*")) {
            if (node.hasAttribute("NodeId")) {
                assertThat(nodes.put(node.getAttribute("NodeId"), aspects(node, aliases)))
                        .as("an earlier %s", node.getAttribute("NodeId"))
                        .isNull();
            }
        }
        return nodes;
    }

    /** A reference is an aspect of its own, named by its direction and target, whose text is its type. */
    private static Map<String, String> aspects(Element node, Map<String, String> aliases) {
        Map<String, String> aspects = new TreeMap<>();
        aspects.put("NodeClass", node.getLocalName());
        DEFAULTS.forEach((name, unstated) -> {
            String value = node.hasAttribute(name) ? node.getAttribute(name) : unstated;
            aspects.put(name, name.equals("DataType") ? aliases.getOrDefault(value, value) : value);
        });
        aspects.put("DisplayName", descendants(node, "DisplayName").get(0).getTextContent());
        descendants(node, "Value").stream()
                .findFirst()
                .ifPresent(value ->
                        aspects.put("Value", value.getTextContent().strip().replaceAll("\\s+", " ")));
        descendants(node, "Field")
                .forEach(field -> aspects.put("Field " + field.getAttribute("Name"), field.getAttribute("Value")));
        for (Element reference : descendants(node, "Reference")) {
            String type = reference.getAttribute("ReferenceType");
            aspects.put(
                    (reference.getAttribute("IsForward").equals("false") ? "from " : "to ")
                            + reference.getTextContent().strip(),
                    aliases.getOrDefault(type, type));
        }
        return aspects;
    }

    private static List<Element> descendants(Element parent, String name) {
        NodeList found = parent.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }
}
