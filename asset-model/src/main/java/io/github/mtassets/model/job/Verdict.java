package io.github.mtassets.model.job;

/** Whether a machine can meet one {@link ToolNeed}. Later releases may add constants. */
public enum Verdict {
    /** A ready tool is in the machine, and it and its ready sisters have the life that is needed, or no limit. */
    OK,
    /** They are ready, but have less life left together than is needed. */
    RUNS_OUT,
    /** The tool is there, and neither it nor a sister may be used. */
    UNUSABLE,
    /** No such tool is in the machine. One in a crib, or one that has been removed, is not. */
    MISSING,
    /** The data does not say, or the program does not say which tool it wants. */
    UNKNOWN,
    /** A tool that the machine would take is clearly of another diameter than the job states, or must not turn so fast. */
    MISMATCH
}
