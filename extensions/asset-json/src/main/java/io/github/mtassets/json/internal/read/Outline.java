package io.github.mtassets.json.internal.read;

import io.github.mtassets.json.internal.layout.JsonLayout;
import io.github.mtassets.json.internal.layout.Keys;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.io.AgentErrors;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outer elements of a document, or its bare asset. It reads each asset only when that is due. */
final class Outline {
    private static final int FIRST = Tokens.ROOT + 1;

    private final ReplayedText text;
    private final Limits limits;
    private final Faults faults;
    private final ElementDecoder decoder;
    private final Tokens asset = new Tokens();
    private Envelope envelope;

    Outline(ReplayedText text, Limits limits, Faults faults, ElementDecoder decoder) {
        this.text = text;
        this.limits = limits;
        this.faults = faults;
        this.decoder = decoder;
        this.envelope = new Envelope(faults);
    }

    /** The whole text as the object of one model part. */
    Item part(String name, Shape shape) throws IOException {
        text.rewind(false);
        int value = new JsonCursor(text, limits).read(asset);
        return new Item.Child(faults.name(name, false, asset, value), asset, value, JsonLayout.of(shape), false);
    }

    Item root() throws IOException {
        if (!envelope.readAhead(parts(true, new Faults(limits)))) {
            decoder.dotNet = true;
            envelope = new Envelope(faults);
            envelope.readAhead(parts(true, new Faults(limits)));
        }
        Position document = envelope.documentPosition;
        Tokens members = envelope.takeMembers();
        Item.Ready root = document == null ? withoutDocument(members) : document(members, document);
        String namespace = envelope.namespace();
        if (namespace != null && (document != null || root.tag().indexOf("xmlns") < 0)) {
            root.tag().set("xmlns", namespace, Tokens.ROOT);
        }
        return root;
    }

    private DocumentWalk parts(boolean again, Faults into) throws IOException {
        text.rewind(again);
        return new DocumentWalk(new JsonCursor(text, limits), into, decoder.dotNet);
    }

    private Item.Ready withoutDocument(Tokens members) throws IOException {
        Item.Ready root = AgentInput.root(members, limits, faults);
        if (root != null) {
            return root;
        }
        List<Item> content = new ArrayList<>();
        return new Item.Ready(decoder.decode(bareAsset(members), new DecodedTag(), content), Item.Supply.of(content));
    }

    private Item.Child bareAsset(Tokens members) {
        if (DotNet.isAsset(members, Tokens.ROOT)) {
            decoder.dotNet = true;
            return asset("", members, Tokens.ROOT);
        }
        if (!members.hasOneMember(Tokens.ROOT) || (members.isArray(FIRST) && !members.hasOneMember(FIRST))) {
            boolean empty = members.isEmpty(Tokens.ROOT);
            throw JsonErrors.other(
                    "The JSON is neither an MTConnectAssets document nor one asset under the name of its type: it "
                            + (empty ? "is empty" : "starts with the key " + Text.quote(members.key(FIRST))),
                    members.position(empty ? Tokens.ROOT : FIRST));
        }
        String key = members.key(FIRST);
        int value = members.isArray(FIRST) ? FIRST + 1 : FIRST;
        return key.equals(AgentErrors.ROOT)
                ? new Item.Child(key, members, value, JsonLayout.NODE, false)
                : asset(key, members, value);
    }

    private Item.Child asset(String key, Tokens tokens, int value) {
        String name = faults.name(decoder.dotNet ? DotNet.type(tokens, value, "Asset") : key, false, tokens, value);
        return new Item.Child(name, tokens, value, JsonLayout.ofAsset(name), false);
    }

    private Item.Ready document(Tokens members, Position position) throws IOException {
        DocumentWalk parts = parts(false, faults);
        List<Item> others = new ArrayList<>();
        DecodedTag root = tag(Keys.DOCUMENT, position, members, JsonLayout.DOCUMENT, others);
        boolean earlyHeader = !envelope.header.isEmpty(Tokens.ROOT);
        Deque<Item> due = new ArrayDeque<>(header());
        if (envelope.listPosition != null) {
            DecodedTag list = tag(Keys.ASSETS, envelope.listPosition, envelope.listAttributes, JsonLayout.NODE, others);
            due.add(new Item.Ready(list, () -> nextAsset(parts)));
        }
        return new Item.Ready(root, new Item.Supply() {
            private boolean ended;

            @Override
            public @Nullable Item next() throws IOException {
                if (due.isEmpty() && !ended) {
                    ended = true;
                    for (DocumentWalk.Part part = parts.next(); part != DocumentWalk.Part.END; part = parts.next()) {
                        envelope.take(part, parts);
                    }
                    due.addAll(earlyHeader ? List.of() : header());
                    due.addAll(others);
                    due.addAll(lateMembers());
                }
                return due.poll();
            }
        });
    }

    private DecodedTag tag(String name, Position position, Tokens members, JsonLayout layout, List<Item> content) {
        DecodedTag tag =
                decoder.decode(new Item.Child(name, members, Tokens.ROOT, layout, false), new DecodedTag(), content);
        tag.line = position.getLine();
        tag.column = position.getColumn();
        return tag;
    }

    private List<Item> header() {
        List<Item> content = new ArrayList<>();
        tag(Keys.DOCUMENT, Position.of(1, 1), envelope.header, JsonLayout.DOCUMENT, content);
        return content;
    }

    private @Nullable Item nextAsset(DocumentWalk parts) throws IOException {
        for (DocumentWalk.Part part = parts.next(); part != DocumentWalk.Part.LIST_END; part = parts.next()) {
            if (part == DocumentWalk.Part.ASSET || part == DocumentWalk.Part.STRAY_TEXT) {
                asset.clear();
                int value = parts.cursor.read(asset);
                faults.beginPart();
                decoder.version2 = parts.isGrouped();
                return part == DocumentWalk.Part.ASSET
                        ? asset(parts.key(), asset, value)
                        : new Item.Characters(asset, value, asset.text(value) + " ", false);
            }
            envelope.take(part, parts);
        }
        decoder.version2 = false;
        return null;
    }

    /** The document has long started, so it can have no more attributes. */
    private List<Item> lateMembers() {
        List<Item> content = new ArrayList<>();
        Tokens members = envelope.takeMembers();
        DecodedTag late = tag(Keys.DOCUMENT, Position.of(1, 1), members, JsonLayout.DOCUMENT, content);
        for (int i = 0; i < late.size; i++) {
            faults.add(
                    ReadingRule.STRUCTURE_UNKNOWN,
                    members.position(late.values[i]),
                    late.names[i],
                    "The key " + Text.quote(late.names[i])
                            + " comes after assets that have been read, and is kept as an element of the document; put it before them");
            content.add(new Item.Child(
                    faults.name(late.names[i], false, members, late.values[i]),
                    members,
                    late.values[i],
                    JsonLayout.NODE,
                    false));
        }
        return content;
    }
}
