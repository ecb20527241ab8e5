package io.github.mtassets.model.job.internal.time;

import io.github.mtassets.model.job.internal.nc.Block;
import java.util.Set;

/** A drilling, boring or tapping cycle while it is in force. Heights are in millimetres, and NaN if not known. */
final class Drilling {
    static final Set<String> CODES =
            Set.of("G73", "G74", "G76", "G81", "G82", "G83", "G84", "G84.2", "G84.3", "G85", "G86", "G88", "G89");

    private static final Set<String> PECKS = Set.of("G73", "G83");
    private static final Set<String> FEEDS_OUT = Set.of("G74", "G84", "G84.2", "G84.3", "G89");

    /** How far above the last depth each peck starts to feed: a hundredth of an inch. */
    private static final double CLEARANCE = 0.254;

    private final double initial;
    private String code = "";
    private double top = Double.NaN;
    private boolean hasTop;
    private double bottom = Double.NaN;
    private double peck;

    /** @param initial the height at which the cycle was called */
    Drilling(double initial) {
        this.initial = initial;
    }

    void select(String newCode) {
        code = newCode;
    }

    /** @param scale millimetres for each of the program's units, or NaN if the block may not be run */
    void take(Block block, String axis, double scale) {
        if (block.hasLetter("R")) {
            top = block.number("R", 0) * scale;
            hasTop = true;
        }
        if (block.hasLetter(axis)) {
            bottom = block.number(axis, 0) * scale;
        }
        if (block.hasLetter("Q")) {
            peck = Math.abs(block.number("Q", 0) * scale);
        }
    }

    /** L or K, unless K is Haas's smallest peck. */
    static double repeats(Block block) {
        return Math.abs(block.number("L", block.hasLetter("IJ") ? 1 : block.number("K", 1)));
    }

    private double top(boolean absolute) {
        return !hasTop ? initial : absolute ? top : initial + top;
    }

    /** Where the tool is after a hole. */
    double retracted(boolean absolute, boolean toInitial) {
        return toInitial ? Math.max(initial, top(absolute)) : top(absolute);
    }

    /** How far the tool feeds for one hole. */
    double length(boolean absolute, boolean toInitial, boolean unitIsStated) {
        double depth = Math.abs(absolute ? top(true) - bottom : bottom);
        if (PECKS.contains(code) && peck > 0) {
            // With no unit stated, a peck of less than 1 is in inches.
            double clearance = unitIsStated || peck >= 1 ? CLEARANCE : 0.01;
            return depth + Math.max(0, Math.ceil(depth / peck - 1e-9) - 1) * clearance;
        } else if (FEEDS_OUT.contains(code)) {
            double above = retracted(absolute, toInitial) - top(absolute);
            return 2 * depth + (Double.isNaN(above) ? 0 : above);
        }
        return code.equals("G85") ? 2 * depth : depth;
    }
}
