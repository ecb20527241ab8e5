package io.github.mtassets.agent.client;

import io.github.mtassets.agent.internal.Urls;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.ReadResult;
import java.util.Optional;

/** An agent's successful answer, with its {@code ETag} if it gave one. */
record Reply(ReadResult result, Optional<String> tag) {
    Optional<Asset> asset(String assetId) {
        return result.getAssets().stream()
                .filter(asset -> asset.getAssetId().equals(Optional.of(assetId)))
                .findFirst();
    }

    /** Such an agent routes every id, and lists newest first whatever the filter. */
    boolean isFromThisLibrary() {
        return tag.filter(text -> text.contains("\"" + Urls.OWN_TAG_PREFIX)).isPresent();
    }
}
