package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.tool.DefinitionReader;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** The ISO 13399 files that tools and archetypes carry as their definitions. */
final class Definitions {
    private static final Pattern PART_21 = Pattern.compile("ISO-10303-21", Pattern.CASE_INSENSITIVE);
    private static final Pattern LIMITS = Pattern.compile("VALUE_(LIMIT|RANGE)", Pattern.CASE_INSENSITIVE);

    private Definitions() {}

    /** The search for a reader waits until a definition is met. */
    private static final class Installed {
        static final Optional<DefinitionReader> READER = ServiceLoader.load(
                        DefinitionReader.class, DefinitionReader.class.getClassLoader())
                .findFirst()
                .or(() -> ServiceLoader.load(DefinitionReader.class).findFirst());
    }

    /** Empty if there is none, it cannot be read, or no reader is at hand. */
    static Optional<CuttingToolArchetype> read(CuttingToolAsset asset) {
        return mentions(asset, PART_21) ? Installed.READER.flatMap(reader -> reader.read(asset)) : Optional.empty();
    }

    static boolean hasLimits(CuttingToolAsset asset) {
        return mentions(asset, LIMITS) && mentions(asset, PART_21);
    }

    static boolean hasUnreadLimits(CuttingToolAsset asset) {
        return hasLimits(asset) && read(asset).isEmpty();
    }

    private static boolean mentions(CuttingToolAsset asset, Pattern word) {
        return asset.getDefinition()
                .filter(definition -> word.matcher(definition.getText()).find())
                .isPresent();
    }
}
