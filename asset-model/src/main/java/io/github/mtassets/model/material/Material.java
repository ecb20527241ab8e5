package io.github.mtassets.model.material;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.RawMaterialTables.MaterialFields;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The substance that raw material is made of, and where it came from.
 */
public final class Material extends ModelElement {
    private Material(Builder builder) {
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

    /** Returns the id of the material; empty if not given. */
    public Optional<String> getId() {
        return get(MaterialFields.ID);
    }

    /** Returns the trade or alloy name; empty if not given. */
    public Optional<String> getName() {
        return get(MaterialFields.NAME);
    }

    /** Returns the class of material in free words, such as metal or polymer; empty if not given. */
    public Optional<String> getType() {
        return get(MaterialFields.TYPE);
    }

    /** Returns the maker's lot; empty if not given. */
    public Optional<String> getLot() {
        return get(MaterialFields.LOT);
    }

    /** Returns the maker's name; empty if not given. */
    public Optional<String> getManufacturer() {
        return get(MaterialFields.MANUFACTURER);
    }

    /** Returns when the maker produced it; empty if not given or malformed. */
    public Optional<Instant> getManufacturingDate() {
        return get(MaterialFields.MANUFACTURING_DATE);
    }

    /** Returns the lot of the feedstock that it was produced from; empty if not given. */
    public Optional<String> getManufacturingCode() {
        return get(MaterialFields.MANUFACTURING_CODE);
    }

    /** Returns the standard that it meets, such as an ASTM code; empty if not given. */
    public Optional<String> getMaterialCode() {
        return get(MaterialFields.MATERIAL_CODE);
    }

    /** Builds {@link Material} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(MaterialFields.SHAPE);
        }

        private Builder(Material source) {
            super(source);
        }

        /** Sets {@link Material#getId}. */
        public Builder id(@Nullable String id) {
            return set(MaterialFields.ID, id);
        }

        /** Sets {@link Material#getName}. */
        public Builder name(@Nullable String name) {
            return set(MaterialFields.NAME, name);
        }

        /** Sets {@link Material#getType}. */
        public Builder type(@Nullable String type) {
            return set(MaterialFields.TYPE, type);
        }

        /** Sets {@link Material#getLot}. */
        public Builder lot(@Nullable String lot) {
            return set(MaterialFields.LOT, lot);
        }

        /** Sets {@link Material#getManufacturer}. */
        public Builder manufacturer(@Nullable String manufacturer) {
            return set(MaterialFields.MANUFACTURER, manufacturer);
        }

        /** Sets {@link Material#getManufacturingDate}. */
        public Builder manufacturingDate(@Nullable Instant manufacturingDate) {
            return set(MaterialFields.MANUFACTURING_DATE, manufacturingDate);
        }

        /** Sets {@link Material#getManufacturingCode}. */
        public Builder manufacturingCode(@Nullable String manufacturingCode) {
            return set(MaterialFields.MANUFACTURING_CODE, manufacturingCode);
        }

        /** Sets {@link Material#getMaterialCode}. */
        public Builder materialCode(@Nullable String materialCode) {
            return set(MaterialFields.MATERIAL_CODE, materialCode);
        }

        @Override
        public Material build() {
            return new Material(this);
        }
    }
}
