package io.github.mtassets.model;

import io.github.mtassets.model.internal.fields.CommonTables.DescriptionFields;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.node.Node;
import io.github.mtassets.model.node.TextNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Free text about an asset or a cutting item, which may hold markup.
 */
public final class Description extends ModelElement {
    private Description(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a description of plain text. */
    public static Description of(String text) {
        return builder().text(text).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the text and markup in order, exactly as written; none if there is nothing but white space. */
    public List<Node> getContent() {
        return get(DescriptionFields.CONTENT).orElse(List.of());
    }

    /** Returns all the text without its markup, and without the blanks around it; the empty string if there is none. */
    public String getText() {
        return Text.stripBlanks(Content.text(getContent()));
    }

    /** Builds {@link Description} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(DescriptionFields.SHAPE);
        }

        private Builder(Description source) {
            super(source);
        }

        /** Replaces the content; null clears it. */
        public Builder content(@Nullable Iterable<? extends Node> nodes) {
            return set(DescriptionFields.CONTENT, nodes == null ? null : Content.tidy(nodes));
        }

        /** Replaces the content with plain text; null clears it. */
        public Builder text(@Nullable String text) {
            return content(text == null ? null : List.of(TextNode.of(text)));
        }

        @Override
        public Description build() {
            return new Description(this);
        }
    }
}
