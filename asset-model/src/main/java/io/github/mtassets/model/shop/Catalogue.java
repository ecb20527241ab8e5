package io.github.mtassets.model.shop;

import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The archetypes of a shop. Machines may use one id for different ones, so a tool's own machine is asked first. */
final class Catalogue {
    private final LatestVersions<CuttingToolArchetype> everywhere = versions();
    private final Map<String, LatestVersions<CuttingToolArchetype>> byDevice = new HashMap<>();

    private static LatestVersions<CuttingToolArchetype> versions() {
        return new LatestVersions<>(archetype -> archetype, Comparator.comparing(unused -> 0));
    }

    void add(CuttingToolArchetype archetype) {
        everywhere.add(archetype);
        byDevice.computeIfAbsent(Shop.deviceOf(archetype), unused -> versions()).add(archetype);
    }

    /** The tool completed, and judged by its own data. */
    ShopTool judge(CuttingTool given, MachineSettings settings) {
        CuttingTool standard = settings.standardize(given);
        CuttingToolArchetype archetype = standard.getArchetypeReference()
                .flatMap(CuttingToolArchetypeReference::getAssetId)
                .flatMap(id -> Optional.ofNullable(byDevice.get(Shop.deviceOf(given)))
                        .flatMap(own -> own.get(id))
                        .or(() -> everywhere.get(id)))
                .orElse(null);
        CuttingTool complete = archetype == null ? standard.resolve() : standard.resolve(archetype);
        return new ShopTool(given, complete, archetype, complete.getReadiness());
    }
}
