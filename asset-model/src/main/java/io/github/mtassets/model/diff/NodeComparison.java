package io.github.mtassets.model.diff;

import io.github.mtassets.model.internal.shape.ListOrder;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.NameMap;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.node.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Compares vendor content and free markup. A text has the path of the element that holds it. */
final class NodeComparison {
    private final ChangeSink sink;

    NodeComparison(ChangeSink sink) {
        this.sink = sink;
    }

    void extensions(ModelPath path, Extensions before, Extensions after) {
        if (before.isEmpty() && after.isEmpty()) {
            return;
        }
        attributes(path, before.getAttributes(), after.getAttributes());
        for (Pair<ElementNode> pair : Pair.byKey(before.getElements(), after.getElements(), ListOrder::nameOf)) {
            String step = XmlNames.qualified(pair.either().getName()) + pair.suffix();
            nodes(path.field(step), pair.before(), pair.after());
        }
        for (String name : keys(before.getNested(), after.getNested())) {
            extensions(
                    path.field(name),
                    before.getNested().getOrDefault(name, Extensions.none()),
                    after.getNested().getOrDefault(name, Extensions.none()));
        }
    }

    void content(ModelPath path, List<Node> before, List<Node> after) {
        List<Object> old = Content.significant(before);
        List<Object> now = Content.significant(after);
        List<ModelPath> oldPaths = paths(path, old);
        List<ModelPath> newPaths = paths(path, now);
        for (Pair<Object> pair : Pair.inOrder(old, now)) {
            if (pair.before() != null && pair.after() != null && isSameKind(pair.before(), pair.after())) {
                nodes(newPaths.get(pair.position()), pair.before(), pair.after());
                continue;
            }
            if (pair.before() != null) {
                nodes(oldPaths.get(pair.position()), pair.before(), null);
            }
            if (pair.after() != null) {
                nodes(newPaths.get(pair.position()), null, pair.after());
            }
        }
    }

    /** Each is a text, an element or missing; two elements have one name. */
    private void nodes(ModelPath path, @Nullable Object before, @Nullable Object after) {
        if (before instanceof ElementNode old && after instanceof ElementNode now) {
            attributes(path, old.getAttributes(), now.getAttributes());
            content(path, old.getContent(), now.getContent());
        } else if (!Objects.equals(before, after)) {
            sink.add(path, Objects.toString(before, null), Objects.toString(after, null));
        }
    }

    private void attributes(ModelPath path, Map<QName, String> before, Map<QName, String> after) {
        Map<QName, String> both = new NameMap<>(before);
        both.putAll(after);
        for (QName name : both.keySet()) {
            nodes(path.field("@" + XmlNames.qualified(name)), before.get(name), after.get(name));
        }
    }

    private static boolean isSameKind(Object before, Object after) {
        return before instanceof ElementNode old
                ? after instanceof ElementNode now && old.getName().equals(now.getName())
                : after instanceof String;
    }

    private static List<ModelPath> paths(ModelPath parent, List<Object> content) {
        Map<QName, Integer> counts = new NameMap<>();
        List<ModelPath> paths = new ArrayList<>(content.size());
        for (Object node : content) {
            if (node instanceof ElementNode element) {
                int earlier = counts.merge(element.getName(), 1, Integer::sum) - 1;
                paths.add(parent.field(XmlNames.qualified(element.getName()) + Pair.suffix(earlier)));
            } else {
                paths.add(parent);
            }
        }
        return paths;
    }

    private static <K> Set<K> keys(Map<K, ?> before, Map<K, ?> after) {
        Set<K> keys = new LinkedHashSet<>(before.keySet());
        keys.addAll(after.keySet());
        return keys;
    }
}
