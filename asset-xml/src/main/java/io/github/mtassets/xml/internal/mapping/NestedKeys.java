package io.github.mtassets.xml.internal.mapping;

import java.util.HashMap;
import java.util.Map;

/** Names the {@linkplain Extensions#getNested nested extensions} of the items of a list of plain values. */
public final class NestedKeys {
    private final Map<String, Integer> uses = new HashMap<>();

    /** The key is the name and the value, since the order of such a list does not count; repeats are numbered. */
    public String next(String element, String value) {
        String key = element + "=" + value;
        int use = uses.merge(key, 1, Integer::sum);
        return use == 1 ? key : element + use + "=" + value;
    }
}
