package io.github.mtassets.testing.jqwik;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A value together with the decisions that made it, through which jqwik shrinks it. */
final class Chosen<T> implements Shrinkable<T> {
    private final Function<Choices, T> recipe;
    private final Choices choices;
    private final T value;

    private Chosen(Function<Choices, T> recipe, Choices choices) {
        this.recipe = recipe;
        this.choices = choices;
        this.value = recipe.apply(choices);
    }

    static <T> Arbitrary<T> arbitrary(Function<Choices, T> recipe) {
        return Arbitraries.fromGenerator(random -> new Chosen<>(recipe, Choices.drawn(random)));
    }

    @Override
    public T value() {
        return value;
    }

    /** First drops optional parts, the largest first, and then simplifies single decisions. */
    @Override
    public Stream<Shrinkable<T>> shrink() {
        List<Integer> made = choices.made();
        Stream<Choices.Span> parts =
                choices.optionalParts().stream().sorted(Comparator.comparingInt(span -> span.start() - span.end()));
        Stream<Choices.Span> singles =
                IntStream.range(0, made.size()).filter(i -> made.get(i) != 0).mapToObj(i -> new Choices.Span(i, i + 1));
        return Stream.concat(parts, singles)
                .map(this::zeroing)
                .filter(simpler -> simpler.distance().compareTo(distance()) < 0);
    }

    private Shrinkable<T> zeroing(Choices.Span span) {
        List<Integer> script = new ArrayList<>(choices.made());
        script.subList(span.start() + 1, span.end()).clear();
        script.set(span.start(), 0);
        return new Chosen<>(recipe, Choices.replayed(script));
    }

    @Override
    public ShrinkingDistance distance() {
        return ShrinkingDistance.of(
                choices.made().stream().filter(decision -> decision != 0).count());
    }
}
