package io.github.mtassets.model.node;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A run of text. Entity references are resolved, and CDATA sections are plain text. */
public final class TextNode extends Node {
    private final String text;

    private TextNode(String text) {
        this.text = Objects.requireNonNull(text, "text");
    }

    /** Returns a node of this text, which is escaped when written. */
    public static TextNode of(String text) {
        return new TextNode(text);
    }

    @Override
    public String getText() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextNode that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
