package io.github.mtassets.model.material;

import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** The shape or state in which raw material comes. */
public final class Form extends Term {
    private static final Vocabulary<Form> TERMS = new Vocabulary<>("form", Form::new).extensibleIn(EVERY_XSD);

    /** Long stock of one cross-section. */
    public static final Form BAR = TERMS.add("BAR");

    /** Flat, thin stock. */
    public static final Form SHEET = TERMS.add("SHEET");

    /** A solid billet. */
    public static final Form BLOCK = TERMS.add("BLOCK");

    /** A piece cast near its final shape. */
    public static final Form CASTING = TERMS.add("CASTING");

    /** Loose grains. */
    public static final Form POWDER = TERMS.add("POWDER");

    /** A fluid, such as a resin. */
    public static final Form LIQUID = TERMS.add("LIQUID");

    /** A paste. */
    public static final Form GEL = TERMS.add("GEL");

    /** A thread or wire on a spool. */
    public static final Form FILAMENT = TERMS.add("FILAMENT");

    /** A gas. */
    public static final Form GAS = TERMS.add("GAS");

    private Form(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static Form of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<Form> values() {
        return TERMS.values();
    }
}
