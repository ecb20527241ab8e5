package io.github.mtassets.model.qif;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.QifTables.QifDocumentFields;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Node;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * QIF content, carried intact and never interpreted. It is usually one element: QIF's own {@code QIFDocument}, in QIF's namespace.
 */
public final class QifDocument extends ModelElement {
    private QifDocument(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the content that is this one element. */
    public static QifDocument of(ElementNode root) {
        return builder().content(List.of(root)).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the first element of the content; empty if there is none. */
    public Optional<ElementNode> getRoot() {
        return Content.elements(getContent()).stream().findFirst();
    }

    /** Returns the text and markup in order, exactly as written; none if there is nothing but white space. */
    public List<Node> getContent() {
        return get(QifDocumentFields.CONTENT).orElse(List.of());
    }

    /** Builds {@link QifDocument} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(QifDocumentFields.SHAPE);
        }

        private Builder(QifDocument source) {
            super(source);
        }

        /** Replaces the content; null clears it. */
        public Builder content(@Nullable Iterable<? extends Node> nodes) {
            return set(QifDocumentFields.CONTENT, nodes == null ? null : Content.tidy(nodes));
        }

        @Override
        public QifDocument build() {
            return new QifDocument(this);
        }
    }
}
