package io.github.mtassets.json.internal.read;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The events of a JSON document. One asset at a time is held as JSON, since its attributes may come last. */
final class JsonSource implements EventSource {
    private final JsonText input;
    private final Limits limits;
    private final Faults faults;
    private final Outline outline;
    private final Deque<Item.Supply> open = new ArrayDeque<>();
    private final char[] buffer = new char[512];
    private FaultListener listener = (rule, position, value, message) -> {};
    private Item.Element element;
    private Position position;
    private String text = "";
    private int textFrom;
    private int textTo;

    /** The parser of the raw content that is being passed on, if any. */
    private @Nullable EventSource raw;

    private int rawDepth;

    JsonSource(JsonText input, Limits limits) throws IOException {
        this.input = input;
        this.limits = limits;
        this.faults = new Faults(limits);
        this.outline = new Outline(input, limits, faults);
        this.element = outline.root();
        this.position = element.position();
        open.push(Item.Supply.of(List.of(element)));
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
                event = raw != null ? nextRaw(raw) : textTo < text.length() ? nextText() : nextItem();
            }
            return event;
        } catch (IOException | RuntimeException e) {
            release();
            throw e;
        }
    }

    private @Nullable Event nextItem() throws IOException {
        Item item = open.element().next();
        if (item == null) {
            if (open.size() == 1) {
                return Event.END_OF_INPUT;
            }
            open.pop();
            return Event.END;
        }
        if (item instanceof Item.Characters characters) {
            begin(characters);
            return null;
        }
        element = item instanceof Item.Child child ? outline.decode(child) : (Item.Element) item;
        position = element.position();
        open.push(element.content());
        return Event.START;
    }

    private void begin(Item.Characters characters) throws IOException {
        position = characters.position();
        String content = characters.text();
        if (characters.raw() && RawXml.isXml(content, limits, position)) {
            raw = RawXml.open(content, limits);
        } else {
            text = content;
            textTo = 0;
        }
    }

    private Event nextText() {
        textFrom = textTo;
        textTo = Math.min(text.length(), textFrom + buffer.length);
        text.getChars(textFrom, textTo, buffer, 0);
        return Event.TEXT;
    }

    private @Nullable Event nextRaw(EventSource parser) throws IOException {
        Event event = parser.next();
        if (event == Event.END && rawDepth == 0) {
            parser.release();
            raw = null;
            return null;
        }
        rawDepth += event == Event.START ? 1 : event == Event.END ? -1 : 0;
        return event;
    }

    @Override
    public String name() {
        return raw != null ? raw.name() : element.name();
    }

    @Override
    public int attributeCount() {
        return raw != null ? raw.attributeCount() : element.attributes().size();
    }

    @Override
    public String attributeName(int index) {
        return raw != null
                ? raw.attributeName(index)
                : element.attributes().get(index).name();
    }

    @Override
    public String attributeValue(int index) {
        return raw != null
                ? raw.attributeValue(index)
                : element.attributes().get(index).value();
    }

    @Override
    public @Nullable Position attributePosition(int index) {
        return raw != null ? null : element.attributes().get(index).position();
    }

    @Override
    public char[] textBuffer() {
        return raw != null ? raw.textBuffer() : buffer;
    }

    @Override
    public int textStart() {
        return raw != null ? raw.textStart() : 0;
    }

    @Override
    public int textLength() {
        return raw != null ? raw.textLength() : textTo - textFrom;
    }

    @Override
    public Position position() {
        return position;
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
