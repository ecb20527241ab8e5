package io.github.mtassets.xml.internal.text;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** The events of our own parser. */
final class WoodstoxSource extends ParserSource {
    private final XMLStreamReader2 woodstox;
    private final XmlText text;
    private final long partLimit;
    private long partStart;

    WoodstoxSource(XMLStreamReader2 parser, XmlText text, Limits limits) {
        super(parser);
        this.woodstox = parser;
        this.text = text;
        this.partLimit = limits.getMaxAssetSize();
    }

    @Override
    public Event next() throws IOException {
        try {
            Event event;
            do {
                event = translate(parser.next());
            } while (event == null);
            if (event == Event.END_OF_INPUT) {
                requireNoRefusal();
            }
            return event;
        } catch (XMLStreamException e) {
            requireNoRefusal();
            throw XmlErrors.translate(e, reached(), text.isBlank());
        }
    }

    private void requireNoRefusal() {
        InputRefused refusal = text.refusal();
        if (refusal != null) {
            throw refusal.at(reached());
        }
    }

    private Position reached() {
        return XmlErrors.position(woodstox.getLocationInfo().getCurrentLocation());
    }

    @Override
    public String name() {
        return parser.getLocalName();
    }

    @Override
    public int attributeCount() {
        return parser.getAttributeCount();
    }

    @Override
    public String attributeName(int index) {
        return parser.getAttributeLocalName(index);
    }

    @Override
    public String attributeValue(int index) {
        return parser.getAttributeValue(index);
    }

    @Override
    public void partBoundary() {
        long offset = woodstox.getLocationInfo().getStartingCharOffset();
        if (offset - partStart > partLimit) {
            throw InputRefused.assetTooLarge(partLimit).at(position());
        }
        partStart = offset;
        text.partBoundary();
    }

    @Override
    public void release() {
        try {
            parser.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Closing the parser closes no stream, so it cannot fail", e);
        }
    }
}
