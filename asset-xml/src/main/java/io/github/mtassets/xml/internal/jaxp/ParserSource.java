package io.github.mtassets.xml.internal.jaxp;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The events of a caller's parser, held to the limits on size. */
abstract class ParserSource implements EventSource {
    static final Token END_OF_INPUT = new Token(Event.END_OF_INPUT, "", List.of(), position(1, 1));

    final Limits limits;
    private Token token = END_OF_INPUT;
    private char[] text = {};
    private long partSize;
    private long documentSize;

    /** The text is a name at a start tag. Attributes are names and values in turn. */
    record Token(Event event, String text, List<String> attributes, Position position) {
        long size() {
            return text.length() + attributes.stream().mapToLong(String::length).sum();
        }
    }

    ParserSource(Limits limits) {
        this.limits = limits;
    }

    abstract Token nextToken();

    /** A parser that does not know gives numbers below 1. */
    static Position position(int line, int column) {
        return Position.of(Math.max(1, line), Math.max(1, column));
    }

    static List<String> declaration(@Nullable String prefix, @Nullable String namespace) {
        return List.of(
                prefix == null || prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix,
                Objects.requireNonNullElse(namespace, ""));
    }

    @Override
    public Event next() {
        token = nextToken();
        partSize += token.size();
        documentSize += token.size();
        if (partSize > limits.getMaxAssetSize()) {
            throw InputRefused.assetTooLarge(limits.getMaxAssetSize()).at(position());
        }
        if (documentSize > limits.getMaxDocumentSize()) {
            throw InputRefused.documentTooLarge(limits.getMaxDocumentSize()).at(position());
        }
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
    public boolean hasOuterNamespaces() {
        return true;
    }

    @Override
    public void partBoundary() {
        partSize = 0;
    }
}
