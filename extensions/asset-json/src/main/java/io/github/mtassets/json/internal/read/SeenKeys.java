package io.github.mtassets.json.internal.read;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set for the keys of one object, which makes nothing as long as they are few. */
final class SeenKeys {
    private final String[] first = new String[16];
    private int count;

    /** A bit for the hash of each of the first keys. */
    private long hashes;

    private @Nullable Set<String> rest;

    void clear() {
        count = 0;
        hashes = 0;
        rest = null;
    }

    /** Says whether the key is new. */
    boolean add(String key) {
        long bit = 1L << key.hashCode();
        for (int i = 0; (hashes & bit) != 0 && i < count; i++) {
            if (first[i].equals(key)) {
                return false;
            }
        }
        if (count == first.length) {
            rest = rest == null ? new HashSet<>() : rest;
            return rest.add(key);
        }
        first[count++] = key;
        hashes |= bit;
        return true;
    }
}
