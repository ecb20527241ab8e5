package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.internal.text.NameMap;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Node;
import io.github.mtassets.model.node.TextNode;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.event.PrefixScope;
import io.github.mtassets.xml.internal.scan.TextRun;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;

/** Reads elements as they stand, into nodes. */
final class NodeReader {
    private final Cursor cursor;
    private final EventSource source;

    private record Open(ElementNode.Builder element, List<Node> siblings) {}

    NodeReader(Cursor cursor) {
        this.cursor = cursor;
        this.source = cursor.source;
    }

    /** Reads the element that has just started, to its end. */
    ElementNode element() throws IOException {
        return startTag().content(content()).build();
    }

    private ElementNode.Builder startTag() {
        ElementNode.Builder element = ElementNode.builder(cursor.elementName());
        Set<NameMap.Key> seen = new HashSet<>();
        for (int i = 0; i < source.attributeCount(); i++) {
            String prefix = PrefixScope.declaredPrefix(source.attributeName(i));
            String value = source.attributeValue(i);
            if (prefix != null) {
                if (prefix.isEmpty() && value.isEmpty()) {
                    element.namespace("", "");
                } else {
                    keepDeclaration(element, prefix);
                }
                continue;
            }
            QName name = cursor.attributeName(i);
            if (!seen.add(new NameMap.Key(name))) {
                throw cursor.repeatedAttribute(name);
            }
            element.attribute(name, value);
            // A value such as xsi:type="q:Plane" needs its prefix wherever the element is written.
            int colon = value.indexOf(':');
            if (colon > 0 && colon < 64 && XmlNames.isNcName(value.substring(0, colon))) {
                keepDeclaration(element, value.substring(0, colon));
            }
        }
        return element;
    }

    private void keepDeclaration(ElementNode.Builder element, String prefix) {
        String namespace = prefix.startsWith("xml") ? null : cursor.declared(prefix);
        if (namespace != null && !namespace.isEmpty()) {
            element.namespace(prefix, namespace);
        }
    }

    /** Reads all that is left inside the open element, and its end. It does not recurse, so no depth can fill the stack. */
    List<Node> content() throws IOException {
        Deque<Open> open = new ArrayDeque<>(2);
        List<Node> content = new ArrayList<>();
        TextRun text = new TextRun();
        while (true) {
            EventSource.Event event = cursor.next();
            if (event == EventSource.Event.TEXT) {
                cursor.appendText(text);
                continue;
            }
            if (!text.isEmpty()) {
                content.add(TextNode.of(text.take()));
            }
            if (event == EventSource.Event.START) {
                open.push(new Open(startTag(), content));
                content = new ArrayList<>();
            } else if (open.isEmpty()) {
                return content;
            } else {
                Open ended = open.pop();
                ended.siblings().add(ended.element().content(content).build());
                content = ended.siblings();
            }
        }
    }
}
