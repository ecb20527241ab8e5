package io.github.mtassets.jackson.internal;

/** The tokens of JSON, in the order of the ids that both Jacksons give them, from 1. */
enum Token {
    START_OBJECT,
    END_OBJECT,
    START_ARRAY,
    END_ARRAY,
    KEY,
    STRING,
    WHOLE_NUMBER,
    FRACTION,
    TRUE,
    FALSE,
    NULL;

    private static final Token[] BY_ID = values();

    static Token of(int id) {
        if (id < 1 || id > BY_ID.length) {
            throw new IllegalArgumentException(id < 1 ? "It is cut off" : "It holds binary data or a Java object");
        }
        return BY_ID[id - 1];
    }

    boolean starts() {
        return this == START_OBJECT || this == START_ARRAY;
    }

    boolean ends() {
        return this == END_OBJECT || this == END_ARRAY;
    }
}
