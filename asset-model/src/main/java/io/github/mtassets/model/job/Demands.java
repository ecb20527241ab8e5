package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.job.internal.nc.Dialect.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a job says that its tool is like.
 *
 * @param diameters in millimetres: none, one, or both readings of a number whose unit the program does not state
 * @param rpm the highest spindle speed that is known
 * @param unknownSpeed where a program gives the tool a speed that could not be worked out
 */
record Demands(
        List<BigDecimal> diameters,
        @Nullable BigDecimal rpm,
        @Nullable String unknownSpeed) {
    static final Demands NONE = new Demands(List.of(), null, null);

    private static final BigDecimal INCH = new BigDecimal("25.4");
    private static final BigDecimal AGREEING = new BigDecimal("0.01");

    Demands withDiameter(BigDecimal number, Unit unit) {
        BigDecimal millimetres = Arithmetic.tidy(number);
        BigDecimal fromInches = Arithmetic.tidy(number.multiply(INCH));
        List<BigDecimal> readings = switch (unit) {
            case MILLIMETRES -> List.of(millimetres);
            case INCHES -> List.of(fromInches);
            case NOT_STATED -> List.of(millimetres, fromInches);
        };
        return new Demands(readings, rpm, unknownSpeed);
    }

    Demands withSpeed(double highest, @Nullable String unknown) {
        BigDecimal whole = BigDecimal.valueOf(highest).setScale(0, RoundingMode.HALF_UP);
        return new Demands(diameters, highest > 0 ? whole : null, unknown);
    }

    /** These, and the other's where these say nothing. */
    Demands over(Demands other) {
        Demands speed = rpm == null ? other : this;
        return new Demands(diameters.isEmpty() ? other.diameters : diameters, speed.rpm, speed.unknownSpeed);
    }

    boolean statesSpeed() {
        return rpm != null || unknownSpeed != null;
    }

    /** What a setter needs to choose a tool, to follow its number; empty if there is nothing. */
    String inWords() {
        return (diameters.isEmpty() ? "" : " of " + inWords(diameters))
                + (rpm == null ? "" : " for " + Text.brief(Decimals.print(rpm)) + " rpm");
    }

    /** One diameter, or both readings of one. */
    static String inWords(List<BigDecimal> readings) {
        return Text.brief(Decimals.print(readings.get(0))) + (readings.size() == 1 ? " mm" : " (mm or inches)");
    }

    static boolean agree(BigDecimal wanted, BigDecimal actual) {
        return actual.subtract(wanted).abs().compareTo(wanted.multiply(AGREEING)) <= 0;
    }
}
