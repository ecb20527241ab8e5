package io.github.mtassets.model.file;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** The area of work that a file is for. */
public final class ApplicationCategory extends Term {
    private static final Vocabulary<ApplicationCategory> TERMS = new Vocabulary<>(
                    "application category", ApplicationCategory::new)
            .extensibleIn(EVERY_XSD)
            .freeIn(AGENT);

    /** Putting products together. */
    public static final ApplicationCategory ASSEMBLY = TERMS.add("ASSEMBLY");

    /** The device itself. */
    public static final ApplicationCategory DEVICE = TERMS.add("DEVICE");

    /** Moving material. */
    public static final ApplicationCategory HANDLING = TERMS.add("HANDLING");

    /** Checking quality. */
    public static final ApplicationCategory INSPECTION = TERMS.add("INSPECTION");

    /** Keeping equipment in order. */
    public static final ApplicationCategory MAINTENANCE = TERMS.add("MAINTENANCE");

    /** A part. */
    public static final ApplicationCategory PART = TERMS.add("PART");

    /** A manufacturing process. */
    public static final ApplicationCategory PROCESS = TERMS.add("PROCESS");

    /** Preparing a job. */
    public static final ApplicationCategory SETUP = TERMS.add("SETUP");

    private ApplicationCategory(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static ApplicationCategory of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<ApplicationCategory> values() {
        return TERMS.values();
    }
}
