package io.github.mtassets.model.tool;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** How a tool's definition is written. */
public final class DefinitionFormat extends Term {
    private static final Vocabulary<DefinitionFormat> TERMS =
            new Vocabulary<>("definition format", DefinitionFormat::new);

    /** As XML elements. */
    public static final DefinitionFormat XML = TERMS.add("XML");

    /** As a STEP file (ISO 10303-21). */
    public static final DefinitionFormat EXPRESS = TERMS.add("EXPRESS");

    /** As plain text. */
    public static final DefinitionFormat TEXT = TERMS.add("TEXT");

    /** In some other way. */
    public static final DefinitionFormat UNDEFINED = TERMS.add("UNDEFINED");

    private DefinitionFormat(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static DefinitionFormat of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<DefinitionFormat> values() {
        return TERMS.values();
    }
}
