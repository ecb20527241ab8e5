package io.github.mtassets.agent;

import io.github.mtassets.model.Asset;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Assets by id and by age. Storing and finding one take constant time. Not thread-safe. */
final class AssetStore {
    private static final class Entry {
        Change change;
        long rank;

        @Nullable
        Entry newer;

        @Nullable
        Entry older;

        Entry(Change change) {
            this.change = change;
        }

        Asset asset() {
            return change.asset();
        }
    }

    private final Map<String, Entry> byId = new HashMap<>();
    private final Map<String, Set<Entry>> liveByType = new HashMap<>();
    private final Set<Entry> inOrderOfRemoval = new LinkedHashSet<>();
    private final Map<String, Integer> countsByDevice = new HashMap<>();
    private @Nullable Entry newest;
    private @Nullable Entry oldest;
    private long ranks;
    private int live;

    int size() {
        return byId.size();
    }

    int liveCount() {
        return live;
    }

    int liveCount(String assetType) {
        return liveByType.getOrDefault(assetType, Set.of()).size();
    }

    Map<String, Integer> liveCounts() {
        Map<String, Integer> counts = new TreeMap<>();
        liveByType.forEach((type, entries) -> counts.put(type, entries.size()));
        return Collections.unmodifiableMap(counts);
    }

    boolean hasDevice(String deviceUuid) {
        return countsByDevice.containsKey(deviceUuid);
    }

    /** The change that left the asset as it is. */
    @Nullable
    Change get(String assetId) {
        Entry entry = byId.get(assetId);
        return entry == null ? null : entry.change;
    }

    void apply(Change change) {
        if (change.keepsPlace()) {
            Entry entry = Objects.requireNonNull(byId.get(change.assetId()));
            unindex(entry);
            entry.change = change;
            index(entry);
        } else {
            putFirst(new Entry(change));
        }
    }

    private void putFirst(Entry entry) {
        Entry replaced = byId.put(entry.change.assetId(), entry);
        if (replaced != null) {
            unlink(replaced);
        }
        entry.rank = ++ranks;
        entry.older = newest;
        if (newest == null) {
            oldest = entry;
        } else {
            newest.newer = entry;
        }
        newest = entry;
        index(entry);
    }

    /**
     * The ids in the order in which they make room. The store must not change while the stream is in use.
     *
     * @param beingRemoved the ids of live assets that count as removed already, in that order
     */
    Stream<String> evictionOrder(boolean removedFirst, Set<String> beingRemoved) {
        Stream<Change> byAge =
                Stream.iterate(oldest, Objects::nonNull, entry -> entry.newer).map(entry -> entry.change);
        if (!removedFirst) {
            return byAge.map(Change::assetId);
        }
        return Stream.concat(
                Stream.concat(inOrderOfRemoval.stream().map(entry -> entry.change.assetId()), beingRemoved.stream()),
                byAge.filter(change -> !change.asset().isRemoved() && !beingRemoved.contains(change.assetId()))
                        .map(Change::assetId));
    }

    /** Takes in what a journal has kept, and returns the ids that had to make room, removed ones first. */
    List<String> load(List<Change> oldestFirst, List<String> removedIds, int capacity) {
        oldestFirst.forEach(this::apply);
        inOrderOfRemoval.clear();
        removedIds.forEach(assetId -> inOrderOfRemoval.add(Objects.requireNonNull(byId.get(assetId))));
        List<String> surplus = evictionOrder(true, Set.of())
                .limit(Math.max(0, size() - capacity))
                .toList();
        surplus.forEach(this::evict);
        return surplus;
    }

    AssetJournal.Contents contents(int capacity) {
        return AssetJournal.Contents.of(
                capacity,
                Stream.iterate(oldest, Objects::nonNull, entry -> entry.newer)
                        .map(entry -> entry.change.entry())
                        .map(kept -> AssetJournal.Entry.of(
                                kept.getAsset(),
                                kept.getNewestTime(),
                                kept.getCarriedTimestamp().orElse(null)))
                        .toList(),
                inOrderOfRemoval.stream().map(entry -> entry.change.assetId()).toList());
    }

    Asset evict(String assetId) {
        Entry entry = Objects.requireNonNull(byId.remove(assetId));
        unlink(entry);
        return entry.asset();
    }

    List<Asset> query(AssetQuery query) {
        return find(query).map(Change::asset).toList();
    }

    /** The changes that left the assets that a query finds. The store must not change while the stream is in use. */
    Stream<Change> find(AssetQuery query) {
        Stream<Entry> entries = query.getAssetIds()
                .map(ids -> ids.stream().map(byId::get).filter(Objects::nonNull))
                .orElseGet(() -> newestFirst(query));
        return entries.map(entry -> entry.change)
                .filter(change -> query.matches(change.asset()))
                .limit(query.getCount().orElse(Integer.MAX_VALUE));
    }

    private Stream<Entry> newestFirst(AssetQuery query) {
        Collection<Set<Entry>> candidates = query.getAssetType().isPresent()
                ? List.of(liveByType.getOrDefault(query.getAssetType().get(), Set.of()))
                : liveByType.values();
        int matches = query.getAssetType().map(this::liveCount).orElse(live);
        if (query.isRemovedIncluded() || matches > size() / 8) {
            return Stream.iterate(newest, Objects::nonNull, entry -> entry.older);
        }
        // A few among many: repeated "remove all" lines must not walk the removed assets again and again.
        return candidates.stream().flatMap(Set::stream).sorted(Comparator.comparingLong(entry -> -entry.rank));
    }

    private void unlink(Entry entry) {
        if (entry.newer == null) {
            newest = entry.older;
        } else {
            entry.newer.older = entry.older;
        }
        if (entry.older == null) {
            oldest = entry.newer;
        } else {
            entry.older.newer = entry.newer;
        }
        unindex(entry);
    }

    private void index(Entry entry) {
        entry.asset().getDeviceUuid().ifPresent(uuid -> countsByDevice.merge(uuid, 1, Integer::sum));
        if (entry.asset().isRemoved()) {
            inOrderOfRemoval.add(entry);
        } else {
            liveByType
                    .computeIfAbsent(entry.asset().getAssetType(), type -> new LinkedHashSet<>())
                    .add(entry);
            live++;
        }
    }

    private void unindex(Entry entry) {
        entry.asset()
                .getDeviceUuid()
                .ifPresent(
                        uuid -> countsByDevice.computeIfPresent(uuid, (key, count) -> count == 1 ? null : count - 1));
        if (entry.asset().isRemoved()) {
            inOrderOfRemoval.remove(entry);
        } else {
            liveByType.computeIfPresent(entry.asset().getAssetType(), (type, entries) -> {
                entries.remove(entry);
                return entries.isEmpty() ? null : entries;
            });
            live--;
        }
    }
}
