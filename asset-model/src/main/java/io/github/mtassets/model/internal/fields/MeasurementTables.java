package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.archetypesIn;
import static io.github.mtassets.model.internal.shape.DialectSet.instancesIn;
import static io.github.mtassets.model.internal.shape.DialectSet.version;

import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.PhysicalMeasurement;
import io.github.mtassets.model.measurement.PhysicalMeasurementType;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;

/** The field tables of measurements. {@link Declaration} explains their words. */
public final class MeasurementTables {
    private MeasurementTables() {}

    /** The fields of {@link LimitedValue}. */
    public static final class LimitedValueFields {
        static final ShapeBuilder FIELDS = new ShapeBuilder().droppable();
        public static final Field<BigDecimal> VALUE = FIELDS.field("value", Types.DECIMAL)
                .at(".")
                .optionalButDemandedBy(version("1.2"))
                .add();
        public static final Field<BigDecimal> NOMINAL =
                FIELDS.field("nominal", Types.DECIMAL).at("@nominal").add();
        public static final Field<BigDecimal> MINIMUM =
                FIELDS.field("minimum", Types.DECIMAL).at("@minimum").add();
        public static final Field<BigDecimal> MAXIMUM =
                FIELDS.field("maximum", Types.DECIMAL).at("@maximum").add();

        private LimitedValueFields() {}
    }

    /** The fields of {@link Measurement}. */
    public static final class MeasurementFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(LimitedValueFields.FIELDS);
        public static final Field<MeasurementType> TYPE =
                FIELDS.field("type", Types.termLike(MeasurementType.WEIGHT)).add();
        public static final Field<String> CODE =
                FIELDS.field("code", Types.TEXT).at("@code").add();
        public static final Field<Integer> SIGNIFICANT_DIGITS = FIELDS.field("significantDigits", Types.INTEGER)
                .at("@significantDigits")
                .add();
        public static final Field<Units> UNITS = FIELDS.field("units", Types.termLike(Units.MILLIMETER))
                .at("@units")
                .add();
        public static final Field<Units> NATIVE_UNITS = FIELDS.field("nativeUnits", Types.nativeUnits())
                .at("@nativeUnits")
                .add();

        static {
            FIELDS.redeclare(LimitedValueFields.VALUE)
                    .at(".")
                    .optionalButDemandedBy(instancesIn(version("1.2"), AGENT), archetypesIn(version("1.2")))
                    .add();
        }

        public static final Shape SHAPE = FIELDS.namedBy(TYPE).build("Measurement", Measurement::builder);

        private MeasurementFields() {}
    }

    /** The fields of {@link PhysicalMeasurement}. */
    public static final class PhysicalMeasurementFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(LimitedValueFields.FIELDS);
        public static final Field<PhysicalMeasurementType> TYPE = FIELDS.field(
                        "type", Types.termLike(PhysicalMeasurementType.LENGTH))
                .add();
        public static final Field<Integer> SIGNIFICANT_DIGITS = FIELDS.field("significantDigits", Types.INTEGER)
                .at("@significantDigits")
                .add();
        public static final Field<Units> UNITS = FIELDS.field("units", Types.termLike(Units.MILLIMETER))
                .at("@units")
                .add();
        public static final Field<Units> NATIVE_UNITS = FIELDS.field("nativeUnits", Types.nativeUnits())
                .at("@nativeUnits")
                .add();

        static {
            FIELDS.redeclare(LimitedValueFields.VALUE)
                    .at(".")
                    .optionalButDemandedBy(AGENT)
                    .add();
        }

        public static final Shape SHAPE =
                FIELDS.namedBy(TYPE).build("PhysicalMeasurement", PhysicalMeasurement::builder);

        private PhysicalMeasurementFields() {}
    }
}
