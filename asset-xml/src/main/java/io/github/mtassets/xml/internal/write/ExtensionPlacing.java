package io.github.mtassets.xml.internal.write;

import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.xml.internal.mapping.ContentModel;
import io.github.mtassets.xml.internal.mapping.NestedKeys;
import io.github.mtassets.xml.internal.mapping.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;

/** Puts a model object's extensions among the children that its fields make. */
final class ExtensionPlacing {
    private ExtensionPlacing() {}

    static void place(Composite owner, ContentModel model, Element element) {
        Extensions extensions = Composites.extensions(owner);
        Map<String, Extensions> nested = new LinkedHashMap<>(extensions.getNested());
        Set<String> written = new HashSet<>();
        NestedKeys keys = new NestedKeys();
        Object[] children = element.takeChildren();
        for (int i = 0; i < children.length; i += 2) {
            if (children[i] instanceof Place place && (place.isWrapper() || place.content() == null)) {
                written.add(place.name());
                boolean item = !place.isWrapper() && place.member().isList();
                Extensions own = nested.remove(
                        item
                                ? keys.next(place.name(), place.member().type().print(children[i + 1], element.dialect))
                                : place.name());
                children[i + 1] = own == null ? children[i + 1] : new Walker.Extended(children[i + 1], own);
            }
        }
        List<ElementNode> nodes = orphans(nested, written);
        for (ElementNode node : extensions.getElements()) {
            if (wouldPassForTheFirst(node.getName(), owner, model)
                    && written.add(node.getName().getLocalPart())) {
                nodes.add(ElementNode.builder(node.getName()).build());
            }
            nodes.add(node);
        }
        for (int i = 0; i < children.length; i += 2) {
            if (children[i] instanceof Place place
                    && (place.name().equals("Measurements") || place.name().equals("CuttingItems"))) {
                nodes = addVendorElements(nodes, element);
            }
            element.add(children[i], children[i + 1]);
        }
        nodes.forEach(node -> element.add(Walker.NodeKind.EXTENSION, node));
    }

    /** The nested extensions of an element that has no value are written as that element, empty. */
    private static List<ElementNode> orphans(Map<String, Extensions> nested, Set<String> written) {
        List<ElementNode> nodes = new ArrayList<>();
        nested.forEach((key, orphan) -> {
            String name = key.endsWith("=") ? key.replaceFirst("\\d*=$", "") : key;
            if (XmlNames.isNcName(name)) {
                ElementNode.Builder node = ElementNode.builder(new QName(name)).content(orphan.getElements());
                orphan.getAttributes().forEach(node::attribute);
                nodes.add(node.build());
                written.add(name);
            }
        });
        return nodes;
    }

    /** The second of two elements stays the second only if the first is written, even when that is empty. */
    private static boolean wouldPassForTheFirst(QName name, Composite owner, ContentModel model) {
        Place place = name.getNamespaceURI().isEmpty() ? model.child(name.getLocalPart()) : null;
        if (place == null || place.isWrapper()) {
            return place != null;
        }
        return place.content() == null
                && !place.member().isList()
                && Composites.slots(owner)[place.member().index()] == null;
    }

    /**
     * The XSDs have a vendor's elements before the measurements. Those of the MTConnect namespace are returned to go
     * last, so that the second of two stays the second.
     */
    private static List<ElementNode> addVendorElements(List<ElementNode> nodes, Element element) {
        List<ElementNode> rest = new ArrayList<>();
        for (ElementNode node : nodes) {
            if (node.getName().getNamespaceURI().isEmpty()) {
                rest.add(node);
            } else {
                element.add(Walker.NodeKind.EXTENSION, node);
            }
        }
        return rest;
    }
}
