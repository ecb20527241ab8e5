package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.internal.fields.CommonTables.GenericAssetFields;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.TermType;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.TextNode;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.event.PrefixScope;
import io.github.mtassets.xml.internal.mapping.Bound;
import io.github.mtassets.xml.internal.mapping.ContentModel;
import io.github.mtassets.xml.internal.mapping.Feed;
import io.github.mtassets.xml.internal.mapping.NestedKeys;
import io.github.mtassets.xml.internal.mapping.Place;
import io.github.mtassets.xml.internal.scan.TextRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/**
 * Stands between the events of one asset or header and JAXB. What the binding knows goes through, under the binding's
 * names; everything else goes around it as nodes. It records where each element stood.
 */
final class ToleranceFilter {
    private static final char[] SPACE = {' '};

    private final Cursor cursor;
    private final EventSource source;
    private final Positions positions;
    private final PartFindings findings;
    private final Feed feed;

    /** One open element. A wrapper or a plain value has the frame of its model object as owner. */
    private final class Frame {
        final String name;
        final int entry;
        final Frame owner;
        long seenMembers;
        int @Nullable [] counts;

        @Nullable
        List<Place> seenWrappers;

        @Nullable
        NestedKeys keys;

        @Nullable
        Leftovers leftovers;

        Frame(String name, int entry, @Nullable Frame owner) {
            this.name = name;
            this.entry = entry;
            this.owner = owner == null ? this : owner;
        }

        Leftovers leftovers() {
            if (leftovers == null) {
                leftovers = new Leftovers(cursor, findings, name, positions.path(entry));
            }
            return leftovers;
        }

        /** Notes a single field, and says whether it had come before. */
        boolean repeats(Member member) {
            long before = owner.seenMembers;
            owner.seenMembers |= 1L << member.index();
            return before == owner.seenMembers;
        }

        int nextEntry(Member member, Shape shape, Position position) {
            if (!member.isList()) {
                return positions.add(entry, member.name(), -1, position);
            }
            if (owner.counts == null) {
                owner.counts = new int[shape.size()];
            }
            return positions.add(entry, member.name(), owner.counts[member.index()]++, position);
        }
    }

    ToleranceFilter(Cursor cursor, Positions positions, PartFindings findings, Feed feed) {
        this.cursor = cursor;
        this.source = cursor.source;
        this.positions = positions;
        this.findings = findings;
        this.feed = feed;
    }

    /** Passes on the root element that has just started, to its end. */
    void root(ContentModel layout, QName name) throws IOException, SAXException {
        Frame frame = new Frame(XmlNames.qualified(name), Positions.ROOT, null);
        element(frame, layout, layout.shape().name().intern()).documentName = name;
    }

    private Bound element(Frame frame, ContentModel layout, String boundName) throws IOException, SAXException {
        attributes(frame, layout);
        Bound bound = feed.start(boundName, layout);
        bound.positionEntry = frame.entry;
        if (layout.isFree()) {
            bound.freeContent = new NodeReader(cursor).content();
        } else {
            content(frame, layout, bound);
        }
        feed.end(boundName);
        if (frame.leftovers != null) {
            bound.extensions = frame.leftovers.extensions();
        }
        return bound;
    }

    private void attributes(Frame frame, ContentModel layout) {
        for (int i = 0, count = source.attributeCount(); i < count; i++) {
            Place place = layout.attribute(source.attributeName(i));
            if (place == null) {
                place = otherAttribute(frame, layout, i);
            }
            if (place != null) {
                frame.repeats(place.member());
                Position apart = source.attributePosition(i);
                if (apart != null) {
                    positions.add(frame.entry, place.member().name(), -1, apart);
                }
                feed.attribute(place, source.attributeValue(i));
            }
        }
    }

    /** Keeps an attribute that has no place under its plain name, unless its prefix is MTConnect's. */
    private @Nullable Place otherAttribute(Frame frame, ContentModel layout, int index) {
        if (PrefixScope.declaredPrefix(source.attributeName(index)) != null) {
            return null;
        }
        QName name = cursor.attributeName(index);
        Place place = name.getNamespaceURI().isEmpty() ? layout.attribute(name.getLocalPart()) : null;
        if (place == null) {
            // The attributes of an unknown type are no more unknown than it is.
            frame.leftovers().attribute(name, index, !layout.shape().equals(GenericAssetFields.SHAPE));
            return null;
        }
        for (int i = 0; i < source.attributeCount(); i++) {
            if (i != index
                    && PrefixScope.declaredPrefix(source.attributeName(i)) == null
                    && cursor.attributeName(i).equals(name)) {
                throw cursor.repeatedAttribute(name);
            }
        }
        return place;
    }

    private void content(Frame frame, ContentModel layout, Bound bound) throws IOException, SAXException {
        Place text = layout.text();
        TextRun unbound = text == null || text.isBound() ? null : new TextRun();
        while (true) {
            EventSource.Event event = cursor.next();
            if (event == EventSource.Event.TEXT) {
                if (unbound != null) {
                    cursor.appendText(unbound);
                } else if (text != null) {
                    feed.text(source.textBuffer(), source.textStart(), source.textLength());
                } else if (frame.leftovers != null || cursor.isInText()) {
                    frame.leftovers().strayText();
                }
                continue;
            }
            if (frame.leftovers != null) {
                frame.leftovers.endText();
            }
            if (event != EventSource.Event.START) {
                break;
            }
            child(frame, layout);
            // The digits on both sides of an element must not run together into a number.
            if (unbound != null) {
                unbound.append(' ');
            } else if (text != null) {
                feed.text(SPACE, 0, 1);
            }
        }
        if (unbound != null) {
            bound.freeContent = List.of(TextNode.of(unbound.take()));
        }
    }

    private void child(Frame frame, ContentModel layout) throws IOException, SAXException {
        String name = cursor.ownName();
        if (name == null) {
            foreignChild(frame, layout);
            return;
        }
        Place place = layout.anyChild() != null ? layout.anyChild() : layout.child(name);
        if (place == null) {
            frame.leftovers().element(!layout.shape().carries(name));
            return;
        }
        ContentModel inner = place.layout();
        if (place.isWrapper()) {
            wrapper(frame, place, Objects.requireNonNull(inner));
        } else if (!place.member().isList() && frame.repeats(place.member())) {
            frame.leftovers().duplicate(name);
        } else if (inner == null) {
            frame.nextEntry(place.member(), layout.shape(), source.position());
            plainValue(frame, place);
        } else if (layout.anyChild() != null && !isKnownMeasurement(inner, name)) {
            unknownMeasurement(frame, layout, place, inner);
        } else {
            int entry = frame.nextEntry(place.member(), layout.shape(), source.position());
            Bound bound = element(new Frame(name, entry, null), inner, place.boundName());
            bound.spelling = place.spelling();
            bound.documentName = layout.anyChild() != null ? new QName(name) : null;
        }
    }

    private void wrapper(Frame frame, Place place, ContentModel inner) throws IOException, SAXException {
        if (frame.seenWrappers == null) {
            frame.seenWrappers = new ArrayList<>(4);
        }
        if (frame.seenWrappers.contains(place)) {
            frame.leftovers().duplicate(place.name());
            return;
        }
        frame.seenWrappers.add(place);
        for (Member member : inner.members()) {
            positions.add(frame.entry, member.name(), -1, source.position());
        }
        Bound bound = element(new Frame(place.name(), frame.entry, frame.owner), inner, place.boundName());
        if (!bound.extensions.isEmpty()) {
            frame.owner.leftovers().nested(place.name(), bound.extensions);
        }
    }

    private void plainValue(Frame parent, Place place) throws IOException, SAXException {
        Frame frame = new Frame(place.name(), parent.entry, parent.owner);
        if (source.attributeCount() > 0) {
            frame.leftovers().allAttributes();
        }
        TextRun listItem = place.member().isList() ? new TextRun() : null;
        feed.startPlain(place.boundName());
        for (EventSource.Event event = cursor.next(); event != EventSource.Event.END; event = cursor.next()) {
            if (event == EventSource.Event.TEXT) {
                plainText(source.textBuffer(), source.textStart(), source.textLength(), listItem);
            } else {
                frame.leftovers().element(true);
                plainText(SPACE, 0, 1, listItem);
            }
        }
        feed.end(place.boundName());
        if (frame.leftovers != null && !frame.leftovers.extensions().isEmpty()) {
            parent.owner
                    .leftovers()
                    .nested(
                            listItem == null ? place.name() : itemKey(parent.owner, place, listItem),
                            frame.leftovers.extensions());
        }
    }

    private void plainText(char[] text, int start, int length, @Nullable TextRun copy) throws SAXException {
        feed.text(text, start, length);
        if (copy != null) {
            copy.append(text, start, length);
        }
    }

    private static String itemKey(Frame owner, Place place, TextRun text) {
        if (owner.keys == null) {
            owner.keys = new NestedKeys();
        }
        return owner.keys.next(
                place.name(), Objects.toString(place.member().type().parse(text.take(), new Reading()), ""));
    }

    /** A vendor's element; or a QIF document that stands in the place of its wrapper, as the reference agent has it. */
    private void foreignChild(Frame frame, ContentModel layout) throws IOException, SAXException {
        Place place = layout.foreignChild();
        if (place == null
                || !cursor.elementName().getLocalPart().equals(place.name())
                || frame.repeats(place.member())) {
            frame.leftovers().element(false);
            return;
        }
        Bound bound = feed.start(place.boundName(), Objects.requireNonNull(place.layout()));
        bound.spelling = place.spelling();
        bound.positionEntry = frame.nextEntry(place.member(), layout.shape(), source.position());
        bound.freeContent = List.of(new NodeReader(cursor).element());
        feed.end(place.boundName());
    }

    private static boolean isKnownMeasurement(ContentModel layout, String name) {
        return ((TermType<?>)
                        Objects.requireNonNull(layout.shape().namingMember()).type())
                .vocabulary()
                .recognises(name);
    }

    /** What looks like a measurement becomes one of an unknown type; anything else stays a node. */
    private void unknownMeasurement(Frame frame, ContentModel layout, Place place, ContentModel inner)
            throws IOException, SAXException {
        Position position = source.position();
        ElementNode node = new NodeReader(cursor).element();
        String text = Text.stripBlanks(node.getText());
        boolean measurement = node.getElements().isEmpty()
                && (text.isEmpty() || Decimals.isPlain(text))
                && node.getAttributes().keySet().stream().allMatch(name -> inner.attribute(name.toString()) != null);
        if (!measurement) {
            frame.leftovers().element(node, true, position);
            return;
        }
        node.getAttributes()
                .forEach((name, value) ->
                        feed.attribute(Objects.requireNonNull(inner.attribute(name.toString())), value));
        Bound bound = feed.start(place.boundName(), inner);
        bound.spelling = place.spelling();
        bound.documentName = node.getName();
        bound.positionEntry = frame.nextEntry(place.member(), layout.shape(), position);
        feed.text(text.toCharArray(), 0, text.length());
        feed.end(place.boundName());
        String name = node.getName().getLocalPart();
        String message = "No MTConnect version has a measurement " + Text.brief(name)
                + "; it is kept. Check its spelling, or give it a vendor's namespace";
        findings.add(ReadingRule.STRUCTURE_UNKNOWN, positions.path(bound.positionEntry), position, name, message);
    }
}
