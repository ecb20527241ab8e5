package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
import static io.github.mtassets.model.internal.shape.DialectSet.since;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.fields.CommonTables.GenericAssetFields;
import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.ListField;
import io.github.mtassets.model.internal.shape.ListOrder;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.internal.text.Times;
import java.math.BigInteger;
import java.time.Instant;

/** The field tables of the document and its header. {@link Declaration} explains their words. */
public final class DocumentTables {
    private DocumentTables() {}

    /** The fields of {@link Header}. */
    public static final class HeaderFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<Instant> CREATION_TIME = FIELDS.field("creationTime", Types.TIME)
                .at("@creationTime")
                .requiredIn(EVERY_XSD)
                .add();
        public static final Field<String> SENDER = FIELDS.field("sender", Types.TEXT)
                .at("@sender")
                .requiredIn(EVERY_XSD)
                .add();
        public static final Field<BigInteger> INSTANCE_ID = FIELDS.field("instanceId", Types.BIG_INTEGER)
                .at("@instanceId")
                .requiredIn(EVERY_XSD)
                .restrictedTo(Syntax.POSITIVE)
                .add();
        public static final Field<String> VERSION = FIELDS.field("version", Types.TEXT)
                .at("@version")
                .requiredIn(EVERY_XSD)
                .restrictedTo(Syntax.NMTOKEN)
                .add();
        public static final Field<Instant> DEVICE_MODEL_CHANGE_TIME = FIELDS.field("deviceModelChangeTime", Types.TIME)
                .at("@deviceModelChangeTime", since("1.7"), AGENT)
                .optionalButDemandedBy(since("1.7"))
                .defaultIn(
                        since("1.7"),
                        header -> ((Header) header)
                                .getCreationTime()
                                .map(Times::print)
                                .orElse(null))
                .add();
        public static final Field<Long> ASSET_BUFFER_SIZE = FIELDS.field("assetBufferSize", Types.WIDE_LONG)
                .at("@assetBufferSize")
                .requiredIn(EVERY_XSD)
                .restrictedTo(Syntax.BUFFER_SIZE)
                .add();
        public static final Field<Long> ASSET_COUNT = FIELDS.field("assetCount", Types.WIDE_LONG)
                .at("@assetCount")
                .requiredIn(EVERY_XSD)
                .restrictedTo(Syntax.COUNT)
                .add();
        public static final Field<Boolean> TEST_INDICATOR = FIELDS.field("testIndicator", Types.BOOLEAN)
                .at("@testIndicator")
                .add();
        public static final Field<Boolean> VALIDATION = FIELDS.field("validation", Types.BOOLEAN)
                .at("@validation", since("2.5"), AGENT)
                .add();
        public static final Field<String> TEXT =
                FIELDS.field("text", Types.BODY).at(".").add();

        public static final Shape SHAPE = FIELDS.build("Header", Header::builder);

        private HeaderFields() {}
    }

    /** The fields of {@link AssetDocument}. */
    public static final class AssetDocumentFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<SchemaVersion> SCHEMA_VERSION =
                FIELDS.field("schemaVersion", Types.<SchemaVersion>meta()).add();
        public static final Field<Boolean> BARE =
                FIELDS.field("bare", Types.<Boolean>meta()).add();
        public static final Field<Header> HEADER = FIELDS.field("header", Types.element(Header.class))
                .at("Header")
                .shapedAs(() -> HeaderFields.SHAPE)
                .add();
        public static final ListField<Asset> ASSETS = FIELDS.list("assets", Types.element(Asset.class), ListOrder.KEPT)
                .at("Assets/*")
                .shapedAs(() -> GenericAssetFields.SHAPE)
                .add();

        public static final Shape SHAPE = FIELDS.build("MTConnectAssets", AssetDocument::builder);

        private AssetDocumentFields() {}
    }
}
