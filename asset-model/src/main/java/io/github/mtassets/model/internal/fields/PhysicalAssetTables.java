package io.github.mtassets.model.internal.fields;

import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.fields.MeasurementTables.PhysicalMeasurementFields;
import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.ListField;
import io.github.mtassets.model.internal.shape.ListOrder;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.measurement.PhysicalMeasurement;
import io.github.mtassets.model.physical.Fixture;
import io.github.mtassets.model.physical.Pallet;
import io.github.mtassets.model.physical.PhysicalAsset;
import java.time.Instant;

/** The field tables of pallets and fixtures. {@link Declaration} explains their words. */
public final class PhysicalAssetTables {
    private PhysicalAssetTables() {}

    /** The fields of {@link PhysicalAsset}. */
    public static final class PhysicalAssetFields {
        static final ShapeBuilder FIELDS = new ShapeBuilder(AssetFields.FIELDS);
        public static final Field<String> CLAMPING_METHOD = FIELDS.field("clampingMethod", Types.TEXT)
                .at("ClampingMethod", "2.6- agent")
                .at("@clampingMethod", "2.5")
                .add();
        public static final Field<String> MOUNTING_METHOD = FIELDS.field("mountingMethod", Types.TEXT)
                .at("MountingMethod", "2.6- agent")
                .at("@mountingMethod", "2.5")
                .add();
        public static final Field<Instant> MANUFACTURE_DATE = FIELDS.field("manufactureDate", Types.DATE)
                .at("ManufactureDate", "2.6- agent")
                .add();
        public static final Field<Instant> CALIBRATION_DATE = FIELDS.field("calibrationDate", Types.DATE)
                .at("CalibrationDate", "2.6- agent")
                .add();
        public static final Field<Instant> INSPECTION_DATE = FIELDS.field("inspectionDate", Types.DATE)
                .at("InspectionDate", "2.6- agent")
                .add();
        public static final Field<Instant> NEXT_INSPECTION_DATE = FIELDS.field("nextInspectionDate", Types.DATE)
                .at("NextInspectionDate", "2.6- agent")
                .add();
        public static final ListField<PhysicalMeasurement> MEASUREMENTS = FIELDS.list(
                        "measurements", Types.element(PhysicalMeasurement.class), ListOrder.BY_NAME)
                .at("Measurements/*")
                .as(() -> PhysicalMeasurementFields.SHAPE)
                .defect("2.6-", "demands all ten measurements at once, and Weight twice")
                .add();

        private PhysicalAssetFields() {}
    }

    /** The fields of {@link Pallet}. */
    public static final class PalletFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(PhysicalAssetFields.FIELDS);
        public static final Field<String> TYPE = FIELDS.field("type", Types.TEXT)
                .at("Type", "2.6- agent")
                .at("@type", "2.5")
                .add();
        public static final Field<String> PALLET_ID = FIELDS.field("palletId", Types.TEXT)
                .at("PalletId", "2.6- agent")
                .at("@palletId", "2.5")
                .syntax(Syntax.ID, "2.6-")
                .add();
        public static final Field<Integer> PALLET_NUMBER = FIELDS.field("palletNumber", Types.INTEGER)
                .at("PalletNumber", "2.6- agent")
                .at("@palletNumber", "2.5")
                .add();

        public static final Shape SHAPE = FIELDS.in("2.5- agent", "2.4-").build("Pallet", Pallet::builder);

        private PalletFields() {}
    }

    /** The fields of {@link Fixture}. */
    public static final class FixtureFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(PhysicalAssetFields.FIELDS);
        public static final Field<String> FIXTURE_ID = FIELDS.field("fixtureId", Types.TEXT)
                .at("FixtureId", "2.6- agent")
                .at("@fixtureId", "2.5")
                .syntax(Syntax.ID, "2.6-")
                .add();
        public static final Field<Integer> FIXTURE_NUMBER = FIELDS.field("fixtureNumber", Types.INTEGER)
                .at("FixtureNumber", "2.6- agent")
                .at("@fixtureNumber", "2.5")
                .add();

        public static final Shape SHAPE = FIELDS.in("2.5- agent", "2.4-").build("Fixture", Fixture::builder);

        private FixtureFields() {}
    }
}
