package io.github.mtassets.agent;

import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.model.Asset;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Which assets to take from a buffer or an agent. Filters apply before the count. Results come newest first, except
 * that ids come in the order asked for. Immutable; each {@code with} method returns a copy.
 */
public final class AssetQuery {
    private static final AssetQuery LIVE = new AssetQuery(null, null, null, false, null);

    private final @Nullable List<String> assetIds;
    private final @Nullable String assetType;
    private final @Nullable String deviceUuid;
    private final boolean removedIncluded;
    private final @Nullable Integer count;

    private AssetQuery(
            @Nullable List<String> assetIds,
            @Nullable String assetType,
            @Nullable String deviceUuid,
            boolean removedIncluded,
            @Nullable Integer count) {
        this.assetIds = assetIds;
        this.assetType = assetType;
        this.deviceUuid = deviceUuid;
        this.removedIncluded = removedIncluded;
        this.count = count;
    }

    /** Returns the query for every asset that is not removed, however many there are. */
    public static AssetQuery all() {
        return LIVE;
    }

    /** Returns the query for these ids, removed assets included. An id that is named twice counts once. */
    public static AssetQuery ofIds(String... assetIds) {
        return ofIds(List.of(assetIds));
    }

    /** Like {@link #ofIds(String...)}. No ids match no assets. */
    public static AssetQuery ofIds(Collection<String> assetIds) {
        return new AssetQuery(List.copyOf(new LinkedHashSet<>(assetIds)), null, null, true, null);
    }

    /** Returns a query for one type alone, such as {@code CuttingTool}; null stands for every type. */
    public AssetQuery withAssetType(@Nullable String assetType) {
        return new AssetQuery(assetIds, assetType, deviceUuid, removedIncluded, count);
    }

    /** Returns a query for the assets of one device alone; null stands for every device. */
    public AssetQuery withDeviceUuid(@Nullable String deviceUuid) {
        return new AssetQuery(assetIds, assetType, deviceUuid, removedIncluded, count);
    }

    /** Returns a query that does, or does not, take removed assets along with the others. */
    public AssetQuery withRemovedIncluded(boolean included) {
        return new AssetQuery(assetIds, assetType, deviceUuid, included, count);
    }

    /**
     * Returns a query for at most this many assets.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public AssetQuery withCount(int count) {
        Arguments.inRange("count", count, 0, Integer.MAX_VALUE);
        return new AssetQuery(assetIds, assetType, deviceUuid, removedIncluded, count);
    }

    /** Returns the ids asked for; empty if any id will do. */
    public Optional<List<String>> getAssetIds() {
        return Optional.ofNullable(assetIds);
    }

    /** Returns the type asked for; empty if any will do. */
    public Optional<String> getAssetType() {
        return Optional.ofNullable(assetType);
    }

    /** Returns the device asked for; empty if any will do. */
    public Optional<String> getDeviceUuid() {
        return Optional.ofNullable(deviceUuid);
    }

    /** Returns whether removed assets are taken too. */
    public boolean isRemovedIncluded() {
        return removedIncluded;
    }

    /** Returns the most assets to take; empty if there is no limit. */
    public Optional<Integer> getCount() {
        return Optional.ofNullable(count);
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(assetIds, assetType, deviceUuid, removedIncluded, count);
    }

    /** Returns whether an asset has this query's type and device, and is live unless removed ones are included. Ids and count are left aside. */
    public boolean matches(Asset asset) {
        return (isRemovedIncluded() || !asset.isRemoved())
                && (getAssetType().isEmpty() || getAssetType().get().equals(asset.getAssetType()))
                && (getDeviceUuid().isEmpty() || getDeviceUuid().equals(asset.getDeviceUuid()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssetQuery that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "AssetQuery{", "}");
        getAssetIds().ifPresent(value -> text.add("assetIds=" + value));
        getAssetType().ifPresent(value -> text.add("assetType=" + value));
        getDeviceUuid().ifPresent(value -> text.add("deviceUuid=" + value));
        getCount().ifPresent(value -> text.add("count=" + value));
        return text.add("removed=" + removedIncluded).toString();
    }
}
