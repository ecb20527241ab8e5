package io.github.mtassets.model.tool;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.github.mtassets.model.internal.text.Text;
import jakarta.json.bind.annotation.JsonbTransient;
import java.beans.Transient;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a cutting item sits on its tool. It is free text, usually of the form {@code FLUTE: 1-4, ROW: 2}: designations
 * with commas between them, and semicolons between several such places. Text of any other form gives no numbers.
 */
public final class Locus {
    private final String text;

    private Locus(String text) {
        this.text = text;
    }

    /** Returns the locus of this text, whatever its form. */
    public static Locus of(String text) {
        return new Locus(Text.strip(text));
    }

    /** Returns the flutes that are named; empty if none is. */
    public Optional<Indices> getFlutes() {
        return getNumbers("FLUTE");
    }

    /** Returns the rows that are named; empty if none is. */
    public Optional<Indices> getRows() {
        return getNumbers("ROW");
    }

    /** Returns the inserts that are named, counted from the tip of the tool; empty if none is. */
    public Optional<Indices> getInserts() {
        return getNumbers("INSERT");
    }

    /**
     * Returns the numbers after a designation such as {@code CARTRIDGE}, in any case, from all {@linkplain #getParts
     * parts}; empty if it is not named, or not with numbers.
     */
    public Optional<Indices> getNumbers(String designation) {
        return Optional.ofNullable(Designations.parse(text).get(designation.toUpperCase(Locale.ROOT)))
                .map(numbers -> Indices.of(String.join(",", numbers)))
                .filter(Indices::hasValidSyntax);
    }

    /** Returns the places between the semicolons, each with its own flutes and rows; usually there is one. */
    // A part is its own only part, so a bean mapper would never end.
    @JsonIgnore
    @JsonbTransient
    @Transient
    public List<Locus> getParts() {
        return Arrays.stream(text.split(";", -1))
                .map(Locus::of)
                .filter(part -> !part.text.isEmpty())
                .toList();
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
