package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolArchetypeFields;

/**
 * A kind of tool as a catalogue gives it: nominal sizes and limits, with no state, place or measured value (MTConnect 1.3).
 */
public final class CuttingToolArchetype extends CuttingToolAsset {
    private CuttingToolArchetype(Builder builder) {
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

    /** Builds {@link CuttingToolArchetype} values. */
    public static final class Builder extends CuttingToolAsset.Builder<Builder> {
        private Builder() {
            super(CuttingToolArchetypeFields.SHAPE);
        }

        private Builder(CuttingToolArchetype source) {
            super(source);
        }

        @Override
        public CuttingToolArchetype build() {
            return new CuttingToolArchetype(this);
        }
    }
}
