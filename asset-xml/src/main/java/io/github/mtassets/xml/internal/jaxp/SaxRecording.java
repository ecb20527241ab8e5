package io.github.mtassets.xml.internal.jaxp;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.event.InputRefused;
import io.github.mtassets.xml.internal.event.PrefixScope;
import io.github.mtassets.xml.internal.scan.XmlErrors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** Takes the events that SAX pushes, and then gives them to a reader that pulls. */
final class SaxRecording extends DefaultHandler implements EventSource {
    /** The least markup that text has around a name or a value. */
    private static final int MARKUP = 3;

    private final Limits limits;
    private final org.w3c.dom.@Nullable Node context;
    private final Deque<Token> tokens = new ArrayDeque<>();
    private final List<String> attributes = new ArrayList<>();
    private final SizeCount recorded;
    private final SizeCount replayed;
    private @Nullable Locator locator;
    private int depth;
    private Token token = new Token(Event.END_OF_INPUT, "", List.of(), Position.of(1, 1));
    private char[] text = {};

    /** The text is a name at a start tag. Attributes are names and values in turn. */
    private record Token(Event event, String text, List<String> attributes, Position position) {
        long size() {
            return text.length() + attributes.stream().mapToLong(String::length).sum();
        }
    }

    /** The context has the prefixes that are declared around the events, if they come from a DOM. */
    SaxRecording(Limits limits, org.w3c.dom.@Nullable Node context) {
        this.limits = limits;
        this.context = context;
        this.recorded = new SizeCount(limits.withMaxAssetSize(Long.MAX_VALUE));
        this.replayed = new SizeCount(limits);
    }

    @Override
    public void setDocumentLocator(Locator newLocator) {
        locator = newLocator;
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) {
        attributes.addAll(List.of(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace));
    }

    @Override
    public void startElement(String namespace, String localName, String name, Attributes given) {
        if (++depth > limits.getMaxDepth()) {
            throw InputRefused.tooDeep(limits.getMaxDepth()).at(here());
        }
        // A parser may report a declaration both as a mapping and as an attribute.
        boolean mapped = !attributes.isEmpty();
        for (int i = 0; i < given.getLength(); i++) {
            if (!mapped || PrefixScope.declaredPrefix(given.getQName(i)) == null) {
                attributes.addAll(List.of(given.getQName(i), given.getValue(i)));
            }
        }
        add(new Token(Event.START, name, List.copyOf(attributes), here()));
        attributes.clear();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        add(new Token(Event.TEXT, new String(characters, start, length), List.of(), here()));
    }

    @Override
    public void endElement(String namespace, String localName, String name) {
        depth--;
        tokens.add(new Token(Event.END, "", List.of(), here()));
    }

    @Override
    public void skippedEntity(String name) {
        throw XmlErrors.entity(here());
    }

    private void add(Token next) {
        recorded.add(next.size() + (next.event() == Event.START ? MARKUP : 0), next.position());
        tokens.add(next);
    }

    /** Where the parser stands. */
    Position here() {
        return locator == null
                ? Position.of(1, 1)
                : Position.of(Math.max(1, locator.getLineNumber()), Math.max(1, locator.getColumnNumber()));
    }

    @Override
    public Event next() {
        if (tokens.isEmpty()) {
            return Event.END_OF_INPUT;
        }
        token = tokens.remove();
        replayed.add(token.size(), token.position());
        text = token.event() == Event.TEXT ? token.text().toCharArray() : text;
        return token.event();
    }

    @Override
    public String name() {
        return token.text();
    }

    @Override
    public int attributeCount() {
        return token.attributes().size() / 2;
    }

    @Override
    public String attributeName(int index) {
        return token.attributes().get(2 * index);
    }

    @Override
    public String attributeValue(int index) {
        return token.attributes().get(2 * index + 1);
    }

    @Override
    public char[] textBuffer() {
        return text;
    }

    @Override
    public int textStart() {
        return 0;
    }

    @Override
    public int textLength() {
        return text.length;
    }

    @Override
    public Position position() {
        return token.position();
    }

    @Override
    public @Nullable String outerNamespace(String prefix) {
        return context == null || prefix.isEmpty() ? null : context.lookupNamespaceURI(prefix);
    }

    @Override
    public boolean hasOuterNamespaces() {
        return context != null;
    }

    @Override
    public void partBoundary() {
        replayed.partBoundary();
    }
}
