package io.github.mtassets.agent.internal;

import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.model.Asset;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Where a buffer commits each change before anybody can see it. Calls come one at a time, and hold up no reader. */
public interface Journal {
    /**
     * An asset as a change leaves it.
     *
     * @param staleTime the timestamp that the asset came with, if the clock's replaced it; see {@link Timestamps}
     */
    record Entry(Asset asset, boolean keepsPlace, Optional<Object> staleTime) {}

    /**
     * What a buffer held.
     *
     * @param capacity empty for a buffer that has never been opened
     * @param removedIds the ids of the removed assets, in the order of their removal
     */
    record Contents(Optional<Integer> capacity, List<Entry> oldestFirst, List<String> removedIds) {}

    /**
     * Is called first, with the buffer's settings.
     *
     * @param evictedIds the assets that no longer fit
     */
    void start(int capacity, Clock clock, List<String> evictedIds);

    /** The asset as it would be read back, so that the buffer holds now what it will hold after a restart. */
    Asset asKept(Asset asset);

    /**
     * Stores all of a change or none of it.
     *
     * @param evictedIds the assets that leave the buffer, after the entries
     * @throws AssetStorageException if nothing was stored
     */
    void commit(List<Entry> entries, List<String> evictedIds, Instant now);
}
