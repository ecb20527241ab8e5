package io.github.mtassets.testing;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.assertj.core.data.Offset;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on a {@link CuttingTool}. Start with {@link AssetAssertions#assertThat(CuttingTool)}.
 *
 * <p>A measurement is looked for on the assembly, and if that has no value of the type other than 0, on the cutting items. One
 * that bears another unit than its type's meets no assertion on its value.
 */
public final class CuttingToolAssert extends AbstractAssetAssert<CuttingToolAssert, CuttingTool> {
    private static final Map<LifeType, String> LIFE_UNITS =
            Map.of(LifeType.MINUTES, "minutes", LifeType.PART_COUNT, "parts", LifeType.WEAR, "millimetres of wear");

    private final @Nullable AssetDocument document;

    CuttingToolAssert(@Nullable CuttingTool actual) {
        this(actual, null);
    }

    CuttingToolAssert(@Nullable CuttingTool actual, @Nullable AssetDocument document) {
        super(actual, CuttingToolAssert.class);
        this.document = document;
    }

    private ShopTool judged() {
        isNotNull();
        return Shop.of(document == null ? List.of(actual) : document.getAssets())
                .getTool(actual);
    }

    /** Verifies that the tool {@linkplain CuttingTool#getReadiness is ready}. A failure gives the reasons. */
    public CuttingToolAssert isReady() {
        return hasReadiness(Readiness.State.READY);
    }

    /** Verifies that the tool {@linkplain CuttingTool#getReadiness is unusable}; one that is merely not known fails. */
    public CuttingToolAssert isUnusable() {
        return hasReadiness(Readiness.State.UNUSABLE);
    }

    /** Verifies that the tool's {@linkplain CuttingTool#getReadiness readiness} is in this state. */
    public CuttingToolAssert hasReadiness(Readiness.State state) {
        Readiness readiness = judged().getReadiness();
        if (readiness.getState() != state) {
            throw unmet("to be " + state, "it is " + readiness);
        }
        return this;
    }

    /** Verifies that programs call the tool by this T number, however many zeros it starts with. */
    public CuttingToolAssert hasProgramToolNumber(int number) {
        Optional<String> given = judged().getNumber();
        if (!given.equals(Optional.of(Integer.toString(number)))) {
            throw unmet("to have the T number " + number, "it has " + given.orElse("none"));
        }
        return this;
    }

    /**
     * Verifies that exactly so many minutes, parts or millimetres of wear {@linkplain CuttingTool#getRemainingLife are
     * left}. A tool with no limit fails, as does one whose life is not known.
     */
    public CuttingToolAssert hasRemainingLife(LifeType type, Number expected) {
        return hasRemainingLife(type, expected, "", order -> order == 0);
    }

    /** Like {@link #hasRemainingLife}, for this much or more. */
    public CuttingToolAssert hasRemainingLifeOfAtLeast(LifeType type, Number least) {
        return hasRemainingLife(type, least, "at least ", order -> order >= 0);
    }

    private CuttingToolAssert hasRemainingLife(LifeType type, Number amount, String manner, IntPredicate accepts) {
        Optional<BigDecimal> left = judged().getTool().getRemainingLife(type);
        if (left.filter(number -> accepts.test(number.compareTo(decimal(amount))))
                .isEmpty()) {
            String unit = " " + LIFE_UNITS.getOrDefault(type, type.getName());
            throw unmet(
                    "to have " + manner + decimal(amount) + unit + " left",
                    left.map(number -> "it has " + number + unit)
                            .orElse("it has no such limit, or one that is not known"));
        }
        return this;
    }

    /** Verifies that a life of the tool or of an item {@linkplain CuttingTool#isLifeSpent is spent}. */
    public CuttingToolAssert hasSpentLife() {
        if (!judged().getTool().isLifeSpent()) {
            throw unmet("to have a life that is spent", "none is known to be");
        }
        return this;
    }

    /** Verifies that the tool has all of these statuses, and perhaps others. */
    public CuttingToolAssert hasStatus(Status status, Status... more) {
        List<Status> expected = CutterStatus.of(status, more).getStatuses();
        if (!statuses().containsAll(expected)) {
            throw unmet("to have the status " + expected, "it has " + statuses());
        }
        return this;
    }

    /** Verifies that the tool has none of these statuses. */
    public CuttingToolAssert doesNotHaveStatus(Status status, Status... more) {
        List<Status> unwanted = CutterStatus.of(status, more).getStatuses();
        if (!Collections.disjoint(statuses(), unwanted)) {
            throw unmet("not to have the status " + unwanted, "it has " + statuses());
        }
        return this;
    }

    /** Verifies that the tool's location is the pot of this number. */
    public CuttingToolAssert isInPot(int number) {
        isNotNull();
        Optional<Location> location = actual.getLocation();
        if (!location.flatMap(Location::getType).equals(Optional.of(LocationType.POT))
                || !location.flatMap(Location::getNumber).equals(Optional.of(number))) {
            throw unmet(
                    "to be in pot " + number,
                    location.map(place -> "it has " + place).orElse("it has no location"));
        }
        return this;
    }

    /**
     * Verifies that a measurement of this type has a value near the expected one. Both numbers are in the type's fixed
     * unit, and count as the decimals that they print as: 100.05 is exactly 0.05 from 100.
     *
     * @param tolerance as AssertJ's {@code within} or {@code byLessThan} gives it
     */
    public CuttingToolAssert hasMeasurementCloseTo(MeasurementType type, Number expected, Offset<?> tolerance) {
        return hasValueCloseTo(type, expected, type.getUnits().orElse(null), tolerance);
    }

    /**
     * Like {@link #hasMeasurementCloseTo(MeasurementType, Number, Offset)}, with both numbers in this unit.
     *
     * @throws IllegalArgumentException if the unit does not measure this type
     */
    public CuttingToolAssert hasMeasurementCloseTo(
            MeasurementType type, Number expected, Units units, Offset<?> tolerance) {
        if (!type.getUnits().orElse(units).isConvertibleTo(units)) {
            throw new IllegalArgumentException(type + " cannot be measured in " + units);
        }
        return hasValueCloseTo(type, expected, units, tolerance);
    }

    private CuttingToolAssert hasValueCloseTo(
            MeasurementType type, Number expected, @Nullable Units units, Offset<?> tolerance) {
        BigDecimal middle = decimal(expected);
        BigDecimal allowed = decimal(tolerance.value);
        List<Measurement> found = measurements(type);
        List<BigDecimal> values = found.stream()
                .flatMap(measurement -> valueIn(units, measurement).stream())
                .toList();
        if (values.stream()
                .map(value -> value.subtract(middle).abs().compareTo(allowed))
                .noneMatch(order -> tolerance.strict ? order < 0 : order <= 0)) {
            String unit = units == null ? "" : " " + units;
            String nearness =
                    (tolerance.strict ? " less than " : " within ") + allowed + (tolerance.strict ? " from " : " of ");
            String read = values.stream().map(value -> value + unit).collect(Collectors.joining(", "));
            throw unmet(
                    "to have a " + type + nearness + middle + unit,
                    (read.isEmpty() ? "" : "it reads " + read + "; ") + describe(found));
        }
        return this;
    }

    private static Optional<BigDecimal> valueIn(@Nullable Units units, Measurement measurement) {
        return units == null
                ? measurement.getValue()
                : measurement
                        .getValueUnits()
                        .filter(units::isConvertibleTo)
                        .flatMap(own -> measurement.getValue(units));
    }

    private static BigDecimal decimal(Number number) {
        return new BigDecimal(number.toString());
    }

    /**
     * Verifies that the tool has a measurement of this type, and that each such has a value and keeps its own
     * {@code minimum} and {@code maximum}. One with neither limit fails, since nothing could be verified.
     */
    public CuttingToolAssert hasMeasurementWithinTolerance(MeasurementType type) {
        List<Measurement> found = measurements(type);
        if (found.isEmpty()
                || !found.stream()
                        .allMatch(each -> each.isWithinTolerance()
                                && (each.getValueUnits().isPresent() || !type.isKnown()))) {
            throw unmet("to have a " + type + " with a value within its limits", describe(found));
        }
        return this;
    }

    private List<Status> statuses() {
        isNotNull();
        return actual.getStatuses();
    }

    private List<Measurement> measurements(MeasurementType type) {
        CuttingTool tool = judged().getTool();
        Predicate<Measurement> ofType = measurement -> measurement.getType().equals(type);
        List<Measurement> ofAssembly =
                tool.getMeasurements().stream().filter(ofType).toList();
        List<Measurement> ofItems = tool.getCuttingItems().stream()
                .flatMap(item -> item.getMeasurements().stream())
                .filter(ofType)
                .toList();
        boolean measured = ofAssembly.stream()
                .anyMatch(each ->
                        each.getValue().filter(value -> value.signum() != 0).isPresent()
                                || each.getMalformedValues().containsKey("value"));
        return measured || ofItems.isEmpty() ? ofAssembly : ofItems;
    }

    private static String describe(List<Measurement> found) {
        return found.isEmpty() ? "it has no such measurement" : "it has:" + listed(found);
    }
}
