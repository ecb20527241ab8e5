package io.github.mtassets.model.internal.version;

/** Why assets are held against a dialect, which decides what is reported and what is left out. */
public enum Purpose {
    /**
     * A document declares the version. Only what another version's XSD has, or what this XSD alone requires, is
     * reported: wrong values are the rules' business, and the XSDs' own gaps are no fault of the document.
     */
    DECLARED,
    /** Everything is written; what the XSD will not accept is reported. */
    FAITHFUL,
    /** What the XSD will not accept is left out. */
    SCHEMA,
    /** What the reference agent will not accept is left out. */
    AGENT;

    boolean prunes() {
        return this == SCHEMA || this == AGENT;
    }
}
