package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Where a cutting item sits on its tool. It is free text, usually of the form {@code FLUTE: 1-4, ROW: 2}. */
public final class Locus {
    private final String text;

    private Locus(String text) {
        this.text = text;
    }

    /** Returns the locus of this text, whatever its form. */
    public static Locus of(String text) {
        return new Locus(Text.strip(text));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Locus that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** Returns the text as written. */
    @Override
    public String toString() {
        return text;
    }
}
