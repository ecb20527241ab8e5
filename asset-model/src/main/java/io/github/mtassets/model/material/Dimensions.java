package io.github.mtassets.model.material;

import io.github.mtassets.model.internal.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The extent of a piece of material along three axes, in millimetres. Equal by value. */
public final class Dimensions {
    private final List<BigDecimal> values;

    private Dimensions(List<BigDecimal> values) {
        this.values = values;
    }

    /** Returns the dimensions of these three lengths. */
    public static Dimensions of(BigDecimal x, BigDecimal y, BigDecimal z) {
        return new Dimensions(List.of(x, y, z));
    }

    /** Returns the dimensions of these three lengths, in whole millimetres. */
    public static Dimensions of(long x, long y, long z) {
        return of(BigDecimal.valueOf(x), BigDecimal.valueOf(y), BigDecimal.valueOf(z));
    }

    /** Returns dimensions of which only the first is known, as the reference agent passes them on. */
    public static Dimensions of(BigDecimal x) {
        return new Dimensions(List.of(x));
    }

    /** Returns the first length, in millimetres. */
    public BigDecimal getX() {
        return values.get(0);
    }

    /** Returns the second length, in millimetres; empty if only the first was given. */
    public Optional<BigDecimal> getY() {
        return values.stream().skip(1).findFirst();
    }

    /** Returns the third length, in millimetres; empty if only the first was given. */
    public Optional<BigDecimal> getZ() {
        return values.stream().skip(2).findFirst();
    }

    /** Returns the three lengths, or the only one. */
    public List<BigDecimal> getValues() {
        return values;
    }

    Dimensions with(int axis, BigDecimal size) {
        List<BigDecimal> changed = new ArrayList<>(values);
        changed.set(axis, size);
        return new Dimensions(List.copyOf(changed));
    }

    private List<BigDecimal> byValue() {
        return values.stream().map(BigDecimal::stripTrailingZeros).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimensions that && byValue().equals(that.byValue());
    }

    @Override
    public int hashCode() {
        return byValue().hashCode();
    }

    /** Returns the numbers with spaces between them, as documents write them. */
    @Override
    public String toString() {
        return values.stream().map(Decimals::print).collect(Collectors.joining(" "));
    }
}
