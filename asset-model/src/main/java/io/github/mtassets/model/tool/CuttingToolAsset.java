package io.github.mtassets.model.tool;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolAssetFields;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.tool.ToolNumbers;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a real {@link CuttingTool} and its catalogue entry, the {@link CuttingToolArchetype}, have in common.
 */
public abstract class CuttingToolAsset extends Asset {

    CuttingToolAsset(Builder<?> builder) {
        super(builder);
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public abstract Builder<?> toBuilder();

    /** Returns the id of the kind of tool, shared by all tools of that kind; empty if not given. */
    public final Optional<String> getToolId() {
        return get(CuttingToolAssetFields.TOOL_ID);
    }

    /** Returns the full description of the tool's build, usually by ISO 13399; from MTConnect 1.3 it belongs on the archetype; empty if not given. */
    public final Optional<CuttingToolDefinition> getDefinition() {
        return get(CuttingToolAssetFields.DEFINITION);
    }

    /** Returns the data that changes in use, and the measurements; empty if not given. */
    public final Optional<CuttingToolLifeCycle> getLifeCycle() {
        return get(CuttingToolAssetFields.LIFE_CYCLE);
    }

    /** Returns the measurements of the whole assembly; none if there is no life cycle. */
    public final List<Measurement> getMeasurements() {
        return getLifeCycle().map(CuttingToolLifeCycle::getMeasurements).orElse(List.of());
    }

    /** Returns the assembly's first measurement of this type; empty if it has none. Cutting items are not searched. */
    public final Optional<Measurement> getMeasurement(MeasurementType type) {
        return getLifeCycle().flatMap(cycle -> cycle.getMeasurement(type));
    }

    /**
     * Returns the T number by which a program calls the tool, as written. Empty if it is not given, or is 0, which calls no
     * tool.
     */
    public final Optional<String> getProgramToolNumber() {
        return getLifeCycle()
                .flatMap(CuttingToolLifeCycle::getProgramToolNumber)
                .filter(ToolNumbers::isSet);
    }

    /**
     * Returns the group of sister tools, as written: the assembly's, or else the one that its items agree on. Empty if
     * there is none; controls send group 0 for that.
     */
    public final Optional<String> getProgramToolGroup() {
        return getLifeCycle()
                .flatMap(CuttingToolLifeCycle::getProgramToolGroup)
                .filter(ToolNumbers::isSet)
                .or(() -> {
                    List<String> groups = getCuttingItems().stream()
                            .flatMap(item -> item.getProgramToolGroup().stream())
                            .filter(ToolNumbers::isSet)
                            .distinct()
                            .toList();
                    return groups.size() == 1 ? Optional.of(groups.get(0)) : Optional.empty();
                });
    }

    /**
     * Returns the cutting diameter by design, in millimetres: the nominal of the assembly's {@code CuttingDiameterMax}, or
     * else the largest of its items' {@code CuttingDiameter}. Empty if there is none other than 0, or the one that would
     * count is malformed or bears another unit.
     */
    public final Optional<BigDecimal> getNominalDiameter() {
        return size(Size.Kind.DIAMETER).flatMap(Size::nominal);
    }

    /** Returns the length from the gauge line to the tip by design, in millimetres, like {@link #getNominalDiameter}. */
    public final Optional<BigDecimal> getNominalFunctionalLength() {
        return size(Size.Kind.LENGTH).flatMap(Size::nominal);
    }

    /**
     * Returns the measurement that gives the tool's measured diameter, or else its nominal one, with its limits. Empty if
     * there is neither, or the value is in doubt.
     */
    public final Optional<Measurement> getDiameterMeasurement() {
        return size(Size.Kind.DIAMETER).flatMap(Size::source);
    }

    /** Like {@link #getDiameterMeasurement}, for the length from the gauge line to the tip. */
    public final Optional<Measurement> getFunctionalLengthMeasurement() {
        return size(Size.Kind.LENGTH).flatMap(Size::source);
    }

    /** Returns the lives of the assembly, and then those of its items. */
    public final List<Life> getAllLives() {
        return getLifeCycle().map(ToolLives::of).orElse(List.of());
    }

    /** Returns the measurements of the assembly, and then those of its items. */
    public final List<Measurement> getAllMeasurements() {
        List<Measurement> all = new ArrayList<>(getMeasurements());
        getCuttingItems().forEach(item -> item.getMeasurements().forEach(all::add));
        return Collections.unmodifiableList(all);
    }

    final Optional<Size> size(Size.Kind kind) {
        return getLifeCycle().map(cycle -> new Size(kind, cycle));
    }

    /** Returns the edges and inserts that are described; none if there is no life cycle. */
    public final List<CuttingItem> getCuttingItems() {
        return getLifeCycle().map(CuttingToolLifeCycle::getCuttingItems).orElse(List.of());
    }

    /** Returns the items that describe the edge or insert of this index: one, unless the tool's indices overlap. */
    public final List<CuttingItem> getCuttingItems(long index) {
        return getCuttingItems().stream()
                .filter(item -> item.getIndices()
                        .filter(indices -> indices.contains(index))
                        .isPresent())
                .toList();
    }

    /** Returns the first item that describes the edge or insert of this index; empty if there is none. */
    public final Optional<CuttingItem> getCuttingItem(long index) {
        return getCuttingItems(index).stream().findFirst();
    }

    /**
     * Sets the fields of {@link CuttingToolAsset}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends Asset.Builder<B> {
        Builder(Shape shape) {
            super(shape);
        }

        Builder(CuttingToolAsset source) {
            super(source);
        }

        /** Sets {@link CuttingToolAsset#getToolId}. */
        public final B toolId(@Nullable String toolId) {
            return set(CuttingToolAssetFields.TOOL_ID, toolId);
        }

        /** Sets {@link CuttingToolAsset#getDefinition}. */
        public final B definition(@Nullable CuttingToolDefinition definition) {
            return set(CuttingToolAssetFields.DEFINITION, definition);
        }

        /** Sets {@link CuttingToolAsset#getLifeCycle}. */
        public final B lifeCycle(@Nullable CuttingToolLifeCycle lifeCycle) {
            return set(CuttingToolAssetFields.LIFE_CYCLE, lifeCycle);
        }

        /** Changes the life cycle, or starts one: {@code editLifeCycle(cycle -> cycle.location(Location.pot(7)))}. */
        public final B editLifeCycle(Consumer<CuttingToolLifeCycle.Builder> edit) {
            CuttingToolLifeCycle.Builder cycle = peek(CuttingToolAssetFields.LIFE_CYCLE)
                    .map(CuttingToolLifeCycle::toBuilder)
                    .orElseGet(CuttingToolLifeCycle::builder);
            edit.accept(cycle);
            return lifeCycle(cycle.build());
        }

        @Override
        public abstract CuttingToolAsset build();
    }
}
