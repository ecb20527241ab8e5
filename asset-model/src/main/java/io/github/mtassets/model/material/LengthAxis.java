package io.github.mtassets.model.material;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which of a bar's dimensions is its length, which the standard leaves open. {@link RawMaterial} states the rules. */
final class LengthAxis {
    static final int UNKNOWN = -1;

    /** In millimetres. No bar is as thick. */
    private static final BigDecimal SURELY_A_LENGTH = BigDecimal.valueOf(1000);

    private LengthAxis() {}

    /** The position among the current dimensions, or {@link #UNKNOWN}. */
    static int of(@Nullable Dimensions initial, Dimensions current) {
        List<BigDecimal> now = current.getValues();
        if (initial == null || initial.getValues().size() != now.size()) {
            return byShape(now);
        }
        List<BigDecimal> before = initial.getValues();
        int[] changed = IntStream.range(0, now.size())
                .filter(axis -> now.get(axis).compareTo(before.get(axis)) != 0)
                .toArray();
        if (changed.length != 1) {
            return byShape(now);
        }
        int whenNew = byShape(before);
        return whenNew == UNKNOWN ? changed[0] : whenNew;
    }

    private static int byShape(List<BigDecimal> sizes) {
        if (sizes.size() == 1) {
            return sizes.get(0).compareTo(SURELY_A_LENGTH) >= 0 ? 0 : UNKNOWN;
        }
        for (int axis = 0; axis < 3; axis++) {
            BigDecimal one = sizes.get((axis + 1) % 3);
            BigDecimal other = sizes.get((axis + 2) % 3);
            BigDecimal size = sizes.get(axis);
            boolean standsOut = one.compareTo(other) == 0
                    ? size.compareTo(one) > 0 || size.signum() == 0
                    : size.compareTo(one.max(other).multiply(BigDecimal.TEN).min(SURELY_A_LENGTH)) >= 0
                            && one.max(other).compareTo(SURELY_A_LENGTH) < 0;
            if (standsOut && one.signum() > 0 && other.signum() > 0) {
                return axis;
            }
        }
        return UNKNOWN;
    }
}
