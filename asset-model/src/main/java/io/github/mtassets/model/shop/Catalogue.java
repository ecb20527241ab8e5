package io.github.mtassets.model.shop;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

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
        String id = standard.getArchetypeReference()
                .flatMap(CuttingToolArchetypeReference::getAssetId)
                .orElse(null);
        CuttingToolArchetype archetype = null;
        boolean contested = false;
        if (id != null) {
            LatestVersions<CuttingToolArchetype> own = byDevice.get(Shop.deviceOf(given));
            LatestVersions<CuttingToolArchetype> source =
                    own != null && own.get(id).isPresent() ? own : everywhere;
            archetype = source.get(id).orElse(null);
            contested = source.isContested(id);
        }
        CuttingTool complete = archetype == null ? standard.resolve() : standard.resolve(archetype);
        ShopTool judged = new ShopTool(given, complete, archetype, complete.getReadiness());
        return id != null && contested ? judged.withDoubt(ambiguous(id)) : judged;
    }

    private static Reason ambiguous(String id) {
        String words = "there are different archetypes " + Text.quote(id) + ", and none is the newest; give only one";
        return Reason.of(ReasonCodes.ARCHETYPE_AMBIGUOUS, words).with("archetype", id);
    }
}
