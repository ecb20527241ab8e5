package io.github.mtassets.model.internal.fields;

import io.github.mtassets.model.configuration.AssetRelationship;
import io.github.mtassets.model.configuration.ComponentRelationship;
import io.github.mtassets.model.configuration.Configuration;
import io.github.mtassets.model.configuration.Criticality;
import io.github.mtassets.model.configuration.DeviceRelationship;
import io.github.mtassets.model.configuration.DeviceRole;
import io.github.mtassets.model.configuration.Relationship;
import io.github.mtassets.model.configuration.RelationshipType;
import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.ListField;
import io.github.mtassets.model.internal.shape.ListOrder;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Types;

/** The field tables of an asset's configuration. {@link Declaration} explains their words. */
public final class ConfigurationTables {
    private ConfigurationTables() {}

    /** The fields of {@link Configuration}. */
    public static final class ConfigurationFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final ListField<Relationship> RELATIONSHIPS = FIELDS.list(
                        "relationships", Types.element(Relationship.class), ListOrder.BY_NAME)
                .at("Relationships/AssetRelationship")
                .shapedAs(() -> AssetRelationshipFields.SHAPE)
                .at("Relationships/DeviceRelationship")
                .shapedAs(() -> DeviceRelationshipFields.SHAPE)
                .at("Relationships/ComponentRelationship")
                .shapedAs(() -> ComponentRelationshipFields.SHAPE)
                .add();

        public static final Shape SHAPE = FIELDS.carrying(
                        "CoordinateSystems",
                        "Specifications",
                        "SensorConfiguration",
                        "SolidModel",
                        "ImageFiles",
                        "Motion",
                        "PowerSources",
                        "Configuration")
                .build("Configuration", Configuration::builder);

        private ConfigurationFields() {}
    }

    /** The fields of {@link Relationship}. */
    public static final class RelationshipFields {
        static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> ID =
                FIELDS.field("id", Types.TEXT).at("@id").required().add();
        public static final Field<String> NAME =
                FIELDS.field("name", Types.TEXT).at("@name").add();
        public static final Field<RelationshipType> TYPE = FIELDS.field("type", Types.termLike(RelationshipType.PARENT))
                .at("@type")
                .required()
                .add();
        public static final Field<Criticality> CRITICALITY = FIELDS.field(
                        "criticality", Types.termLike(Criticality.CRITICAL))
                .at("@criticality")
                .add();

        private RelationshipFields() {}
    }

    /** The fields of {@link AssetRelationship}. */
    public static final class AssetRelationshipFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(RelationshipFields.FIELDS);
        public static final Field<String> ASSET_ID_REF = FIELDS.field("assetIdRef", Types.TEXT)
                .at("@assetIdRef")
                .required()
                .add();
        public static final Field<String> ASSET_TYPE = FIELDS.field("assetType", Types.TEXT)
                .at("@assetType")
                .required()
                .add();
        public static final Field<String> HREF =
                FIELDS.field("href", Types.TEXT).at("@href").add();

        public static final Shape SHAPE = FIELDS.build("AssetRelationship", AssetRelationship::builder);

        private AssetRelationshipFields() {}
    }

    /** The fields of {@link DeviceRelationship}. */
    public static final class DeviceRelationshipFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(RelationshipFields.FIELDS);
        public static final Field<String> DEVICE_UUID_REF = FIELDS.field("deviceUuidRef", Types.TEXT)
                .at("@deviceUuidRef")
                .required()
                .add();
        public static final Field<DeviceRole> ROLE = FIELDS.field("role", Types.termLike(DeviceRole.SYSTEM))
                .at("@role")
                .add();
        public static final Field<String> HREF =
                FIELDS.field("href", Types.TEXT).at("@href").add();

        public static final Shape SHAPE = FIELDS.build("DeviceRelationship", DeviceRelationship::builder);

        private DeviceRelationshipFields() {}
    }

    /** The fields of {@link ComponentRelationship}. */
    public static final class ComponentRelationshipFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(RelationshipFields.FIELDS);
        public static final Field<String> ID_REF =
                FIELDS.field("idRef", Types.TEXT).at("@idRef").required().add();

        public static final Shape SHAPE = FIELDS.build("ComponentRelationship", ComponentRelationship::builder);

        private ComponentRelationshipFields() {}
    }
}
