package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_DIALECT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
import static io.github.mtassets.model.internal.shape.DialectSet.between;
import static io.github.mtassets.model.internal.shape.DialectSet.since;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.Description;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.configuration.Configuration;
import io.github.mtassets.model.internal.fields.ConfigurationTables.ConfigurationFields;
import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.node.Node;
import java.time.Instant;
import java.util.List;
import javax.xml.namespace.QName;

/** The field tables of what all assets have. {@link Declaration} explains their words. */
public final class CommonTables {
    private CommonTables() {}

    /** The fields of {@link Asset}. */
    public static final class AssetFields {
        static final String CONFIGURATION_DEFECT = "wants nested Configuration elements of an abstract type";

        /** As the .NET adapter SDK writes it. */
        static final String MANUFACTURERS_MISSPELT = "@manufactures";

        static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> ASSET_ID = FIELDS.field("assetId", Types.TEXT)
                .at("@assetId")
                .requiredIn(EVERY_XSD)
                .suppliedByAgent()
                .add();
        public static final Field<Instant> TIMESTAMP = FIELDS.field("timestamp", Types.TIMESTAMP)
                .at("@timestamp")
                .requiredIn(EVERY_XSD)
                .suppliedByAgent()
                .add();
        public static final Field<String> DEVICE_UUID = FIELDS.field("deviceUuid", Types.TEXT)
                .at("@deviceUuid")
                .optionalButDemandedBy(between("1.5", "2.3"), since("2.6"))
                .suppliedByAgent()
                .add();
        public static final Field<Boolean> REMOVED = FIELDS.field("removed", Types.FLAG)
                .at("@removed", since("1.3"), AGENT)
                .add();
        public static final Field<String> HASH = FIELDS.field("hash", Types.TEXT)
                .at("@hash", between("2.2", "2.5"), AGENT)
                .toleratedIn(since("2.6"))
                .add();
        public static final Field<String> SERIAL_NUMBER = FIELDS.field("serialNumber", Types.TEXT)
                .at("@serialNumber", since("2.6"))
                .add();
        public static final Field<String> MANUFACTURERS = FIELDS.field("manufacturers", Types.TEXT)
                .at("@manufacturers", since("2.6"))
                .mistakenAs(AssetFields.MANUFACTURERS_MISSPELT)
                .add();
        public static final Field<String> MODEL =
                FIELDS.field("model", Types.TEXT).at("@model", since("2.6")).add();
        public static final Field<String> STATION =
                FIELDS.field("station", Types.TEXT).at("@station", since("2.6")).add();
        public static final Field<Description> DESCRIPTION = FIELDS.field(
                        "description", Types.element(Description.class))
                .at("Description", since("2.6"))
                .shapedAs(() -> DescriptionFields.SHAPE)
                .writtenLastIn(EVERY_DIALECT)
                .add();
        public static final Field<Configuration> CONFIGURATION = FIELDS.field(
                        "configuration", Types.element(Configuration.class))
                .at("Configuration", since("2.6"), AGENT)
                .shapedAs(() -> ConfigurationFields.SHAPE)
                .writtenLastIn(EVERY_DIALECT)
                .defectiveIn(since("2.6"), CONFIGURATION_DEFECT)
                .add();

        private AssetFields() {}

        /** The agent keeps any attribute or child on some types, and so these too. */
        static void openToAgent(ShapeBuilder fields) {
            fields.redeclare(AssetFields.SERIAL_NUMBER)
                    .at("@serialNumber", since("2.6"), AGENT)
                    .add();
            fields.redeclare(AssetFields.MANUFACTURERS)
                    .at("@manufacturers", since("2.6"), AGENT)
                    .mistakenAs(AssetFields.MANUFACTURERS_MISSPELT)
                    .add();
            fields.redeclare(AssetFields.MODEL)
                    .at("@model", since("2.6"), AGENT)
                    .add();
            fields.redeclare(AssetFields.STATION)
                    .at("@station", since("2.6"), AGENT)
                    .add();
            fields.redeclare(AssetFields.DESCRIPTION)
                    .at("Description", since("2.6"), AGENT)
                    .shapedAs(() -> DescriptionFields.SHAPE)
                    .writtenLastIn(EVERY_DIALECT)
                    .add();
        }
    }

    /** The fields of {@link Description}. */
    public static final class DescriptionFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<List<Node>> CONTENT =
                FIELDS.field("content", Types.CONTENT).at(".").add();

        public static final Shape SHAPE = FIELDS.droppable().build("Description", Description::builder);

        private DescriptionFields() {}
    }

    /** The fields of {@link GenericAsset}. */
    public static final class GenericAssetFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AssetFields.FIELDS);
        public static final Field<QName> NAME =
                FIELDS.field("name", Types.<QName>meta()).add();
        public static final Field<List<Node>> CONTENT =
                FIELDS.field("content", Types.CONTENT).at(".").add();

        static {
            // On a type that we do not know, an attribute that resembles ours may be meant as it is.
            FIELDS.redeclare(AssetFields.MANUFACTURERS)
                    .at("@manufacturers", since("2.6"))
                    .add();
            // Its children are all content.
            FIELDS.redeclare(AssetFields.DESCRIPTION).add();
            FIELDS.redeclare(AssetFields.CONFIGURATION).add();
        }

        public static final Shape SHAPE = FIELDS.typeIn(AGENT).build("GenericAsset", GenericAsset::builder);

        private GenericAssetFields() {}
    }
}
