package io.github.mtassets.tooldata.internal.definition;

import io.github.mtassets.model.internal.tool.DefinitionReader;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.tooldata.iso13399.Iso13399Reader;
import io.github.mtassets.xml.AssetReadException;
import java.util.List;
import java.util.Optional;

/** With this module at hand, every tool and archetype is completed from the ISO 13399 file that it carries. */
public final class EmbeddedDefinitions implements DefinitionReader {
    public EmbeddedDefinitions() {}

    @Override
    public Optional<CuttingToolArchetype> read(CuttingToolAsset asset) {
        try {
            List<CuttingToolArchetype> defined =
                    Iso13399Reader.standard().readDefinition(asset).getAssets(CuttingToolArchetype.class);
            return defined.size() == 1 ? Optional.of(defined.get(0)) : Optional.empty();
        } catch (AssetReadException unsound) {
            return Optional.empty();
        }
    }
}
