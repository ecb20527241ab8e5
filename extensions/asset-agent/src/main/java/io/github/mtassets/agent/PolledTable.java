package io.github.mtassets.agent;

import io.github.mtassets.agent.internal.IdClash;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.CuttingTool;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The admitted rows of a table that is complete for a query, and the changes that make a store equal to it. */
final class PolledTable {
    private final AssetQuery scope;
    private final Set<Listed> listed;
    private final Map<String, Asset> rows = new LinkedHashMap<>();

    /** A type of asset that the tables of a device, or of all, are known to list. */
    record Listed(Optional<String> deviceUuid, String assetType) {}

    /** @param listed what the buffer's earlier tables have listed, to which this one adds */
    PolledTable(
            AssetQuery scope,
            Collection<? extends Asset> table,
            Admission admission,
            int capacity,
            Set<Listed> listed) {
        this.listed = listed;
        if (scope.getCount().isPresent()) {
            throw new IllegalArgumentException("The query of a table must have no count");
        }
        if (table.size() > capacity) {
            throw new IllegalArgumentException(
                    "The table has " + table.size() + " assets, but the buffer holds only " + capacity);
        }
        this.scope = scope.withRemovedIncluded(true);
        Optional<Set<String>> scopeIds = scope.getAssetIds().map(Set::copyOf);
        for (Asset given : table) {
            Asset row = admission.admit(
                    given.getDeviceUuid().isPresent()
                            ? given
                            : given.toBuilder()
                                    .deviceUuid(scope.getDeviceUuid().orElse(null))
                                    .build());
            String assetId = row.getAssetId().orElseThrow();
            if (!this.scope.matches(row)
                    || !scopeIds.map(ids -> ids.contains(assetId)).orElse(true)) {
                throw new IllegalArgumentException("The asset " + Text.quote(assetId) + " is outside " + scope);
            }
            if (rows.put(assetId, row) != null) {
                throw new IllegalArgumentException("The table has the assetId " + Text.quote(assetId) + " twice");
            }
            listed.add(new Listed(scope.getDeviceUuid(), row.getAssetType()));
        }
    }

    /** A control's tool table says nothing of the machine's raw material. */
    private boolean isCompleteFor(Asset asset) {
        return asset instanceof CuttingTool
                || scope.getAssetType().isPresent()
                || scope.getAssetIds().isPresent()
                || listed.contains(new Listed(scope.getDeviceUuid(), asset.getAssetType()));
    }

    Set<String> assetIds() {
        return rows.keySet();
    }

    /** The first row whose id is that of a live asset of another device, outside the scope, that may not have moved. */
    Optional<IdClash> clashIn(AssetStore store) {
        return rows.values().stream()
                .flatMap(row -> Stream.ofNullable(store.get(row.getAssetId().orElseThrow()))
                        .filter(last -> !scope.matches(last.asset()))
                        .flatMap(last -> IdClash.between(last.asset(), row).stream()))
                .filter(clash -> !clash.isClearlyAMove())
                .findFirst();
    }

    /**
     * What is taken of a table with a clash: the news of the assets that the scope has already. So a break is heard of, and
     * two machines that have swapped tools do not wait for each other.
     */
    List<Change> changesToOwnAssets(AssetStore store, Instant now) {
        return changesTo(store, now).stream()
                .filter(change ->
                        Stream.ofNullable(store.get(change.assetId())).anyMatch(last -> scope.matches(last.asset())))
                .toList();
    }

    /** Removals come first, so that no listener ever sees two tools in one pot because one of them is gone. */
    List<Change> changesTo(AssetStore store, Instant now) {
        List<Change> changes = new ArrayList<>();
        rows.forEach((assetId, row) -> {
            Change change = Change.of(store.get(assetId), row, Change.Dating.POLLED, now);
            if (change != null) {
                changes.add(change);
            }
        });
        store.find(scope.withRemovedIncluded(false))
                .filter(last -> !rows.containsKey(last.assetId()) && isCompleteFor(last.asset()))
                .forEach(last -> changes.add(last.removal(now, now)));
        Collections.reverse(changes);
        return changes;
    }
}
