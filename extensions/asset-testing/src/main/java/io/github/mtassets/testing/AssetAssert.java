package io.github.mtassets.testing;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import org.jspecify.annotations.Nullable;

/** Assertions on an {@link Asset}. Start with {@link AssetAssertions#assertThat(Asset)}. */
public final class AssetAssert extends AbstractAssetAssert<AssetAssert, Asset> {
    AssetAssert(@Nullable Asset actual) {
        super(actual, AssetAssert.class);
    }

    /** Verifies that the asset is a cutting tool, and goes on with the assertions on those. */
    public CuttingToolAssert asCuttingTool() {
        isNotNull();
        if (actual instanceof CuttingTool tool) {
            return new CuttingToolAssert(tool).usingValidator(validator).as("%s", descriptionText());
        }
        throw unmet("to be a CuttingTool", "it is not");
    }
}
