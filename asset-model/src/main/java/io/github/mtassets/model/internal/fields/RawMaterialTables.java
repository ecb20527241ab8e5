package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
import static io.github.mtassets.model.internal.shape.DialectSet.since;

import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.material.Dimensions;
import io.github.mtassets.model.material.Form;
import io.github.mtassets.model.material.Material;
import io.github.mtassets.model.material.RawMaterial;
import java.math.BigDecimal;
import java.time.Instant;

/** The field tables of raw material. {@link Declaration} explains their words. */
public final class RawMaterialTables {
    private RawMaterialTables() {}

    /** The fields of {@link RawMaterial}. */
    public static final class RawMaterialFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AssetFields.FIELDS);
        public static final Field<String> NAME =
                FIELDS.field("name", Types.TEXT).at("@name").add();
        public static final Field<String> CONTAINER_TYPE =
                FIELDS.field("containerType", Types.TEXT).at("@containerType").add();
        public static final Field<String> PROCESS_KIND =
                FIELDS.field("processKind", Types.TEXT).at("@processKind").add();
        public static final Field<Form> FORM = FIELDS.field("form", Types.termLike(Form.BAR))
                .at("Form")
                .required()
                .add();
        public static final Field<Boolean> HAS_MATERIAL =
                FIELDS.field("hasMaterial", Types.BOOLEAN).at("HasMaterial").add();
        public static final Field<Instant> MANUFACTURING_DATE = FIELDS.field("manufacturingDate", Types.DATE)
                .at("ManufacturingDate")
                .add();
        public static final Field<Instant> FIRST_USE_DATE =
                FIELDS.field("firstUseDate", Types.DATE).at("FirstUseDate").add();
        public static final Field<Instant> LAST_USE_DATE =
                FIELDS.field("lastUseDate", Types.DATE).at("LastUseDate").add();
        public static final Field<BigDecimal> INITIAL_VOLUME =
                FIELDS.field("initialVolume", Types.DECIMAL).at("InitialVolume").add();
        public static final Field<Dimensions> INITIAL_DIMENSION = FIELDS.field("initialDimension", Types.DIMENSIONS)
                .at("InitialDimension")
                .restrictedTo(Syntax.THREE_NUMBERS)
                .add();
        public static final Field<Long> INITIAL_QUANTITY = FIELDS.field("initialQuantity", Types.LONG)
                .at("InitialQuantity")
                .add();
        public static final Field<BigDecimal> CURRENT_VOLUME =
                FIELDS.field("currentVolume", Types.DECIMAL).at("CurrentVolume").add();
        public static final Field<Dimensions> CURRENT_DIMENSION = FIELDS.field("currentDimension", Types.DIMENSIONS)
                .at("CurrentDimension")
                .restrictedTo(Syntax.THREE_NUMBERS)
                .add();
        public static final Field<Long> CURRENT_QUANTITY = FIELDS.field("currentQuantity", Types.LONG)
                .at("CurrentQuantity")
                .add();
        public static final Field<Material> MATERIAL = FIELDS.field("material", Types.element(Material.class))
                .at("Material")
                .shapedAs(() -> MaterialFields.SHAPE)
                .add();

        static {
            FIELDS.redeclare(AssetFields.SERIAL_NUMBER).at("@serialNumber").add();
        }

        public static final Shape SHAPE =
                FIELDS.inStandardSince("1.8").typeIn(since("2.2"), AGENT).build("RawMaterial", RawMaterial::builder);

        private RawMaterialFields() {}
    }

    /** The fields of {@link Material}. */
    public static final class MaterialFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> ID =
                FIELDS.field("id", Types.TEXT).at("@id").restrictedTo(Syntax.ID).add();
        public static final Field<String> NAME =
                FIELDS.field("name", Types.TEXT).at("@name").add();
        public static final Field<String> TYPE =
                FIELDS.field("type", Types.TEXT).at("@type").required().add();
        public static final Field<String> LOT =
                FIELDS.field("lot", Types.TEXT).at("Lot").add();
        public static final Field<String> MANUFACTURER = FIELDS.field("manufacturer", Types.TEXT)
                .at("Manufacturer")
                .defectiveIn(EVERY_XSD, "types it as a date and time")
                .add();
        public static final Field<Instant> MANUFACTURING_DATE = FIELDS.field("manufacturingDate", Types.DATE)
                .at("ManufacturingDate")
                .add();
        public static final Field<String> MANUFACTURING_CODE = FIELDS.field("manufacturingCode", Types.TEXT)
                .at("ManufacturingCode")
                .defectiveIn(EVERY_XSD, "types it as a date and time")
                .add();
        public static final Field<String> MATERIAL_CODE =
                FIELDS.field("materialCode", Types.TEXT).at("MaterialCode").add();

        public static final Shape SHAPE = FIELDS.build("Material", Material::builder);

        private MaterialFields() {}
    }
}
