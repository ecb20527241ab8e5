package io.github.mtassets.model.job.internal.time;

import io.github.mtassets.model.job.internal.nc.Block;
import io.github.mtassets.model.job.internal.nc.BlockWord;
import io.github.mtassets.model.job.internal.nc.Dialect;
import io.github.mtassets.model.job.internal.time.Modes.Axes;
import io.github.mtassets.model.job.internal.time.Modes.Feed;
import io.github.mtassets.model.job.internal.time.Modes.Move;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the tool's tip, and times each move at feed. Lengths are in millimetres, and NaN if they are not known. */
final class Motion {
    private static final List<String> AXES = List.of("X", "Y", "Z");
    private static final List<String> CENTRES = List.of("I", "J", "K");
    private static final Path NOWHERE = new Path(0, part -> Double.NaN);

    /** Where no unit is stated, a feed below this for each revolution may be in inches. */
    private static final double LEAST_METRIC_FEED = 0.04;

    /** CAM systems write some rapids as feeds. One of so many millimetres a minute, from wherever the tool was, is one. */
    private static final double LEAST_RAPID = 5000;

    private final Dialect dialect;
    private final Spindle spindle;
    private final Modes modes;
    private final double[] position = {Double.NaN, Double.NaN, Double.NaN};
    private final Map<String, Double> otherAxes = new HashMap<>();
    private @Nullable Drilling drilling;
    private double feed = Double.NaN;

    /** Millimetres for each unit of this block; NaN if it may not be run, so that nothing is known from it. */
    private double scale;

    /**
     * A block that cuts.
     *
     * @param gap what keeps the minutes from being all of it
     */
    record Cut(double minutes, double rpm, @Nullable String gap) {}

    Motion(Dialect dialect, Spindle spindle) {
        this.dialect = dialect;
        this.spindle = spindle;
        this.modes = new Modes(dialect);
    }

    /** After something that may have moved the tool anywhere. */
    void forget() {
        Arrays.fill(position, Double.NaN);
    }

    /** Null if the block cuts nothing. */
    @Nullable
    Cut take(Block block, boolean certain, boolean siemens) {
        modes.take(block, siemens);
        scale = !certain ? Double.NaN : modes.inches ? 25.4 : 1;
        if (modes.shifted || modes.axes == Axes.FRAME) {
            forget();
        }
        if (modes.axes == Axes.OTHER || modes.axes == Axes.FRAME) {
            return null;
        }
        if (block.hasLetter("F")) {
            feed = block.number("F", 0) * scale;
        }
        takeCycle();
        boolean moves = block.hasLetter("XYZUVWABC");
        String foreign = modes.foreign != null ? modes.foreign : moves ? modes.foreignCycle : null;
        if (modes.axes == Axes.LEAVE) {
            leave(block, moves);
        } else if (foreign != null) {
            forget();
            return new Cut(0, spindle.highestRpm(Double.NaN, NOWHERE, modes.inches), foreign);
        } else if (modes.axes == Axes.RENAME) {
            travel(block, true, -1);
        } else if (drilling != null) {
            return moves || modes.cycle != null || block.hasLetter("R") ? drill(block, drilling) : null;
        } else if (moves || (block.hasLetter("IJK") && isArc())) {
            return move(block);
        }
        return null;
    }

    private void takeCycle() {
        String code = modes.cycle;
        if (code != null && code.isEmpty()) {
            drilling = null;
        } else if (code != null) {
            Drilling cycle = drilling == null ? new Drilling(position[modes.normal]) : drilling;
            cycle.select(code);
            drilling = cycle;
        }
    }

    private void leave(Block block, boolean namesAxes) {
        for (int axis = 0; axis < 3; axis++) {
            boolean named = block.hasLetter(AXES.get(axis)) || block.hasLetter("UVW".substring(axis, axis + 1));
            if (named || (!namesAxes && !block.codes().contains("G53"))) {
                position[axis] = Double.NaN;
            }
        }
        otherAxes.keySet().removeIf(block::hasLetter);
    }

    private boolean isArc() {
        return modes.move == Move.CLOCKWISE || modes.move == Move.COUNTER_CLOCKWISE;
    }

    /** Moves the position, along any axis but one, and returns by how much. */
    private double[] travel(Block block, boolean absolute, int except) {
        double[] travel = new double[3];
        for (BlockWord word : block.words()) {
            char letter = word.address().length() == 1 ? word.address().charAt(0) : ' ';
            boolean isStep = dialect.isLathe() && letter >= 'U' && letter <= 'W';
            int axis = letter - (isStep ? 'U' : 'X');
            if (axis >= 0 && axis < 3 && axis != except) {
                double value = number(word) * scale / (axis == 0 && modes.diameters ? 2 : 1);
                boolean isPosition = !isStep && isAbsolute(word, absolute);
                travel[axis] = isPosition ? value - position[axis] : value;
                position[axis] = isPosition ? value : position[axis] + value;
            }
        }
        return travel;
    }

    /** Siemens's AC(5) and IC(5) are absolute and incremental whatever is in force. */
    private static boolean isAbsolute(BlockWord word, boolean inForce) {
        return word.isAssigned()
                ? word.value().startsWith("AC(") || (inForce && !word.value().startsWith("IC("))
                : inForce;
    }

    private static double number(BlockWord word) {
        String value = word.value();
        boolean wrapped =
                word.isAssigned() && (value.startsWith("AC(") || value.startsWith("IC(")) && value.endsWith(")");
        return wrapped ? BlockWord.number(value.substring(3, value.length() - 1)) : word.number();
    }

    /** Returns whether a rotary or a parallel axis goes anywhere. */
    private boolean movesOtherAxes(Block block) {
        String letters = dialect.isLathe() ? "ABC" : "ABCUVW";
        boolean moved = false;
        for (BlockWord word : block.hasLetter(letters) ? block.words() : List.<BlockWord>of()) {
            if (word.address().length() == 1 && letters.contains(word.address())) {
                double from = otherAxes.getOrDefault(word.address(), Double.NaN);
                double to = modes.absolute ? word.number() : from + word.number();
                moved |= modes.absolute ? to != from : word.number() != 0;
                otherAxes.put(word.address(), to);
            }
        }
        return moved;
    }

    private @Nullable Cut move(Block block) {
        double[] start = position.clone();
        double[] travel = travel(block, modes.absolute, -1);
        boolean turns = movesOtherAxes(block);
        if (modes.move == Move.RAPID || spindle.isStopped()) {
            return null;
        }
        Path path = isArc() ? arc(block, start, travel) : Path.line(travel);
        boolean isApproach = Double.isNaN(start[0] + start[1] + start[2]) && Double.isNaN(path.length());
        if (isApproach && modes.move == Move.LINE && feed >= LEAST_RAPID && !hasVariable(block)) {
            return null;
        }
        Cut cut = time(block, start[0], path);
        return turns && modes.feed != Feed.INVERSE_TIME && cut.gap() == null
                ? new Cut(cut.minutes(), cut.rpm(), "a move of a rotary or further axis")
                : cut;
    }

    private Path arc(Block block, double[] start, double[] travel) {
        int direction = modes.move == Move.CLOCKWISE ? -1 : 1;
        double[] centre = new double[3];
        if (block.hasLetter("IJK")) {
            for (int axis = 0; axis < 3; axis++) {
                BlockWord word = block.find(CENTRES.get(axis));
                if (word != null) {
                    centre[axis] = number(word) * scale - (isAbsolute(word, modes.absoluteCentres) ? start[axis] : 0);
                }
            }
        } else {
            // CR is Siemens's radius, and L Okuma's.
            double radius = block.number("R", block.number("CR", block.number("L", Double.NaN)));
            centre = Path.centre(travel, radius * scale, modes.normal, direction);
        }
        return Path.arc(travel, centre, modes.normal, direction, Math.max(1, block.number("P", 1)));
    }

    private @Nullable Cut drill(Block block, Drilling cycle) {
        cycle.take(block, AXES.get(modes.normal), scale);
        double repeats = Drilling.repeats(block);
        double[] step = travel(block, modes.absolute, modes.normal);
        for (int axis = 0; axis < 3 && !modes.absolute; axis++) {
            position[axis] += step[axis] * (repeats - 1);
        }
        movesOtherAxes(block);
        if (repeats == 0) {
            return null;
        }
        position[modes.normal] = cycle.retracted(modes.absolute, modes.retractsToInitial);
        double length = cycle.length(modes.absolute, modes.retractsToInitial, isUnitStated());
        return time(block, position[0], new Path(length * repeats, part -> 0));
    }

    private boolean isUnitStated() {
        return dialect.unit() != Dialect.Unit.NOT_STATED || modes.inches;
    }

    private Cut time(Block block, double x, Path path) {
        double rpm = spindle.highestRpm(x, path, modes.inches);
        if (modes.distortion != null || dialect.countsSteps()) {
            return new Cut(0, rpm, modes.distortion != null ? modes.distortion : "positions without a decimal point");
        }
        boolean threads = modes.move == Move.THREAD && drilling == null;
        // A thread's pitch is F for Fanuc, and K for Siemens and LinuxCNC.
        double rate = threads && block.hasLetter("K") ? block.number("K", 0) * scale : feed;
        boolean perTurn = threads || modes.feed == Feed.PER_TURN;
        double minutes = perTurn
                ? path.length() / rate * spindle.minutesPerTurn(x, path, modes.inches)
                : modes.feed == Feed.INVERSE_TIME ? scale / rate : path.length() / rate;
        if (!(minutes >= 0) || Double.isInfinite(minutes)) {
            return new Cut(0, rpm, cause(block, path, rate));
        } else if (perTurn && spindle.keepsSurfaceSpeed() && !isUnitStated() && rate < LEAST_METRIC_FEED) {
            return new Cut(minutes, Double.NaN, "a surface speed with no G20 or G21");
        }
        return new Cut(minutes, rpm, null);
    }

    private static boolean hasVariable(Block block) {
        return block.words().stream().anyMatch(word -> word.isLetter() && Double.isNaN(number(word)));
    }

    private static String cause(Block block, Path path, double rate) {
        if (hasVariable(block)) {
            return "a variable";
        }
        return !(rate > 0)
                ? "a move at a feed that is not known"
                : Double.isNaN(path.length())
                        ? "a move whose start or end is not known"
                        : "a feed per revolution at a speed that is not known";
    }
}
