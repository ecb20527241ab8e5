package io.github.mtassets.xml.internal.scan;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The attributes of one start tag. */
final class ScannedAttributes {
    private static final int FEW = 16;

    private final CharWindow window;
    private final int most;

    /** The plain values of the tag, as far as they fit. The window may have moved on by the tag's end. */
    final char[] characters = new char[512];

    /** Where each value starts among the characters, and then where the last one ends. */
    private int[] starts = new int[FEW + 1];

    private String[] names = new String[FEW];

    /** The values that are not among the characters. */
    private @Nullable String[] values = new String[FEW];

    private int count;
    private long nameBits;
    private boolean namespaces;
    private @Nullable Set<String> manyNames;

    ScannedAttributes(CharWindow window, int most) {
        this.window = window;
        this.most = most;
    }

    int count() {
        return count;
    }

    /** Whether any name of the tag has a prefix or declares one. */
    boolean concernNamespaces() {
        return namespaces;
    }

    String name(int index) {
        return names[index];
    }

    String value(int index) {
        String value = values[index];
        return value != null ? value : new String(characters, starts[index], length(index));
    }

    boolean isAmongCharacters(int index) {
        return values[index] == null;
    }

    int start(int index) {
        return starts[index];
    }

    int length(int index) {
        return starts[index + 1] - starts[index];
    }

    /** Reads to the end of a start tag, and says whether the element ends there too. */
    boolean readToEndOfTag(ScannedName element) throws IOException {
        ScannedName last = element;
        namespaces = element.concernsNamespaces;
        count = 0;
        nameBits = 0;
        manyNames = null;
        while (true) {
            boolean separated = window.skipBlanks();
            int c = window.peek(0);
            if (c == '>' || c == '/') {
                window.at += c == '/' ? 1 : 0;
                window.expect('>', "after '/'");
                return c == '/';
            }
            if (!separated) {
                throw window.unexpected("a space, '>' or '/>'");
            }
            last = last.readFollower(window, "an attribute's name, '>' or '/>'");
            readValueOf(last);
        }
    }

    private void readValueOf(ScannedName name) throws IOException {
        namespaces |= name.concernsNamespaces;
        if (isRepeated(name)) {
            throw window.syntax("the attribute " + Text.quote(name.text) + " occurs twice");
        }
        if (count == names.length) {
            names = Arrays.copyOf(names, 2 * count);
            values = Arrays.copyOf(values, names.length);
            starts = Arrays.copyOf(starts, names.length + 1);
        }
        if (count == most) {
            throw InputRefused.tooManyAttributes(most).at(window.position());
        }
        if (window.peek(0) != '=') {
            window.skipBlanks();
        }
        window.expect('=', "after an attribute's name");
        names[count] = name.text;
        values[count] = readValue();
        count++;
    }

    private boolean isRepeated(ScannedName name) {
        if (count >= FEW) {
            if (manyNames == null) {
                manyNames = new HashSet<>(Arrays.asList(names).subList(0, count));
            }
            return !manyNames.add(name.text);
        }
        long before = nameBits;
        nameBits |= 1L << name.hash;
        for (int i = 0; before == nameBits && i < count; i++) {
            if (names[i].equals(name.text)) {
                return true;
            }
        }
        return false;
    }

    /** Returns null if the value has gone among the characters. */
    private @Nullable String readValue() throws IOException {
        int quote = window.peek(0);
        if (quote != '"' && window.skipBlanks()) {
            quote = window.peek(0);
        }
        if (quote != '"' && quote != '\'') {
            throw window.unexpected("a quotation mark before an attribute's value");
        }
        char[] buffer = window.buffer;
        int start = window.at + 1;
        int from = starts[count];
        int room = Math.min(window.end - start, characters.length - from);
        for (int i = 0; i < room; i++) {
            char c = buffer[start + i];
            if (c == quote) {
                window.at = start + i + 1;
                starts[count + 1] = from + i;
                return null;
            }
            if (!isPlain(c)) {
                break;
            }
            characters[from + i] = c;
        }
        starts[count + 1] = from;
        window.at = start;
        return readAwkwardValue(quote);
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c != '&' && c != '<' && c < Character.MIN_SURROGATE;
    }

    private String readAwkwardValue(int quote) throws IOException {
        TextRun value = new TextRun();
        while (true) {
            int next = window.at;
            while (next < window.end && window.buffer[next] != quote && isPlain(window.buffer[next])) {
                next++;
            }
            value.append(window.buffer, window.at, next - window.at);
            window.at = next;
            if (window.peek(0) == '<') {
                throw window.syntax(
                        "an attribute's value has a '<', which must be written &lt;, or lacks its closing quotation mark");
            }
            int c = window.take();
            if (c == quote) {
                return value.take();
            }
            value.append(c == '&' ? RareSyntax.reference(window) : c == '\n' || c == '\t' ? ' ' : c);
        }
    }
}
