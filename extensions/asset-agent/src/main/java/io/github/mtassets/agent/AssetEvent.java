package io.github.mtassets.agent;

import io.github.mtassets.agent.internal.observation.ItemType;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The news that an asset was added, changed or removed. Immutable.
 *
 * <p>An event from a buffer has every part that its asset has. One that was read from a Streams document has no asset,
 * and only the parts that the agent wrote.
 */
public final class AssetEvent {
    /** What happened. These three are all there will be. */
    public enum Kind {
        /** An id that was not there before has been stored. */
        ADDED,
        /** An asset has been replaced, or has come back after its removal. Before MTConnect 2.6, also a new one. */
        CHANGED,
        /** An asset has been marked as removed, or stored with that mark. */
        REMOVED
    }

    private final Kind kind;
    private final String assetId;
    private final @Nullable String assetType;
    private final @Nullable String deviceUuid;
    private final @Nullable Instant timestamp;
    private final @Nullable String hash;
    private final @Nullable Long sequence;
    private final @Nullable Asset asset;

    private AssetEvent(Builder builder) {
        this.kind = builder.kind;
        this.assetId = builder.assetId;
        this.assetType = builder.assetType;
        this.deviceUuid = builder.deviceUuid;
        this.timestamp = builder.timestamp;
        this.hash = builder.hash;
        this.sequence = builder.sequence;
        this.asset = builder.asset;
    }

    /** Starts an event about the asset with this id. */
    public static Builder builder(Kind kind, String assetId) {
        return new Builder(kind, assetId);
    }

    /**
     * Starts an event that carries this asset, and takes its id, type, device and hash from it.
     *
     * @throws IllegalArgumentException if the asset has no id
     */
    public static Builder builder(Kind kind, Asset asset) {
        Builder builder = new Builder(
                kind, asset.getAssetId().orElseThrow(() -> new IllegalArgumentException("The asset has no assetId")));
        builder.asset = asset;
        return builder.assetType(asset.getAssetType())
                .deviceUuid(asset.getDeviceUuid().orElse(null))
                .hash(asset.getHash().orElse(null));
    }

    /** Returns a builder that starts as a copy of this event. */
    public Builder toBuilder() {
        Builder builder = new Builder(kind, assetId);
        builder.asset = asset;
        return builder.assetType(assetType)
                .deviceUuid(deviceUuid)
                .timestamp(timestamp)
                .hash(hash)
                .sequence(sequence);
    }

    /** Returns what happened. */
    public Kind getKind() {
        return kind;
    }

    /** Returns the asset's id, or {@code UNAVAILABLE} where the event {@linkplain #isUnavailable names none}. */
    public String getAssetId() {
        return assetId;
    }

    /** Returns whether this is an agent's placeholder for "no such event yet", which names no asset. */
    public boolean isUnavailable() {
        return asset == null && assetId.equals(ItemType.UNAVAILABLE);
    }

    /** Returns the asset's type, such as {@code CuttingTool}; empty if not given. */
    public Optional<String> getAssetType() {
        return Optional.ofNullable(assetType);
    }

    /** Returns the uuid of the asset's device; empty if not given. */
    public Optional<String> getDeviceUuid() {
        return Optional.ofNullable(deviceUuid);
    }

    /** Returns when the change was noted, which may be later than the asset's own timestamp; empty if not given or malformed. */
    public Optional<Instant> getTimestamp() {
        return Optional.ofNullable(timestamp);
    }

    /** Returns the asset's content hash; empty if not given. */
    public Optional<String> getHash() {
        return Optional.ofNullable(hash);
    }

    /** Returns the event's number among those of its source; a buffer counts from 1 without gaps. Empty if not given or malformed. */
    public Optional<Long> getSequence() {
        return Optional.ofNullable(sequence);
    }

    /** Returns the asset as this change left it; empty if the event was read from a Streams document. */
    public Optional<Asset> getAsset() {
        return Optional.ofNullable(asset);
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(kind.name(), assetId, assetType, deviceUuid, timestamp, hash, sequence);
    }

    /** Compares every part but the asset, so that an event equals itself after a trip through a Streams document. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssetEvent that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    /** Returns the kind, the type and the id, on one line. */
    @Override
    public String toString() {
        return kind + " " + (assetType == null ? "" : Text.brief(assetType) + " ") + Text.brief(assetId);
    }

    /** Builds an {@link AssetEvent}. Null clears a value. Not thread-safe. */
    public static final class Builder {
        private final Kind kind;
        private final String assetId;
        private @Nullable String assetType;
        private @Nullable String deviceUuid;
        private @Nullable Instant timestamp;
        private @Nullable String hash;
        private @Nullable Long sequence;
        private @Nullable Asset asset;

        private Builder(Kind kind, String assetId) {
            this.kind = Objects.requireNonNull(kind, "kind");
            this.assetId = Objects.requireNonNull(assetId, "assetId");
        }

        /** Sets {@link AssetEvent#getAssetType}. */
        public Builder assetType(@Nullable String assetType) {
            this.assetType = assetType;
            return this;
        }

        /** Sets {@link AssetEvent#getDeviceUuid}. */
        public Builder deviceUuid(@Nullable String deviceUuid) {
            this.deviceUuid = deviceUuid;
            return this;
        }

        /** Sets {@link AssetEvent#getTimestamp}. */
        public Builder timestamp(@Nullable Instant timestamp) {
            this.timestamp = timestamp;
            return this;
        }

        /** Sets {@link AssetEvent#getHash}. */
        public Builder hash(@Nullable String hash) {
            this.hash = hash;
            return this;
        }

        /** Sets {@link AssetEvent#getSequence}. */
        public Builder sequence(@Nullable Long sequence) {
            this.sequence = sequence;
            return this;
        }

        /** Sets {@link AssetEvent#getSequence}. */
        public Builder sequence(long sequence) {
            this.sequence = sequence;
            return this;
        }

        /** Returns the event. */
        public AssetEvent build() {
            return new AssetEvent(this);
        }
    }
}
