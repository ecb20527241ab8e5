package io.github.mtassets.model.diff;

import io.github.mtassets.model.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One value that was added, taken away or changed, or one whole asset that was added or taken away. Immutable. */
public final class AssetChange {
    private static final int LONGEST_SHOWN = 160;
    private static final int CONTEXT = 40;

    private final @Nullable String assetId;
    private final String path;
    private final @Nullable String oldValue;
    private final @Nullable String newValue;

    AssetChange(@Nullable String assetId, String path, @Nullable String oldValue, @Nullable String newValue) {
        this.assetId = assetId;
        this.path = path;
        this.oldValue = oldValue;
        this.newValue = newValue;
    }

    /** Returns the id of the asset, the new one if that changed; empty if it has none. */
    public Optional<String> getAssetId() {
        return Optional.ofNullable(assetId);
    }

    /**
     * Returns the Java properties that lead from the asset to the value, such as {@code lifeCycle.location.value}; the
     * empty string for a whole asset.
     *
     * <p>An item of an ordered list has its position, {@code cuttingItems[0]}, in the new list unless it was taken away.
     * An item of an unordered one has its type or key: {@code lives[MINUTES]}. Vendor content has its XML names:
     * {@code extensions.x:Coolant.@pressure}. The second of one name is marked {@code #2}.
     */
    public String getPath() {
        return path;
    }

    /** Returns the old value as a document would write it, or the type of a whole asset; empty if there was none. */
    public Optional<String> getOldValue() {
        return Optional.ofNullable(oldValue);
    }

    /** Returns the new value as a document would write it, or the type of a whole asset; empty if there is none. */
    public Optional<String> getNewValue() {
        return Optional.ofNullable(newValue);
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(assetId, path, oldValue, newValue);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssetChange that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    /**
     * Returns one line that is safe to print, such as {@code T7: lifeCycle.location.value: 4 -> 9}. Long values are cut
     * to the place where they start to differ.
     */
    @Override
    public String toString() {
        String asset = assetId == null ? "(no id)" : assetId;
        String change = path.isEmpty()
                ? (oldValue == null ? "added " + newValue : "deleted " + oldValue)
                : path + ": " + shown(oldValue, newValue) + " -> " + shown(newValue, oldValue);
        return Text.printable(asset + ": " + change);
    }

    private static String shown(@Nullable String value, @Nullable String other) {
        if (value == null) {
            return "(none)";
        }
        if (value.length() <= LONGEST_SHOWN) {
            return value.isEmpty() ? "\"\"" : value;
        }
        int differs = other == null ? 0 : Arrays.mismatch(value.toCharArray(), other.toCharArray());
        int start = Math.max(0, differs - CONTEXT);
        int end = Math.min(value.length(), start + LONGEST_SHOWN);
        return (start > 0 ? "..." : "") + value.substring(start, end) + (end < value.length() ? "..." : "");
    }
}
