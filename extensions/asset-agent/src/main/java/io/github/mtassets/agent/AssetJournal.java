package io.github.mtassets.agent;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.shop.Contact;
import io.github.mtassets.model.shop.MachineSettings;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a buffer commits each change before anybody can see it. {@code asset-jdbc} has one for SQL databases; implement
 * it to keep a buffer elsewhere. Changes come one at a time, and hold up no reader.
 *
 * @see AssetBuffer.Builder#build(AssetJournal, Contents)
 */
public interface AssetJournal {
    /** Is called first, with the buffer's settings. */
    void start(int capacity, Clock clock);

    /** Returns the asset as it would be read back, so that the buffer holds now what it will hold after a restart. */
    Asset asKept(Asset asset);

    /**
     * Stores all of a change or none of it.
     *
     * @param evictedIds the assets that leave the buffer, after the entries
     * @throws AssetStorageException if nothing was stored
     */
    void commit(List<Entry> entries, List<String> evictedIds, Instant now);

    /**
     * Returns why the buffer no longer shows what the journal keeps, as when another writer has taken over; empty while it
     * does. Readers call this at any time, so it must not wait.
     */
    default Optional<String> whyOutOfDate() {
        return Optional.empty();
    }

    /** Is told each {@linkplain AssetBuffer#setContact contact}, on any thread. It must neither wait nor throw. */
    default void noteContact(String deviceUuid, Contact contact) {}

    /** Is told each machine's {@linkplain AssetBuffer#setSettings settings}, on any thread. It must neither wait nor throw. */
    default void noteSettings(String deviceUuid, MachineSettings settings) {}

    /** Returns the contacts that a buffer starts with, by device. After a restart none of them is live. */
    default Map<String, Contact> getContacts() {
        return Map.of();
    }

    /** Returns why a change would fail now, if the journal knows that without one. It must not wait either. */
    default Optional<String> whyFailing() {
        return Optional.empty();
    }

    /** An asset as a change leaves it, with what the buffer needs to judge the age of its next version. Immutable. */
    final class Entry {
        private final Asset asset;
        private final boolean placeKept;
        private final Instant newestTime;
        private final @Nullable String carriedTimestamp;

        Entry(Asset asset, boolean placeKept, Instant newestTime, @Nullable String carriedTimestamp) {
            this.asset = asset;
            this.placeKept = placeKept;
            this.newestTime = newestTime;
            this.carriedTimestamp = carriedTimestamp;
        }

        /** Returns an entry that a journal has kept. */
        public static Entry of(Asset asset, Instant newestTime, @Nullable String carriedTimestamp) {
            return new Entry(asset, false, newestTime, carriedTimestamp);
        }

        /** Returns the asset as the buffer holds it. */
        public Asset getAsset() {
            return asset;
        }

        /** Returns whether the asset stays where it was in the buffer's order; otherwise it goes to the front. */
        public boolean isPlaceKept() {
            return placeKept;
        }

        /** Returns the time of the newest version so far, where one from the future counts from its arrival. */
        public Instant getNewestTime() {
            return newestTime;
        }

        /** Returns a text that stands for the timestamp that the asset came with; empty unless the clock's replaced it. */
        public Optional<String> getCarriedTimestamp() {
            return Optional.ofNullable(carriedTimestamp);
        }
    }

    /** What a buffer held. Immutable. */
    final class Contents {
        private final @Nullable Integer capacity;
        private final List<Entry> entries;
        private final List<String> removedIds;

        private Contents(@Nullable Integer capacity, List<Entry> entries, List<String> removedIds) {
            this.capacity = capacity;
            this.entries = List.copyOf(entries);
            this.removedIds = List.copyOf(removedIds);
        }

        /**
         * Returns what a journal has kept.
         *
         * @param capacity null for a buffer that has never been opened
         * @param removedIds the ids of the removed assets, in the order of their removal
         */
        public static Contents of(@Nullable Integer capacity, List<Entry> oldestFirst, List<String> removedIds) {
            return new Contents(capacity, oldestFirst, removedIds);
        }

        /** Returns what a buffer holds now, so that a journal can start with it. */
        public static Contents of(AssetBuffer buffer) {
            return buffer.contents();
        }

        /** Returns the entries, oldest first. */
        public List<Entry> getEntries() {
            return entries;
        }

        Optional<Integer> capacity() {
            return Optional.ofNullable(capacity);
        }

        List<String> removedIds() {
            return removedIds;
        }
    }
}
