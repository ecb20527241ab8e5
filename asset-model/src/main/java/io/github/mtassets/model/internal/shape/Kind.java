package io.github.mtassets.model.internal.shape;

/** What a field holds, as far as a format needs to know. */
public enum Kind {
    TEXT,
    TERM,
    DECIMAL,
    INTEGER,
    BOOLEAN,
    TIME,
    DIMENSIONS,
    /** Free text and markup, as a list of nodes. */
    CONTENT,
    /** Another model object. */
    ELEMENT,
    /** A fact about a document or a name, which has no text of its own in a file. */
    META;

    public boolean canBeMalformed() {
        return this == DECIMAL || this == INTEGER || this == BOOLEAN || this == TIME || this == DIMENSIONS;
    }
}
