package io.github.mtassets.json.internal.read;

import io.github.mtassets.json.internal.form.Form;
import io.github.mtassets.json.internal.form.Keys;
import io.github.mtassets.json.internal.text.JsonValue;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.Limits;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outer elements of a document, or its bare asset. It reads each asset only when that is due. */
final class Outline {
    private final Faults faults;
    private final Envelope envelope;
    private final JsonText text;
    private final Limits limits;
    private boolean version2;

    Outline(JsonText text, Limits limits, Faults faults) {
        this.text = text;
        this.limits = limits;
        this.faults = faults;
        this.envelope = new Envelope(faults);
    }

    Item.Element root() throws IOException {
        Tokens ahead = new Tokens(text, limits);
        envelope.readAhead(new Parts(ahead, new Faults(limits)));
        ahead.close();
        Position position = envelope.documentPosition();
        Item.Element root = position == null ? bareAsset(envelope.takeMembers()) : document(position);
        String namespace = envelope.namespace();
        if (namespace != null) {
            if (position != null) {
                root.attributes().removeIf(attribute -> attribute.name().equals("xmlns"));
            }
            if (root.attributes().stream()
                    .noneMatch(attribute -> attribute.name().equals("xmlns"))) {
                root.attributes().add(new Item.Attribute("xmlns", namespace, root.position()));
            }
        }
        return root;
    }

    Item.Element decode(Item.Child child) {
        child.value().detach();
        ElementDecoder decoded = decoder(child.form()).decode(child.value());
        return new Item.Element(
                child.name(), child.value().position(), decoded.attributes(), Item.Supply.of(decoded.content()));
    }

    private ElementDecoder decoder(Form form) {
        return new ElementDecoder(form, faults, version2);
    }

    private Item.Element bareAsset(JsonValue members) {
        JsonValue member = members.only();
        JsonValue value = member != null && member.isArray() ? member.only() : member;
        if (member == null || value == null) {
            JsonValue first = members.first();
            String has = first == null ? "is empty" : "starts with the key " + Text.quote(first.key());
            throw JsonInput.other(
                    "The JSON is neither an MTConnectAssets document nor one asset under the name of its type: it "
                            + has,
                    first == null ? Position.of(1, 1) : first.position());
        }
        if (member.key().equals("MTConnectError")) {
            return decode(new Item.Child(member.key(), value, Form.NODE));
        }
        return decode(asset(member.key(), value));
    }

    private Item.Child asset(String key, JsonValue value) {
        String name = faults.name(key, false, value.position());
        return new Item.Child(name, value, Form.ofAsset(name));
    }

    private Item.Element document(Position position) throws IOException {
        text.replay();
        Parts parts = new Parts(new Tokens(text, limits), faults);
        ElementDecoder root = decoder(Form.DOCUMENT).decode(envelope.takeMembers());
        ElementDecoder list = decoder(Form.NODE).decode(envelope.listAttributes());
        JsonValue earlyHeader = envelope.header();
        List<Item> start = header(earlyHeader);
        Position listPosition = envelope.listPosition();
        if (listPosition != null) {
            start.add(new Item.Element(Keys.ASSETS, listPosition, list.attributes(), () -> nextAsset(parts)));
        }
        Item.Supply first = Item.Supply.of(start);
        Item.Supply content = new Item.Supply() {
            private Item.@Nullable Supply rest;

            @Override
            public @Nullable Item next() throws IOException {
                Item item = first.next();
                if (item != null) {
                    return item;
                }
                if (rest == null) {
                    readRest(parts);
                    List<Item> items = header(earlyHeader == null ? envelope.header() : null);
                    items.addAll(root.content());
                    items.addAll(list.content());
                    items.addAll(lateMembers());
                    rest = Item.Supply.of(items);
                }
                return rest.next();
            }
        };
        return new Item.Element(Keys.DOCUMENT, position, root.attributes(), content);
    }

    private List<Item> header(@Nullable JsonValue header) {
        ElementDecoder document = decoder(Form.DOCUMENT);
        if (header != null) {
            document.children(Keys.HEADER, header, false);
        }
        return document.content();
    }

    private @Nullable Item nextAsset(Parts parts) throws IOException {
        for (Parts.Part part = parts.next(); part != Parts.Part.LIST_END; part = parts.next()) {
            if (part == Parts.Part.ASSET || part == Parts.Part.STRAY_TEXT) {
                JsonValue value = parts.read(new Tokens.Usage());
                faults.beginPart();
                version2 = parts.isGrouped();
                return part == Parts.Part.ASSET
                        ? asset(value.key(), value)
                        : new Item.Characters(value.text() + " ", false, value.position());
            }
            envelope.take(part, parts);
        }
        version2 = false;
        return null;
    }

    private void readRest(Parts parts) throws IOException {
        for (Parts.Part part = parts.next(); part != Parts.Part.END; part = parts.next()) {
            envelope.take(part, parts);
        }
    }

    /** The document has long started, so it can have no more attributes. */
    private List<Item> lateMembers() {
        ElementDecoder late = decoder(Form.DOCUMENT).decode(envelope.takeMembers());
        for (Item.Attribute attribute : late.attributes()) {
            Position position = attribute.position();
            faults.add(
                    ReadingRule.STRUCTURE_UNKNOWN,
                    position,
                    attribute.name(),
                    "The key " + Text.quote(attribute.name())
                            + " comes after assets that have been read, and is kept as an element of the document; put it before them");
            late.children(attribute.name(), JsonValue.string(attribute.value()).at(position), false);
        }
        return late.content();
    }
}
