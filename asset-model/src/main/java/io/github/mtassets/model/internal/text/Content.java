package io.github.mtassets.model.internal.text;

import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Node;
import io.github.mtassets.model.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;

/** Lists of text and element nodes. They are kept exactly, but blanks around a text do not count in equality. */
public final class Content {
    private Content() {}

    /** An unmodifiable copy in which no text is empty or next to another. */
    public static List<Node> tidy(Iterable<? extends Node> nodes) {
        if (nodes instanceof List<? extends Node> one
                && one.size() == 1
                && one.get(0) instanceof TextNode text
                && !text.getText().isEmpty()) {
            return List.of(text);
        }
        List<Node> tidy = new ArrayList<>();
        List<TextNode> run = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof TextNode text) {
                run.add(text);
            } else {
                endRun(run, tidy);
                tidy.add(node);
            }
        }
        endRun(run, tidy);
        return List.copyOf(tidy);
    }

    private static void endRun(List<TextNode> run, List<Node> into) {
        if (!run.isEmpty()) {
            TextNode joined = run.size() == 1 ? run.get(0) : TextNode.of(text(run));
            if (!joined.getText().isEmpty()) {
                into.add(joined);
            }
            run.clear();
        }
    }

    /** All the text, that of nested elements included. */
    public static String text(List<? extends Node> nodes) {
        StringBuilder text = new StringBuilder();
        append(nodes, text);
        return text.toString();
    }

    private static void append(List<? extends Node> nodes, StringBuilder text) {
        for (Node node : nodes) {
            if (node instanceof ElementNode element) {
                append(element.getContent(), text);
            } else {
                text.append(node.getText());
            }
        }
    }

    public static List<ElementNode> elements(List<Node> nodes) {
        List<ElementNode> elements = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof ElementNode element) {
                elements.add(element);
            }
        }
        return List.copyOf(elements);
    }

    public static Optional<ElementNode> find(List<? extends Node> nodes, String localName) {
        for (Node node : nodes) {
            if (node instanceof ElementNode element
                    && element.getName().getLocalPart().equals(localName)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    /** An attribute by its local name; one without a namespace wins. */
    public static Optional<String> find(Map<QName, String> attributes, String localName) {
        return Optional.ofNullable(attributes.get(new QName(localName)))
                .or(() -> attributes.entrySet().stream()
                        .filter(attribute -> attribute.getKey().getLocalPart().equals(localName))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    public static boolean isBlank(List<Node> nodes) {
        for (Node node : nodes) {
            if (node instanceof ElementNode || !Text.isBlank(node.getText())) {
                return false;
            }
        }
        return true;
    }

    public static boolean same(List<Node> a, List<Node> b) {
        return significant(a).equals(significant(b));
    }

    public static int hash(List<Node> nodes) {
        return significant(nodes).hashCode();
    }

    /** What counts in equality: the elements, and each text that is not blank, as a stripped string. */
    public static List<Object> significant(List<Node> nodes) {
        List<Object> significant = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            if (node instanceof ElementNode) {
                significant.add(node);
            } else if (!Text.isBlank(node.getText())) {
                significant.add(Text.stripBlanks(node.getText()));
            }
        }
        return significant;
    }
}
