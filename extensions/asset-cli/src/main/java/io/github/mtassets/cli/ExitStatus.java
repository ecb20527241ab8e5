package io.github.mtassets.cli;

/** Scripts rely on these. */
final class ExitStatus {
    static final int SUCCESS = 0;

    /** An error finding, a difference, or a document that the profile cannot write. */
    static final int OBJECTION = 1;

    /** Unreadable input or wrong usage. */
    static final int TROUBLE = 2;

    private ExitStatus() {}
}
