package io.github.mtassets.model.diff;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What changed from one asset to another, or from one document to another, value by value. Immutable.
 *
 * <p>It covers every asset type, vendor content and malformed text, and is empty exactly when the assets are equal: 12.5
 * is no change from 12.50, nor is another order of statuses.
 */
public final class AssetDiff {
    private final List<AssetChange> changes;

    private AssetDiff(List<AssetChange> changes) {
        this.changes = List.copyOf(changes);
    }

    /** Returns what changed from the first asset to the second, whatever their ids. */
    public static AssetDiff between(Asset before, Asset after) {
        List<AssetChange> changes = new ArrayList<>();
        compare(before, after, changes);
        return new AssetDiff(changes);
    }

    /**
     * Returns what changed from the assets of the first document to those of the second. Assets are matched by id; among
     * several of one id or of none, equal ones are matched first, and the rest in order. The order of the assets, the
     * version, the header and whatever else stands outside the assets do not count.
     */
    public static AssetDiff between(AssetDocument before, AssetDocument after) {
        List<AssetChange> changes = new ArrayList<>();
        for (Pair<Asset> pair : Pair.inAnyOrder(before.getAssets(), after.getAssets(), AssetDiff::keyOf)) {
            compare(pair.before(), pair.after(), changes);
        }
        return new AssetDiff(changes);
    }

    /** Unlike an Optional, a string is comparable, so that ids with one hash code cannot slow the matching down. */
    private static String keyOf(Asset asset) {
        return asset.getAssetId().map(id -> "=" + id).orElse("");
    }

    private static void compare(@Nullable Asset before, @Nullable Asset after, List<AssetChange> changes) {
        String assetId = idOf(after).or(() -> idOf(before)).orElse(null);
        if (before == null || after == null) {
            changes.add(new AssetChange(assetId, "", typeOf(before), typeOf(after)));
        } else if (!before.equals(after)) {
            new SlotComparison((path, old, now) -> changes.add(new AssetChange(assetId, path.toString(), old, now)))
                    .assets(before, after);
        }
    }

    private static Optional<String> idOf(@Nullable Asset asset) {
        return asset == null ? Optional.empty() : asset.getAssetId();
    }

    private static @Nullable String typeOf(@Nullable Asset asset) {
        return asset == null ? null : asset.getAssetType();
    }

    /** Returns whether nothing changed. */
    public boolean isEmpty() {
        return changes.isEmpty();
    }

    /** Returns the changes, asset by asset in the order of the first document, and then the assets that were added. */
    public List<AssetChange> getChanges() {
        return changes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssetDiff that && changes.equals(that.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }

    /** Returns {@linkplain AssetChange#toString one line} for each change, or {@code no changes}. */
    @Override
    public String toString() {
        return changes.isEmpty()
                ? "no changes"
                : changes.stream().map(AssetChange::toString).collect(Collectors.joining("\n"));
    }
}
