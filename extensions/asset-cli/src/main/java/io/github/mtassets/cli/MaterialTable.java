package io.github.mtassets.cli;

import io.github.mtassets.cli.internal.cells.MaterialCells;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.material.RawMaterial;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Raw material with what is left of it, in the order of its source. */
record MaterialTable(MaterialCells cells) {
    /** Of several versions of one stock the later counts, or else the last. */
    static List<RawMaterial> latest(List<Asset> assets) {
        Map<Object, RawMaterial> latest = new LinkedHashMap<>();
        for (Asset asset : assets) {
            if (asset instanceof RawMaterial stock) {
                Object key = stock.getAssetId().isPresent()
                        ? List.of(stock.getDeviceUuid(), stock.getAssetId())
                        : new Object();
                latest.merge(key, stock, (old, next) -> isOlder(next, old) ? old : next);
            }
        }
        return List.copyOf(latest.values());
    }

    private static boolean isOlder(Asset one, Asset other) {
        return one.getTimestamp()
                .flatMap(time -> other.getTimestamp().filter(time::isBefore))
                .isPresent();
    }

    Table<RawMaterial> of(List<RawMaterial> stock) {
        return new Table<>(stock)
                .groupedBy(each -> "Raw material")
                .text("STOCK", each -> each.getAssetId().orElse("") + (each.isRemoved() ? " (removed)" : ""))
                .optionalText("DEVICE", each -> each.getDeviceUuid().orElse(""))
                .optionalText("FORM", MaterialCells::form)
                .optionalText("MATERIAL", MaterialCells::substance)
                .optionalText("SIZE", cells::size)
                .text("LEFT", cells::left)
                .optionalText("NAME", each -> each.getName().orElse(""));
    }
}
