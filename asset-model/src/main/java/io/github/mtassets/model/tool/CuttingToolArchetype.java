package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolArchetypeFields;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * A kind of tool as a catalogue gives it: nominal sizes and limits, with no state, place or measured value (MTConnect 1.3).
 */
public final class CuttingToolArchetype extends CuttingToolAsset {
    /** Worked out when the first tool is resolved. Two threads that meet here only do the work twice. */
    private volatile @Nullable Design design;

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

    Design design() {
        Design known = design;
        if (known == null) {
            known = new Design(this);
            design = known;
        }
        return known;
    }

    /** Returns this archetype with what it lacks taken from its definition, as {@link CuttingTool#resolve()} does. */
    public CuttingToolArchetype resolve() {
        return Resolution.fromDefinition(this);
    }

    /** Like {@link #newTool(String, String, Clock)}, by the system clock. */
    public CuttingTool newTool(String assetId, String serialNumber) {
        return newTool(assetId, serialNumber, Clock.systemUTC());
    }

    /**
     * Returns a tool of this kind that is NEW, has all that it can {@linkplain CuttingTool#resolve(CuttingToolArchetype) inherit}, and has its
     * counters at their start. It refers to this archetype, if that has an id; only the XSD of MTConnect 1.3 has such a
     * reference, so the {@code schema} and {@code agent} profiles leave it out elsewhere.
     */
    public CuttingTool newTool(String assetId, String serialNumber, Clock clock) {
        return CuttingTool.builder()
                .assetId(assetId)
                .serialNumber(serialNumber)
                .timestamp(clock.instant())
                .archetypeReference(
                        getAssetId().map(CuttingToolArchetypeReference::of).orElse(null))
                .editLifeCycle(cycle -> cycle.status(Status.NEW))
                .build()
                .resolve(this);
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
