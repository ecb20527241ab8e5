package io.github.mtassets.jdbc;

import io.github.mtassets.agent.AssetRefusedException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Where a buffer and a source still differ after {@link DurableBuffer#load}. Immutable. */
public final class LoadResult {
    private final List<String> keptIds;
    private final List<String> missingIds;
    private final Map<Integer, AssetRefusedException> refusals;

    LoadResult(List<String> keptIds, List<String> missingIds, SortedMap<Integer, AssetRefusedException> refusals) {
        this.keptIds = List.copyOf(keptIds);
        this.missingIds = List.copyOf(missingIds);
        this.refusals = Collections.unmodifiableMap(new TreeMap<>(refusals));
    }

    /** Returns the ids of the assets of which the buffer keeps a version of its own, as the source has nothing newer. */
    public List<String> getKeptIds() {
        return keptIds;
    }

    /** Returns the ids of the live assets that the source once had and now lacks. They have not been removed. */
    public List<String> getMissingIds() {
        return missingIds;
    }

    /** Returns why the buffer could not take some assets, by their positions in the list, from 0. */
    public Map<Integer, AssetRefusedException> getRefusals() {
        return refusals;
    }

    /** Returns how many there are of each. */
    @Override
    public String toString() {
        return "LoadResult{kept=" + keptIds.size() + ", missing=" + missingIds.size() + ", refused=" + refusals.size()
                + "}";
    }
}
