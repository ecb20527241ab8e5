package io.github.mtassets.model.material;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.RawMaterialTables.RawMaterialFields;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stock that is made into parts: a bar, a sheet, a drum of powder (MTConnect 1.8; in the XSDs from 2.2).
 *
 * <p>What is left is the current length, volume or count. Where one is absent, the initial one stands in only while
 * nothing shows use: there is no date of use, and no current amount differs from its initial one. The volume is that of
 * all pieces, and the length that of each. A negative amount says nothing, nor does a volume or count that was 0 from the start.
 *
 * <p>Only a BAR or a FILAMENT has a length, and the standard does not say which of its dimensions that is. It is the one
 * that stands out: longer than two equal ones, ten times both others, or the only one of a metre or more. If exactly one
 * dimension has changed, the initial ones are judged so, and failing that it is the one that changed. Otherwise it is
 * not known, as for a lone 50.8: the reference agent passes on only the first dimension, which may be the diameter.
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

    /**
     * Returns whether it is known that nothing is left: {@code HasMaterial} is false, or the length, the volume or the
     * count is 0.
     */
    public boolean isUsedUp() {
        return new Stock(this).isUsedUp();
    }

    /**
     * Returns how much is left: the length of each piece for a unit of length, the volume for one of volume, or the
     * pieces for {@link Units#COUNT}. It is 0 once the stock {@linkplain #isUsedUp is used up}, and empty if it is not known.
     *
     * @throws IllegalArgumentException if the unit is of another dimension
     */
    public Optional<BigDecimal> getRemaining(Units units) {
        return new Stock(this).remaining(units);
    }

    /**
     * Returns how many blanks can be sawn from all that is left. Each cut between two blanks takes a kerf; allow for facing
     * and clamping yourself. Empty if the length or the number of pieces is not known.
     *
     * @throws IllegalArgumentException if the length is not above 0, the kerf is negative, or the unit is none of length
     */
    public Optional<Long> countBlanks(BigDecimal length, BigDecimal kerf, Units units) {
        return new Stock(this).countBlanks(length, kerf, units);
    }

    /** Like {@link #recordBlanks(long, BigDecimal, BigDecimal, Units, Clock)}, by the system clock. */
    public RawMaterial recordBlanks(long blanks, BigDecimal length, BigDecimal kerf, Units units) {
        return recordBlanks(blanks, length, kerf, units, Clock.systemUTC());
    }

    /**
     * Returns the bar after so many blanks were sawn off. It {@linkplain #recordUse(BigDecimal, Units, Clock) records the use}
     * of a length and a kerf for each, of which the last kerf takes what there is.
     *
     * @throws IllegalArgumentException if the number is negative, or as {@link #countBlanks} does
     * @throws IllegalStateException if it gives fewer blanks, its length is not known, or it is several pieces
     */
    public RawMaterial recordBlanks(long blanks, BigDecimal length, BigDecimal kerf, Units units, Clock clock) {
        return new Stock(this).cutBlanks(blanks, length, kerf, units, clock.instant());
    }

    /** Like {@link #recordUse(BigDecimal, Units, Clock)}, by the system clock. */
    public RawMaterial recordUse(BigDecimal amount, Units units) {
        return recordUse(amount, units, Clock.systemUTC());
    }

    /**
     * Returns the stock after this length, volume or {@link Units#COUNT} of pieces was used; an amount of 0 changes nothing.
     * The volume falls in proportion to a length or a count, and a bar's length in proportion to a volume. {@code HasMaterial}
     * says whether any is left, and the {@code hash} goes. The clock gives the timestamp and the last use, and the first
     * use unless the stock was used before.
     *
     * <p>If a bar without an initial dimension gets so short that its length no longer stands out, its size before this cut
     * becomes the initial one, so that the length stays known.
     *
     * @throws IllegalArgumentException if the amount is negative, a count is not whole, or the unit is of another dimension
     * @throws IllegalStateException if less is left, what is left is not known, or the use would shorten one of several bars
     */
    public RawMaterial recordUse(BigDecimal amount, Units units, Clock clock) {
        return new Stock(this).use(amount, units, clock.instant());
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
