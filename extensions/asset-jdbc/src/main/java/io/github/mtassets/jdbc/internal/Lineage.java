package io.github.mtassets.jdbc.internal;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells where an id passes to another tool, as it does on a control that names its tools after their rows. It is given one
 * asset's versions in turn, in either direction, and remembers sizes across the versions that lack them.
 */
public final class Lineage {
    /** More than a control's rounding, or a nominal that follows a regrind. */
    private static final BigDecimal BY_DESIGN = new BigDecimal("1.02");

    /** More than any wear or regrind. */
    private static final BigDecimal BY_MEASURE = new BigDecimal("1.25");

    private static final Pattern PLACEHOLDER = Pattern.compile("[0\\s.-]*+");

    private final boolean forwards;
    private @Nullable Asset last;
    private Optional<BigDecimal> nominalDiameter = Optional.empty();
    private Optional<BigDecimal> nominalLength = Optional.empty();
    private Optional<BigDecimal> diameter = Optional.empty();

    private Lineage(boolean forwards) {
        this.forwards = forwards;
    }

    public static Lineage oldestFirst() {
        return new Lineage(true);
    }

    public static Lineage newestFirst() {
        return new Lineage(false);
    }

    /** Takes the next version, and returns whether it is of another tool than the one before. */
    public boolean breaksAt(Asset version) {
        boolean breaks = last != null && isAnother(last, version);
        last = version;
        if (breaks) {
            nominalDiameter = Optional.empty();
            nominalLength = Optional.empty();
            diameter = Optional.empty();
        }
        if (version instanceof CuttingTool tool) {
            nominalDiameter = tool.getNominalDiameter().or(() -> nominalDiameter);
            nominalLength = tool.getNominalFunctionalLength().or(() -> nominalLength);
            diameter = tool.getDiameter().or(() -> diameter);
        }
        return breaks;
    }

    private boolean isAnother(Asset one, Asset next) {
        if (!(one instanceof CuttingTool known && next instanceof CuttingTool tool)) {
            return false;
        }
        if (differ(known.getSerialNumber(), tool.getSerialNumber())
                || differ(nominalDiameter, tool.getNominalDiameter(), BY_DESIGN)) {
            return true;
        }
        if (hasOwnSerialNumber(tool)) {
            return false;
        }
        boolean comesBack = forwards ? known.isRemoved() && !tool.isRemoved() : tool.isRemoved() && !known.isRemoved();
        boolean sameDesign =
                nominalDiameter.isPresent() && tool.getNominalDiameter().isPresent();
        return comesBack
                || differ(known.getToolId(), tool.getToolId())
                || differ(nominalLength, tool.getNominalFunctionalLength(), BY_DESIGN)
                || (!sameDesign && differ(diameter, tool.getDiameter(), BY_MEASURE));
    }

    /** Controls that know none send 0, or repeat the row's number or id. */
    private static boolean hasOwnSerialNumber(CuttingTool tool) {
        return tool.getSerialNumber()
                .filter(serial -> !PLACEHOLDER.matcher(serial).matches())
                .filter(serial -> Stream.of(tool.getAssetId(), tool.getProgramToolNumber())
                        .noneMatch(Optional.of(serial)::equals))
                .isPresent();
    }

    private static boolean differ(Optional<String> one, Optional<String> other) {
        return one.isPresent() && other.isPresent() && !one.equals(other);
    }

    private static boolean differ(Optional<BigDecimal> one, Optional<BigDecimal> other, BigDecimal factor) {
        return one.isPresent()
                && other.isPresent()
                && one.get()
                                .abs()
                                .max(other.get().abs())
                                .compareTo(factor.multiply(
                                        one.get().abs().min(other.get().abs())))
                        > 0;
    }
}
