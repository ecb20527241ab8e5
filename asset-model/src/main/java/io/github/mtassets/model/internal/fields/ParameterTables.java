package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
import static io.github.mtassets.model.internal.shape.DialectSet.between;
import static io.github.mtassets.model.internal.shape.DialectSet.since;

import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.ListField;
import io.github.mtassets.model.internal.shape.ListOrder;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.parameter.ComponentConfigurationParameters;
import io.github.mtassets.model.parameter.Parameter;
import io.github.mtassets.model.parameter.ParameterSet;
import java.math.BigDecimal;

/** The field tables of configuration parameters. {@link Declaration} explains their words. */
public final class ParameterTables {
    private ParameterTables() {}

    /** The fields of {@link ComponentConfigurationParameters}. */
    public static final class ComponentConfigurationParametersFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AssetFields.FIELDS);
        public static final ListField<ParameterSet> PARAMETER_SETS = FIELDS.list(
                        "parameterSets", Types.element(ParameterSet.class), ListOrder.KEPT)
                .at("ParameterSets/ParameterSet", EVERY_XSD)
                .shapedAs(() -> ParameterSetFields.SHAPE)
                .at("ParameterSet", AGENT)
                .required()
                .add();

        public static final Shape SHAPE = FIELDS.inStandardSince("2.2")
                .typeIn(since("2.2"), AGENT)
                .build("ComponentConfigurationParameters", ComponentConfigurationParameters::builder);

        private ComponentConfigurationParametersFields() {}
    }

    /** The fields of {@link ParameterSet}. */
    public static final class ParameterSetFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> NAME = FIELDS.field("name", Types.TEXT)
                .at("@name")
                .optionalButDemandedBy(between("2.2", "2.5"))
                .add();
        public static final ListField<Parameter> PARAMETERS = FIELDS.list(
                        "parameters", Types.element(Parameter.class), ListOrder.KEPT)
                .at("Parameters/Parameter", EVERY_XSD)
                .shapedAs(() -> ParameterFields.SHAPE)
                .at("Parameter", AGENT)
                .required()
                .add();

        public static final Shape SHAPE = FIELDS.build("ParameterSet", ParameterSet::builder);

        private ParameterSetFields() {}
    }

    /** The fields of {@link Parameter}. */
    public static final class ParameterFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> IDENTIFIER = FIELDS.field("identifier", Types.TEXT)
                .at("@identifier")
                .required()
                .restrictedTo(Syntax.ID)
                .add();
        public static final Field<String> NAME =
                FIELDS.field("name", Types.TEXT).at("@name").required().add();
        public static final Field<Units> UNITS = FIELDS.field("units", Types.termLike(Units.MILLIMETER))
                .at("@units")
                .add();
        public static final Field<BigDecimal> MINIMUM = FIELDS.field("minimum", Types.DECIMAL)
                .at("Minimum", EVERY_XSD)
                .at("@minimum", AGENT)
                .add();
        public static final Field<BigDecimal> MAXIMUM = FIELDS.field("maximum", Types.DECIMAL)
                .at("Maximum", EVERY_XSD)
                .at("@maximum", AGENT)
                .add();
        public static final Field<BigDecimal> NOMINAL = FIELDS.field("nominal", Types.DECIMAL)
                .at("Nominal", EVERY_XSD)
                .at("@nominal", AGENT)
                .add();
        public static final Field<String> VALUE = FIELDS.field("value", Types.BODY)
                .at("Value", EVERY_XSD)
                .at(".", AGENT)
                .required()
                .restrictedTo(Syntax.DECIMAL, between("2.2", "2.5"))
                .add();

        public static final Shape SHAPE = FIELDS.build("Parameter", Parameter::builder);

        private ParameterFields() {}
    }
}
