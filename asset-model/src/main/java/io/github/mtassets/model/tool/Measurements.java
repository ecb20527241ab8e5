package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.fields.MeasurementTables.MeasurementFields;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Look-ups and changes in a list of measurements, which life cycles and cutting items share. */
final class Measurements {
    private Measurements() {}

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

    record Recorded(List<Measurement> all, boolean outOfTolerance) {}

    /** Puts a new reading in the place of the old one, which leaves it its code, its nominal and its limits. */
    static Recorded record(List<Measurement> measurements, Measurement reading) {
        List<Measurement> all = new ArrayList<>(measurements);
        int position = new Counterparts(measurements).find(reading);
        Measurement merged = reading;
        if (position < 0) {
            all.add(merged);
        } else {
            merged = withNominals(reading, measurements.get(position));
            all.set(position, merged);
        }
        boolean givesLimits =
                reading.getMinimum().isPresent() || reading.getMaximum().isPresent();
        Optional<BigDecimal> minimum = merged.getMinimum();
        Optional<BigDecimal> maximum = merged.getMaximum();
        if (givesLimits && minimum.isPresent() && maximum.isPresent()) {
            Arguments.require(
                    minimum.get().compareTo(maximum.get()) <= 0,
                    reading.getType() + " would have a minimum of " + minimum.get() + ", above its maximum of "
                            + maximum.get());
        }
        return new Recorded(all, merged.isOutOfTolerance());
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
        return Inheritance.fill(
                measurement,
                source,
                MeasurementFields.CODE,
                MeasurementFields.UNITS,
                LimitedValueFields.NOMINAL,
                LimitedValueFields.MINIMUM,
                LimitedValueFields.MAXIMUM);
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
