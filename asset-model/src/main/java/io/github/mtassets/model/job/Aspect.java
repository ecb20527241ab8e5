package io.github.mtassets.model.job;

/** Something about a tool that a check may have had nothing to compare with. Later releases may add constants. */
public enum Aspect {
    /** The need states no diameter, or the machine keeps none. */
    DIAMETER,

    /** The machine keeps no lengths. */
    LENGTH,

    /** The need has no parts and no complete minutes, the tool has no limit, or one of its limits is in another unit. */
    LIFE,

    /** The machine gives no tool a place, so each is taken to be in it. */
    PLACE,

    /** The tool's archetype is not at hand, so only its own limits count. */
    ARCHETYPE,

    /** The need has a spindle speed, and the tool no top speed. */
    SPEED
}
