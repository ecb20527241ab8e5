package io.github.mtassets.xml.internal.jaxp;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.scan.XmlErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The events of one element of a caller's parser, which may or may not know namespaces. */
public final class StaxSource implements EventSource {
    private final XMLStreamReader parser;
    private final SizeCount size;
    private final List<String> attributes = new ArrayList<>();
    private boolean begun;
    private int depth;

    public StaxSource(XMLStreamReader parser, Limits limits) {
        this.parser = parser;
        this.size = new SizeCount(limits);
    }

    @Override
    public Event next() {
        if (begun && depth == 0) {
            return Event.END_OF_INPUT;
        }
        try {
            Event event = translate(begun ? parser.next() : parser.getEventType());
            while (event == null || (!begun && event != Event.START && event != Event.END_OF_INPUT)) {
                event = translate(parser.next());
            }
            begun = true;
            if (event == Event.START) {
                depth++;
                collectAttributes();
            } else if (event == Event.END) {
                depth--;
            } else if (event == Event.TEXT) {
                size.add(textLength(), position());
            }
            return event;
        } catch (XMLStreamException e) {
            throw XmlErrors.parserFailed(e, position(e.getLocation()));
        }
    }

    /** The event for a StAX event type, or null if it is passed over. */
    private @Nullable Event translate(int type) {
        boolean entity = type == XMLStreamConstants.DTD
                ? String.valueOf(parser.getText()).contains("<!ENTITY")
                : type == XMLStreamConstants.ENTITY_REFERENCE || type == XMLStreamConstants.ENTITY_DECLARATION;
        if (entity) {
            throw XmlErrors.entity(position());
        }
        return switch (type) {
            case XMLStreamConstants.START_ELEMENT -> Event.START;
            case XMLStreamConstants.END_ELEMENT -> Event.END;
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> Event.TEXT;
            case XMLStreamConstants.END_DOCUMENT -> Event.END_OF_INPUT;
            default -> null;
        };
    }

    @Override
    public char[] textBuffer() {
        return parser.getTextCharacters();
    }

    @Override
    public int textStart() {
        return parser.getTextStart();
    }

    @Override
    public int textLength() {
        return parser.getTextLength();
    }

    @Override
    public Position position() {
        return position(parser.getLocation());
    }

    private static Position position(javax.xml.stream.@Nullable Location location) {
        return location == null
                ? Position.of(1, 1)
                : Position.of(Math.max(1, location.getLineNumber()), Math.max(1, location.getColumnNumber()));
    }

    private void collectAttributes() {
        attributes.clear();
        for (int i = 0; i < parser.getNamespaceCount(); i++) {
            String prefix = Objects.requireNonNullElse(parser.getNamespacePrefix(i), "");
            attributes.add(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix);
            attributes.add(Objects.requireNonNullElse(parser.getNamespaceURI(i), ""));
        }
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            attributes.add(qualified(parser.getAttributePrefix(i), parser.getAttributeLocalName(i)));
            attributes.add(parser.getAttributeValue(i));
        }
        size.add(name().length() + attributes.stream().mapToLong(String::length).sum(), position());
    }

    private static String qualified(@Nullable String prefix, String local) {
        return prefix == null || prefix.isEmpty() ? local : prefix + ":" + local;
    }

    @Override
    public String name() {
        return qualified(parser.getPrefix(), parser.getLocalName());
    }

    @Override
    public int attributeCount() {
        return attributes.size() / 2;
    }

    @Override
    public String attributeName(int index) {
        return attributes.get(2 * index);
    }

    @Override
    public String attributeValue(int index) {
        return attributes.get(2 * index + 1);
    }

    @Override
    public @Nullable String outerNamespace(String prefix) {
        return parser.getNamespaceURI(prefix);
    }

    @Override
    public boolean hasOuterNamespaces() {
        return true;
    }

    @Override
    public void partBoundary() {
        size.partBoundary();
    }
}
