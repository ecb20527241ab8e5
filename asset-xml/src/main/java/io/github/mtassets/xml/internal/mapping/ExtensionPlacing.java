package io.github.mtassets.xml.internal.mapping;

import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;

/** Hands a model object's extensions to the binding objects that they are to be written with. */
final class ExtensionPlacing {
    private ExtensionPlacing() {}

    static void place(Extensions extensions, Bound bound) {
        Map<String, Extensions> nested = new LinkedHashMap<>(extensions.getNested());
        Set<String> written = new HashSet<>();
        for (Place child : bound.layout().children) {
            Object value = child.property().get(bound);
            if (value != null) {
                written.add(child.name());
                placeNested(child, value, nested, bound);
            }
        }

        // What is left belongs to an element that has no value, and is written as that element, empty.
        Extensions.Builder own = extensions.toBuilder().elements(null);
        nested.forEach((key, orphan) -> {
            String name = key.endsWith("=") ? key.replaceFirst("\\d*=$", "") : key;
            if (XmlNames.isNcName(name)) {
                ElementNode.Builder element =
                        ElementNode.builder(new QName(name)).content(orphan.getElements());
                orphan.getAttributes().forEach(element::attribute);
                own.addElement(element.build());
                written.add(name);
            }
        });
        for (ElementNode element : extensions.getElements()) {
            if (wouldPassForTheFirst(element.getName(), bound)
                    && written.add(element.getName().getLocalPart())) {
                own.addElement(ElementNode.builder(element.getName()).build());
            }
            own.addElement(element);
        }
        bound.extensions = own.build();
    }

    /** The second of two elements stays the second only if the first is written, even when that is empty. */
    private static boolean wouldPassForTheFirst(QName name, Bound bound) {
        Place place = name.getNamespaceURI().isEmpty() ? bound.layout().child(name.getLocalPart()) : null;
        if (place == null || place.isWrapper()) {
            return place != null;
        }
        return place.layout() == null && !place.member().isList() && !isWrittenElsewhere(place.member(), bound);
    }

    private static boolean isWrittenElsewhere(Member member, Bound bound) {
        return member.spellings().stream()
                .map(bound.layout()::placeOf)
                .anyMatch(place -> place.parent == null
                        && (place.isBound() ? place.property().get(bound) : bound.freeContent) != null);
    }

    private static void placeNested(Place child, Object value, Map<String, Extensions> nested, Bound bound) {
        if (child.isWrapper()) {
            ((Bound) value).extensions = take(nested, child.name());
        } else if (child.layout() == null) {
            Deque<Extensions> each = new ArrayDeque<>();
            if (value instanceof List<?> items) {
                NestedKeys keys = new NestedKeys();
                items.forEach(item -> each.add(take(nested, keys.next(child.name(), (String) item))));
            } else {
                each.add(take(nested, child.name()));
            }
            if (bound.childExtensions == null) {
                bound.childExtensions = new HashMap<>();
            }
            bound.childExtensions.put(child.boundName(), each);
        }
    }

    private static Extensions take(Map<String, Extensions> nested, String key) {
        return Objects.requireNonNullElse(nested.remove(key), Extensions.none());
    }
}
