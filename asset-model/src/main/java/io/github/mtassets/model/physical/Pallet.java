package io.github.mtassets.model.physical;

import io.github.mtassets.model.internal.fields.PhysicalAssetTables.PalletFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A carrier on which work travels into and between machines (MTConnect 2.5).
 */
public final class Pallet extends PhysicalAsset {
    private Pallet(Builder builder) {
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

    /** Returns the kind of pallet, in free words; empty if not given. */
    public Optional<String> getType() {
        return get(PalletFields.TYPE);
    }

    /** Returns the id that the shop gives it; empty if not given. */
    public Optional<String> getPalletId() {
        return get(PalletFields.PALLET_ID);
    }

    /** Returns the number by which a control calls it; empty if not given or malformed. */
    public Optional<Integer> getPalletNumber() {
        return get(PalletFields.PALLET_NUMBER);
    }

    /** Builds {@link Pallet} values. */
    public static final class Builder extends PhysicalAsset.Builder<Builder> {
        private Builder() {
            super(PalletFields.SHAPE);
        }

        private Builder(Pallet source) {
            super(source);
        }

        /** Sets {@link Pallet#getType}. */
        public Builder type(@Nullable String type) {
            return set(PalletFields.TYPE, type);
        }

        /** Sets {@link Pallet#getPalletId}. */
        public Builder palletId(@Nullable String palletId) {
            return set(PalletFields.PALLET_ID, palletId);
        }

        /** Sets {@link Pallet#getPalletNumber}. */
        public Builder palletNumber(@Nullable Integer palletNumber) {
            return set(PalletFields.PALLET_NUMBER, palletNumber);
        }

        @Override
        public Pallet build() {
            return new Pallet(this);
        }
    }
}
