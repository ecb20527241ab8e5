package io.github.mtassets.tooldata;

/** Which of the two a control stores as the size of a cutter. These two are all there will be. */
public enum CutterSize {
    /** From the tool's axis to its edge. */
    RADIUS,
    /** Across the tool. */
    DIAMETER
}
