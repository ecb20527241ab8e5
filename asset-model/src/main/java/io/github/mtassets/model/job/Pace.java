package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.number.Arithmetic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * The minutes that one part takes from a tool.
 *
 * @param gaps what a program has that could not be worked out, so that the minutes are a lower bound
 */
record Pace(BigDecimal minutes, List<String> gaps, boolean isEstimate) {
    /** Few enough to be rid of what adding up millions of moves leaves in the last digits. */
    private static final MathContext DIGITS = new MathContext(6);

    static Pace estimated(double minutes, List<String> gaps) {
        return new Pace(Arithmetic.tidy(new BigDecimal(Math.min(minutes, Float.MAX_VALUE), DIGITS)), gaps, true);
    }
}
