package io.github.mtassets.cli.internal.cells;

/** The colours of a table's cells. */
public enum Colour {
    NONE(""),
    RED("31"),
    GREEN("32"),
    YELLOW("33");

    private final String code;

    Colour(String code) {
        this.code = code;
    }

    public String paint(String text) {
        return this == NONE ? text : "\033[" + code + "m" + text + "\033[0m";
    }
}
