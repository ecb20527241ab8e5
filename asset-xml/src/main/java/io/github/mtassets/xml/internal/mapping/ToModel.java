package io.github.mtassets.xml.internal.mapping;

import io.github.mtassets.model.internal.fields.CommonTables.GenericAssetFields;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.node.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Maps the binding to the model, turning strings into values. One instance serves one thread. */
public final class ToModel {
    /** The binding's objects in a longer list are let go one by one, so that both forms need not fit the heap at once. */
    private static final int LONG_LIST = 1024;

    private final Reading reading;
    private final Listener listener;

    /** Hears what was wrong. The index is that within a list of plain values, or else negative. */
    public interface Listener {
        /** The reading says what was wrong with the text; the slot is what became of it. */
        void valueNoted(Bound owner, Spelling spelling, int index, String text, @Nullable Object slot, Reading reading);

        /** A field came in two spellings; the second is kept among the extensions. */
        void spelledTwice(Bound owner, Spelling second);

        /** A field came in a spelling that no source has. */
        void misspelt(Bound owner, String found, String right);
    }

    /** One model object in the making. */
    private static final class Target {
        final Bound owner;
        final @Nullable Object[] slots;
        long alternativeSpellings;

        Target(Bound owner) {
            this.owner = owner;
            this.slots = new Object[owner.layout().shape().size()];
        }
    }

    public ToModel(Reading reading, Listener listener) {
        this.reading = reading;
        this.listener = listener;
    }

    public Composite map(Bound bound) {
        Shape shape = bound.layout().shape();
        Target target = new Target(bound);
        fill(target, bound);
        name(target, shape);
        @Nullable Object[] slots = target.slots;
        if (target.alternativeSpellings != 0) {
            slots = Arrays.copyOf(slots, slots.length + 1);
            slots[shape.size()] = target.alternativeSpellings;
        }
        return shape.create(slots, bound.extensions);
    }

    /** Sets the fields that the element's name stands for. */
    private void name(Target target, Shape shape) {
        QName name = target.owner.documentName;
        Spelling spelling = target.owner.spelling;
        Member naming = shape.namingMember();
        if (name != null && naming != null) {
            Object type = naming.type().parse(name.getLocalPart(), reading);
            if (reading.hasNotes()) {
                listener.misspelt(target.owner, name.getLocalPart(), String.valueOf(type));
                reading.clear();
            }
            target.slots[naming.index()] = type;
        } else if (name != null && shape.equals(GenericAssetFields.SHAPE)) {
            target.slots[GenericAssetFields.NAME.index()] = name;
        } else if (spelling != null && spelling.impliedType() != null) {
            int type = shape.member("type").orElseThrow().index();
            target.slots[type] = Objects.requireNonNullElse(target.slots[type], spelling.impliedType());
        }
    }

    private void fill(Target target, Bound bound) {
        ContentModel layout = bound.layout();
        Place text = layout.text();
        if (text != null) {
            fillText(target, bound, text);
        }
        for (Place attribute : layout.attributes) {
            Object value = (bound.attributeMembers & attribute.memberBit) == 0
                    ? null
                    : attribute.property().get(bound);
            if (value != null) {
                fillValue(target, attribute.spelling(), (String) value);
            }
        }
        for (Place child : layout.children) {
            Object value = child.property().get(bound);
            if (value == null) {
                continue;
            }
            if (child.isWrapper()) {
                fill(target, (Bound) value);
            } else if (value instanceof String plain) {
                fillValue(target, child.spelling(), plain);
            } else if (value instanceof Bound element) {
                fillElements(target, List.of(element));
            } else if (child.member().kind() == Kind.ELEMENT) {
                fillElements(target, (List<?>) value);
            } else {
                fillValues(target, child.spelling(), (List<?>) value);
            }
        }
    }

    private void fillText(Target target, Bound bound, Place text) {
        List<Node> content = bound.freeContent;
        if (text.isBound()) {
            fillValue(
                    target,
                    text.spelling(),
                    Objects.requireNonNullElse((String) text.property().get(bound), ""));
        } else if (content != null && text.member().kind() == Kind.CONTENT) {
            target.slots[text.member().index()] = Types.CONTENT.pack(content);
        } else if (content != null) {
            fillValue(target, text.spelling(), Content.text(content));
        }
    }

    private void fillValue(Target target, Spelling spelling, String text) {
        Member member = spelling.member();
        Object slot = parse(target, spelling, -1, text);
        if (slot == null) {
            return;
        }
        Object earlier = target.slots[member.index()];
        if (earlier == null) {
            target.slots[member.index()] = slot;
            noteSpelling(target, spelling);
            if (spelling.isMistake()) {
                listener.misspelt(target.owner, spelling.name(), member.label());
            }
        } else if (!member.same(earlier, slot)) {
            Extensions.Builder kept = target.owner.extensions.toBuilder();
            QName name = new QName(spelling.name());
            if (spelling.site() == Spelling.Site.ATTRIBUTE) {
                kept.attribute(name, text);
            } else {
                kept.addElement(ElementNode.of(name, text));
            }
            target.owner.extensions = kept.build();
            listener.spelledTwice(target.owner, spelling);
        }
    }

    private void fillValues(Target target, Spelling spelling, List<?> texts) {
        List<Object> values = new ArrayList<>(texts.size());
        for (int i = 0; i < texts.size(); i++) {
            Object value = parse(target, spelling, i, (String) texts.get(i));
            if (value != null) {
                values.add(value);
            }
        }
        target.slots[spelling.member().index()] = values.isEmpty() ? null : List.copyOf(values);
    }

    private @Nullable Object parse(Target target, Spelling spelling, int index, String text) {
        Object slot = spelling.member().type().parse(text, reading);
        if (reading.hasNotes()) {
            listener.valueNoted(target.owner, spelling, index, text, slot, reading);
            reading.clear();
        }
        return slot;
    }

    /** The elements are those of one list, or of several single fields that the binding holds as a choice. */
    private void fillElements(Target target, List<?> elements) {
        Object[] items = new Object[elements.size()];
        Member list = null;
        for (int i = 0; i < items.length; i++) {
            Bound element = (Bound) elements.get(i);
            Spelling spelling = Objects.requireNonNull(element.spelling);
            noteSpelling(target, spelling);
            items[i] = map(element);
            if (items.length > LONG_LIST) {
                elements.set(i, null);
            }
            if (spelling.member().isList()) {
                list = spelling.member();
            } else {
                target.slots[spelling.member().index()] = items[i];
            }
        }
        if (list != null) {
            // A list can come in two spellings at once: with its wrapper and without.
            List<?> earlier = (List<?>) target.slots[list.index()];
            target.slots[list.index()] = earlier == null
                    ? List.of(items)
                    : Stream.concat(earlier.stream(), Stream.of(items)).toList();
        }
    }

    private static void noteSpelling(Target target, Spelling spelling) {
        if (!spelling.isUsual()) {
            target.alternativeSpellings |= spelling.bit();
        }
    }
}
