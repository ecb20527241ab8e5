package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolArchetypeReferenceFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Names the archetype of a tool, so that the tool need not repeat its nominal values.
 */
public final class CuttingToolArchetypeReference extends ModelElement {
    /** No part of the data: it tells a tool that has been resolved from one whose archetype was never at hand. */
    private final @Nullable Design followed;

    private CuttingToolArchetypeReference(Builder builder, @Nullable Design followed) {
        super(builder);
        this.followed = followed;
    }

    CuttingToolArchetypeReference followedTo(Design design) {
        return new CuttingToolArchetypeReference(toBuilder(), design);
    }

    @Nullable
    Design followed() {
        return followed;
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a reference to the archetype with this asset id. */
    public static CuttingToolArchetypeReference of(String assetId) {
        return builder().assetId(assetId).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the asset id of the archetype; empty if not given. */
    public Optional<String> getAssetId() {
        return get(CuttingToolArchetypeReferenceFields.ASSET_ID);
    }

    /** Returns the absolute URL at which the archetype can be fetched; empty if not given. */
    public Optional<String> getSource() {
        return get(CuttingToolArchetypeReferenceFields.SOURCE);
    }

    /** Builds {@link CuttingToolArchetypeReference} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(CuttingToolArchetypeReferenceFields.SHAPE);
        }

        private Builder(CuttingToolArchetypeReference source) {
            super(source);
        }

        /** Sets {@link CuttingToolArchetypeReference#getAssetId}. */
        public Builder assetId(@Nullable String assetId) {
            return set(CuttingToolArchetypeReferenceFields.ASSET_ID, assetId);
        }

        /** Sets {@link CuttingToolArchetypeReference#getSource}. */
        public Builder source(@Nullable String source) {
            return set(CuttingToolArchetypeReferenceFields.SOURCE, source);
        }

        @Override
        public CuttingToolArchetypeReference build() {
            return new CuttingToolArchetypeReference(this, null);
        }
    }
}
