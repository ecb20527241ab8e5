package io.github.mtassets.testing;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.tool.CuttingTool;
import org.jspecify.annotations.Nullable;

/** Assertions on an {@link Asset}. Start with {@link AssetAssertions#assertThat(Asset)}. */
public final class AssetAssert extends AbstractAssetAssert<AssetAssert, Asset> {
    private final @Nullable AssetDocument document;

    AssetAssert(@Nullable Asset actual) {
        this(actual, null);
    }

    /** @param document the one that the asset is in, with which a tool is judged */
    AssetAssert(@Nullable Asset actual, @Nullable AssetDocument document) {
        super(actual, AssetAssert.class);
        this.document = document;
    }

    /** Verifies that the asset is a cutting tool, and goes on with the assertions on those. */
    public CuttingToolAssert asCuttingTool() {
        isNotNull();
        if (actual instanceof CuttingTool tool) {
            return new CuttingToolAssert(tool, document)
                    .usingValidator(validator)
                    .as("%s", descriptionText());
        }
        throw unmet("to be a CuttingTool", "it is not");
    }
}
