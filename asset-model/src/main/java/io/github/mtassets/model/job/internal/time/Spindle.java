package io.github.mtassets.model.job.internal.time;

import io.github.mtassets.model.job.internal.nc.Block;
import io.github.mtassets.model.job.internal.nc.BlockWord;
import java.util.Set;

/** The speed that a program has set. NaN stands for one that is not known, and 0 for none. */
final class Spindle {
    private static final Set<String> STARTS = Set.of("M3", "M4", "M13", "M14", "M29");
    private static final Set<String> LIMITS = Set.of("G50", "G92");

    /** Beside these, S is a dwell, an angle or an entry of a table. */
    private static final Set<String> TAKE_S = Set.of("G4", "G10", "M19");

    /** Codes that are known not to start a spindle; makers have many that do. */
    private static final Set<String> LEAVE_STOPPED = Set.of("M0", "M1", "M5", "M6", "M7", "M8", "M9", "M19");

    private static final int SLICES = 64;

    private double rpm;
    private double surfaceSpeed;
    private double limit = Double.POSITIVE_INFINITY;
    private boolean keepsSurfaceSpeed;
    private boolean certain = true;
    private boolean started;
    private boolean stopped;

    /** Returns whether the spindle is set turning, or to another speed while it turns. */
    boolean take(Block block, boolean isCertain, boolean siemens) {
        started &= !block.changesTool();
        for (String code : block.codes()) {
            if (code.equals("G96")) {
                keepsSurfaceSpeed = true;
                limit = block.hasLetter("D") && !siemens ? block.number("D", limit) : limit;
            } else if (code.equals("G97") || (siemens && (code.equals("G94") || code.equals("G95")))) {
                rpm = keepsSurfaceSpeed ? 0 : rpm;
                keepsSurfaceSpeed = false;
            } else if (code.startsWith("M") && !LEAVE_STOPPED.contains(code)) {
                stopped = false;
            }
        }
        limit = block.number("LIMS", limit);
        boolean changed = block.hasLetter("S") && takeSpeed(block, isCertain);
        boolean starts = block.hasCode(STARTS);
        started |= starts;
        return starts
                || (changed
                        && started
                        && !block.hasLetter("T")
                        && !block.codes().contains("M5"));
    }

    private boolean takeSpeed(Block block, boolean isCertain) {
        BlockWord word = block.find("S");
        if (word == null || block.hasCode(TAKE_S)) {
            return false;
        }
        double speed = Math.abs(word.number());
        if (block.hasCode(LIMITS)) {
            limit = speed;
            return false;
        }
        if (keepsSurfaceSpeed) {
            surfaceSpeed = speed;
        } else {
            rpm = speed;
        }
        certain = isCertain;
        stopped = false;
        return true;
    }

    /** M5 takes effect after the move in its block. */
    void finish(Block block) {
        if (block.codes().contains("M5")) {
            started = false;
            stopped = true;
        }
    }

    boolean isStarted() {
        return started;
    }

    /** Before any start or stop, it is taken to turn. */
    boolean isStopped() {
        return stopped;
    }

    boolean keepsSurfaceSpeed() {
        return keepsSurfaceSpeed;
    }

    /** The speed when no surface speed is kept. */
    double rpm() {
        return keepsSurfaceSpeed ? 0 : rpm;
    }

    /** The highest speed on a path that starts so many millimetres from the axis; the limit if that is not known. */
    double highestRpm(double x, Path path, boolean inches) {
        if (!keepsSurfaceSpeed) {
            return rpm;
        }
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= SLICES; i++) {
            double at = x + path.sideways().applyAsDouble((double) i / SLICES);
            nearest = Math.min(nearest, at * x < 0 ? 0 : Math.abs(at));
        }
        double highest = rpmAt(nearest, inches);
        return Double.isNaN(highest) ? limit : highest;
    }

    /** The mean time of one revolution on that path, in minutes. */
    double minutesPerTurn(double x, Path path, boolean inches) {
        if (!certain) {
            return Double.NaN;
        } else if (!keepsSurfaceSpeed) {
            return 1 / rpm;
        }
        double sum = 0;
        for (int i = 0; i < SLICES; i++) {
            sum += 1 / rpmAt(Math.abs(x + path.sideways().applyAsDouble((i + 0.5) / SLICES)), inches);
        }
        return sum / SLICES;
    }

    /** A surface speed is in metres or feet a minute. */
    private double rpmAt(double radius, boolean inches) {
        return Math.min(limit, surfaceSpeed * (inches ? 304.8 : 1000) / (2 * Math.PI * radius));
    }
}
