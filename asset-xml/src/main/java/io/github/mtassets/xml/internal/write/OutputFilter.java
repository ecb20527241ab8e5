package io.github.mtassets.xml.internal.write;

import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.NameMap;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.xml.internal.event.EventSink;
import io.github.mtassets.xml.internal.mapping.Bound;
import io.github.mtassets.xml.internal.mapping.Jaxb;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Stands between JAXB and a sink. It gives elements their real names, and puts back what went around the binding. */
final class OutputFilter extends DefaultHandler implements Jaxb.Receiver {
    private final NodeWriter writer;
    private final EventSink sink;
    private final boolean unqualifiedContent;
    private final Deque<Open> open = new ArrayDeque<>();
    private @Nullable Bound announced;

    /** An element whose end tag is still to come. A plain value has no binding object, and a tagless element no tag. */
    private static final class Open {
        final @Nullable Bound bound;
        final @Nullable String tag;
        List<ElementNode> unwritten;

        Open(@Nullable Bound bound, @Nullable String tag, List<ElementNode> unwritten) {
            this.bound = bound;
            this.tag = tag;
            this.unwritten = unwritten;
        }
    }

    /** Raised when an extension attribute has the name of a field that is written too. */
    static final class AttributeClash extends RuntimeException {
        private static final long serialVersionUID = 1L;

        AttributeClash(String element, QName attribute) {
            super(element + " has " + attribute + " both as a field and as an extension attribute");
        }
    }

    /** Unqualified content keeps a validator from taking free markup for MTConnect's own elements. */
    OutputFilter(NodeWriter writer, boolean unqualifiedContent) {
        this.writer = writer;
        this.sink = writer.sink;
        this.unqualifiedContent = unqualifiedContent;
    }

    @Override
    public void announce(Bound bound) {
        announced = bound;
    }

    @Override
    public void startElement(String namespace, String boundName, String qualifiedName, Attributes attributes)
            throws SAXException {
        Bound bound = announced;
        announced = null;
        try {
            Open parent = open.peek();
            if (parent != null && !parent.unwritten.isEmpty()) {
                writeVendorElementsBefore(boundName, parent);
            }
            if (bound != null && bound.tagless) {
                writer.write(Content.elements(Objects.requireNonNull(bound.freeContent)), false);
                open.push(new Open(bound, null, List.of()));
                return;
            }
            Extensions extensions =
                    bound != null ? bound.extensions : extensionsOfPlain(boundName, Objects.requireNonNull(parent));
            String tag = startTag(boundName, bound == null ? null : bound.documentName, attributes, extensions);
            if (bound != null && bound.freeContent != null) {
                sink.keepSpace();
                writer.write(bound.freeContent, unqualifiedContent);
            }
            open.push(new Open(bound, tag, extensions.getElements()));
        } catch (IOException e) {
            throw new SAXException(e);
        }
    }

    private String startTag(String boundName, @Nullable QName name, Attributes fields, Extensions extensions)
            throws IOException {
        String tag = name == null ? boundName : name.getLocalPart();
        if (extensions.isEmpty() && (name == null || name.getNamespaceURI().isEmpty())) {
            writer.start(tag);
            for (int i = 0; i < fields.getLength(); i++) {
                sink.attribute(fields.getLocalName(i), fields.getValue(i));
            }
            return tag;
        }
        Map<QName, String> all = new NameMap<>();
        for (int i = 0; i < fields.getLength(); i++) {
            all.put(new QName(fields.getLocalName(i)), fields.getValue(i));
        }
        for (Map.Entry<QName, String> attribute : extensions.getAttributes().entrySet()) {
            if (all.put(attribute.getKey(), attribute.getValue()) != null) {
                throw new AttributeClash(tag, attribute.getKey());
            }
        }
        return writer.start(name == null ? new QName(boundName) : name, all, Map.of(), false);
    }

    private static Extensions extensionsOfPlain(String name, Open parent) {
        Map<String, Deque<Extensions>> byName = Objects.requireNonNull(parent.bound).childExtensions;
        return byName == null
                ? Extensions.none()
                : Objects.requireNonNull(byName.get(name)).remove();
    }

    /**
     * The XSDs have a vendor's elements before the measurements. Those of the MTConnect namespace go last, so that the
     * second of two stays the second.
     */
    private void writeVendorElementsBefore(String next, Open parent) throws IOException {
        if (next.equals("Measurements") || next.equals("CuttingItems")) {
            Map<Boolean, List<ElementNode>> own = parent.unwritten.stream()
                    .collect(Collectors.partitioningBy(
                            element -> element.getName().getNamespaceURI().isEmpty()));
            writer.write(own.getOrDefault(false, List.of()), false);
            parent.unwritten = own.getOrDefault(true, List.of());
        }
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        try {
            sink.text(text, start, length);
        } catch (IOException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void endElement(String namespace, String boundName, String qualifiedName) throws SAXException {
        Open element = open.pop();
        try {
            if (!element.unwritten.isEmpty()) {
                writer.write(element.unwritten, false);
            }
            if (element.tag != null) {
                writer.end(element.tag);
            }
        } catch (IOException e) {
            throw new SAXException(e);
        }
    }
}
