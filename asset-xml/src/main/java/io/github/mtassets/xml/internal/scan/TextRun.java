package io.github.mtassets.xml.internal.scan;

import io.github.mtassets.model.internal.shape.ValueType;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a text that may turn out to be past the limit on an asset. One growing array would need up to six bytes for
 * each character before that is known, so a long text is held in pieces.
 */
public final class TextRun {
    private static final int PIECE = 1 << 16;
    private static final char[] NOTHING = {};

    private char[] last = NOTHING;
    private int used;
    private @Nullable List<String> earlier;

    public void append(char[] characters, int start, int length) {
        makeRoom(length);
        System.arraycopy(characters, start, last, used, length);
        used += length;
    }

    public void append(int codePoint) {
        makeRoom(2);
        used += Character.toChars(codePoint, last, used);
    }

    private void makeRoom(int more) {
        if (used >= PIECE) {
            if (earlier == null) {
                earlier = new ArrayList<>();
            }
            earlier.add(new String(last, 0, used));
            used = 0;
        }
        if (more > last.length - used) {
            last = Arrays.copyOf(last, Math.max(used + more, 2 * used + 32));
        }
    }

    public boolean isEmpty() {
        return earlier == null && used == 0;
    }

    /** The slot for the text, which stays here. */
    public @Nullable Object parse(ValueType<?> type, Reading reading) {
        if (earlier != null) {
            return type.parse(toString(), reading);
        }
        // Files that were formatted for people have line breaks around their values.
        int start = 0;
        int end = used;
        while (start < end && Text.isBlank(last[end - 1])) {
            end--;
        }
        while (start < end && Text.isBlank(last[start])) {
            start++;
        }
        return type.parse(last, start, end - start, reading);
    }

    /** Returns the text, and starts another. */
    public String take() {
        String text = toString();
        clear();
        return text;
    }

    public void clear() {
        used = 0;
        earlier = null;
    }

    @Override
    public String toString() {
        String text = new String(last, 0, used);
        if (earlier != null) {
            earlier.add(text);
            text = String.join("", earlier);
            earlier = new ArrayList<>(List.of(text));
            used = 0;
        }
        return text;
    }
}
