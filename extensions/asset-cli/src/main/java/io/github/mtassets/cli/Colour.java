package io.github.mtassets.cli;

/** The colours of a table's cells. */
enum Colour {
    NONE(""),
    RED("31"),
    GREEN("32"),
    YELLOW("33");

    private final String code;

    Colour(String code) {
        this.code = code;
    }

    String paint(String text) {
        return this == NONE ? text : "\033[" + code + "m" + text + "\033[0m";
    }
}
