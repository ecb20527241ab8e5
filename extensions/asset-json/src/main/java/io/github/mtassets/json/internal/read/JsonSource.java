package io.github.mtassets.json.internal.read;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The events of a JSON document. Each element is decoded when it is due. */
final class JsonSource implements EventSource {
    private final ReplayedText input;
    private final Limits limits;
    private final Faults faults;
    private final ElementDecoder decoder;
    private final DecodedTag decoded = new DecodedTag();
    private FaultListener listener = (rule, position, value, message) -> {};
    private Open open = new Open(null);
    private DecodedTag tag = decoded;
    private int line = 1;
    private int column = 1;
    private char[] text = {};
    private int textStart;
    private int textLength;

    /** The XML that is being passed on, if any. */
    private Item.@Nullable Xml raw;

    private int rawDepth;

    /** What is still to come of an open element. There is one for each depth, which all elements there use. */
    private static final class Open {
        final @Nullable Open outer;
        final List<Item> items = new ArrayList<>();
        int next;
        Item.@Nullable Supply supply;

        @Nullable
        Open inner;

        Open(@Nullable Open outer) {
            this.outer = outer;
        }

        Open enter() {
            Open entered = inner != null ? inner : new Open(this);
            inner = entered;
            entered.items.clear();
            entered.next = 0;
            entered.supply = null;
            return entered;
        }

        @Nullable
        Item next() throws IOException {
            return supply != null ? supply.next() : next < items.size() ? items.get(next++) : null;
        }
    }

    JsonSource(ReplayedText input, Limits limits, Faults faults, ElementDecoder decoder, Item root) {
        this.input = input;
        this.limits = limits;
        this.faults = faults;
        this.decoder = decoder;
        open.items.add(root);
    }

    @Override
    public void reportTo(FaultListener newListener) {
        listener = newListener;
    }

    @Override
    public Event next() throws IOException {
        // Only now has the reader begun the asset that the last event started.
        faults.handTo(listener);
        try {
            Event event = null;
            while (event == null) {
                event = raw != null ? nextRaw(raw) : nextItem();
            }
            return event;
        } catch (IOException | RuntimeException e) {
            release();
            throw e;
        }
    }

    private @Nullable Event nextItem() throws IOException {
        Item item = open.next();
        if (item == null) {
            Open outer = open.outer;
            open = outer == null ? open : outer;
            return outer == null ? Event.END_OF_INPUT : Event.END;
        }
        if (item instanceof Item.Characters characters) {
            return begin(characters);
        }
        if (item instanceof Item.Xml xml) {
            raw = xml;
            return null;
        }
        open = open.enter();
        if (item instanceof Item.Ready ready) {
            tag = ready.tag();
            open.supply = ready.content();
        } else {
            tag = decoder.decode((Item.Child) item, decoded, open.items);
        }
        line = tag.line;
        column = tag.column;
        return Event.START;
    }

    private @Nullable Event begin(Item.Characters characters) throws IOException {
        Tokens tokens = characters.tokens();
        String other = characters.other();
        line = tokens.line(characters.value());
        column = tokens.column(characters.value());
        text = other != null ? other.toCharArray() : tokens.buffer();
        textStart = other != null ? 0 : tokens.start(characters.value());
        textLength = other != null ? other.length() : tokens.length(characters.value());
        EventSource parser =
                characters.raw() ? RawXml.content(new String(text, textStart, textLength), limits, position()) : null;
        raw = parser == null ? null : new Item.Xml(parser, tokens, characters.value());
        return raw == null && textLength > 0 ? Event.TEXT : null;
    }

    private @Nullable Event nextRaw(Item.Xml source) throws IOException {
        EventSource parser = source.parser();
        Event event = parser.next();
        if (event == Event.START) {
            rawDepth++;
            tag = decoded.copy(parser, source.tokens(), source.value());
        } else if (event == Event.TEXT) {
            text = parser.textBuffer();
            textStart = parser.textStart();
            textLength = parser.textLength();
        } else if (rawDepth == 0) {
            parser.release();
            raw = null;
            return null;
        } else {
            rawDepth--;
        }
        return event;
    }

    @Override
    public String name() {
        return tag.name;
    }

    @Override
    public boolean isPlainTag() {
        return tag.plain;
    }

    @Override
    public int attributeCount() {
        return tag.size;
    }

    @Override
    public String attributeName(int index) {
        return tag.names[index];
    }

    @Override
    public String attributeValue(int index) {
        return Objects.requireNonNullElseGet(tag.otherTexts[index], () -> tag.tokens.text(tag.values[index]));
    }

    @Override
    public char @Nullable [] attributeBuffer(int index) {
        return tag.otherTexts[index] != null ? null : tag.tokens.buffer();
    }

    @Override
    public int attributeStart(int index) {
        return tag.tokens.start(tag.values[index]);
    }

    @Override
    public int attributeLength(int index) {
        return tag.tokens.length(tag.values[index]);
    }

    @Override
    public int attributeLine(int index) {
        return tag.tokens.line(tag.values[index]);
    }

    @Override
    public int attributeColumn(int index) {
        return tag.tokens.column(tag.values[index]);
    }

    @Override
    public char[] textBuffer() {
        return text;
    }

    @Override
    public int textStart() {
        return textStart;
    }

    @Override
    public int textLength() {
        return textLength;
    }

    @Override
    public Position position() {
        return Position.of(line, column);
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int column() {
        return column;
    }

    @Override
    public void release() {
        try {
            input.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
