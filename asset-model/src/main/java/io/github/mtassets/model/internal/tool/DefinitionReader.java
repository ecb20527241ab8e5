package io.github.mtassets.model.internal.tool;

import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolAsset;
import java.util.Optional;

/** Reads the definition that a tool or an archetype carries. The module with the catalogue readers provides it. */
public interface DefinitionReader {
    /** Empty if the definition cannot be read, or does not say which of its items the asset is. */
    Optional<CuttingToolArchetype> read(CuttingToolAsset asset);
}
