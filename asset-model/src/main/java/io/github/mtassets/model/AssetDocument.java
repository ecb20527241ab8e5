package io.github.mtassets.model;

import io.github.mtassets.model.internal.fields.DocumentTables.AssetDocumentFields;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An {@code MTConnectAssets} document: a header and a list of assets. It also stands for one bare asset, as adapters
 * send it.
 */
public final class AssetDocument extends ModelElement {
    private AssetDocument(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns a complete document as a new agent with just these assets would give it, for files and tests. The instance
     * id is the creation time in seconds, the buffer size 1,024 or the number of assets, and the version the newest.
     */
    public static AssetDocument of(String sender, Instant creationTime, Collection<? extends Asset> assets) {
        Header header = Header.builder()
                .creationTime(creationTime)
                .sender(sender)
                .instanceId(Math.max(1, creationTime.getEpochSecond()))
                .version(SchemaVersion.newest().toString())
                .deviceModelChangeTime(creationTime)
                .assetBufferSize(Math.max(1024, assets.size()))
                .assetCount(assets.stream().filter(asset -> !asset.isRemoved()).count())
                .build();
        return builder().header(header).assets(assets).build();
    }

    /** Returns a bare document of this asset. */
    public static AssetDocument bare(Asset asset) {
        return builder().bare(true).addAsset(asset).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the version of the standard that the document's namespace declares; empty if it declares none. */
    public Optional<SchemaVersion> getSchemaVersion() {
        return get(AssetDocumentFields.SCHEMA_VERSION);
    }

    /** Returns the header; empty in a bare document. */
    public Optional<Header> getHeader() {
        return get(AssetDocumentFields.HEADER);
    }

    /** Returns all assets in document order, removed ones included. */
    public List<Asset> getAssets() {
        return get(AssetDocumentFields.ASSETS);
    }

    /** Returns whether this stands for one asset with no document around it, and is written so. */
    public boolean isBare() {
        return get(AssetDocumentFields.BARE).isPresent()
                && getHeader().isEmpty()
                && getAssets().size() <= 1;
    }

    /** Returns the assets of one class in document order, removed ones included. */
    public <A extends Asset> List<A> getAssets(Class<A> type) {
        return getAssets().stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Returns the first asset with this id, searching the list; empty if there is none. */
    public Optional<Asset> getAsset(String assetId) {
        return getAssets().stream()
                .filter(asset -> asset.getAssetId().filter(assetId::equals).isPresent())
                .findFirst();
    }

    /** Builds {@link AssetDocument} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(AssetDocumentFields.SHAPE);
        }

        private Builder(AssetDocument source) {
            super(source);
        }

        /** Sets {@link AssetDocument#getSchemaVersion}. */
        public Builder schemaVersion(@Nullable SchemaVersion schemaVersion) {
            return set(AssetDocumentFields.SCHEMA_VERSION, schemaVersion);
        }

        /** Sets {@link AssetDocument#getHeader}. */
        public Builder header(@Nullable Header header) {
            return set(AssetDocumentFields.HEADER, header);
        }

        /** Replaces {@link AssetDocument#getAssets}. */
        public Builder assets(@Nullable Iterable<? extends Asset> assets) {
            return set(AssetDocumentFields.ASSETS, assets);
        }

        /** Appends to {@link AssetDocument#getAssets}. */
        public Builder addAsset(Asset asset) {
            return add(AssetDocumentFields.ASSETS, asset);
        }

        /** Sets {@link AssetDocument#isBare}. It holds only while there is no header and no second asset. */
        public Builder bare(boolean bare) {
            return set(AssetDocumentFields.BARE, bare ? true : null);
        }

        @Override
        public AssetDocument build() {
            return new AssetDocument(this);
        }
    }
}
