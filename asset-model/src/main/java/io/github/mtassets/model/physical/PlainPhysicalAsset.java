package io.github.mtassets.model.physical;

import io.github.mtassets.model.internal.fields.PhysicalAssetTables.PlainPhysicalAssetFields;

/**
 * A gauge, a tombstone or any other object that has dates and measurements but no type of its own: the element
 * {@code PhysicalAsset}. The reference agent defines it and no official XSD does. No source gives it a clamping or
 * mounting method, so only the faithful profile writes those.
 */
public final class PlainPhysicalAsset extends PhysicalAsset {
    private PlainPhysicalAsset(Builder builder) {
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

    /** Builds {@link PlainPhysicalAsset} values. */
    public static final class Builder extends PhysicalAsset.Builder<Builder> {
        private Builder() {
            super(PlainPhysicalAssetFields.SHAPE);
        }

        private Builder(PlainPhysicalAsset source) {
            super(source);
        }

        @Override
        public PlainPhysicalAsset build() {
            return new PlainPhysicalAsset(this);
        }
    }
}
