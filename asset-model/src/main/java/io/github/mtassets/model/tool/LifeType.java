package io.github.mtassets.model.tool;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** What a life counts. */
public final class LifeType extends Term {
    private static final Vocabulary<LifeType> TERMS = new Vocabulary<>("life type", LifeType::new);

    /** Minutes of cutting. */
    public static final LifeType MINUTES = TERMS.add("MINUTES");

    /** Parts made. */
    public static final LifeType PART_COUNT = TERMS.add("PART_COUNT");

    /** Millimetres worn away from the nominal size. */
    public static final LifeType WEAR = TERMS.add("WEAR");

    private LifeType(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static LifeType of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<LifeType> values() {
        return TERMS.values();
    }
}
