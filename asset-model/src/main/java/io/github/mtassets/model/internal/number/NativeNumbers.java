package io.github.mtassets.model.internal.number;

import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.measurement.Units;

/** Converts all the numbers of a measurement, a speed or a feed at once. */
public final class NativeNumbers {
    private NativeNumbers() {}

    /** Gives the builder the numbers of {@code given}, taken to be in {@code nativeUnits}, in the standard's unit. */
    public static <B extends LimitedValue.Builder<B>> B convert(LimitedValue given, Units nativeUnits, B builder) {
        Units own = given.getValueUnits()
                .orElseThrow(() -> new IllegalArgumentException(
                        "Cannot convert from " + nativeUnits + ", because the measurement has no known unit"));
        if (!nativeUnits.isConvertibleTo(own)) {
            throw new IllegalArgumentException(nativeUnits + " cannot be converted to " + own);
        }
        given.getValue().ifPresent(number -> builder.value(nativeUnits.convert(number, own)));
        given.getNominal().ifPresent(number -> builder.nominal(nativeUnits.convert(number, own)));
        given.getMinimum().ifPresent(number -> builder.minimum(nativeUnits.convert(number, own)));
        given.getMaximum().ifPresent(number -> builder.maximum(nativeUnits.convert(number, own)));
        return builder;
    }
}
