package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The terms of one open vocabulary, and the dialects that have each. It does not change after class initialisation. */
public final class Vocabulary<T extends Word> {
    private static final Pattern EXTENSION_1_2 = Pattern.compile("x:[A-Z_0-9]+");
    private static final Pattern EXTENSION_1_6 = Pattern.compile("[a-ln-z]:[A-Z_0-9]+");
    private static final Pattern EXTENSION_1_7 = Pattern.compile("[a-ln-z][a-z]*:[A-Z_0-9]+");

    private final String label;
    private final Function<Word.Entry, T> factory;
    private final Map<String, T> terms = new LinkedHashMap<>();
    private final Map<String, T> folded = new HashMap<>();
    private final Map<String, Alias<T>> aliases = new LinkedHashMap<>();
    private long extensible;
    private long free;
    private long aliased;

    private record Alias<T>(T term, long dialects) {}

    /** The label says in words what a term is, such as "location type". */
    public Vocabulary(String label, Function<Word.Entry, T> factory) {
        this.label = label;
        this.factory = factory;
    }

    @SuppressWarnings("unchecked")
    public static <T extends Word> Vocabulary<T> of(T term) {
        return (Vocabulary<T>) term.entry.vocabulary();
    }

    /** These dialects take prefixed terms such as {@code x:WORN}. */
    public Vocabulary<T> extensibleIn(DialectSet dialects) {
        extensible = dialects.bits();
        return this;
    }

    /** These dialects take any text. */
    public Vocabulary<T> freeIn(DialectSet dialects) {
        free = dialects.bits();
        return this;
    }

    /** Adds a term that every dialect has. */
    public T add(String name) {
        return add(name, DialectSet.EVERY_DIALECT);
    }

    /** Adds a term that these dialects have. */
    public T add(String name, DialectSet... dialects) {
        return define(name, DialectSet.bitsOf(dialects), DialectSet.bitsOf(dialects));
    }

    /** Adds a unit that these dialects take as {@code nativeUnits}, and none as {@code units}. */
    public T addNativeUnit(String name, DialectSet... dialects) {
        return define(name, 0, DialectSet.bitsOf(dialects));
    }

    /** Adds a unit that every XSD takes as {@code nativeUnits}, and these dialects as {@code units} too. */
    public T addPromotedNativeUnit(String name, DialectSet dialects) {
        return define(name, dialects.bits(), DialectSet.EVERY_XSD.bits());
    }

    private T define(String name, long dialects, long nativeDialects) {
        T term = factory.apply(new Word.Entry(this, name, true, dialects, nativeDialects));
        terms.put(name, term);
        folded.put(fold(name), term);
        return term;
    }

    /** Adds a spelling that no dialect uses, so that reading it is a repair. */
    public T mistakenAs(T term, String spelling) {
        return alias(term, spelling, DialectSet.NO_DIALECT);
    }

    /** Adds the spelling that these dialects use. */
    public T alias(T term, String spelling, DialectSet dialects) {
        aliases.put(spelling, new Alias<>(term, dialects.bits()));
        aliased |= dialects.bits();
        folded.put(fold(spelling), term);
        return term;
    }

    public String label() {
        return label;
    }

    public List<T> values() {
        return List.copyOf(terms.values());
    }

    /** The known term of this name or alias, or else a new one, which is not remembered. */
    public T get(String name) {
        String stripped = Text.strip(name);
        if (stripped.isEmpty()) {
            throw new IllegalArgumentException("A " + label + " needs a name");
        }
        T term = terms.get(stripped);
        if (term != null) {
            return term;
        }
        Alias<T> alias = aliases.get(stripped);
        return alias != null ? alias.term() : factory.apply(new Word.Entry(this, stripped, false, 0, 0));
    }

    /** Like {@link #get}, but repairs case and separators. */
    public T read(String name, Reading reading) {
        T term = terms.get(name);
        if (term != null) {
            return term;
        }
        Alias<T> alias = aliases.get(name);
        if (alias != null && alias.dialects() != 0) {
            return alias.term();
        }
        term = folded.get(fold(name));
        if (term == null) {
            return get(name);
        }
        reading.repaired();
        return term;
    }

    /** The name under which the dialect knows the term. */
    public String spell(Word term, long dialect) {
        if ((aliased & dialect) != 0) {
            for (Map.Entry<String, Alias<T>> alias : aliases.entrySet()) {
                if ((alias.getValue().dialects() & dialect) != 0
                        && alias.getValue().term().equals(term)) {
                    return alias.getKey();
                }
            }
        }
        return term.entry.name();
    }

    /** The dialects that take the term. */
    public long dialects(Word term, boolean asNativeUnits) {
        Word.Entry entry = term.entry;
        if (entry.known()) {
            return free | (asNativeUnits ? entry.nativeDialects() : entry.dialects());
        }
        DialectSet versions = EXTENSION_1_2.matcher(entry.name()).matches()
                ? DialectSet.EVERY_DIALECT
                : EXTENSION_1_6.matcher(entry.name()).matches()
                        ? DialectSet.since("1.6")
                        : EXTENSION_1_7.matcher(entry.name()).matches()
                                ? DialectSet.since("1.7")
                                : DialectSet.NO_DIALECT;
        return free | (extensible & versions.bits());
    }

    private static String fold(String name) {
        return name.toUpperCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }
}
