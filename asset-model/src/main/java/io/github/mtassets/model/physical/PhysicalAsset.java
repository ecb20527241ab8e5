package io.github.mtassets.model.physical;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.PhysicalAssetTables.PhysicalAssetFields;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.measurement.PhysicalMeasurement;
import io.github.mtassets.model.measurement.PhysicalMeasurementType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Pallet}, a {@link Fixture} and a {@link PlainPhysicalAsset} have in common (MTConnect 2.5).
 */
public abstract class PhysicalAsset extends Asset {
    PhysicalAsset(Builder<?> builder) {
        super(builder);
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public abstract Builder<?> toBuilder();

    /** Returns how it holds the work; empty if not given. */
    public final Optional<String> getClampingMethod() {
        return get(PhysicalAssetFields.CLAMPING_METHOD);
    }

    /** Returns how it is held on the machine; empty if not given. */
    public final Optional<String> getMountingMethod() {
        return get(PhysicalAssetFields.MOUNTING_METHOD);
    }

    /** Returns when it was made (MTConnect 2.6); empty if not given or malformed. */
    public final Optional<Instant> getManufactureDate() {
        return get(PhysicalAssetFields.MANUFACTURE_DATE);
    }

    /** Returns when it was last calibrated (MTConnect 2.6); empty if not given or malformed. */
    public final Optional<Instant> getCalibrationDate() {
        return get(PhysicalAssetFields.CALIBRATION_DATE);
    }

    /** Returns when it was last inspected (MTConnect 2.6); empty if not given or malformed. */
    public final Optional<Instant> getInspectionDate() {
        return get(PhysicalAssetFields.INSPECTION_DATE);
    }

    /** Returns when its next inspection is due (MTConnect 2.6); empty if not given or malformed. */
    public final Optional<Instant> getNextInspectionDate() {
        return get(PhysicalAssetFields.NEXT_INSPECTION_DATE);
    }

    /** Returns its sizes and weights; in equality their order counts only within a type. */
    public final List<PhysicalMeasurement> getMeasurements() {
        return get(PhysicalAssetFields.MEASUREMENTS);
    }

    /** Returns the first measurement of this type; empty if there is none. */
    public final Optional<PhysicalMeasurement> getMeasurement(PhysicalMeasurementType type) {
        return getMeasurements().stream()
                .filter(measurement -> measurement.getType().equals(type))
                .findFirst();
    }

    /**
     * Sets the fields of {@link PhysicalAsset}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends Asset.Builder<B> {
        Builder(Shape shape) {
            super(shape);
        }

        Builder(PhysicalAsset source) {
            super(source);
        }

        /** Sets {@link PhysicalAsset#getClampingMethod}. */
        public final B clampingMethod(@Nullable String clampingMethod) {
            return set(PhysicalAssetFields.CLAMPING_METHOD, clampingMethod);
        }

        /** Sets {@link PhysicalAsset#getMountingMethod}. */
        public final B mountingMethod(@Nullable String mountingMethod) {
            return set(PhysicalAssetFields.MOUNTING_METHOD, mountingMethod);
        }

        /** Sets {@link PhysicalAsset#getManufactureDate}. */
        public final B manufactureDate(@Nullable Instant manufactureDate) {
            return set(PhysicalAssetFields.MANUFACTURE_DATE, manufactureDate);
        }

        /** Sets {@link PhysicalAsset#getCalibrationDate}. */
        public final B calibrationDate(@Nullable Instant calibrationDate) {
            return set(PhysicalAssetFields.CALIBRATION_DATE, calibrationDate);
        }

        /** Sets {@link PhysicalAsset#getInspectionDate}. */
        public final B inspectionDate(@Nullable Instant inspectionDate) {
            return set(PhysicalAssetFields.INSPECTION_DATE, inspectionDate);
        }

        /** Sets {@link PhysicalAsset#getNextInspectionDate}. */
        public final B nextInspectionDate(@Nullable Instant nextInspectionDate) {
            return set(PhysicalAssetFields.NEXT_INSPECTION_DATE, nextInspectionDate);
        }

        /** Replaces {@link PhysicalAsset#getMeasurements}. */
        public final B measurements(@Nullable Iterable<PhysicalMeasurement> measurements) {
            return set(PhysicalAssetFields.MEASUREMENTS, measurements);
        }

        /** Adds to {@link PhysicalAsset#getMeasurements}. It replaces one of the same type that the builder started with. */
        public final B addMeasurement(PhysicalMeasurement measurement) {
            return addOrReplace(PhysicalAssetFields.MEASUREMENTS, measurement, PhysicalMeasurement::getType);
        }

        @Override
        public abstract PhysicalAsset build();
    }
}
