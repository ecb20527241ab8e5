package io.github.mtassets.tooldata.iso13399;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the single parts of each assembly, and refuses a graph that has a cycle, nests too deeply or multiplies. */
final class Assemblies {
    private static final int DEEPEST = 32;
    private static final int MOST_PARTS = 10_000;

    private record Contents(List<Product> parts, int depth) {}

    private final MeteredRecords records;
    private final Map<Product, Contents> known = new HashMap<>();
    private final Set<Product> open = new HashSet<>();

    Assemblies(MeteredRecords records) {
        this.records = records;
    }

    /** One entry for each instance, at any depth. */
    List<Product> singleParts(Product assembly) {
        return assembly.parts.isEmpty() ? List.of() : contents(assembly).parts();
    }

    private Contents contents(Product product) {
        Contents contents = product.parts.isEmpty() ? new Contents(List.of(product), 0) : known.get(product);
        if (contents != null) {
            return contents;
        }
        require(open.add(product), product, "contains itself");
        requireDepth(open.size(), product);
        List<Product> parts = new ArrayList<>();
        int depth = 0;
        for (Product part : product.parts) {
            Contents inner = contents(part);
            records.spend(inner.parts().size(), product.sheet.start());
            parts.addAll(inner.parts());
            depth = Math.max(depth, inner.depth() + 1);
            require(parts.size() <= MOST_PARTS, product, "has more parts than the limit of " + MOST_PARTS);
        }
        requireDepth(depth, product);
        open.remove(product);
        contents = new Contents(parts, depth);
        known.put(product, contents);
        return contents;
    }

    private static void requireDepth(int depth, Product product) {
        require(depth <= DEEPEST, product, "nests deeper than the limit of " + DEEPEST + " levels");
    }

    private static void require(boolean holds, Product product, String fault) {
        if (!holds) {
            throw Refusals.of(
                    Reason.LIMIT, product.sheet.start(), "The assembly " + Text.quote(product.id) + " " + fault);
        }
    }
}
