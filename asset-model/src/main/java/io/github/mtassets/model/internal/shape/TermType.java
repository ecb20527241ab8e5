package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.internal.text.Reading;

/** A field that holds a term of a vocabulary. */
public final class TermType<T extends Word> extends ValueType<T> {
    private final Vocabulary<T> vocabulary;
    private final boolean nativeUnits;

    TermType(Vocabulary<T> vocabulary, boolean nativeUnits) {
        super(Kind.TERM);
        this.vocabulary = vocabulary;
        this.nativeUnits = nativeUnits;
    }

    public Vocabulary<T> vocabulary() {
        return vocabulary;
    }

    /** Whether some version has the term. */
    public static boolean isKnown(Word term) {
        return term.entry.known();
    }

    /** The dialects that take the term in this field. */
    public long dialects(Word term) {
        return vocabulary.dialects(term, nativeUnits);
    }

    @Override
    Object parseStripped(String text, Reading reading) {
        return vocabulary.read(text, reading);
    }

    @Override
    public String print(Object slot, long dialect) {
        return vocabulary.spell((Word) slot, dialect);
    }
}
