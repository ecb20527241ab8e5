package io.github.mtassets.model.qif;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.QifTables.QifDocumentWrapperFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An inspection plan, result or other document of the Quality Information Framework: the type {@code QIFDocumentWrapper} (MTConnect 1.8; in the XSDs from 2.2).
 */
public final class QifDocumentWrapper extends Asset {
    private QifDocumentWrapper(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns what the QIF document is about; empty if not given. */
    public Optional<QifDocumentType> getQifDocumentType() {
        return get(QifDocumentWrapperFields.QIF_DOCUMENT_TYPE);
    }

    /** Returns the QIF content; empty if not given. */
    public Optional<QifDocument> getQifDocument() {
        return get(QifDocumentWrapperFields.QIF_DOCUMENT);
    }

    /** Builds {@link QifDocumentWrapper} values. */
    public static final class Builder extends Asset.Builder<Builder> {
        private Builder() {
            super(QifDocumentWrapperFields.SHAPE);
        }

        private Builder(QifDocumentWrapper source) {
            super(source);
        }

        /** Sets {@link QifDocumentWrapper#getQifDocumentType}. */
        public Builder qifDocumentType(@Nullable QifDocumentType qifDocumentType) {
            return set(QifDocumentWrapperFields.QIF_DOCUMENT_TYPE, qifDocumentType);
        }

        /** Sets {@link QifDocumentWrapper#getQifDocument}. */
        public Builder qifDocument(@Nullable QifDocument qifDocument) {
            return set(QifDocumentWrapperFields.QIF_DOCUMENT, qifDocument);
        }

        @Override
        public QifDocumentWrapper build() {
            return new QifDocumentWrapper(this);
        }
    }
}
