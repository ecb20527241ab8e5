package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.math.BigDecimal;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Whether a tool has the size of those that it would stand in for. A wrong group or number must not send it in. */
final class Likeness {
    /** Nominals of one size differ only by rounding. */
    private static final BigDecimal NOMINAL_SHARE = new BigDecimal("0.01");

    /** Regrinding takes a few hundredths of the diameter. */
    private static final BigDecimal DIAMETER_SHARE = new BigDecimal("0.05");

    /** The offset makes up for another holder, but not for a tool that cannot reach. */
    private static final BigDecimal LENGTH_SHARE = new BigDecimal("0.33");

    private final Range nominals = new Range();
    private final Range diameters = new Range();
    private final Range diametersWithoutNominal = new Range();
    private final Range lengths = new Range();
    private boolean someLackDiameter;
    private boolean someAreInDoubt;
    private int count;

    /** The least and the greatest of some sizes. A tool that is like both is like all. */
    private static final class Range {
        private final NavigableSet<BigDecimal> sizes = new TreeSet<>();

        Optional<Reason> clash(String name, Optional<BigDecimal> size, BigDecimal share) {
            return sizes.isEmpty()
                    ? Optional.empty()
                    : size.flatMap(own -> Stream.of(sizes.first(), sizes.last())
                            .filter(other -> own.subtract(other)
                                            .abs()
                                            .compareTo(own.max(other).multiply(share))
                                    > 0)
                            .findFirst()
                            .map(other -> otherSize(name, own, other)));
        }
    }

    /** @param called the tools that the need calls, of which the one to judge may be one */
    Likeness(Stream<CuttingTool> called) {
        called.forEach(tool -> {
            Optional<BigDecimal> diameter = diameter(tool);
            diameter.ifPresent(diameters.sizes::add);
            tool.getNominalDiameter()
                    .ifPresentOrElse(nominals.sizes::add, () -> diameter.ifPresent(diametersWithoutNominal.sizes::add));
            tool.getFunctionalLength().ifPresent(lengths.sizes::add);
            someLackDiameter |= diameter.isEmpty();
            someAreInDoubt |= isInDoubt(tool);
            count++;
        });
    }

    private static Optional<BigDecimal> diameter(CuttingTool tool) {
        return tool.getDiameter().or(tool::getNominalDiameter);
    }

    private static boolean isInDoubt(CuttingTool tool) {
        return isDiameterInDoubt(tool) || tool.isFunctionalLengthInDoubt();
    }

    static boolean isDiameterInDoubt(CuttingTool tool) {
        return tool.isDiameterInDoubt() || tool.getAllMeasurements().stream().anyMatch(Likeness::hasUnreadableNominal);
    }

    private static boolean hasUnreadableNominal(Measurement measurement) {
        return (measurement.getType().equals(MeasurementType.CUTTING_DIAMETER_MAX)
                        || measurement.getType().equals(MeasurementType.CUTTING_DIAMETER))
                && (LimitedValueFields.NOMINAL.isMalformed(measurement) || StatedUnits.isInDoubt(measurement));
    }

    /** Why the tool is clearly of another size than one of the called; empty if it is not. */
    Optional<Reason> clash(CuttingTool tool) {
        Range byMeasurement = tool.getNominalDiameter().isPresent() ? diametersWithoutNominal : diameters;
        return nominals.clash("diameter", tool.getNominalDiameter(), NOMINAL_SHARE)
                .or(() -> byMeasurement.clash("diameter", diameter(tool), DIAMETER_SHARE))
                .or(() -> lengths.clash("length", tool.getFunctionalLength(), LENGTH_SHARE));
    }

    /** Why nobody can say whether it is; empty if that is known, or none of them has a diameter. */
    Optional<Reason> doubt(CuttingTool tool) {
        boolean oneSided = diameter(tool).isPresent() ? someLackDiameter : !diameters.sizes.isEmpty();
        return count > 0 && (oneSided || someAreInDoubt || isInDoubt(tool))
                ? Optional.of(
                        Reason.of(
                                ReasonCodes.SISTER_NOT_COMPARABLE,
                                "may be of another size than the tool that is called; give both a diameter and a length that can be read"))
                : Optional.empty();
    }

    private static Reason otherSize(String name, BigDecimal own, BigDecimal other) {
        return Reason.of(
                        ReasonCodes.SISTER_OTHER_SIZE,
                        "cannot stand in: its " + name + " is " + Text.brief(Decimals.print(own))
                                + " mm, and the other's " + Text.brief(Decimals.print(other)) + " mm")
                .with("measurement", name)
                .with("value", own)
                .with("other", other);
    }
}
