package io.github.mtassets.xml.internal.text;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.internal.event.EventSource;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** What the events of our own parser and of a caller's have in common. */
abstract class ParserSource implements EventSource {
    final XMLStreamReader parser;

    ParserSource(XMLStreamReader parser) {
        this.parser = parser;
    }

    /** The event for a StAX event type, or null if it is passed over. */
    final @Nullable Event translate(int type) {
        return switch (type) {
            case XMLStreamConstants.START_ELEMENT -> Event.START;
            case XMLStreamConstants.END_ELEMENT -> Event.END;
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> Event.TEXT;
            case XMLStreamConstants.END_DOCUMENT -> Event.END_OF_INPUT;
            case XMLStreamConstants.DTD -> {
                String declarations = parser.getText();
                if (declarations != null && declarations.contains("<!ENTITY")) {
                    throw XmlErrors.entity(position());
                }
                yield null;
            }
            case XMLStreamConstants.ENTITY_REFERENCE, XMLStreamConstants.ENTITY_DECLARATION ->
                throw XmlErrors.entity(position());
            default -> null;
        };
    }

    @Override
    public final char[] textBuffer() {
        return parser.getTextCharacters();
    }

    @Override
    public final int textStart() {
        return parser.getTextStart();
    }

    @Override
    public final int textLength() {
        return parser.getTextLength();
    }

    @Override
    public final Position position() {
        return XmlErrors.position(parser.getLocation());
    }
}
