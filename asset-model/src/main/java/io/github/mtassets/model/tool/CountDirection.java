package io.github.mtassets.model.tool;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** Which way a life counter moves with use. */
public final class CountDirection extends Term {
    private static final Vocabulary<CountDirection> TERMS = new Vocabulary<>("count direction", CountDirection::new);

    /** It rises towards its limit. */
    public static final CountDirection UP = TERMS.add("UP");

    /** It falls towards its limit. */
    public static final CountDirection DOWN = TERMS.add("DOWN");

    private CountDirection(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static CountDirection of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<CountDirection> values() {
        return TERMS.values();
    }
}
