package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.form.Keys;
import io.github.mtassets.json.internal.text.XmlCharacters;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.xml.internal.event.EventSink;
import io.github.mtassets.xml.internal.event.UnwritableCharacter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers events into elements, and hands each part of the document to the printer as soon as it is whole. */
final class JsonSink implements EventSink {
    private final DocumentPrinter printer;
    private final Deque<Element> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Element document;
    private @Nullable Element list;
    private boolean listBegun;
    private ModelPath path = ModelPath.ROOT;
    private @Nullable String assetId;

    JsonSink(DocumentPrinter printer) {
        this.printer = printer;
    }

    @Override
    public void beginPart(ModelPath newPath, @Nullable String newAssetId) {
        path = newPath;
        assetId = newAssetId;
    }

    @Override
    public void start(String name) {
        endText();
        Element element = new Element(name);
        if (open.isEmpty() && name.equals(Keys.DOCUMENT)) {
            document = element;
        } else if (open.size() == 1 && document != null && list == null && name.equals(Keys.ASSETS)) {
            list = element;
        }
        open.push(element);
    }

    @Override
    public void attribute(String name, String value) {
        open.element().attributes.add(new Element.Attribute(name, legal(value)));
    }

    @Override
    public void keepSpace() {}

    @Override
    public void keepVerbatim() {
        open.element().verbatim = true;
    }

    @Override
    public void text(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    private void endText() {
        if (!text.isEmpty()) {
            open.element().content.add(legal(text.toString()));
            text.setLength(0);
        }
    }

    /** JSON could carry any character, but no reader of assets could then take it for what it is. */
    private static String legal(String value) {
        int illegal = XmlCharacters.nextIllegal(value, 0);
        if (illegal >= 0) {
            throw new UnwritableCharacter(value.charAt(illegal));
        }
        return value;
    }

    @Override
    public void end(String name) throws IOException {
        endText();
        Element element = open.pop();
        Element parent = open.peek();
        if (element.equals(document)) {
            printer.endDocument(element);
        } else if (parent == null) {
            printer.bareAsset(element);
        } else if (element.equals(list)) {
            beginList(element);
            printer.endList();
        } else if (parent.equals(list)) {
            beginList(parent);
            printer.asset(element, path, assetId);
        } else {
            parent.content.add(element);
        }
    }

    private void beginList(Element assets) throws IOException {
        if (!listBegun) {
            listBegun = true;
            Element root = Objects.requireNonNull(document);
            printer.beginDocument(root, assets);
            root.attributes.clear();
            root.content.clear();
        }
    }

    @Override
    public void finish() throws IOException {
        printer.finish();
    }
}
