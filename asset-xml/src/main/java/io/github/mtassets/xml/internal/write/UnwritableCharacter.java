package io.github.mtassets.xml.internal.write;

import io.github.mtassets.model.internal.text.XmlNames;
import java.util.Locale;

/** Raised by a sink for a character that its format cannot carry. The writer then finds the field that holds it. */
public final class UnwritableCharacter extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final char character;

    public UnwritableCharacter(char character) {
        super(String.format(Locale.ROOT, "U+%04X", (int) character));
        this.character = character;
    }

    /** Whether the text has this character, not counting the halves of a proper surrogate pair. */
    public boolean isIn(String text) {
        return text.codePoints().anyMatch(c -> c == character);
    }

    /** Refuses a text that XML cannot carry. */
    public static void requireNoneIn(String text) {
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (!XmlNames.isCharacter(c)) {
                throw new UnwritableCharacter((char) c);
            }
            i += Character.charCount(c);
        }
    }
}
