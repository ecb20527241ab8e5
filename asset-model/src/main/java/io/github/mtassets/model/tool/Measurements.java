package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.fields.MeasurementTables.MeasurementFields;
import io.github.mtassets.model.internal.number.Placeholders;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Look-ups and changes in a list of measurements, which life cycles and cutting items share. */
final class Measurements {
    private Measurements() {}

    static Optional<Measurement> byType(List<Measurement> measurements, MeasurementType type) {
        for (Measurement measurement : measurements) {
            if (measurement.getType().equals(type)) {
                return Optional.of(measurement);
            }
        }
        return Optional.empty();
    }

    /** A numbered code such as DC2 names one item's measurement, so it never falls back on the type. */
    static Optional<Measurement> byCode(List<Measurement> measurements, String code) {
        return measurements.stream()
                .filter(measurement ->
                        measurement.getCode().filter(code::equals).isPresent())
                .findFirst()
                .or(() -> measurements.stream()
                        .filter(measurement -> measurement
                                .getType()
                                .getCode()
                                .filter(code::equals)
                                .isPresent())
                        .findFirst());
    }

    /** Whether it has a limit, or text in the place of one. */
    static boolean hasLimits(Measurement measurement) {
        return Placeholders.isGiven(measurement, LimitedValueFields.MINIMUM)
                || Placeholders.isGiven(measurement, LimitedValueFields.MAXIMUM);
    }

    /** Of measurements of one type, one that gives another value than an earlier one for the same thing; null if none does. */
    static @Nullable Measurement rival(List<Measurement> ofOneType) {
        List<Measurement> read = ofOneType.stream()
                .filter(each -> Placeholders.isGiven(each, LimitedValueFields.VALUE))
                .toList();
        // One without a code may be any of them.
        boolean allCoded = read.stream().allMatch(each -> each.getCode().isPresent());
        Map<Optional<String>, Measurement> first = new HashMap<>();
        for (Measurement each : read) {
            Measurement earlier = first.putIfAbsent(allCoded ? each.getCode() : Optional.empty(), each);
            if (earlier != null && !haveOneValue(earlier, each)) {
                return each;
            }
        }
        return null;
    }

    private static boolean haveOneValue(Measurement one, Measurement other) {
        return one.getValue().isPresent()
                && other.getValue().isPresent()
                && one.getValue().get().compareTo(other.getValue().get()) == 0
                && Inheritance.haveOneUnit(one, other);
    }

    /** A list with a new reading at a position, and the measurement that was there before. */
    record Recorded(
            List<Measurement> all, int position, @Nullable Measurement replaced) {
        Measurement reading() {
            return all.get(position);
        }

        /** The list with the reading before any other of its type, where getters find it. */
        List<Measurement> firstOfItsType() {
            List<Measurement> ordered = new ArrayList<>(all);
            int first = all.stream()
                    .map(Measurement::getType)
                    .toList()
                    .indexOf(reading().getType());
            ordered.add(first, ordered.remove(position));
            return ordered;
        }
    }

    /**
     * Puts a new reading in the place of the old one, which leaves it its code, and also its nominal and its limits unless
     * they are in another unit.
     */
    static Recorded record(List<Measurement> measurements, Measurement reading) {
        List<Measurement> all = new ArrayList<>(measurements);
        int position = new Counterparts(measurements).find(reading);
        Measurement replaced = position < 0 ? null : measurements.get(position);
        Measurement merged = replaced == null ? reading : withNominals(reading, replaced);
        if (replaced == null) {
            all.add(merged);
        } else {
            all.set(position, merged);
        }
        // An older value of the same thing would leave it open which is true.
        all.replaceAll(each ->
                each.getType().equals(merged.getType()) && rival(List.of(merged, each)) != null && !each.equals(merged)
                        ? each.toBuilder().value(null).build()
                        : each);
        boolean givesLimits =
                reading.getMinimum().isPresent() || reading.getMaximum().isPresent();
        BigDecimal minimum = Placeholders.fact(merged, LimitedValueFields.MINIMUM);
        BigDecimal maximum = Placeholders.fact(merged, LimitedValueFields.MAXIMUM);
        if (givesLimits && minimum != null && maximum != null) {
            ToolArguments.require(
                    minimum.compareTo(maximum) <= 0,
                    reading.getType() + " would have a minimum of " + minimum + ", above its maximum of " + maximum);
        }
        return new Recorded(all, replaced == null ? all.size() - 1 : position, replaced);
    }

    /** Puts a measurement in the place of that of the same thing, which fills its gaps; false if there is none. */
    static boolean replace(List<Measurement> measurements, Measurement newer) {
        int position = new Counterparts(measurements).find(newer);
        if (position >= 0) {
            Measurement old = measurements.get(position);
            Measurement merged = withNominals(newer, old);
            boolean keepsValue = newer.getValue().isEmpty() && Inheritance.haveOneUnit(merged, old);
            measurements.set(position, keepsValue ? Inheritance.fill(merged, old, LimitedValueFields.VALUE) : merged);
        }
        return position >= 0;
    }

    /** A tool's measurements with an archetype's nominals and limits, and then those that only the archetype has. */
    static List<Measurement> inherit(List<Measurement> own, List<Measurement> nominal) {
        Counterparts counterparts = new Counterparts(nominal);
        BitSet inherited = new BitSet();
        List<Measurement> all = new ArrayList<>();
        for (Measurement measurement : own) {
            int position = counterparts.find(measurement);
            if (position < 0) {
                all.add(measurement);
            } else {
                inherited.set(position);
                all.add(Inheritance.withoutCrossedLimit(measurement, withNominals(measurement, nominal.get(position))));
            }
        }
        for (int i = inherited.nextClearBit(0); i < nominal.size(); i = inherited.nextClearBit(i + 1)) {
            all.add(nominal.get(i).toBuilder().value(null).build());
        }
        return all;
    }

    private static Measurement withNominals(Measurement measurement, Measurement source) {
        // A vendor's measurement has no fixed unit, so one that names none is in its counterpart's.
        boolean takesUnits = !source.getType().isKnown() && StatedUnits.other(measurement) == null;
        if (!takesUnits && !Inheritance.haveOneUnit(measurement, source)) {
            return Inheritance.fill(
                    measurement,
                    source,
                    Inheritance.merge(measurement.getExtensions(), StatedUnits.without(source.getExtensions())),
                    MeasurementFields.CODE);
        }
        return Inheritance.fillNumbers(measurement, source, MeasurementFields.CODE, MeasurementFields.UNITS);
    }

    /** Finds the measurement of the same thing: of one type, and not of another code, as DC1 and DC2 are. */
    private static final class Counterparts {
        private record Key(MeasurementType type, Optional<String> code) {}

        private final Map<Key, Integer> byCode = new HashMap<>();
        private final Map<MeasurementType, Integer> byType = new HashMap<>();

        Counterparts(List<Measurement> measurements) {
            for (int i = 0; i < measurements.size(); i++) {
                Measurement measurement = measurements.get(i);
                byCode.putIfAbsent(new Key(measurement.getType(), measurement.getCode()), i);
                byType.putIfAbsent(measurement.getType(), i);
            }
        }

        /** The position, or -1. */
        int find(Measurement wanted) {
            MeasurementType type = wanted.getType();
            int otherwise = wanted.getCode().isPresent()
                    ? byCode.getOrDefault(new Key(type, Optional.empty()), -1)
                    : byType.getOrDefault(type, -1);
            return byCode.getOrDefault(new Key(type, wanted.getCode()), otherwise);
        }
    }
}
