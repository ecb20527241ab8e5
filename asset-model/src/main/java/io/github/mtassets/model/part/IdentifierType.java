package io.github.mtassets.model.part;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** What a part's identifier names. */
public final class IdentifierType extends Term {
    private static final Vocabulary<IdentifierType> TERMS = new Vocabulary<>("identifier type", IdentifierType::new);

    /** One piece, as a serial number does. */
    public static final IdentifierType UNIQUE_IDENTIFIER = TERMS.add("UNIQUE_IDENTIFIER");

    /** Several pieces, as a lot or heat number does. */
    public static final IdentifierType GROUP_IDENTIFIER = TERMS.add("GROUP_IDENTIFIER");

    private IdentifierType(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static IdentifierType of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<IdentifierType> values() {
        return TERMS.values();
    }
}
