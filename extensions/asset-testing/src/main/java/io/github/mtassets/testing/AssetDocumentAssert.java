package io.github.mtassets.testing;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.shop.Shop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assertions on an {@link AssetDocument}. Start with {@link AssetAssertions}, from a document or a {@link ReadResult}. */
public final class AssetDocumentAssert extends AbstractValidatingAssert<AssetDocumentAssert, AssetDocument> {
    private final @Nullable ReadResult source;

    AssetDocumentAssert(@Nullable AssetDocument actual, @Nullable ReadResult source) {
        super(actual, AssetDocumentAssert.class);
        this.source = source;
    }

    @Override
    Report report() {
        return source == null ? validator.validate(actual) : validator.validate(source);
    }

    @Override
    String subject() {
        return "the document";
    }

    /** Verifies how many assets the document lists, removed ones included. The header's {@code assetCount} is not meant. */
    public AssetDocumentAssert hasSize(int expected) {
        isNotNull();
        if (actual.getAssets().size() != expected) {
            throw unmet("to have " + expected + (expected == 1 ? " asset" : " assets"), contents());
        }
        return this;
    }

    /**
     * Verifies that the document has the same assets as another, in any order, each compared as by
     * {@link AbstractAssetAssert#isEqualToIgnoringTimestamps}. Headers do not count. A failure lists what differs.
     */
    public AssetDocumentAssert hasSameAssetsIgnoringTimestamps(AssetDocument expected) {
        isNotNull();
        AssetDiff diff = AssetDiff.between(stripped(expected), stripped(actual));
        if (!diff.isEmpty()) {
            throw unmet(
                    "to have the expected assets apart from timestamps",
                    "from those to these it differs in:" + listed(diff.getChanges()));
        }
        return this;
    }

    /** Verifies that there is an asset of this id, and goes on with assertions on that asset alone. */
    public AssetAssert asset(String assetId) {
        isNotNull();
        Asset asset = actual.getAsset(assetId)
                .orElseThrow(() -> unmet("to have the asset " + Text.quote(assetId), contents()));
        return new AssetAssert(asset, actual).usingValidator(validator).as("%s", descriptionText());
    }

    /**
     * Verifies that there is a cutting tool of this asset id, and goes on with assertions on that tool. Its readiness, sizes
     * and lives are those of the document's {@link Shop}, with its archetype and among its neighbours.
     */
    public CuttingToolAssert cuttingTool(String assetId) {
        return asset(assetId).asCuttingTool();
    }

    private static AssetDocument stripped(AssetDocument document) {
        return AssetDocument.builder()
                .assets(document.getAssets().stream().map(AgentStamps::strip).toList())
                .build();
    }

    private String contents() {
        List<String> assets = actual.getAssets().stream()
                .map(asset -> new AssetAssert(asset).subject())
                .toList();
        return assets.isEmpty() ? "it has none" : "it has " + assets.size() + ":" + listed(assets);
    }
}
