package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
import static io.github.mtassets.model.internal.shape.DialectSet.since;

import io.github.mtassets.model.file.AbstractFile;
import io.github.mtassets.model.file.ApplicationCategory;
import io.github.mtassets.model.file.ApplicationType;
import io.github.mtassets.model.file.Destination;
import io.github.mtassets.model.file.FileArchetype;
import io.github.mtassets.model.file.FileAsset;
import io.github.mtassets.model.file.FileComment;
import io.github.mtassets.model.file.FileLocation;
import io.github.mtassets.model.file.FileProperty;
import io.github.mtassets.model.file.FileState;
import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.ListField;
import io.github.mtassets.model.internal.shape.ListOrder;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.shape.Types;
import java.time.Instant;

/** The field tables of files. {@link Declaration} explains their words. */
public final class FileTables {
    private FileTables() {}

    /** The fields of {@link AbstractFile}. */
    public static final class AbstractFileFields {
        static final ShapeBuilder FIELDS = new ShapeBuilder(AssetFields.FIELDS);
        public static final Field<String> NAME =
                FIELDS.field("name", Types.TEXT).at("@name").required().add();
        public static final Field<String> MEDIA_TYPE = FIELDS.field("mediaType", Types.TEXT)
                .at("@mediaType")
                .required()
                .add();
        public static final Field<ApplicationCategory> APPLICATION_CATEGORY = FIELDS.field(
                        "applicationCategory", Types.termLike(ApplicationCategory.ASSEMBLY))
                .at("@applicationCategory")
                .required()
                .add();
        public static final Field<ApplicationType> APPLICATION_TYPE = FIELDS.field(
                        "applicationType", Types.termLike(ApplicationType.DATA))
                .at("@applicationType")
                .required()
                .add();
        public static final ListField<FileProperty> FILE_PROPERTIES = FIELDS.list(
                        "fileProperties", Types.element(FileProperty.class), ListOrder.KEPT)
                .at("FileProperties/FileProperty")
                .shapedAs(() -> FilePropertyFields.SHAPE)
                .add();
        public static final ListField<FileComment> FILE_COMMENTS = FIELDS.list(
                        "fileComments", Types.element(FileComment.class), ListOrder.KEPT)
                .at("FileComments/FileComment")
                .shapedAs(() -> FileCommentFields.SHAPE)
                .add();

        private AbstractFileFields() {}
    }

    /** The fields of {@link FileAsset}. */
    public static final class FileAssetFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AbstractFileFields.FIELDS);
        public static final Field<Long> SIZE =
                FIELDS.field("size", Types.LONG).at("@size").required().add();
        public static final Field<String> VERSION_ID = FIELDS.field("versionId", Types.TEXT)
                .at("@versionId")
                .required()
                .add();
        public static final Field<FileState> STATE = FIELDS.field("state", Types.termLike(FileState.EXPERIMENTAL))
                .at("@state")
                .required()
                .add();
        public static final Field<FileLocation> FILE_LOCATION = FIELDS.field(
                        "fileLocation", Types.element(FileLocation.class))
                .at("FileLocation")
                .shapedAs(() -> FileLocationFields.SHAPE)
                .required()
                .add();
        public static final Field<String> SIGNATURE =
                FIELDS.field("signature", Types.TEXT).at("Signature").add();
        public static final Field<String> PUBLIC_KEY =
                FIELDS.field("publicKey", Types.TEXT).at("PublicKey").add();
        public static final ListField<Destination> DESTINATIONS = FIELDS.list(
                        "destinations", Types.element(Destination.class), ListOrder.KEPT)
                .at("Destinations/Destination")
                .shapedAs(() -> DestinationFields.SHAPE)
                .optionalButDemandedBy(AGENT)
                .add();
        public static final Field<Instant> CREATION_TIME = FIELDS.field("creationTime", Types.TIME)
                .at("CreationTime")
                .optionalButDemandedBy(EVERY_XSD)
                .add();
        public static final Field<Instant> MODIFICATION_TIME = FIELDS.field("modificationTime", Types.TIME)
                .at("ModificationTime")
                .add();

        public static final Shape SHAPE =
                FIELDS.inStandardSince("1.7").typeIn(since("1.7"), AGENT).build("File", FileAsset::builder);

        private FileAssetFields() {}
    }

    /** The fields of {@link FileArchetype}. */
    public static final class FileArchetypeFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AbstractFileFields.FIELDS);

        public static final Shape SHAPE = FIELDS.inStandardSince("1.7")
                .typeIn(since("1.7"), AGENT)
                .build("FileArchetype", FileArchetype::builder);

        private FileArchetypeFields() {}
    }

    /** The fields of {@link FileProperty}. */
    public static final class FilePropertyFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> NAME =
                FIELDS.field("name", Types.TEXT).at("@name").required().add();
        public static final Field<String> VALUE = FIELDS.field("value", Types.BODY)
                .at(".")
                .optionalButDemandedBy(AGENT)
                .add();

        public static final Shape SHAPE = FIELDS.droppable().build("FileProperty", FileProperty::builder);

        private FilePropertyFields() {}
    }

    /** The fields of {@link FileComment}. */
    public static final class FileCommentFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<Instant> TIMESTAMP = FIELDS.field("timestamp", Types.TIME)
                .at("@timestamp")
                .required()
                .add();
        public static final Field<String> TEXT = FIELDS.field("text", Types.BODY)
                .at(".")
                .optionalButDemandedBy(AGENT)
                .add();

        public static final Shape SHAPE = FIELDS.droppable().build("FileComment", FileComment::builder);

        private FileCommentFields() {}
    }

    /** The fields of {@link FileLocation}. */
    public static final class FileLocationFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> HREF = FIELDS.field("href", Types.TEXT)
                .at("@href")
                .required()
                .restrictedTo(Syntax.URL)
                .add();
        public static final Field<String> TEXT =
                FIELDS.field("text", Types.BODY).at(".", EVERY_XSD).add();

        public static final Shape SHAPE = FIELDS.build("FileLocation", FileLocation::builder);

        private FileLocationFields() {}
    }

    /** The fields of {@link Destination}. */
    public static final class DestinationFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> DEVICE_UUID = FIELDS.field("deviceUuid", Types.BODY)
                .at(".")
                .alsoReadAt("@deviceUuid")
                .optionalButDemandedBy(AGENT)
                .add();

        public static final Shape SHAPE = FIELDS.droppable().build("Destination", Destination::builder);

        private DestinationFields() {}
    }
}
