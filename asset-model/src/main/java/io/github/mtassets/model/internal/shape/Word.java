package io.github.mtassets.model.internal.shape;

/**
 * The storage behind every vocabulary term.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc takes @hidden on types and methods.
public abstract class Word {
    final Entry entry;

    /**
     * What a vocabulary knows of a name. Native dialects differ from the others only for units.
     *
     * @hidden
     */
    public record Entry(Vocabulary<?> vocabulary, String name, boolean known, long dialects, long nativeDialects) {}

    protected Word(Entry entry) {
        this.entry = entry;
    }

    protected final Entry entry() {
        return entry;
    }
}
