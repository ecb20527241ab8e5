package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolFields;
import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One physical tool assembly on the shop floor: holder, body and cutting edges, with its place, state and measured sizes.
 *
 * <p>The methods that record use or a measurement, move, recondition or mark a tool return a new one. It has the clock's
 * time as its timestamp and no {@code hash}, its statuses are a set that the standard allows, and it is valid if this
 * one was. Where a tool stops being AVAILABLE, it becomes UNAVAILABLE. An item's statuses follow only if it has any.
 */
public final class CuttingTool extends CuttingToolAsset {
    private CuttingTool(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the archetype that holds this tool's nominal values (MTConnect 1.3); empty if not given. */
    public Optional<CuttingToolArchetypeReference> getArchetypeReference() {
        return get(CuttingToolFields.ARCHETYPE_REFERENCE);
    }

    /** Returns the statuses of the tool as a whole; none if not given. */
    public List<Status> getStatuses() {
        return getLifeCycle()
                .flatMap(CuttingToolLifeCycle::getCutterStatus)
                .map(CutterStatus::getStatuses)
                .orElse(List.of());
    }

    /** Returns whether the tool as a whole has this status. */
    public boolean hasStatus(Status status) {
        return getStatuses().contains(status);
    }

    /** Returns where the tool is; empty if not given. */
    public Optional<Location> getLocation() {
        return getLifeCycle().flatMap(CuttingToolLifeCycle::getLocation);
    }

    /**
     * Returns the number of the tool's pot; empty if its location is absent, of another type than POT, or not a number.
     * Many controls report pot 0 for a tool that is outside the magazine.
     */
    public Optional<Integer> getPot() {
        return getLocation()
                .filter(location -> location.getType().equals(Optional.of(LocationType.POT)))
                .flatMap(Location::getNumber);
    }

    /**
     * Returns the measured cutting diameter in millimetres: the assembly's {@code CuttingDiameterMax}, or else the largest
     * {@code CuttingDiameter} of its items, where some controls keep it. Empty if neither has a value, or the one that
     * would count is malformed; a nominal is never used in its place.
     */
    public Optional<BigDecimal> getDiameter() {
        return measured(MeasurementType.CUTTING_DIAMETER_MAX, MeasurementType.CUTTING_DIAMETER);
    }

    /**
     * Returns the measured length from the gauge line to the tip in millimetres: the assembly's {@code FunctionalLength},
     * or else the largest of its items. Empty if neither has a value, or the one that would count is malformed; the
     * overall length is another thing, and is never used in its place.
     */
    public Optional<BigDecimal> getFunctionalLength() {
        return measured(MeasurementType.FUNCTIONAL_LENGTH, MeasurementType.FUNCTIONAL_LENGTH);
    }

    private Optional<BigDecimal> measured(MeasurementType onAssembly, MeasurementType onItems) {
        List<Measurement> given = withValue(getMeasurement(onAssembly).stream());
        if (given.isEmpty()) {
            given = withValue(getCuttingItems().stream()
                    .flatMap(item -> item.getMeasurements().stream())
                    .filter(measurement -> measurement.getType().equals(onItems)));
        }
        return given.stream().anyMatch(LimitedValueFields.VALUE::isMalformed)
                ? Optional.empty()
                : given.stream()
                        .flatMap(measurement -> measurement.getValue().stream())
                        .max(Comparator.naturalOrder());
    }

    private static List<Measurement> withValue(Stream<Measurement> measurements) {
        return measurements
                .filter(measurement ->
                        measurement.getValue().isPresent() || LimitedValueFields.VALUE.isMalformed(measurement))
                .toList();
    }

    /**
     * Returns the least that is {@linkplain Life#getRemaining left} of the lives of this type, on the tool and on its
     * items. Empty if none has a limit, or one that has cannot be read and no other is spent.
     */
    public Optional<BigDecimal> getRemainingLife(LifeType type) {
        return ToolLives.remaining(lives().filter(life -> life.is(type)).toList());
    }

    /** Returns whether the tool is known to have no more than this much cutting time left. */
    public boolean runsOutWithin(Duration cuttingTime) {
        return getRemainingLife(LifeType.MINUTES)
                .filter(left -> left.compareTo(minutes(cuttingTime)) <= 0)
                .isPresent();
    }

    /**
     * Returns the greatest {@linkplain Life#getFractionUsed share that is gone} of any life of the tool or its items, from
     * 0 to 1. Empty if no life has one, or a life with a limit cannot be read and no other is spent.
     */
    public Optional<BigDecimal> getLifeFractionUsed() {
        return ToolLives.fractionUsed(lives().toList());
    }

    /** Returns whether any life of the tool or its items {@linkplain Life#isAtWarning is at its warning level}. */
    public boolean isLifeAtWarning() {
        return lives().anyMatch(Life::isAtWarning);
    }

    /** Returns whether any life of the tool or its items {@linkplain Life#isSpent is spent}. */
    public boolean isLifeSpent() {
        return lives().anyMatch(Life::isSpent);
    }

    private Stream<Life> lives() {
        return getLifeCycle().stream().flatMap(ToolLives::of);
    }

    private static BigDecimal minutes(Duration time) {
        BigDecimal seconds = BigDecimal.valueOf(time.getSeconds()).add(BigDecimal.valueOf(time.getNano(), 9));
        return Arithmetic.divide(seconds, BigDecimal.valueOf(60));
    }

    /** Like {@link #recordUse(LifeType, BigDecimal, Clock)}, by the system clock. */
    public CuttingTool recordUse(LifeType type, BigDecimal amount) {
        return recordUse(type, amount, Clock.systemUTC());
    }

    /**
     * Returns the tool after so many more minutes, parts or millimetres of wear. Every counter of that type moves, on the
     * tool and on its items; none is added, and one whose reading or direction is not known stays as it is. The tool
     * becomes USED, or EXPIRED once any life is spent.
     *
     * @throws IllegalArgumentException if the amount is negative
     */
    public CuttingTool recordUse(LifeType type, BigDecimal amount, Clock clock) {
        return new ToolChanges(this, clock).use(type, amount);
    }

    /** Like {@link #recordMeasurement(Measurement, Clock)}, by the system clock. */
    public CuttingTool recordMeasurement(Measurement measurement) {
        return recordMeasurement(measurement, Clock.systemUTC());
    }

    /**
     * Returns the tool with a new reading of the whole assembly, and MEASURED. It replaces the measurement of the same
     * type, and of the same code if both have one, keeping the nominal and the limits unless it brings its own. A tool that
     * is then out of tolerance stops being AVAILABLE.
     *
     * @throws IllegalArgumentException if the measurement belongs to a cutting item, has no value, has malformed text or a
     *     wrong unit, or would put a minimum above a maximum
     */
    public CuttingTool recordMeasurement(Measurement measurement, Clock clock) {
        return new ToolChanges(this, clock).measure(measurement);
    }

    /** Like {@link #recordMeasurement(long, Measurement, Clock)}, by the system clock. */
    public CuttingTool recordMeasurement(long index, Measurement measurement) {
        return recordMeasurement(index, measurement, Clock.systemUTC());
    }

    /**
     * Like {@link #recordMeasurement(Measurement, Clock)}, for the item that has this index, and so for all the edges that
     * the item stands for.
     *
     * @throws IllegalArgumentException if no item has the index, the measurement belongs to the assembly, or it is unsound
     */
    public CuttingTool recordMeasurement(long index, Measurement measurement, Clock clock) {
        return new ToolChanges(this, clock).measure(index, measurement);
    }

    /** Like {@link #moveTo(Location, Clock)}, by the system clock. */
    public CuttingTool moveTo(Location location) {
        return moveTo(location, Clock.systemUTC());
    }

    /**
     * Returns the tool in another place. A tool is as wide there as it was here, so it keeps its overlaps unless the
     * location gives one; the holder is the one that the location names. Ask a {@link Magazine} whether there is room.
     *
     * @throws IllegalArgumentException if the location lacks a known type or a value, is a pot or a station without a
     *     number, or has a negative or malformed number
     */
    public CuttingTool moveTo(Location location, Clock clock) {
        return new ToolChanges(this, clock).move(location);
    }

    /** Like {@link #recondition(Clock)}, by the system clock. */
    public CuttingTool recondition() {
        return recondition(Clock.systemUTC());
    }

    /**
     * Returns the tool reground or refitted: RECONDITIONED, no longer USED, EXPIRED, BROKEN or MEASURED, with every life
     * whose start is known back there, and its recondition count one higher, even past the maximum. It does not become
     * {@linkplain #markAvailable() available} by this.
     */
    public CuttingTool recondition(Clock clock) {
        return new ToolChanges(this, clock).recondition();
    }

    /** Like {@link #markBroken(Clock)}, by the system clock. */
    public CuttingTool markBroken() {
        return markBroken(Clock.systemUTC());
    }

    /**
     * Returns the tool BROKEN, and so not AVAILABLE.
     */
    public CuttingTool markBroken(Clock clock) {
        return new ToolChanges(this, clock).markBroken();
    }

    /** Like {@link #markAvailable(Clock)}, by the system clock. */
    public CuttingTool markAvailable() {
        return markAvailable(Clock.systemUTC());
    }

    /**
     * Returns the tool AVAILABLE, and with it each item that can be.
     *
     * @throws IllegalStateException if the tool is EXPIRED, BROKEN or NOT_REGISTERED, or a life is spent
     */
    public CuttingTool markAvailable(Clock clock) {
        return new ToolChanges(this, clock).markAvailable();
    }

    /**
     * Returns this tool with what it lacks taken from its archetype; its own values always win.
     *
     * <p>It inherits the tool id, makers, model and description; cutting data, program numbers and the connection code;
     * and the nominals and limits of measurements, lives and the recondition count. Items inherit by index, so one that
     * spans several of the archetype's is split, and those that only the archetype describes are added. A life or a
     * count that only the archetype has is added only to a NEW tool, as nobody knows what it would read on another.
     * The definition, the state, the place and measured values are never inherited, nor is a limit that would put a
     * minimum above a maximum.
     */
    public CuttingTool resolve(CuttingToolArchetype archetype) {
        return Resolution.resolve(this, archetype);
    }

    /** Builds {@link CuttingTool} values. */
    public static final class Builder extends CuttingToolAsset.Builder<Builder> {
        private Builder() {
            super(CuttingToolFields.SHAPE);
        }

        private Builder(CuttingTool source) {
            super(source);
        }

        /** Sets {@link CuttingTool#getArchetypeReference}. */
        public Builder archetypeReference(@Nullable CuttingToolArchetypeReference archetypeReference) {
            return set(CuttingToolFields.ARCHETYPE_REFERENCE, archetypeReference);
        }

        @Override
        public CuttingTool build() {
            return new CuttingTool(this);
        }
    }
}
