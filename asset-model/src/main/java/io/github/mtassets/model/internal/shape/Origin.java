package io.github.mtassets.model.internal.shape;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a model object was spelt in the text that it was read from. It is no part of equality or of the content hash.
 *
 * @param spellings a bit for each {@link Spelling} that was read and is not its field's usual one
 * @param valuePrefixes by prefix, the namespaces that values such as {@code y:WORN} refer to
 * @param sharedNamespaces by namespace, the prefixes of those that would cost much to declare at each use
 */
public record Origin(long spellings, Map<String, String> valuePrefixes, Map<String, String> sharedNamespaces) {
    public static final Origin NONE = new Origin(0, Map.of(), Map.of());

    public boolean declaresNamespaces() {
        return !valuePrefixes.isEmpty() || !sharedNamespaces.isEmpty();
    }

    /** The slots of an object of the shape, with this behind them unless it says nothing. */
    public @Nullable Object[] appendTo(@Nullable Object[] slots, Shape shape) {
        if (spellings == 0 && !declaresNamespaces()) {
            return slots;
        }
        @Nullable Object[] longer = Arrays.copyOf(slots, shape.size() + 1);
        longer[shape.size()] = this;
        return longer;
    }
}
