package io.github.mtassets.agent.shdr;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.Asset;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Which assets an adapter publishes, and which it has published. An agent keeps its assets between connections, so it
 * must learn of one that moved away while it was gone. Thread-safe.
 */
final class Membership {
    private final AssetBuffer buffer;
    private final @Nullable String deviceUuid;
    private final Set<String> published = ConcurrentHashMap.newKeySet();

    Membership(AssetBuffer buffer, @Nullable String deviceUuid) {
        this.buffer = buffer;
        this.deviceUuid = deviceUuid;
    }

    /** Takes note of an asset that is the adapter's. */
    boolean includes(Asset asset) {
        boolean own =
                deviceUuid == null || deviceUuid.equals(asset.getDeviceUuid().orElse(null));
        if (own && deviceUuid != null) {
            published.add(asset.getAssetId().orElseThrow());
        }
        return own;
    }

    boolean onceIncluded(String assetId) {
        return published.contains(assetId);
    }

    void forgetEvicted() {
        published.forEach(this::forgetIfEvicted);
    }

    void forgetIfEvicted(String assetId) {
        if (buffer.get(assetId).isEmpty()) {
            published.remove(assetId);
        }
    }
}
