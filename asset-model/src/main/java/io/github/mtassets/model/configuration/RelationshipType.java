package io.github.mtassets.model.configuration;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** What the other end of a relationship is to the asset. */
public final class RelationshipType extends Term {
    private static final Vocabulary<RelationshipType> TERMS =
            new Vocabulary<>("relationship type", RelationshipType::new);

    /** The other thing is above the asset. */
    public static final RelationshipType PARENT = TERMS.add("PARENT");

    /** The other thing is below the asset. */
    public static final RelationshipType CHILD = TERMS.add("CHILD");

    /** The two are on one level. */
    public static final RelationshipType PEER = TERMS.add("PEER");

    private RelationshipType(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static RelationshipType of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<RelationshipType> values() {
        return TERMS.values();
    }
}
