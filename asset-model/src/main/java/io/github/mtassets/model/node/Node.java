package io.github.mtassets.model.node;

/** A piece of XML content: a {@link TextNode} or an {@link ElementNode}. Immutable. */
public abstract class Node {
    Node() {}

    /** Returns the text exactly as written; for an element, that of all its descendants too. */
    public abstract String getText();
}
