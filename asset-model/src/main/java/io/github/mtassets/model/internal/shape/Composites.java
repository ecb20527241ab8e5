package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.node.Extensions;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Opens model objects to our own modules, without adding methods that users would see. */
public final class Composites {
    private Composites() {}

    public static Shape shape(Composite element) {
        return element.shape;
    }

    /** The live slots, by member index. Callers must not write to the array. */
    public static @Nullable Object[] slots(Composite element) {
        return element.slots;
    }

    public static Extensions extensions(Composite element) {
        return element.extensions;
    }

    public static Origin origin(Composite element) {
        int size = element.shape.size();
        return element.slots.length > size && element.slots[size] instanceof Origin origin ? origin : Origin.NONE;
    }

    /** A copy with one slot replaced by a packed value. */
    public static Composite with(Composite element, Member member, @Nullable Object slot) {
        @Nullable Object[] slots = element.slots.clone();
        slots[member.index()] = slot;
        return element.shape.create(slots, element.extensions);
    }

    /** Visits the element and every model object below it, parents first. */
    public static void walk(Composite element, ModelPath path, BiConsumer<Composite, ModelPath> visitor) {
        visitor.accept(element, path);
        for (Member member : element.shape.members()) {
            Object slot = element.slots[member.index()];
            if (slot instanceof Composite child) {
                walk(child, path.field(member.name()), visitor);
            } else if (slot != null && member.kind() == Kind.ELEMENT) {
                List<?> items = (List<?>) slot;
                for (int i = 0; i < items.size(); i++) {
                    walk((Composite) items.get(i), path.item(member.name(), i), visitor);
                }
            }
        }
    }

    public static boolean equal(Composite a, Composite b) {
        if (!a.shape.equals(b.shape)) {
            return false;
        }
        for (Member member : a.shape.members()) {
            if (!member.same(a.slots[member.index()], b.slots[member.index()])) {
                return false;
            }
        }
        return a.extensions.equals(b.extensions);
    }

    public static int hash(Composite element) {
        int hash = element.shape.name().hashCode();
        for (Member member : element.shape.members()) {
            hash = 31 * hash + member.hash(element.slots[member.index()]);
        }
        return 31 * hash + element.extensions.hashCode();
    }

    public static String describe(Composite element) {
        StringJoiner text = new StringJoiner(", ", element.getClass().getSimpleName() + "{", "}");
        for (Member member : element.shape.members()) {
            Object slot = element.slots[member.index()];
            if (slot instanceof Malformed malformed) {
                text.add(member.name() + "=malformed " + Text.quote(malformed.text()));
            } else if (slot != null) {
                text.add(member.name() + "="
                        + (member.isList() ? slot : member.type().print(slot)));
            }
        }
        if (!element.extensions.isEmpty()) {
            text.add("extensions=" + element.extensions);
        }
        return text.toString();
    }

    public static Map<String, String> malformedValues(Composite element) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Member member : element.shape.members()) {
            if (element.slots[member.index()] instanceof Malformed malformed) {
                texts.put(member.name(), malformed.text());
            }
        }
        return Collections.unmodifiableMap(texts);
    }
}
