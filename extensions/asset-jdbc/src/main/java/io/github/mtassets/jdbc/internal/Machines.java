package io.github.mtassets.jdbc.internal;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.shop.MachineSettings;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The caller's settings for each device, and the way to a shop that has them. */
public record Machines(Function<String, MachineSettings> settings) {
    public static final Machines STANDARD = new Machines(device -> MachineSettings.standard());

    static String deviceOf(Asset asset) {
        return asset.getDeviceUuid().orElse("");
    }

    static Optional<String> archetypeIdOf(Asset asset) {
        return asset instanceof CuttingTool tool
                ? tool.getArchetypeReference().flatMap(CuttingToolArchetypeReference::getAssetId)
                : Optional.empty();
    }

    public Shop shopOf(Collection<? extends Asset> assets) {
        Shop.Builder shop = Shop.builder().add(assets);
        assets.stream()
                .filter(CuttingTool.class::isInstance)
                .map(Machines::deviceOf)
                .distinct()
                .forEach(device -> shop.settings(device, settings.apply(device)));
        return shop.build();
    }

    /** A tool as the shop completes it, and any other asset as it is. */
    public Asset complete(Asset asset, Optional<CuttingToolArchetype> archetype) {
        return asset instanceof CuttingTool tool ? judgeAlone(tool, archetype).getTool() : asset;
    }

    /** The tool in a shop without neighbours. */
    public ShopTool judgeAlone(CuttingTool tool, Optional<CuttingToolArchetype> archetype) {
        return shopOf(archetype.isPresent() ? List.of(tool, archetype.get()) : List.of(tool))
                .getTool(tool);
    }
}
