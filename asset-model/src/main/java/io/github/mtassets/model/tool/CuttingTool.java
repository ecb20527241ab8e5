package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolFields;
import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One physical tool assembly on the shop floor: holder, body and cutting edges, with its place, state and measured sizes.
 */
public final class CuttingTool extends CuttingToolAsset {
    private CuttingTool(Builder builder) {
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

    /** Returns the archetype that holds this tool's nominal values (MTConnect 1.3); empty if not given. */
    public Optional<CuttingToolArchetypeReference> getArchetypeReference() {
        return get(CuttingToolFields.ARCHETYPE_REFERENCE);
    }

    /** Returns whether the tool as a whole has this status. */
    public boolean hasStatus(Status status) {
        return getLifeCycle()
                .flatMap(CuttingToolLifeCycle::getCutterStatus)
                .filter(all -> all.contains(status))
                .isPresent();
    }

    /** Returns where the tool is; empty if not given. */
    public Optional<Location> getLocation() {
        return getLifeCycle().flatMap(CuttingToolLifeCycle::getLocation);
    }

    /**
     * Returns the measured cutting diameter in millimetres: the assembly's {@code CuttingDiameterMax}, or else the largest
     * {@code CuttingDiameter} of its items, where some controls keep it. Empty if neither has a value, or the one that
     * would count is malformed; a nominal is never used in its place.
     */
    public Optional<BigDecimal> getDiameter() {
        return measured(MeasurementType.CUTTING_DIAMETER_MAX, MeasurementType.CUTTING_DIAMETER);
    }

    /**
     * Returns the measured length from the gauge line to the tip in millimetres: the assembly's {@code FunctionalLength},
     * or else the largest of its items. Empty if neither has a value, or the one that would count is malformed; the
     * overall length is another thing, and is never used in its place.
     */
    public Optional<BigDecimal> getFunctionalLength() {
        return measured(MeasurementType.FUNCTIONAL_LENGTH, MeasurementType.FUNCTIONAL_LENGTH);
    }

    private Optional<BigDecimal> measured(MeasurementType onAssembly, MeasurementType onItems) {
        List<Measurement> given = withValue(getMeasurement(onAssembly).stream());
        if (given.isEmpty()) {
            given = withValue(getCuttingItems().stream()
                    .flatMap(item -> item.getMeasurements().stream())
                    .filter(measurement -> measurement.getType().equals(onItems)));
        }
        return given.stream().anyMatch(LimitedValueFields.VALUE::isMalformed)
                ? Optional.empty()
                : given.stream()
                        .flatMap(measurement -> measurement.getValue().stream())
                        .max(Comparator.naturalOrder());
    }

    private static List<Measurement> withValue(Stream<Measurement> measurements) {
        return measurements
                .filter(measurement ->
                        measurement.getValue().isPresent() || LimitedValueFields.VALUE.isMalformed(measurement))
                .toList();
    }

    /** Builds {@link CuttingTool} values. */
    public static final class Builder extends CuttingToolAsset.Builder<Builder> {
        private Builder() {
            super(CuttingToolFields.SHAPE);
        }

        private Builder(CuttingTool source) {
            super(source);
        }

        /** Sets {@link CuttingTool#getArchetypeReference}. */
        public Builder archetypeReference(@Nullable CuttingToolArchetypeReference archetypeReference) {
            return set(CuttingToolFields.ARCHETYPE_REFERENCE, archetypeReference);
        }

        @Override
        public CuttingTool build() {
            return new CuttingTool(this);
        }
    }
}
