package io.github.mtassets.model.configuration;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** Whether an asset needs the other end of a relationship. */
public final class Criticality extends Term {
    private static final Vocabulary<Criticality> TERMS = new Vocabulary<>("criticality", Criticality::new);

    /** The asset cannot do its job without it. */
    public static final Criticality CRITICAL = TERMS.add("CRITICAL");

    /** The asset can do its job without it. The reference agent spells it {@code NON_CRITICAL}. */
    public static final Criticality NONCRITICAL = TERMS.alias(TERMS.add("NONCRITICAL"), "NON_CRITICAL", AGENT);

    private Criticality(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static Criticality of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<Criticality> values() {
        return TERMS.values();
    }
}
