package io.github.mtassets.model.internal.version;

import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.NameMap;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out of vendor markup what the reference agent would drop or garble. Where it takes such markup apart, it keeps
 * children by name, and tells an attribute from an element by the case of its first letter.
 *
 * @param keepsAttributeNames whether this release remembers an attribute's prefix and that it was an attribute
 */
record AgentMarkup(Objections objections, boolean keepsAttributeNames) {
    private static final Set<String> OWN_KEYS = Set.of("VALUE", "LIST", "RAW");

    /**
     * Returns the children of a model object that survive.
     *
     * @param listsBelow whether the agent keeps a list of the structured children of these, and so on down
     */
    List<Node> fit(List<? extends Node> children, boolean listsBelow, ModelPath path) {
        return fit(children, false, listsBelow, path);
    }

    private List<Node> fit(List<? extends Node> children, boolean listed, boolean listsBelow, ModelPath path) {
        List<Node> kept = new ArrayList<>(children.size());
        Set<NameMap.Key> seen = new HashSet<>();
        for (Node child : children) {
            if (!(child instanceof ElementNode element)) {
                kept.add(child);
                continue;
            }
            int mark = objections.mark();
            ElementNode fitted = fit(element, listsBelow, path);
            boolean byName = !listed
                    || (fitted.getAttributes().isEmpty()
                            && fitted.getElements().isEmpty()
                            && !fitted.getContent().isEmpty());
            String objection = byName ? objectionToName(element.getName(), seen) : null;
            if (objection == null) {
                kept.add(fitted);
            } else {
                objections.rewind(mark);
                objections.refuse(path, "Element " + nameOf(element.getName()), objection);
            }
        }
        List<ElementNode> elements = Content.elements(kept);
        if (!elements.isEmpty() && Content.significant(kept).size() > elements.size()) {
            objections.refuse(
                    path,
                    "The text beside " + nameOf(elements.get(0).getName()),
                    "keeps no text between elements in its place");
            return List.copyOf(elements);
        }
        return kept;
    }

    private ElementNode fit(ElementNode element, boolean listed, ModelPath path) {
        ElementNode.Builder fitted = element.toBuilder().content(fit(element.getContent(), listed, listed, path));
        for (QName name : element.getAttributes().keySet()) {
            if (!takesAttribute(name, path)) {
                fitted.attribute(name, null);
            }
        }
        return fitted.build();
    }

    /** Reports an attribute that it does not take. */
    boolean takesAttribute(QName name, ModelPath path) {
        boolean taken = keepsAttributeNames || (name.getNamespaceURI().isEmpty() && startsSmall(name));
        if (!taken) {
            objections.refuse(
                    path, "Attribute " + nameOf(name), "keeps neither a prefix nor a capital there before 2.0");
        }
        return taken;
    }

    private static @Nullable String objectionToName(QName name, Set<NameMap.Key> seen) {
        if (startsSmall(name)) {
            return "takes a name with a small first letter for an attribute's, and may then fail to list any asset";
        }
        if (name.getNamespaceURI().isEmpty() && OWN_KEYS.contains(name.getLocalPart())) {
            return "uses that name for something else";
        }
        return seen.add(new NameMap.Key(name)) ? null : "keeps only the first of a name";
    }

    private static boolean startsSmall(QName name) {
        char first = name.getLocalPart().charAt(0);
        return first >= 'a' && first <= 'z';
    }

    private static String nameOf(QName name) {
        return Text.brief(XmlNames.qualified(name));
    }
}
