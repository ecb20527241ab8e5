package io.github.mtassets.model.configuration;

import io.github.mtassets.model.internal.fields.ConfigurationTables.AssetRelationshipFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tie to another asset.
 */
public final class AssetRelationship extends Relationship {
    private AssetRelationship(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the id of the other asset; empty if not given. */
    public Optional<String> getAssetIdRef() {
        return get(AssetRelationshipFields.ASSET_ID_REF);
    }

    /** Returns the type of the other asset; empty if not given. */
    public Optional<String> getAssetType() {
        return get(AssetRelationshipFields.ASSET_TYPE);
    }

    /** Returns the URL at which the other asset can be fetched; empty if not given. */
    public Optional<String> getHref() {
        return get(AssetRelationshipFields.HREF);
    }

    /** Builds {@link AssetRelationship} values. */
    public static final class Builder extends Relationship.Builder<Builder> {
        private Builder() {
            super(AssetRelationshipFields.SHAPE);
        }

        private Builder(AssetRelationship source) {
            super(source);
        }

        /** Sets {@link AssetRelationship#getAssetIdRef}. */
        public Builder assetIdRef(@Nullable String assetIdRef) {
            return set(AssetRelationshipFields.ASSET_ID_REF, assetIdRef);
        }

        /** Sets {@link AssetRelationship#getAssetType}. */
        public Builder assetType(@Nullable String assetType) {
            return set(AssetRelationshipFields.ASSET_TYPE, assetType);
        }

        /** Sets {@link AssetRelationship#getHref}. */
        public Builder href(@Nullable String href) {
            return set(AssetRelationshipFields.HREF, href);
        }

        @Override
        public AssetRelationship build() {
            return new AssetRelationship(this);
        }
    }
}
