package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.node.ElementNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
            case SET -> new HashSet<>(a).equals(new HashSet<>(b));
        };
    }

    public int hash(List<?> items) {
        return switch (this) {
            case KEPT -> items.hashCode();
            case BY_NAME, ANY -> items.stream().mapToInt(Object::hashCode).sum();
            case SET -> new HashSet<>(items).hashCode();
        };
    }

    /** The name by which {@link #BY_NAME} groups an item. */
    public static Object nameOf(Object item) {
        return item instanceof ElementNode node
                ? node.getName()
                : Composites.shape((Composite) item).nameOf((Composite) item);
    }

    private static Map<Object, List<Object>> byName(List<?> items) {
        return items.stream().collect(Collectors.groupingBy(ListOrder::nameOf));
    }

    private static Map<Object, Long> counts(List<?> items) {
        return items.stream().collect(Collectors.groupingBy(item -> item, Collectors.counting()));
    }
}
