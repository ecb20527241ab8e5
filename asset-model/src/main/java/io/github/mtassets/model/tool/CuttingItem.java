package io.github.mtassets.model.tool;

import io.github.mtassets.model.Description;
import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingItemFields;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One edge or insert of a tool, or several that are alike.
 */
public final class CuttingItem extends ModelElement {
    private CuttingItem(Builder builder) {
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

    /** Returns which edges or inserts this item stands for; empty if not given. */
    public Optional<Indices> getIndices() {
        return get(CuttingItemFields.INDICES);
    }

    /** Returns the maker's catalogue number; empty if not given. */
    public Optional<String> getItemId() {
        return get(CuttingItemFields.ITEM_ID);
    }

    /** Returns the cutting material, as its maker names it; empty if not given. */
    public Optional<String> getGrade() {
        return get(CuttingItemFields.GRADE);
    }

    /** Returns the free description; empty if not given. */
    public Optional<Description> getDescription() {
        return get(CuttingItemFields.DESCRIPTION);
    }

    /** Returns the state of this item alone; empty if not given. */
    public Optional<CutterStatus> getCutterStatus() {
        return get(CuttingItemFields.CUTTER_STATUS);
    }

    /** Returns where the item sits on the tool; empty if not given. */
    public Optional<Locus> getLocus() {
        return get(CuttingItemFields.LOCUS);
    }

    /** Returns the life counters, one for each type, whose order does not count in equality. */
    public List<Life> getLives() {
        return get(CuttingItemFields.LIVES);
    }

    /** Returns the group of sister tools that this item belongs to (MTConnect 1.4); empty if not given. */
    public Optional<String> getProgramToolGroup() {
        return get(CuttingItemFields.PROGRAM_TOOL_GROUP);
    }

    /** Returns the item's measurements; in equality their order counts only within a type. */
    public List<Measurement> getMeasurements() {
        return get(CuttingItemFields.MEASUREMENTS);
    }

    /** Returns the makers' names, split at commas; none if not given. */
    public List<String> getManufacturers() {
        return get(CuttingItemFields.MANUFACTURERS).map(Text::splitNames).orElse(List.of());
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

    /** Builds {@link CuttingItem} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(CuttingItemFields.SHAPE);
        }

        private Builder(CuttingItem source) {
            super(source);
        }

        /** Sets {@link CuttingItem#getIndices}. */
        public Builder indices(@Nullable Indices indices) {
            return set(CuttingItemFields.INDICES, indices);
        }

        /** Sets {@link CuttingItem#getItemId}. */
        public Builder itemId(@Nullable String itemId) {
            return set(CuttingItemFields.ITEM_ID, itemId);
        }

        /** Sets {@link CuttingItem#getGrade}. */
        public Builder grade(@Nullable String grade) {
            return set(CuttingItemFields.GRADE, grade);
        }

        /** Sets {@link CuttingItem#getDescription}. */
        public Builder description(@Nullable Description description) {
            return set(CuttingItemFields.DESCRIPTION, description);
        }

        /** Sets {@link CuttingItem#getDescription} to plain text. */
        public Builder descriptionText(String text) {
            return description(Description.of(text));
        }

        /** Sets {@link CuttingItem#getCutterStatus}. */
        public Builder cutterStatus(@Nullable CutterStatus cutterStatus) {
            return set(CuttingItemFields.CUTTER_STATUS, cutterStatus);
        }

        /** Sets {@link CuttingItem#getLocus}. */
        public Builder locus(@Nullable Locus locus) {
            return set(CuttingItemFields.LOCUS, locus);
        }

        /** Replaces {@link CuttingItem#getLives}. */
        public Builder lives(@Nullable Iterable<Life> lives) {
            return set(CuttingItemFields.LIVES, lives);
        }

        /** Adds to {@link CuttingItem#getLives}. It replaces a life of the same type and direction that the builder started with. */
        public Builder addLife(Life life) {
            return addOrReplace(CuttingItemFields.LIVES, life, Life::kind);
        }

        /** Sets {@link CuttingItem#getProgramToolGroup}. */
        public Builder programToolGroup(@Nullable String programToolGroup) {
            return set(CuttingItemFields.PROGRAM_TOOL_GROUP, programToolGroup);
        }

        /** Replaces {@link CuttingItem#getMeasurements}. */
        public Builder measurements(@Nullable Iterable<Measurement> measurements) {
            return set(CuttingItemFields.MEASUREMENTS, measurements);
        }

        /**
         * Adds to {@link CuttingItem#getMeasurements}. It replaces one of the same type, and of the same code if both
         * have one, that the builder started with, and keeps those of its numbers that it does not bring itself.
         */
        public Builder addMeasurement(Measurement measurement) {
            return add(CuttingItemFields.MEASUREMENTS, measurement, old -> Measurements.replace(old, measurement));
        }

        /** Replaces the makers' names, which documents join with commas. */
        public Builder manufacturers(String first, String... more) {
            return manufacturers(Stream.concat(Stream.of(first), Stream.of(more))
                    .map(Objects::requireNonNull)
                    .toList());
        }

        /** Replaces the makers' names, which documents join with commas; null or none clears them. */
        public Builder manufacturers(@Nullable List<String> names) {
            return set(
                    CuttingItemFields.MANUFACTURERS, names == null || names.isEmpty() ? null : String.join(",", names));
        }

        /** Replaces the statuses with these. */
        public Builder status(Status first, Status... more) {
            return cutterStatus(CutterStatus.of(first, more));
        }

        @Override
        public CuttingItem build() {
            return new CuttingItem(this);
        }
    }
}
