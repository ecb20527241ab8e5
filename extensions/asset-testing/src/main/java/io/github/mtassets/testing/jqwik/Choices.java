package io.github.mtassets.testing.jqwik;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The decisions from which one value is made, drawn at random or replayed. Zero is always the simplest decision, so a
 * value shrinks by replaying its decisions with some of them zeroed, and stays within what its recipe can make.
 */
final class Choices {
    private static final double[] DENSITIES = {0.15, 0.5, 0.5, 0.85};
    private static final double USUALLY = 0.93;
    private static final double RARELY = 0.12;

    private final @Nullable Random random;
    private final double density;
    private final List<Integer> script;
    private final List<Integer> made = new ArrayList<>();
    private final List<Span> optionalParts = new ArrayList<>();
    private int serial;

    /** The decisions that made one optional part, starting with the one to have it. */
    record Span(int start, int end) {}

    private Choices(@Nullable Random random, List<Integer> script) {
        this.random = random;
        this.script = script;
        this.density = random == null ? 0 : DENSITIES[random.nextInt(DENSITIES.length)];
    }

    static Choices drawn(Random random) {
        return new Choices(random, List.of());
    }

    static Choices replayed(List<Integer> script) {
        return new Choices(null, script);
    }

    List<Integer> made() {
        return made;
    }

    List<Span> optionalParts() {
        return optionalParts;
    }

    /** A number that no earlier call gave, for ids. */
    int serial() {
        return ++serial;
    }

    int below(int bound) {
        return note(random == null ? scripted() % bound : random.nextInt(bound));
    }

    int between(int least, int most) {
        return least + below(most - least + 1);
    }

    boolean flag() {
        return below(2) == 1;
    }

    <T> T pick(List<T> options) {
        return options.get(below(options.size()));
    }

    String pick(String... options) {
        return options[below(options.length)];
    }

    /** Some values have few optional parts and some nearly all. */
    <T> @Nullable T maybe(Supplier<T> part) {
        return optional(density, part);
    }

    /** For what some version requires although the standard does not. */
    <T> @Nullable T usually(Supplier<T> part) {
        return optional(USUALLY, part);
    }

    <T> @Nullable T rarely(Supplier<T> part) {
        return optional(RARELY, part);
    }

    <T> T rarely(Supplier<T> part, Supplier<T> otherwise) {
        T rare = rarely(part);
        return rare == null ? otherwise.get() : rare;
    }

    <T> List<T> upTo(int most, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int i = 0; i < most; i++) {
            T next = maybe(item);
            if (next != null) {
                items.add(next);
            }
        }
        return items;
    }

    <T> List<T> oneTo(int most, Supplier<T> item) {
        List<T> items = new ArrayList<>(List.of(item.get()));
        items.addAll(upTo(most - 1, item));
        return items;
    }

    /** One item each for some of the keys, in any order. */
    <K, T> List<T> forSome(int most, List<K> keys, Function<K, T> item) {
        List<K> left = new ArrayList<>(keys);
        return upTo(Math.min(most, keys.size()), () -> item.apply(left.remove(below(left.size()))));
    }

    private <T> @Nullable T optional(double chance, Supplier<T> part) {
        int start = made.size();
        boolean present = random == null ? scripted() != 0 : random.nextDouble() < chance;
        if (note(present ? 1 : 0) == 0) {
            return null;
        }
        T value = part.get();
        optionalParts.add(new Span(start, made.size()));
        return value;
    }

    private int scripted() {
        return made.size() < script.size() ? script.get(made.size()) : 0;
    }

    private int note(int decision) {
        made.add(decision);
        return decision;
    }
}
