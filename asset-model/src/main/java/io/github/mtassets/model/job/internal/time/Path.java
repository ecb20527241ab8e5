package io.github.mtassets.model.job.internal.time;

import java.util.function.DoubleUnaryOperator;

/**
 * The way that a tool's tip takes in one move, in millimetres. NaN stands for what is not known.
 *
 * @param sideways how far X is from its start after a fraction of the way
 */
record Path(double length, DoubleUnaryOperator sideways) {
    /** How far an arc's end may be off its circle, beside a share of the radius, as programs round their numbers. */
    private static final double ROUNDING = 0.1;

    private static final double SAME_POINT = 1e-7;

    static Path line(double[] travel) {
        double x = travel[0];
        return new Path(Math.sqrt(x * x + travel[1] * travel[1] + travel[2] * travel[2]), part -> x * part);
    }

    /**
     * An arc or a helix about a centre, which is given from the start.
     *
     * @param normal the axis that it turns about
     * @param direction 1 for counter-clockwise, and -1 for clockwise
     */
    static Path arc(double[] travel, double[] centre, int normal, int direction, double turns) {
        int first = (normal + 1) % 3;
        int second = (normal + 2) % 3;
        double radius = Math.hypot(centre[first], centre[second]);
        double endFirst = travel[first] - centre[first];
        double endSecond = travel[second] - centre[second];
        if (Math.abs(Math.hypot(endFirst, endSecond) - radius) > ROUNDING + radius / 100) {
            return new Path(Double.NaN, part -> Double.NaN);
        }
        double from = Math.atan2(-centre[second], -centre[first]);
        double angle = direction * (Math.atan2(endSecond, endFirst) - from);
        boolean whole = Math.hypot(travel[first], travel[second]) < SAME_POINT;
        double sweep = (whole ? 2 * Math.PI : angle < 0 ? angle + 2 * Math.PI : angle) + (turns - 1) * 2 * Math.PI;
        double x = travel[0];
        double centreX = centre[0];
        return new Path(Math.hypot(radius * sweep, travel[normal]), part -> {
            double at = from + direction * sweep * part;
            return normal == 0 ? x * part : centreX + radius * (first == 0 ? Math.cos(at) : Math.sin(at));
        });
    }

    /** The centre, from the start, of an arc of this radius. A negative radius asks for more than half a turn. */
    static double[] centre(double[] travel, double radius, int normal, int direction) {
        int first = (normal + 1) % 3;
        int second = (normal + 2) % 3;
        double chord = Math.hypot(travel[first], travel[second]);
        double height = Math.sqrt(Math.max(0, radius * radius - chord * chord / 4));
        double toLeft = direction * Math.signum(radius) * height / chord;
        double[] centre = new double[3];
        centre[first] = travel[first] / 2 - toLeft * travel[second];
        centre[second] = travel[second] / 2 + toLeft * travel[first];
        return centre;
    }
}
