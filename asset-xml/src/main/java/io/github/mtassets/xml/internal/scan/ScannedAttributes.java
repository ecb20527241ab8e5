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

    /** Where each value of a plain tag starts and ends in the window. */
    private final int[] bounds = new int[2 * FEW];

    private boolean plain;
    private String[] names = new String[FEW];

    private String[] values = new String[FEW];

    private int count;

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
        return plain ? new String(window.buffer, start(index), length(index)) : values[index];
    }

    /** The buffer that holds the values until the window moves, if one does. */
    char @Nullable [] buffer() {
        return plain ? window.buffer : null;
    }

    int start(int index) {
        return bounds[2 * index];
    }

    int length(int index) {
        return bounds[2 * index + 1] - bounds[2 * index];
    }

    /** Reads to the end of a start tag, and says whether the element ends there too. */
    boolean readToEndOfTag(ScannedName element) throws IOException {
        plain = readPlainTag(element);
        if (plain) {
            return window.buffer[window.at - 2] == '/';
        }
        namespaces = element.concernsNamespaces;
        count = 0;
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
            readValueOf(ScannedName.read(window, "an attribute's name, '>' or '/>'"));
        }
    }

    /**
     * Nearly every tag lies whole in the window, and has a few names that have come before and values without
     * references. This reads such a tag, and leaves the window where it is for any other.
     */
    private boolean readPlainTag(ScannedName element) {
        char[] buffer = window.buffer;
        int end = window.end;
        int at = window.at;
        int lineStart = 0;
        int lineBreaks = 0;
        int found = 0;
        long nameBits = 0;
        boolean prefixes = element.concernsNamespaces;
        for (ScannedName last = element; at < end && buffer[at] != '>'; found++) {
            int blanks = at;
            for (; at < end && (buffer[at] == ' ' || buffer[at] == '\n'); at++) {
                if (buffer[at] == '\n') {
                    lineBreaks++;
                    lineStart = at + 1;
                }
            }
            if (at + 1 < end && buffer[at] == '/') {
                at++;
                break;
            }
            ScannedName name = last.followerAt(buffer, at, end);
            name = name != null ? name : last.newFollowerAt(buffer, at, end);
            if (name == null
                    || at == blanks
                    || found == FEW
                    || ((nameBits & (1L << name.hash)) != 0 && isAmong(name, found))) {
                return false;
            }
            at += name.text.length() + 1;
            char quote = at < end ? buffer[at++] : 0;
            bounds[2 * found] = at;
            at = endOfPlainRun(at, quote);
            if (at == end || buffer[at] != quote || (quote != '"' && quote != '\'')) {
                return false;
            }
            bounds[2 * found + 1] = at++;
            names[found] = name.text;
            nameBits |= 1L << name.hash;
            prefixes |= name.concernsNamespaces;
            last = name;
        }
        if (at == end || buffer[at] != '>') {
            return false;
        }
        for (; lineBreaks > 0; lineBreaks--) {
            window.lineBreakBefore(lineStart);
        }
        window.at = at + 1;
        count = found;
        namespaces = prefixes;
        return true;
    }

    private int endOfPlainRun(int start, int quote) {
        char[] buffer = window.buffer;
        for (int next = start, end = window.end; next < end; next++) {
            char c = buffer[next];
            if (c == quote || c < ' ' || c == '&' || c == '<' || c >= Character.MIN_SURROGATE) {
                return next;
            }
        }
        return window.end;
    }

    private void readValueOf(ScannedName name) throws IOException {
        namespaces |= name.concernsNamespaces;
        if (isRepeated(name)) {
            throw window.syntax("the attribute " + Text.quote(name.text) + " occurs twice");
        }
        if (count == names.length) {
            names = Arrays.copyOf(names, 2 * count);
            values = Arrays.copyOf(values, names.length);
        }
        if (count == most) {
            throw InputRefused.tooManyAttributes(most).at(window.position());
        }
        if (window.peek(0) != '=') {
            window.skipBlanks();
        }
        window.expect('=', "after an attribute's name");
        names[count] = name.text;
        values[count++] = readValue();
    }

    private boolean isRepeated(ScannedName name) {
        if (count >= FEW) {
            if (manyNames == null) {
                manyNames = new HashSet<>(Arrays.asList(names).subList(0, count));
            }
            return !manyNames.add(name.text);
        }
        return isAmong(name, count);
    }

    private boolean isAmong(ScannedName name, int first) {
        for (int i = 0; i < first; i++) {
            if (names[i].equals(name.text)) {
                return true;
            }
        }
        return false;
    }

    private String readValue() throws IOException {
        int quote = window.peek(0);
        if (quote != '"' && window.skipBlanks()) {
            quote = window.peek(0);
        }
        if (quote != '"' && quote != '\'') {
            throw window.unexpected("a quotation mark before an attribute's value");
        }
        window.at++;
        TextRun value = new TextRun();
        while (true) {
            int next = endOfPlainRun(window.at, quote);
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
