package io.github.mtassets.model.shop;

import io.github.mtassets.model.tool.CuttingToolAsset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Picks the version that counts among those of one asset: the one with the later timestamp. Not thread-safe.
 *
 * @param <T> what stands for a version
 */
final class LatestVersions<T> {
    private final Function<T, CuttingToolAsset> asset;
    private final Comparator<T> tieBreak;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Set<String> contested = new HashSet<>();
    private final List<T> counting = new ArrayList<>();

    /** Where the timestamps do not tell, the least by the comparator counts, and then the last. */
    LatestVersions(Function<T, CuttingToolAsset> asset, Comparator<T> tieBreak) {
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
        } else {
            counting.set(position, later(version, counting.get(position)));
        }
    }

    private T later(T version, T other) {
        CuttingToolAsset one = asset.apply(version);
        CuttingToolAsset two = asset.apply(other);
        String assetId = one.getAssetId().orElseThrow();
        Instant time = one.getTimestamp().orElse(null);
        Instant otherTime = two.getTimestamp().orElse(null);
        if (time == null || otherTime == null || time.equals(otherTime)) {
            if (!one.getLifeCycle().equals(two.getLifeCycle())
                    || !one.getDefinition().equals(two.getDefinition())) {
                contested.add(assetId);
            }
            return tieBreak.compare(version, other) <= 0 ? version : other;
        }
        if (time.isBefore(otherTime)) {
            return other;
        }
        contested.remove(assetId);
        return version;
    }

    /** Whether the newest versions differ, and their timestamps do not tell which counts. */
    boolean isContested(String assetId) {
        return contested.contains(assetId);
    }

    Optional<T> get(String assetId) {
        return Optional.ofNullable(positions.get(assetId)).map(counting::get);
    }

    /** In the order in which their assets were first met. */
    List<T> all() {
        return counting;
    }
}
