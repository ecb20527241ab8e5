package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
import static io.github.mtassets.model.internal.shape.DialectSet.since;

import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.node.Node;
import io.github.mtassets.model.qif.QifDocument;
import io.github.mtassets.model.qif.QifDocumentType;
import io.github.mtassets.model.qif.QifDocumentWrapper;
import java.util.List;

/** The field tables of QIF documents. {@link Declaration} explains their words. */
public final class QifTables {
    private QifTables() {}

    /** The fields of {@link QifDocumentWrapper}. */
    public static final class QifDocumentWrapperFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AssetFields.FIELDS);
        public static final Field<QifDocumentType> QIF_DOCUMENT_TYPE = FIELDS.field(
                        "qifDocumentType", Types.termLike(QifDocumentType.MEASUREMENT_RESOURCE))
                .at("@qifDocumentType")
                .optionalButDemandedBy(AGENT)
                .add();
        public static final Field<QifDocument> QIF_DOCUMENT = FIELDS.field(
                        "qifDocument", Types.element(QifDocument.class))
                .at("QIFDocument", EVERY_XSD)
                .shapedAs(() -> QifDocumentFields.SHAPE)
                .at("QIFDocument", AGENT)
                .inForeignNamespace()
                .at("QIFDocument", AGENT)
                .required()
                .add();

        public static final Shape SHAPE = FIELDS.inStandardSince("1.8")
                .typeIn(since("2.2"), AGENT)
                .build("QIFDocumentWrapper", QifDocumentWrapper::builder);

        private QifDocumentWrapperFields() {}
    }

    /** The fields of {@link QifDocument}. */
    public static final class QifDocumentFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<List<Node>> CONTENT = FIELDS.field("content", Types.CONTENT)
                .at(".")
                .optionalButDemandedBy(since("2.6"))
                .add();

        public static final Shape SHAPE = FIELDS.openInAgent().build("QIFDocument", QifDocument::builder);

        private QifDocumentFields() {}
    }
}
