package io.github.mtassets.testing;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.assertj.core.data.Offset;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on a {@link CuttingTool}. Start with {@link AssetAssertions#assertThat(CuttingTool)}.
 *
 * <p>A measurement is looked for on the assembly, and if that has none of the type, on the cutting items.
 */
public final class CuttingToolAssert extends AbstractAssetAssert<CuttingToolAssert, CuttingTool> {
    CuttingToolAssert(@Nullable CuttingTool actual) {
        super(actual, CuttingToolAssert.class);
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
        BigDecimal middle = new BigDecimal(expected.toString());
        BigDecimal allowed = new BigDecimal(tolerance.value.toString());
        List<Measurement> found = measurements(type);
        if (found.stream()
                .flatMap(measurement -> measurement.getValue().stream())
                .map(value -> value.subtract(middle).abs().compareTo(allowed))
                .noneMatch(order -> tolerance.strict ? order < 0 : order <= 0)) {
            String nearness =
                    (tolerance.strict ? " less than " : " within ") + allowed + (tolerance.strict ? " from " : " of ");
            throw unmet("to have a " + type + nearness + middle, describe(found));
        }
        return this;
    }

    /**
     * Verifies that the tool has a measurement of this type, and that each such has a value and keeps its own
     * {@code minimum} and {@code maximum}. One with neither limit fails, since nothing could be verified.
     */
    public CuttingToolAssert hasMeasurementWithinTolerance(MeasurementType type) {
        List<Measurement> found = measurements(type);
        if (found.isEmpty() || !found.stream().allMatch(Measurement::isWithinTolerance)) {
            throw unmet("to have a " + type + " with a value within its limits", describe(found));
        }
        return this;
    }

    private List<Status> statuses() {
        isNotNull();
        return actual.getStatuses();
    }

    private List<Measurement> measurements(MeasurementType type) {
        isNotNull();
        Predicate<Measurement> ofType = measurement -> measurement.getType().equals(type);
        List<Measurement> ofAssembly =
                actual.getMeasurements().stream().filter(ofType).toList();
        return ofAssembly.isEmpty()
                ? actual.getCuttingItems().stream()
                        .flatMap(item -> item.getMeasurements().stream())
                        .filter(ofType)
                        .toList()
                : ofAssembly;
    }

    private static String describe(List<Measurement> found) {
        return found.isEmpty() ? "it has no such measurement" : "it has:" + listed(found);
    }
}
