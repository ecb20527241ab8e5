package io.github.mtassets.model.material;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.RawMaterialTables.RawMaterialFields;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stock that is made into parts: a bar, a sheet, a drum of powder (MTConnect 1.8; in the XSDs from 2.2).
 */
public final class RawMaterial extends Asset {
    private RawMaterial(Builder builder) {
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

    /** Returns the name of the stock; empty if not given. */
    public Optional<String> getName() {
        return get(RawMaterialFields.NAME);
    }

    /** Returns what holds it, such as a pallet or a spool; empty if not given. */
    public Optional<String> getContainerType() {
        return get(RawMaterialFields.CONTAINER_TYPE);
    }

    /** Returns the kind of process that it is for, such as {@code POWDER_BED_FUSION}; empty if not given. */
    public Optional<String> getProcessKind() {
        return get(RawMaterialFields.PROCESS_KIND);
    }

    /** Returns the shape or state in which it comes; empty if not given. */
    public Optional<Form> getForm() {
        return get(RawMaterialFields.FORM);
    }

    /** Returns whether any usable material is left; empty if not given or malformed. */
    public Optional<Boolean> getHasMaterial() {
        return get(RawMaterialFields.HAS_MATERIAL);
    }

    /** Returns when the stock was made; empty if not given or malformed. */
    public Optional<Instant> getManufacturingDate() {
        return get(RawMaterialFields.MANUFACTURING_DATE);
    }

    /** Returns when it was first used; empty if not given or malformed. */
    public Optional<Instant> getFirstUseDate() {
        return get(RawMaterialFields.FIRST_USE_DATE);
    }

    /** Returns when it was last used; empty if not given or malformed. */
    public Optional<Instant> getLastUseDate() {
        return get(RawMaterialFields.LAST_USE_DATE);
    }

    /** Returns the volume when new, in cubic millimetres; empty if not given or malformed. */
    public Optional<BigDecimal> getInitialVolume() {
        return get(RawMaterialFields.INITIAL_VOLUME);
    }

    /** Returns the size when new, in millimetres; empty if not given or malformed. */
    public Optional<Dimensions> getInitialDimension() {
        return get(RawMaterialFields.INITIAL_DIMENSION);
    }

    /** Returns the number of pieces when new; empty if not given or malformed. */
    public Optional<Long> getInitialQuantity() {
        return get(RawMaterialFields.INITIAL_QUANTITY);
    }

    /** Returns the volume left, in cubic millimetres; empty if not given or malformed. */
    public Optional<BigDecimal> getCurrentVolume() {
        return get(RawMaterialFields.CURRENT_VOLUME);
    }

    /** Returns the size now, in millimetres; empty if not given or malformed. */
    public Optional<Dimensions> getCurrentDimension() {
        return get(RawMaterialFields.CURRENT_DIMENSION);
    }

    /** Returns the number of pieces left; empty if not given or malformed. */
    public Optional<Long> getCurrentQuantity() {
        return get(RawMaterialFields.CURRENT_QUANTITY);
    }

    /** Returns what the stock is made of; empty if not given. */
    public Optional<Material> getMaterial() {
        return get(RawMaterialFields.MATERIAL);
    }

    /** Builds {@link RawMaterial} values. */
    public static final class Builder extends Asset.Builder<Builder> {
        private Builder() {
            super(RawMaterialFields.SHAPE);
        }

        private Builder(RawMaterial source) {
            super(source);
        }

        /** Sets {@link RawMaterial#getName}. */
        public Builder name(@Nullable String name) {
            return set(RawMaterialFields.NAME, name);
        }

        /** Sets {@link RawMaterial#getContainerType}. */
        public Builder containerType(@Nullable String containerType) {
            return set(RawMaterialFields.CONTAINER_TYPE, containerType);
        }

        /** Sets {@link RawMaterial#getProcessKind}. */
        public Builder processKind(@Nullable String processKind) {
            return set(RawMaterialFields.PROCESS_KIND, processKind);
        }

        /** Sets {@link RawMaterial#getForm}. */
        public Builder form(@Nullable Form form) {
            return set(RawMaterialFields.FORM, form);
        }

        /** Sets {@link RawMaterial#getHasMaterial}. */
        public Builder hasMaterial(@Nullable Boolean hasMaterial) {
            return set(RawMaterialFields.HAS_MATERIAL, hasMaterial);
        }

        /** Sets {@link RawMaterial#getManufacturingDate}. */
        public Builder manufacturingDate(@Nullable Instant manufacturingDate) {
            return set(RawMaterialFields.MANUFACTURING_DATE, manufacturingDate);
        }

        /** Sets {@link RawMaterial#getFirstUseDate}. */
        public Builder firstUseDate(@Nullable Instant firstUseDate) {
            return set(RawMaterialFields.FIRST_USE_DATE, firstUseDate);
        }

        /** Sets {@link RawMaterial#getLastUseDate}. */
        public Builder lastUseDate(@Nullable Instant lastUseDate) {
            return set(RawMaterialFields.LAST_USE_DATE, lastUseDate);
        }

        /** Sets {@link RawMaterial#getInitialVolume}. */
        public Builder initialVolume(@Nullable BigDecimal initialVolume) {
            return set(RawMaterialFields.INITIAL_VOLUME, initialVolume);
        }

        /** Sets {@link RawMaterial#getInitialVolume} to a whole number. */
        public Builder initialVolume(long initialVolume) {
            return initialVolume(BigDecimal.valueOf(initialVolume));
        }

        /** Sets {@link RawMaterial#getInitialDimension}. */
        public Builder initialDimension(@Nullable Dimensions initialDimension) {
            return set(RawMaterialFields.INITIAL_DIMENSION, initialDimension);
        }

        /** Sets {@link RawMaterial#getInitialQuantity}. */
        public Builder initialQuantity(@Nullable Long initialQuantity) {
            return set(RawMaterialFields.INITIAL_QUANTITY, initialQuantity);
        }

        /** Sets {@link RawMaterial#getInitialQuantity}. */
        public Builder initialQuantity(long initialQuantity) {
            return set(RawMaterialFields.INITIAL_QUANTITY, initialQuantity);
        }

        /** Sets {@link RawMaterial#getCurrentVolume}. */
        public Builder currentVolume(@Nullable BigDecimal currentVolume) {
            return set(RawMaterialFields.CURRENT_VOLUME, currentVolume);
        }

        /** Sets {@link RawMaterial#getCurrentVolume} to a whole number. */
        public Builder currentVolume(long currentVolume) {
            return currentVolume(BigDecimal.valueOf(currentVolume));
        }

        /** Sets {@link RawMaterial#getCurrentDimension}. */
        public Builder currentDimension(@Nullable Dimensions currentDimension) {
            return set(RawMaterialFields.CURRENT_DIMENSION, currentDimension);
        }

        /** Sets {@link RawMaterial#getCurrentQuantity}. */
        public Builder currentQuantity(@Nullable Long currentQuantity) {
            return set(RawMaterialFields.CURRENT_QUANTITY, currentQuantity);
        }

        /** Sets {@link RawMaterial#getCurrentQuantity}. */
        public Builder currentQuantity(long currentQuantity) {
            return set(RawMaterialFields.CURRENT_QUANTITY, currentQuantity);
        }

        /** Sets {@link RawMaterial#getMaterial}. */
        public Builder material(@Nullable Material material) {
            return set(RawMaterialFields.MATERIAL, material);
        }

        @Override
        public RawMaterial build() {
            return new RawMaterial(this);
        }
    }
}
