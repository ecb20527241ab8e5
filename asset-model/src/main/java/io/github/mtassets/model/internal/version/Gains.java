package io.github.mtassets.model.internal.version;

import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.number.Placeholders;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How much better a tool looks to whoever reads it than it does in its own shop.
 *
 * @param placesAreKept whether the reader learns the place of any tool of this machine
 */
record Gains(ShopTool before, ShopTool after, boolean placesAreKept) {
    private static final Set<MeasurementType> DIAMETERS =
            Set.of(MeasurementType.CUTTING_DIAMETER_MAX, MeasurementType.CUTTING_DIAMETER);

    /** What a program calls a tool by. */
    record Call(Optional<String> device, Optional<String> number) {}

    static Call callOf(ShopTool tool) {
        return new Call(tool.getTool().getDeviceUuid(), tool.getNumber());
    }

    boolean losesNumber() {
        return !before.getNumber().equals(after.getNumber());
    }

    /** What the reader would not know although it may keep the tool from a job; empty if the tool looks no better. */
    Optional<String> hidden() {
        // A doubt that only its neighbours raise must not cover one of its own: a reader may get the tool without them.
        Optional<String> reason = lostReason(
                        before.getTool().getReadiness(), after.getTool().getReadiness())
                .or(() -> lostReason(before.getReadiness(), after.getReadiness()));
        if (reason.isPresent() || !after.getTool().getReadiness().isReady()) {
            return reason;
        }
        if (losesSize()) {
            return Optional.of("its size");
        }
        if (!topSpeed(before.getTool()).equals(topSpeed(after.getTool()))) {
            return Optional.of("its top speed");
        }
        if (losesWhereabouts() && !placesAreKept) {
            return Optional.of("that it may not be in its machine");
        }
        return longerLife().map(type -> "the limit of its " + Text.brief(type.getName()) + " life");
    }

    private static Optional<String> lostReason(Readiness was, Readiness is) {
        boolean better = was.isUnusable() ? !is.isUnusable() : !was.isReady() && is.isReady();
        return better ? Optional.of("that " + was.getReasons().get(0)) : Optional.empty();
    }

    /** Whether a tool that a job could not call would pass for one that it can, and have sisters stand in for it. */
    boolean losesWhereabouts() {
        if (before.getTool().isRemoved()) {
            return !after.getTool().isRemoved();
        }
        if (AssetFields.REMOVED.isMalformed(before.getTool())) {
            return !AssetFields.REMOVED.isMalformed(after.getTool());
        }
        return after.getTool().getLocation().isEmpty()
                && before.getTool()
                        .getLocation()
                        .filter(place -> !canBeCalledFrom(place))
                        .isPresent();
    }

    /** The job check knows which places are in a machine. */
    private static boolean canBeCalledFrom(Location place) {
        CuttingTool sound = CuttingTool.builder()
                .editLifeCycle(cycle ->
                        cycle.status(Status.AVAILABLE).programToolNumber("1").location(place))
                .build();
        return Shop.of(List.of(sound))
                .choose(null)
                .check(List.of(ToolNeed.of(1)))
                .isOk();
    }

    /** Whether a sister or a program of another size could no longer be told from one of its own. */
    boolean losesSize() {
        return !after.getTool().isRemoved() && !sizes(before.getTool()).equals(sizes(after.getTool()));
    }

    /** Sisters are told apart more finely by their nominal diameters than by measured ones. */
    boolean losesLikeness() {
        return losesSize()
                || (!after.getTool().isRemoved()
                        && !before.getTool()
                                .getNominalDiameter()
                                .equals(after.getTool().getNominalDiameter()));
    }

    private static List<Object> sizes(CuttingTool tool) {
        return List.of(
                tool.getDiameter().or(tool::getNominalDiameter),
                tool.getFunctionalLength(),
                tool.isDiameterInDoubt(),
                tool.isFunctionalLengthInDoubt(),
                tool.getAllMeasurements().stream()
                        .filter(each -> DIAMETERS.contains(each.getType()))
                        .anyMatch(each -> LimitedValueFields.NOMINAL.isMalformed(each) || StatedUnits.isInDoubt(each)));
    }

    private static Optional<?> topSpeed(CuttingTool tool) {
        return tool.getLifeCycle()
                .flatMap(CuttingToolLifeCycle::getProcessSpindleSpeed)
                .filter(speed -> Placeholders.isGiven(speed, LimitedValueFields.MAXIMUM))
                .map(speed -> List.of(speed.getMaximum(), StatedUnits.isInDoubt(speed)));
    }

    /** A kind of life of which the reader would find more left, or no limit. */
    Optional<LifeType> longerLife() {
        CuttingTool was = limitsThatCount();
        CuttingTool is = after.getTool();
        return Stream.concat(
                        LifeType.values().stream(), was.getAllLives().stream().flatMap(life -> life.getType().stream()))
                .filter(was::mayBeLimitedBy)
                .filter(type ->
                        !is.mayBeLimitedBy(type) || isMore(is.getRemainingLife(type), was.getRemainingLife(type)))
                .findFirst();
    }

    /** A tool whose archetype is not at hand is judged by its own limits, if it has any. */
    private CuttingTool limitsThatCount() {
        CuttingTool tool = before.getTool();
        return before.getArchetype().isEmpty() && tool.getAllLives().stream().anyMatch(life -> !life.isUnlimited())
                ? tool.toBuilder().archetypeReference(null).build()
                : tool;
    }

    private static boolean isMore(Optional<BigDecimal> left, Optional<BigDecimal> before) {
        return left.isPresent() && (before.isEmpty() || left.get().compareTo(before.get()) > 0);
    }
}
