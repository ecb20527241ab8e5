package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.internal.shape.Origin;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The namespace declarations that one part takes along. A writer declares a prefix wherever a name needs it, so most
 * need not be kept: only those that values use, and those that would then be repeated at length.
 */
final class KeptDeclarations {
    private static final int LONG_NAMESPACE = 128;
    private static final int MOST_REPEATED_CHARACTERS = 8192;

    private final Map<String, String> valuePrefixes = new LinkedHashMap<>();
    private final Map<String, String> sharedNamespaces = new LinkedHashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    /** Returns false if the prefix has another meaning elsewhere in the part. */
    boolean usedByValue(String prefix, String namespace) {
        String earlier = valuePrefixes.putIfAbsent(prefix, namespace);
        return earlier == null || earlier.equals(namespace);
    }

    void declaredAgain(String prefix, String namespace) {
        int count = uses.getOrDefault(namespace, 0) + 1;
        uses.put(namespace, count);
        if (count > 1
                && (namespace.length() > LONG_NAMESPACE
                        || (long) count * namespace.length() > MOST_REPEATED_CHARACTERS)) {
            sharedNamespaces.putIfAbsent(namespace, prefix);
        }
    }

    /** Notes a declaration that stands around the assets. How many will use it is not known in time. */
    void declaredAroundAssets(String prefix, String namespace) {
        if (namespace.length() > LONG_NAMESPACE) {
            sharedNamespaces.putIfAbsent(namespace, prefix);
        }
    }

    Origin origin(long spellings) {
        return new Origin(spellings, copy(valuePrefixes), copy(sharedNamespaces));
    }

    private static Map<String, String> copy(Map<String, String> map) {
        return map.isEmpty() ? Map.of() : new LinkedHashMap<>(map);
    }
}
