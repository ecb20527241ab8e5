package io.github.mtassets.model.tool;

import io.github.mtassets.model.measurement.Measurement;
import java.util.List;
import java.util.Optional;

/** Look-ups in a list of measurements, which life cycles and cutting items share. */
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
}
