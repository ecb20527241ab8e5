package io.github.mtassets.xml.internal.write;

import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Node;
import io.github.mtassets.xml.internal.event.EventSink;
import io.github.mtassets.xml.internal.event.PrefixScope;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** Writes tags and nodes to a sink, declaring each namespace on the element that first needs it. */
final class NodeWriter {
    final EventSink sink;
    private final String ownNamespace;
    private final PrefixScope scope = new PrefixScope();
    private int depth;
    private boolean defaultIsOwn;

    /** Names without a namespace are written in the given one, which may be empty. */
    NodeWriter(EventSink sink, String ownNamespace) {
        this.sink = sink;
        this.ownNamespace = ownNamespace;
        scope.bind(0, "", "");
        scope.bind(0, "xml", XMLConstants.XML_NS_URI);
        defaultIsOwn = ownNamespace.isEmpty();
    }

    /** Starts an element of the MTConnect namespace. */
    void start(String name) throws IOException {
        sink.start(name);
        depth++;
        if (!defaultIsOwn) {
            bind("", ownNamespace);
        }
    }

    /** Starts an element with its further attributes, and returns the name to end it with. */
    String start(QName name, Map<QName, String> attributes, Map<String, String> namespaces, boolean unqualified)
            throws IOException {
        boolean own = name.getNamespaceURI().isEmpty();
        String prefix = own ? "" : legalPrefix(name);
        String tag = prefix.isEmpty() ? name.getLocalPart() : prefix + ":" + name.getLocalPart();
        sink.start(tag);
        depth++;
        Map<String, String> needed = new LinkedHashMap<>();
        needed.put(prefix, !own ? name.getNamespaceURI() : unqualified ? "" : ownNamespace);
        if (depth == 1) {
            needed.putIfAbsent("", ownNamespace);
        }
        namespaces.forEach((declared, namespace) -> {
            if (!declared.equals("xml") && !namespace.equals(XMLConstants.XML_NS_URI)) {
                needed.putIfAbsent(declared, namespace);
            }
        });
        List<String> names = new ArrayList<>();
        for (QName attribute : attributes.keySet()) {
            names.add(
                    attribute.getNamespaceURI().isEmpty()
                            ? attribute.getLocalPart()
                            : freePrefix(attribute, needed) + ":" + attribute.getLocalPart());
        }
        for (Map.Entry<String, String> binding : needed.entrySet()) {
            bind(binding.getKey(), binding.getValue());
        }
        int index = 0;
        for (String value : attributes.values()) {
            sink.attribute(names.get(index++), value);
        }
        return tag;
    }

    private static String legalPrefix(QName name) {
        return name.getNamespaceURI().equals(XMLConstants.XML_NS_URI)
                ? "xml"
                : name.getPrefix().equals("xml") ? "ns" : name.getPrefix();
    }

    /** An attribute needs a prefix, and one that means nothing else on this element. */
    private static String freePrefix(QName attribute, Map<String, String> needed) {
        String namespace = attribute.getNamespaceURI();
        String prefix = legalPrefix(attribute);
        for (int number = needed.size();
                prefix.isEmpty() || !needed.getOrDefault(prefix, namespace).equals(namespace);
                number++) {
            prefix = "ns" + number;
        }
        needed.put(prefix, namespace);
        return prefix;
    }

    private void bind(String prefix, String namespace) throws IOException {
        if (!namespace.equals(scope.get(prefix))) {
            scope.bind(depth, prefix, namespace);
            sink.attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
            defaultIsOwn = ownNamespace.equals(scope.get(""));
        }
    }

    void end(String tag) throws IOException {
        sink.end(tag);
        if (scope.leave(depth--)) {
            defaultIsOwn = ownNamespace.equals(scope.get(""));
        }
    }

    /** Writes nodes exactly. If unqualified, names without a namespace are not put into the MTConnect one. */
    void write(List<? extends Node> nodes, boolean unqualified) throws IOException {
        for (Node node : nodes) {
            if (node instanceof ElementNode element) {
                boolean outside =
                        unqualified || "".equals(element.getNamespaces().get(""));
                String tag = start(element.getName(), element.getAttributes(), element.getNamespaces(), outside);
                sink.keepVerbatim();
                write(element.getContent(), outside);
                end(tag);
            } else {
                sink.text(node.getText());
            }
        }
    }
}
