package io.github.mtassets.cli;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.tooldata.iso13399.Iso13399Reader;
import io.github.mtassets.xml.AssetReadException;
import java.util.List;
import java.util.stream.Stream;

/** Gives an asset that has no nominal sizes those of the ISO 13399 file that it carries as its definition. */
final class Definitions {
    private Definitions() {}

    static AssetDocument applyTo(AssetDocument document) {
        return document.toBuilder()
                .assets(document.getAssets().stream()
                        .map(asset -> asset instanceof CuttingToolAsset tool ? complete(tool) : asset)
                        .toList())
                .build();
    }

    private static Asset complete(CuttingToolAsset asset) {
        boolean hasNominals = Stream.concat(
                        asset.getMeasurements().stream(),
                        asset.getCuttingItems().stream().flatMap(item -> item.getMeasurements().stream()))
                .anyMatch(size -> size.getNominal().isPresent());
        if (hasNominals || asset.getDefinition().isEmpty()) {
            return asset;
        }
        List<CuttingToolArchetype> defined;
        try {
            defined = Iso13399Reader.standard().readDefinition(asset).getAssets(CuttingToolArchetype.class);
        } catch (AssetReadException anyOtherText) {
            return asset;
        }
        if (defined.size() != 1) {
            return asset;
        }
        CuttingToolArchetype nominal = defined.get(0);
        return asset instanceof CuttingTool tool
                ? tool.resolve(nominal)
                : asset.toBuilder()
                        .editLifeCycle(cycle ->
                                cycle.measurements(nominal.getMeasurements()).cuttingItems(nominal.getCuttingItems()))
                        .build();
    }
}
