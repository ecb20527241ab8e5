package io.github.mtassets.model.tool;

import static io.github.mtassets.model.internal.number.Placeholders.isGiven;

import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.number.Placeholders;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tool's diameter or length. Some controls keep it on the assembly and others on the items, where the tool's size is
 * that of its outermost edge. Readings carry no time, so a new one in either place brings the other up to date.
 */
final class Size {
    private static final Field<BigDecimal> VALUE = LimitedValueFields.VALUE;
    private static final Field<BigDecimal> NOMINAL = LimitedValueFields.NOMINAL;

    private final Kind kind;
    private final CuttingToolLifeCycle cycle;
    private final @Nullable Measurement onAssembly;
    private final List<Measurement> onItems = new ArrayList<>();

    /** A second value in one list that is not the same as the first. */
    private @Nullable Measurement rival;

    enum Kind {
        DIAMETER,
        LENGTH;

        MeasurementType onAssembly() {
            return this == DIAMETER ? MeasurementType.CUTTING_DIAMETER_MAX : MeasurementType.FUNCTIONAL_LENGTH;
        }

        MeasurementType onItems() {
            return this == DIAMETER ? MeasurementType.CUTTING_DIAMETER : MeasurementType.FUNCTIONAL_LENGTH;
        }
    }

    Size(Kind kind, CuttingToolLifeCycle cycle) {
        this.kind = kind;
        this.cycle = cycle;
        List<Measurement> whole = new ArrayList<>(1);
        collect(cycle.getMeasurements(), kind.onAssembly(), whole);
        this.onAssembly = whole.size() == 1
                ? whole.get(0)
                : whole.stream()
                        .min(Comparator.comparing(each -> !isGiven(each, VALUE)))
                        .orElse(null);
        for (CuttingItem item : cycle.getCuttingItems()) {
            collect(item.getMeasurements(), kind.onItems(), onItems);
        }
    }

    private void collect(List<Measurement> list, MeasurementType type, List<Measurement> found) {
        int before = found.size();
        for (Measurement measurement : list) {
            if (measurement.getType().equals(type)) {
                found.add(measurement);
            }
        }
        if (rival == null && found.size() > before + 1) {
            rival = Measurements.rival(found.subList(before, found.size()));
        }
    }

    @Nullable
    Measurement rival() {
        return rival;
    }

    /** Whether a value is given, but cannot be read, bears another unit or has a rival. */
    boolean isInDoubt() {
        return rival != null || (deciding(VALUE).isEmpty() && all().anyMatch(each -> isGiven(each, VALUE)));
    }

    /** The measurement that gives the value, or else the nominal. */
    Optional<Measurement> source() {
        return isInDoubt() ? Optional.empty() : measured().or(() -> deciding(NOMINAL));
    }

    private Stream<Measurement> all() {
        return Stream.concat(Stream.ofNullable(onAssembly), onItems.stream());
    }

    /** The size that the design makes the tool at least; null if it says nothing. */
    private static @Nullable BigDecimal leastByDesign(Stream<Measurement> measurements) {
        return measurements
                .flatMap(each -> bound(each, LimitedValueFields.MINIMUM).stream())
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** A fit may lie wholly on one side of its nominal, so the nominal counts as a size by design too. */
    private static Optional<BigDecimal> bound(Measurement measurement, Field<BigDecimal> limit) {
        Stream<BigDecimal> both =
                Stream.concat(millimetres(measurement, limit).stream(), millimetres(measurement, NOMINAL).stream());
        return limit.equals(LimitedValueFields.MINIMUM)
                ? both.min(Comparator.naturalOrder())
                : both.max(Comparator.naturalOrder());
    }

    private static Optional<BigDecimal> millimetres(Measurement measurement, Field<BigDecimal> field) {
        return StatedUnits.isInDoubt(measurement)
                ? Optional.empty()
                : Optional.ofNullable(Placeholders.fact(measurement, field));
    }

    /** Whether the design puts this edge inside another, like the pilot of a step drill. */
    private static boolean isInside(Measurement onItem, @Nullable BigDecimal least) {
        return least != null
                && bound(onItem, LimitedValueFields.MAXIMUM)
                        .filter(most -> most.compareTo(least) < 0)
                        .isPresent();
    }

    /** The measurement that gives the tool's number; empty if none does, or one that may cannot be read. */
    private Optional<Measurement> deciding(Field<BigDecimal> field) {
        return onAssembly != null && isGiven(onAssembly, field)
                ? millimetres(onAssembly, field).map(readable -> onAssembly)
                : largest(onItems, field);
    }

    private static Optional<Measurement> largest(List<Measurement> measurements, Field<BigDecimal> field) {
        List<Measurement> given =
                measurements.stream().filter(each -> isGiven(each, field)).toList();
        return given.stream().anyMatch(each -> millimetres(each, field).isEmpty())
                ? Optional.empty()
                : given.stream()
                        .max(Comparator.comparing(
                                each -> millimetres(each, field).orElseThrow()));
    }

    /** A pilot's size is not the tool's, although the step behind it has not been measured. */
    private Optional<Measurement> measured() {
        if (rival != null) {
            return Optional.empty();
        }
        if (onAssembly != null && isGiven(onAssembly, VALUE)) {
            return deciding(VALUE);
        }
        BigDecimal least = leastByDesign(onItems.stream());
        boolean onlyInside =
                onItems.stream().filter(each -> isGiven(each, VALUE)).allMatch(each -> isInside(each, least));
        return onlyInside ? Optional.empty() : deciding(VALUE);
    }

    Optional<BigDecimal> value() {
        return measured().flatMap(Measurement::getValue);
    }

    Optional<BigDecimal> nominal() {
        return deciding(NOMINAL).flatMap(Measurement::getNominal);
    }

    Optional<BigDecimal> deviation() {
        return measured()
                .flatMap(measured -> isGiven(measured, NOMINAL)
                        ? measured.getDeviation()
                        : nominal().map(measured.getValue().orElseThrow()::subtract));
    }

    /**
     * The measurements that have limits for the tool's size but no reading of their own, each with the size that was
     * read elsewhere.
     */
    List<Held> heldToLimitsElsewhere() {
        if (onItems.isEmpty() || all().noneMatch(each -> isGiven(each, VALUE))) {
            return List.of();
        }
        Optional<BigDecimal> value = value();
        BigDecimal least = leastByDesign(all());
        boolean unreadable = value.isEmpty() && deciding(VALUE).isEmpty();
        return all().filter(each -> !isGiven(each, VALUE) && Measurements.hasLimits(each))
                .filter(each -> each.equals(onAssembly) || !isInside(each, least))
                .filter(each -> unreadable || (value.isPresent() && !isOfAnotherEdge(each, least)))
                .map(each -> new Held(each, StatedUnits.isInDoubt(each) ? null : value.orElse(null)))
                .toList();
    }

    /** One item's reading says nothing of another's, and an inner edge's nothing of the assembly. */
    private boolean isOfAnotherEdge(Measurement limits, @Nullable BigDecimal least) {
        if (onAssembly != null && isGiven(onAssembly, VALUE)) {
            return false;
        }
        return !limits.equals(onAssembly)
                || (isInside(measured().orElseThrow(), least) && !isAtLeast(value(), Optional.ofNullable(least)));
    }

    /** Limits, and the size to hold to them; null if it is given but cannot be compared. */
    record Held(Measurement limits, @Nullable BigDecimal size) {}

    /**
     * The life cycle once its items agree with a new reading of the assembly. The edge that was outermost takes the
     * reading, and any other that lies beyond it is out of date and loses its value.
     *
     * @param before this size as it was before the reading
     */
    CuttingToolLifeCycle withItemsFollowing(Size before) {
        Optional<BigDecimal> reading = Optional.ofNullable(onAssembly).flatMap(each -> millimetres(each, VALUE));
        Optional<BigDecimal> old = before.value();
        Optional<BigDecimal> largestEdge = largest(onItems, VALUE).flatMap(Measurement::getValue);
        boolean onlyItem = onItems.size() == 1 && cycle.getCuttingItems().size() == 1;
        BigDecimal least = leastByDesign(all());
        return changeItems(onItem -> {
            if (!isGiven(onItem, VALUE) || isInside(onItem, least)) {
                return onItem;
            }
            Optional<BigDecimal> own = millimetres(onItem, VALUE);
            // With runout the assembly reads a little more than its outermost edge, but within that edge's limits.
            boolean outermost = onlyItem
                    || isAtLeast(own, old)
                    || (isAtLeast(own, largestEdge)
                            && withValue(onItem, old.orElse(null)).isWithinTolerance());
            if (outermost && own.isPresent()) {
                return withValue(onItem, reading.orElse(null));
            }
            return isAtLeast(reading, own) ? onItem : withValue(onItem, null);
        });
    }

    /**
     * The life cycle once its assembly agrees with a new reading of an item. An assembly that has no value gets none.
     *
     * @param replaced the item's measurement as it was, if it had one
     */
    CuttingToolLifeCycle withAssemblyFollowing(Measurement reading, @Nullable Measurement replaced) {
        if (onAssembly == null || !isGiven(onAssembly, VALUE)) {
            return cycle;
        }
        Optional<BigDecimal> old = millimetres(onAssembly, VALUE);
        Optional<BigDecimal> was = Optional.ofNullable(replaced).flatMap(each -> millimetres(each, VALUE));
        boolean hadOthers = onItems.size() > 1 || cycle.getCuttingItems().size() > 1;
        boolean inside = isInside(reading, leastByDesign(all()))
                || (hadOthers && was.isPresent() && old.isPresent() && !isAtLeast(was, old));
        if (inside && !isAtLeast(millimetres(reading, VALUE), old)) {
            return cycle;
        }
        BigDecimal outermost = old.isEmpty()
                ? null
                : largest(onItems, VALUE).flatMap(Measurement::getValue).orElse(null);
        List<Measurement> measurements = new ArrayList<>(cycle.getMeasurements());
        measurements.set(measurements.indexOf(onAssembly), withValue(onAssembly, outermost));
        measurements.removeIf(Size::saysNothing);
        return cycle.toBuilder().measurements(measurements).build();
    }

    private static boolean isAtLeast(Optional<BigDecimal> number, Optional<BigDecimal> other) {
        return number.isPresent() && other.isPresent() && number.get().compareTo(other.get()) >= 0;
    }

    /** How the old value was taken says nothing of the new one. */
    private static Measurement withValue(Measurement measurement, @Nullable BigDecimal value) {
        return measurement.toBuilder()
                .value(value)
                .alreadyConvertedFrom(null)
                .significantDigits(null)
                .build();
    }

    private static boolean saysNothing(Measurement measurement) {
        return Stream.of(VALUE, NOMINAL, LimitedValueFields.MINIMUM, LimitedValueFields.MAXIMUM)
                        .allMatch(field -> Composites.slots(measurement)[field.index()] == null)
                && measurement.getExtensions().isEmpty();
    }

    private CuttingToolLifeCycle changeItems(UnaryOperator<Measurement> change) {
        return cycle.toBuilder()
                .cuttingItems(cycle.getCuttingItems().stream()
                        .map(item -> item.toBuilder()
                                .measurements(item.getMeasurements().stream()
                                        .flatMap(each -> each.getType().equals(kind.onItems())
                                                ? Stream.of(change.apply(each)).filter(kept -> !saysNothing(kept))
                                                : Stream.of(each))
                                        .toList())
                                .build())
                        .toList())
                .build();
    }
}
