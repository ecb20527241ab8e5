package io.github.mtassets.agent.internal.observation;

import io.github.mtassets.agent.internal.XmlDocuments;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.node.ElementNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds the data items that a client's XPath selects. It knows only paths that go downward and test an element's own
 * attributes, and makes one pass over the probe for each step. The JDK's XPath takes seconds even for some of those.
 */
public final class ItemPath {
    private static final int LONGEST = 1024;

    /** An element, with the index of its parent, which comes before it. */
    private record Entry(ElementNode element, int parent) {}

    /** The document itself is at index 0. */
    private final List<Entry> entries = new ArrayList<>();

    private final PathTokens tokens;

    private ItemPath(String path, ElementNode probe) {
        tokens = new PathTokens(path);
        add(XmlDocuments.element("document").addElement(probe).build(), 0);
    }

    /**
     * Returns those of a probe's items that the path selects, or that are inside what it selects.
     *
     * @throws IllegalArgumentException if it is malformed, is of another kind, or selects none
     */
    public static Set<DataItem> select(String path, ElementNode probe, List<DataItem> items) {
        if (path.length() > LONGEST) {
            throw new IllegalArgumentException("The path is longer than " + LONGEST + " characters");
        }
        Set<String> ids = new ItemPath(path, probe).selectedIds();
        Set<DataItem> found =
                items.stream().filter(item -> ids.contains(item.id())).collect(Collectors.toSet());
        if (found.isEmpty()) {
            throw new IllegalArgumentException("The path " + Text.quote(path) + " selects no data item of /probe");
        }
        return found;
    }

    private void add(ElementNode element, int parent) {
        int index = entries.size();
        entries.add(new Entry(element, parent));
        element.getElements().forEach(child -> add(child, index));
    }

    private Set<String> selectedIds() {
        BitSet selected = new BitSet();
        do {
            selected.or(location());
        } while (tokens.accept("|"));
        tokens.expect("");
        return withDescendants(selected).stream()
                .mapToObj(
                        index -> entries.get(index).element().getAttribute("id").orElse(""))
                .collect(Collectors.toSet());
    }

    private BitSet location() {
        BitSet context = new BitSet();
        context.set(0);
        if (!tokens.peek().startsWith("/")) {
            context = step(context);
        }
        while (tokens.peek().startsWith("/")) {
            context = step(tokens.take().equals("//") ? withDescendants(context) : context);
        }
        return context;
    }

    private BitSet step(BitSet parents) {
        if (!tokens.peek().matches("\\*|[A-Za-z][\\w-]*")) {
            throw tokens.unexpected();
        }
        String name = tokens.take();
        BitSet found = where(index -> parents.get(entries.get(index).parent())
                && (name.equals("*")
                        || entries.get(index).element().getName().getLocalPart().equals(name)));
        while (tokens.accept("[")) {
            found = tokens.peek().matches("\\d{1,9}")
                    ? atPosition(found, Integer.parseInt(tokens.take()))
                    : passing(found, PathCondition.read(tokens));
            tokens.expect("]");
        }
        return found;
    }

    private BitSet atPosition(BitSet candidates, int position) {
        int[] siblingsSeen = new int[entries.size()];
        return where(index ->
                candidates.get(index) && ++siblingsSeen[entries.get(index).parent()] == position);
    }

    private BitSet passing(BitSet candidates, Predicate<ElementNode> test) {
        return where(
                index -> candidates.get(index) && test.test(entries.get(index).element()));
    }

    /** Tests the elements in the document's order. */
    private BitSet where(IntPredicate test) {
        BitSet found = new BitSet();
        for (int index = 1; index < entries.size(); index++) {
            found.set(index, test.test(index));
        }
        return found;
    }

    private BitSet withDescendants(BitSet ancestors) {
        BitSet all = (BitSet) ancestors.clone();
        for (int index = 1; index < entries.size(); index++) {
            if (all.get(entries.get(index).parent())) {
                all.set(index);
            }
        }
        return all;
    }
}
