package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolDefinitionFields;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.node.Node;
import io.github.mtassets.model.node.TextNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tool's build in another standard's terms, usually ISO 13399. It is carried intact and never interpreted.
 */
public final class CuttingToolDefinition extends ModelElement {
    private CuttingToolDefinition(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns how the content is written; empty if not given, which means XML. */
    public Optional<DefinitionFormat> getFormat() {
        return get(CuttingToolDefinitionFields.FORMAT);
    }

    /** Returns the text and markup in order, exactly as written; none if there is nothing but white space. */
    public List<Node> getContent() {
        return get(CuttingToolDefinitionFields.CONTENT).orElse(List.of());
    }

    /** Returns all the text without its markup, white space included; the empty string if there is none. */
    public String getText() {
        return Content.text(getContent());
    }

    /** Builds {@link CuttingToolDefinition} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(CuttingToolDefinitionFields.SHAPE);
        }

        private Builder(CuttingToolDefinition source) {
            super(source);
        }

        /** Sets {@link CuttingToolDefinition#getFormat}. */
        public Builder format(@Nullable DefinitionFormat format) {
            return set(CuttingToolDefinitionFields.FORMAT, format);
        }

        /** Replaces the content; null clears it. */
        public Builder content(@Nullable Iterable<? extends Node> nodes) {
            return set(CuttingToolDefinitionFields.CONTENT, nodes == null ? null : Content.tidy(nodes));
        }

        /** Replaces the content with plain text; null clears it. */
        public Builder text(@Nullable String text) {
            return content(text == null ? null : List.of(TextNode.of(text)));
        }

        @Override
        public CuttingToolDefinition build() {
            return new CuttingToolDefinition(this);
        }
    }
}
