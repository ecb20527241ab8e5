package io.github.mtassets.xml.internal.scan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a text that may turn out to be past the limit on an asset. One growing array would need up to six bytes for
 * each character before that is known, so a long text is held in pieces.
 */
public final class TextRun {
    public static final int PIECE = 1 << 16;

    private final StringBuilder last = new StringBuilder();
    private @Nullable List<String> earlier;

    public void append(char[] characters, int start, int length) {
        makeRoom();
        last.append(characters, start, length);
    }

    public void append(int codePoint) {
        makeRoom();
        last.appendCodePoint(codePoint);
    }

    private void makeRoom() {
        if (last.length() >= PIECE) {
            if (earlier == null) {
                earlier = new ArrayList<>();
            }
            earlier.add(last.toString());
            last.setLength(0);
        }
    }

    public boolean isEmpty() {
        return earlier == null && last.isEmpty();
    }

    /** Returns the text, and starts another. */
    public String take() {
        String text = last.toString();
        last.setLength(0);
        if (earlier != null) {
            earlier.add(text);
            text = String.join("", earlier);
            earlier = null;
        }
        return text;
    }
}
