package io.github.mtassets.jdbc;

import io.github.mtassets.jdbc.internal.Machines;
import io.github.mtassets.jdbc.internal.VersionRow;
import io.github.mtassets.jdbc.internal.Versions;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.shop.Shop;
import java.util.List;
import java.util.stream.Stream;

/** The assets of one device as they were last recorded by some time. Immutable. */
public final class DeviceState {
    private final List<Asset> assets;
    private final List<String> unknownAssetIds;
    private final List<Asset> archetypes;
    private final Machines machines;

    DeviceState(Versions.State state, Machines machines) {
        this.archetypes = List.copyOf(state.archetypes());
        this.machines = machines;
        this.assets = state.versions().stream().map(VersionRow::asset).toList();
        this.unknownAssetIds = List.copyOf(state.unknownIds());
    }

    /**
     * Returns the assets that were on the device and not removed, the last to change first. One that the buffer had pushed
     * out is among them, since that is no removal.
     */
    public List<Asset> getAssets() {
        return assets;
    }

    /** Like {@link #getAssets()}, for those of one class. */
    public <A extends Asset> List<A> getAssets(Class<A> type) {
        return assets.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Returns the shop of these assets, with the archetypes of that time, whichever device those name. */
    public Shop getShop() {
        return machines.shopOf(
                Stream.concat(assets.stream(), archetypes.stream()).toList());
    }

    /**
     * Returns the ids of the assets that existed by then, but whose version of that time has been dropped. Any of them may
     * have been on the device; with none, the state is complete.
     */
    public List<String> getUnknownAssetIds() {
        return unknownAssetIds;
    }

    /** Returns how many assets there were, and of how many nothing is known. */
    @Override
    public String toString() {
        return "DeviceState{assets=" + assets.size() + ", unknown=" + unknownAssetIds.size() + "}";
    }
}
