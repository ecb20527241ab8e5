package io.github.mtassets.model.file;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** The kind of content that a file has. */
public final class ApplicationType extends Term {
    private static final Vocabulary<ApplicationType> TERMS = new Vocabulary<>("application type", ApplicationType::new)
            .extensibleIn(EVERY_XSD)
            .freeIn(AGENT);

    /** Data of any kind. */
    public static final ApplicationType DATA = TERMS.add("DATA");

    /** A drawing or a model. */
    public static final ApplicationType DESIGN = TERMS.add("DESIGN");

    /** A manual or a record. */
    public static final ApplicationType DOCUMENTATION = TERMS.add("DOCUMENTATION");

    /** Steps for a person to follow. */
    public static final ApplicationType INSTRUCTIONS = TERMS.add("INSTRUCTIONS");

    /** A record of events. */
    public static final ApplicationType LOG = TERMS.add("LOG");

    /** A program that a machine runs. */
    public static final ApplicationType PRODUCTION_PROGRAM = TERMS.add("PRODUCTION_PROGRAM");

    private ApplicationType(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static ApplicationType of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<ApplicationType> values() {
        return TERMS.values();
    }
}
