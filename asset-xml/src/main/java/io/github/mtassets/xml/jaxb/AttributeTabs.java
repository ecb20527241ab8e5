package io.github.mtassets.xml.jaxb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;

/**
 * A marshaller writes a tab in an attribute unescaped, and a parser then reads it as a space. So a note beside the
 * asset says where the tabs were, each as {@code attribute:offset}, counting the attributes of the whole asset.
 */
final class AttributeTabs {
    private static final Pattern BLANK = Pattern.compile(" ");

    private AttributeTabs() {}

    /** Null if there is no tab, as is usual. */
    static @Nullable String note(Element root) {
        StringJoiner note = new StringJoiner(" ");
        List<Attr> attributes = attributes(root);
        for (int i = 0; i < attributes.size(); i++) {
            String value = attributes.get(i).getValue();
            for (int tab = value.indexOf('\t'); tab >= 0; tab = value.indexOf('\t', tab + 1)) {
                note.add(i + ":" + tab);
            }
        }
        return note.length() == 0 ? null : note.toString();
    }

    /** Only a space becomes a tab, so a note that no longer fits the asset changes no other character. */
    static void restore(Element root, String note) {
        Set<String> places = BLANK.splitAsStream(note).collect(Collectors.toSet());
        List<Attr> attributes = attributes(root);
        for (int i = 0; i < attributes.size(); i++) {
            char[] value = attributes.get(i).getValue().toCharArray();
            for (int at = 0; at < value.length; at++) {
                value[at] = value[at] == ' ' && places.contains(i + ":" + at) ? '\t' : value[at];
            }
            attributes.get(i).setValue(new String(value));
        }
    }

    /** In an order that does not depend on prefixes. */
    private static List<Attr> attributes(Element root) {
        List<Attr> attributes = new ArrayList<>();
        addAttributes(root, attributes);
        NodeList below = root.getElementsByTagName("*");
        for (int i = 0, count = below.getLength(); i < count; i++) {
            addAttributes((Element) below.item(i), attributes);
        }
        return attributes;
    }

    private static void addAttributes(Element element, List<Attr> attributes) {
        int first = attributes.size();
        NamedNodeMap own = element.getAttributes();
        for (int i = 0; i < own.getLength(); i++) {
            if (!XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(own.item(i).getNamespaceURI())) {
                attributes.add((Attr) own.item(i));
            }
        }
        attributes
                .subList(first, attributes.size())
                .sort(Comparator.comparing(attribute -> attribute.getLocalName() + " " + attribute.getNamespaceURI()));
    }
}
