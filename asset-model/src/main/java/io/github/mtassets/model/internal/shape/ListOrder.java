package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.internal.text.NameMap;
import io.github.mtassets.model.node.ElementNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** How much the order of a list counts in equality. */
public enum ListOrder {
    /** Every position counts. */
    KEPT,
    /** Only the order among items of one element name counts: JSON version 2 keeps no more. */
    BY_NAME,
    /** Order does not count; repeats do. */
    ANY,
    /** Neither order nor repeats count. */
    SET;

    public boolean same(List<?> a, List<?> b) {
        if (a.equals(b)) {
            return true;
        }
        return switch (this) {
            case KEPT -> false;
            case BY_NAME -> byName(a).equals(byName(b));
            case ANY -> counts(a).equals(counts(b));
            case SET -> texts(a).equals(texts(b));
        };
    }

    public int hash(List<?> items) {
        return switch (this) {
            case KEPT -> items.hashCode();
            case BY_NAME, ANY -> items.stream().mapToInt(Object::hashCode).sum();
            case SET -> texts(items).hashCode();
        };
    }

    /** The name by which {@link #BY_NAME} groups an item. */
    public static Object nameOf(Object item) {
        return item instanceof ElementNode node
                ? new NameMap.Key(node.getName())
                : Composites.shape((Composite) item).nameOf((Composite) item);
    }

    /** The items of a set are terms of one vocabulary. Their names are comparable, so colliding hash codes do no harm. */
    private static Set<String> texts(List<?> terms) {
        return terms.stream().map(Object::toString).collect(Collectors.toSet());
    }

    private static Map<Object, List<Object>> byName(List<?> items) {
        return items.stream().collect(Collectors.groupingBy(ListOrder::nameOf));
    }

    private static Map<Object, Long> counts(List<?> items) {
        return items.stream().collect(Collectors.groupingBy(item -> item, Collectors.counting()));
    }
}
