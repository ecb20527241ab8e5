package io.github.mtassets.cli;

import io.github.mtassets.cli.internal.cells.MaterialCells;
import io.github.mtassets.model.material.RawMaterial;
import java.util.List;

/** Raw material with what is left of it, in the order of its source. */
record MaterialTable(MaterialCells cells) {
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
