package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.tool.ToolNumbers;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.ProcessSpindleSpeed;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Holds one tool to what a need says that it is like: its edge, its diameter and its speed.
 *
 * @param conflicts where the tool clearly is another
 * @param doubts where there is something to compare, and the data does not settle it
 */
record Suitability(List<Reason> conflicts, List<Reason> doubts, Set<Aspect> notCompared) {
    /** Beyond this share of the diameter it is another tool. Within it, it may be reground, or the next size of drill. */
    private static final BigDecimal CONFLICTING = new BigDecimal("0.1");

    /** @param machineKeepsDiameters whether any tool of the machine has one */
    static Suitability of(ToolNeed need, ShopTool judged, boolean machineKeepsDiameters) {
        Suitability found = new Suitability(new ArrayList<>(), new ArrayList<>(), EnumSet.noneOf(Aspect.class));
        CuttingTool tool = judged.getTool();
        String number = need.getTool();
        boolean callsEdge = !need.isName()
                && judged.getNumber()
                        .filter(ToolNumbers.withoutIndex(number)::equals)
                        .filter(own -> !own.equals(number))
                        .isPresent();
        Optional<CuttingItem> edge = tool.getCuttingItems().stream()
                .filter(item -> callsEdge && item.getItemId().equals(Optional.of(number)))
                .findFirst();
        if (callsEdge && edge.isEmpty()) {
            found.doubts.add(
                    Reason.of(ReasonCodes.TOOL_EDGE_UNKNOWN, "is not known to have the edge " + Text.brief(number))
                            .with("tool", number));
        } else {
            List<BigDecimal> sizes = edge.flatMap(item -> item.getMeasurement(MeasurementType.CUTTING_DIAMETER))
                    .flatMap(Measurement::getValue)
                    .map(List::of)
                    .orElseGet(() -> diameters(tool));
            found.compareDiameter(
                    need.demands().diameters(), sizes, Likeness.isDiameterInDoubt(tool), machineKeepsDiameters);
            tool.getLifeCycle()
                    .flatMap(CuttingToolLifeCycle::getProcessSpindleSpeed)
                    .ifPresentOrElse(
                            speed -> found.compareSpeed(need.demands(), speed), () -> found.lackSpeed(need.demands()));
        }
        return found;
    }

    /** The measured one first, and then the nominal. */
    static List<BigDecimal> diameters(CuttingTool tool) {
        return Stream.concat(tool.getDiameter().stream(), tool.getNominalDiameter().stream())
                .toList();
    }

    /** Whether the tool is shown to have the diameter that the need states. */
    boolean hasTheDiameter() {
        return conflicts.isEmpty() && doubts.isEmpty() && !notCompared.contains(Aspect.DIAMETER);
    }

    private void compareDiameter(
            List<BigDecimal> readings, List<BigDecimal> sizes, boolean unreadable, boolean machineKeepsThem) {
        if (readings.isEmpty() || (sizes.isEmpty() && !unreadable && !machineKeepsThem)) {
            notCompared.add(Aspect.DIAMETER);
            return;
        }
        List<BigDecimal> near = readings.stream()
                .filter(wanted -> sizes.stream().noneMatch(size -> conflict(wanted, size)))
                .toList();
        if (near.isEmpty()) {
            BigDecimal size = sizes.stream()
                    .filter(each -> conflict(readings.get(0), each))
                    .findFirst()
                    .orElseThrow();
            conflicts.add(aboutDiameter(ReasonCodes.DIAMETER_MISMATCH, size, readings, ""));
        } else if (sizes.isEmpty() || unreadable) {
            String words = unreadable
                    ? "has a diameter that cannot be read"
                    : "has no diameter, although other tools of its machine have";
            doubts.add(Reason.of(
                            ReasonCodes.DIAMETER_NOT_COMPARABLE,
                            words + ", and the job asks for " + Demands.inWords(readings))
                    .with("needed", near.get(0)));
        } else if (near.stream().noneMatch(wanted -> sizes.stream().anyMatch(size -> Demands.agree(wanted, size)))) {
            doubts.add(aboutDiameter(
                    ReasonCodes.DIAMETER_NOT_COMPARABLE, sizes.get(0), near, "; it may be reground, or another size"));
        }
    }

    private static boolean conflict(BigDecimal wanted, BigDecimal size) {
        return size.subtract(wanted).abs().compareTo(wanted.multiply(CONFLICTING)) > 0;
    }

    private static Reason aboutDiameter(String code, BigDecimal size, List<BigDecimal> readings, String more) {
        return Reason.of(
                        code,
                        "has a diameter of " + Demands.inWords(List.of(size)) + ", and the job asks for "
                                + Demands.inWords(readings) + more)
                .with("value", size)
                .with("needed", readings.get(0));
    }

    private void lackSpeed(Demands demands) {
        if (demands.statesSpeed()) {
            notCompared.add(Aspect.SPEED);
        }
    }

    private void compareSpeed(Demands demands, ProcessSpindleSpeed speed) {
        BigDecimal most =
                speed.getMaximum().filter(value -> value.signum() != 0).orElse(null);
        BigDecimal rpm = demands.rpm();
        if (!demands.statesSpeed() || (most == null && !LimitedValueFields.MAXIMUM.isMalformed(speed))) {
            lackSpeed(demands);
        } else if (most == null || StatedUnits.isInDoubt(speed)) {
            doubts.add(Reason.of(ReasonCodes.SPEED_NOT_COMPARABLE, "has a top speed that cannot be read"));
        } else if (rpm != null && rpm.compareTo(most) > 0) {
            conflicts.add(
                    aboutSpeed(ReasonCodes.SPEED_EXCEEDED, most, "the job asks for " + Text.brief(Decimals.print(rpm)))
                            .with("needed", rpm));
        } else if (demands.unknownSpeed() != null) {
            doubts.add(aboutSpeed(
                    ReasonCodes.SPEED_NOT_COMPARABLE,
                    most,
                    "its speed at " + demands.unknownSpeed() + " is not known"));
        }
    }

    private static Reason aboutSpeed(String code, BigDecimal most, String need) {
        return Reason.of(code, "may turn at no more than " + Text.brief(Decimals.print(most)) + " rpm, and " + need)
                .with("maximum", most);
    }
}
