package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolLifeCycleFields;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tool's state, place, life, cutting data and measurements. On an archetype it holds nominals and limits only.
 */
public final class CuttingToolLifeCycle extends ModelElement {
    private CuttingToolLifeCycle(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the state of the tool as a whole; empty if not given. */
    public Optional<CutterStatus> getCutterStatus() {
        return get(CuttingToolLifeCycleFields.CUTTER_STATUS);
    }

    /** Returns how often the tool has been reground or refitted; empty if not given. */
    public Optional<ReconditionCount> getReconditionCount() {
        return get(CuttingToolLifeCycleFields.RECONDITION_COUNT);
    }

    /** Returns the life counters of the tool as a whole, one for each type, whose order does not count in equality. */
    public List<Life> getLives() {
        return get(CuttingToolLifeCycleFields.LIVES);
    }

    /** Returns the group of sister tools that a program can use in place of one another; empty if not given. */
    public Optional<String> getProgramToolGroup() {
        return get(CuttingToolLifeCycleFields.PROGRAM_TOOL_GROUP);
    }

    /** Returns the number by which a program calls the tool, as written; it should be an integer; empty if not given. */
    public Optional<String> getProgramToolNumber() {
        return get(CuttingToolLifeCycleFields.PROGRAM_TOOL_NUMBER);
    }

    /** Returns where the tool is; empty if not given. */
    public Optional<Location> getLocation() {
        return get(CuttingToolLifeCycleFields.LOCATION);
    }

    /** Returns the speed at which the tool is run; empty if not given. */
    public Optional<ProcessSpindleSpeed> getProcessSpindleSpeed() {
        return get(CuttingToolLifeCycleFields.PROCESS_SPINDLE_SPEED);
    }

    /** Returns the feed at which the tool is run; empty if not given. */
    public Optional<ProcessFeedRate> getProcessFeedRate() {
        return get(CuttingToolLifeCycleFields.PROCESS_FEED_RATE);
    }

    /** Returns the code of the interface to the spindle or turret, such as {@code HSK63A}; empty if not given. */
    public Optional<String> getConnectionCodeMachineSide() {
        return get(CuttingToolLifeCycleFields.CONNECTION_CODE_MACHINE_SIDE);
    }

    /** Returns the measurements of the whole assembly; in equality their order counts only within a type. */
    public List<Measurement> getMeasurements() {
        return get(CuttingToolLifeCycleFields.MEASUREMENTS);
    }

    /** Returns how many edges or inserts the tool has, which may be more than are described; empty if not given or malformed. */
    public Optional<Integer> getCuttingItemCount() {
        return get(CuttingToolLifeCycleFields.CUTTING_ITEM_COUNT);
    }

    /** Returns the edges and inserts that are described, one item for each group of like ones. */
    public List<CuttingItem> getCuttingItems() {
        return get(CuttingToolLifeCycleFields.CUTTING_ITEMS);
    }

    /** Returns the first measurement of this type; empty if there is none. */
    public Optional<Measurement> getMeasurement(MeasurementType type) {
        return Measurements.byType(getMeasurements(), type);
    }

    /** Returns the first measurement with this code, such as {@code OAL}, or else the first whose type has it as its ISO 13399 code; empty if there is none. */
    public Optional<Measurement> getMeasurementByCode(String code) {
        return Measurements.byCode(getMeasurements(), code);
    }

    /** Returns the first life of this type; empty if there is none. */
    public Optional<Life> getLife(LifeType type) {
        return getLives().stream()
                .filter(life -> life.getType().filter(type::equals).isPresent())
                .findFirst();
    }

    /** Builds {@link CuttingToolLifeCycle} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(CuttingToolLifeCycleFields.SHAPE);
        }

        private Builder(CuttingToolLifeCycle source) {
            super(source);
        }

        /** Sets {@link CuttingToolLifeCycle#getCutterStatus}. */
        public Builder cutterStatus(@Nullable CutterStatus cutterStatus) {
            return set(CuttingToolLifeCycleFields.CUTTER_STATUS, cutterStatus);
        }

        /** Sets {@link CuttingToolLifeCycle#getReconditionCount}. */
        public Builder reconditionCount(@Nullable ReconditionCount reconditionCount) {
            return set(CuttingToolLifeCycleFields.RECONDITION_COUNT, reconditionCount);
        }

        /** Replaces {@link CuttingToolLifeCycle#getLives}. */
        public Builder lives(@Nullable Iterable<Life> lives) {
            return set(CuttingToolLifeCycleFields.LIVES, lives);
        }

        /** Adds to {@link CuttingToolLifeCycle#getLives}. It replaces a life of the same type and direction that the builder started with. */
        public Builder addLife(Life life) {
            return addOrReplace(CuttingToolLifeCycleFields.LIVES, life, Life::kind);
        }

        /** Sets {@link CuttingToolLifeCycle#getProgramToolGroup}. */
        public Builder programToolGroup(@Nullable String programToolGroup) {
            return set(CuttingToolLifeCycleFields.PROGRAM_TOOL_GROUP, programToolGroup);
        }

        /** Sets {@link CuttingToolLifeCycle#getProgramToolNumber}. */
        public Builder programToolNumber(@Nullable String programToolNumber) {
            return set(CuttingToolLifeCycleFields.PROGRAM_TOOL_NUMBER, programToolNumber);
        }

        /** Sets {@link CuttingToolLifeCycle#getProgramToolNumber} to a T number. */
        public Builder programToolNumber(int programToolNumber) {
            return programToolNumber(Integer.toString(programToolNumber));
        }

        /** Sets {@link CuttingToolLifeCycle#getLocation}. */
        public Builder location(@Nullable Location location) {
            return set(CuttingToolLifeCycleFields.LOCATION, location);
        }

        /** Sets {@link CuttingToolLifeCycle#getProcessSpindleSpeed}. */
        public Builder processSpindleSpeed(@Nullable ProcessSpindleSpeed processSpindleSpeed) {
            return set(CuttingToolLifeCycleFields.PROCESS_SPINDLE_SPEED, processSpindleSpeed);
        }

        /** Sets {@link CuttingToolLifeCycle#getProcessFeedRate}. */
        public Builder processFeedRate(@Nullable ProcessFeedRate processFeedRate) {
            return set(CuttingToolLifeCycleFields.PROCESS_FEED_RATE, processFeedRate);
        }

        /** Sets {@link CuttingToolLifeCycle#getConnectionCodeMachineSide}. */
        public Builder connectionCodeMachineSide(@Nullable String connectionCodeMachineSide) {
            return set(CuttingToolLifeCycleFields.CONNECTION_CODE_MACHINE_SIDE, connectionCodeMachineSide);
        }

        /** Replaces {@link CuttingToolLifeCycle#getMeasurements}. */
        public Builder measurements(@Nullable Iterable<Measurement> measurements) {
            return set(CuttingToolLifeCycleFields.MEASUREMENTS, measurements);
        }

        /**
         * Adds to {@link CuttingToolLifeCycle#getMeasurements}. It replaces one of the same type, and of the same code if both
         * have one, that the builder started with, and keeps those of its numbers that it does not bring itself.
         */
        public Builder addMeasurement(Measurement measurement) {
            return add(
                    CuttingToolLifeCycleFields.MEASUREMENTS,
                    measurement,
                    old -> Measurements.replace(old, measurement));
        }

        /** Sets {@link CuttingToolLifeCycle#getCuttingItemCount}. */
        public Builder cuttingItemCount(@Nullable Integer cuttingItemCount) {
            return set(CuttingToolLifeCycleFields.CUTTING_ITEM_COUNT, cuttingItemCount);
        }

        /** Replaces {@link CuttingToolLifeCycle#getCuttingItems}. */
        public Builder cuttingItems(@Nullable Iterable<CuttingItem> cuttingItems) {
            return set(CuttingToolLifeCycleFields.CUTTING_ITEMS, cuttingItems);
        }

        /** Appends to {@link CuttingToolLifeCycle#getCuttingItems}. */
        public Builder addCuttingItem(CuttingItem cuttingItem) {
            return add(CuttingToolLifeCycleFields.CUTTING_ITEMS, cuttingItem);
        }

        /** Replaces the statuses with these. */
        public Builder status(Status first, Status... more) {
            return cutterStatus(CutterStatus.of(first, more));
        }

        @Override
        public CuttingToolLifeCycle build() {
            return new CuttingToolLifeCycle(this);
        }
    }
}
