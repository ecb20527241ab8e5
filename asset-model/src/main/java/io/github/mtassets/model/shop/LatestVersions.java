package io.github.mtassets.model.shop;

import io.github.mtassets.model.Asset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Picks the version that counts among those of one asset: the one with the later timestamp. Not thread-safe.
 *
 * @param <T> what stands for a version
 */
final class LatestVersions<T> {
    private final Function<T, Asset> asset;
    private final Comparator<T> tieBreak;
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<T> counting = new ArrayList<>();

    /** Where the timestamps do not tell, the least by the comparator counts, and then the last. */
    LatestVersions(Function<T, Asset> asset, Comparator<T> tieBreak) {
        this.asset = asset;
        this.tieBreak = tieBreak;
    }

    void add(T version) {
        int position = asset.apply(version)
                .getAssetId()
                .map(id -> positions.computeIfAbsent(id, unused -> counting.size()))
                .orElse(counting.size());
        if (position == counting.size()) {
            counting.add(version);
        } else if (goesBefore(version, counting.get(position))) {
            counting.set(position, version);
        }
    }

    private boolean goesBefore(T version, T other) {
        Instant time = asset.apply(version).getTimestamp().orElse(null);
        Instant otherTime = asset.apply(other).getTimestamp().orElse(null);
        if (time == null || otherTime == null || time.equals(otherTime)) {
            return tieBreak.compare(version, other) <= 0;
        }
        return time.isAfter(otherTime);
    }

    Optional<T> get(String assetId) {
        return Optional.ofNullable(positions.get(assetId)).map(counting::get);
    }

    /** In the order in which their assets were first met. */
    List<T> all() {
        return counting;
    }
}
