package io.github.mtassets.xml.internal.mapping;

import io.github.mtassets.xml.internal.scan.TextRun;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.io.IOException;
import java.util.Objects;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Hands events to one unmarshaller, to which it looks like a SAX parser that interns its names. */
public final class Feed {
    private static final InputSource NO_INPUT = new InputSource();

    private final Unmarshaller unmarshaller;
    private final Parser parser = new Parser();
    private final ThreadClaim claim = new ThreadClaim();
    private final PlainAttributes attributes = new PlainAttributes();
    private Jaxb.@Nullable Producer producer;
    private ContentHandler handler = new DefaultHandler();
    private @Nullable Bound created;
    private long attributeMembers;
    private int textLength;

    /** JAXB gets a long text only once it is known to be within the limits. An element with text has no bound children. */
    private final TextRun restOfText = new TextRun();

    Feed(Unmarshaller unmarshaller) throws JAXBException {
        this.unmarshaller = unmarshaller;
        // By default JAXB skips what it does not expect; nothing may be lost that way.
        unmarshaller.setEventHandler(event -> false);
        unmarshaller.setListener(new Unmarshaller.Listener() {
            @Override
            public void beforeUnmarshal(Object target, Object parent) {
                if (target instanceof Bound bound) {
                    created = bound;
                }
            }
        });
    }

    Bound run(Jaxb.Producer events, Class<? extends Bound> root) throws JAXBException {
        producer = events;
        claim.claim();
        try {
            return unmarshaller.unmarshal(new SAXSource(parser, NO_INPUT), root).getValue();
        } finally {
            claim.release();
            producer = null;
            created = null;
        }
    }

    /** Adds an attribute to the element that starts next. */
    public void attribute(Place place, String value) {
        attributes.add(place.boundName(), value);
        attributeMembers |= place.memberBit;
    }

    /** Starts an element that has a layout, and returns the object that JAXB made for it. */
    public Bound start(String boundName, ContentModel layout) throws SAXException {
        handler.startElement("", boundName, boundName, attributes);
        attributes.clear();
        Bound bound = Objects.requireNonNull(created);
        bound.layout = layout;
        bound.attributeMembers = attributeMembers;
        attributeMembers = 0;
        return bound;
    }

    public void startPlain(String boundName) throws SAXException {
        handler.startElement("", boundName, boundName, attributes);
    }

    public void text(char[] characters, int start, int length) throws SAXException {
        if (textLength < TextRun.PIECE) {
            textLength += length;
            handler.characters(characters, start, length);
        } else {
            restOfText.append(characters, start, length);
        }
    }

    public void end(String boundName) throws SAXException {
        if (textLength >= TextRun.PIECE) {
            char[] rest = restOfText.take().toCharArray();
            handler.characters(rest, 0, rest.length);
        }
        textLength = 0;
        handler.endElement("", boundName, boundName);
    }

    private final class Parser extends XMLFilterImpl {
        @Override
        public void setFeature(String name, boolean value) {}

        @Override
        public boolean getFeature(String name) {
            return name.equals("http://xml.org/sax/features/string-interning");
        }

        @Override
        public void parse(InputSource ignored) throws IOException, SAXException {
            handler = getContentHandler();
            handler.setDocumentLocator(new LocatorImpl());
            handler.startDocument();
            Objects.requireNonNull(producer).produce(Feed.this);
            handler.endDocument();
        }
    }
}
