package io.github.mtassets.xml.internal.scan;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An element's or attribute's name. The same few come again and again, so recent ones are shared by all threads. */
final class ScannedName {
    private static final int LONGEST_SHARED = 48;
    private static final int SLOTS = 4096;

    /** Unguarded, which is safe because all that matters in an entry is final: a thread that misses one makes another. */
    private static final @Nullable ScannedName[] RECENT = new ScannedName[SLOTS];

    private static final boolean[] ASCII_NAME_CHARACTERS = new boolean[128];

    static {
        for (char c = 0; c < ASCII_NAME_CHARACTERS.length; c++) {
            ASCII_NAME_CHARACTERS[c] = XmlNames.isNmtoken(String.valueOf(c));
        }
    }

    final String text;
    final int hash;

    /** Whether it has a prefix or declares one. */
    final boolean concernsNamespaces;

    private final char[] characters;

    /** The slot of the attribute that came after this name last time. Only a hint, so threads may overwrite each other's. */
    private int followerSlot;

    /** Where the table had this name when it was last found; a hint too. */
    private int slot;

    private ScannedName(String text, int hash) {
        this.text = text;
        this.hash = hash;
        this.characters = text.toCharArray();
        this.concernsNamespaces = text.contains(":") || text.equals("xmlns");
    }

    /** Reads an attribute's name after this name. It is mostly the same as last time, which spares the look-up. */
    ScannedName readFollower(CharWindow window, String what) throws IOException {
        ScannedName name = RECENT[followerSlot];
        if (name == null || !name.skipBefore('=', window)) {
            name = read(window, what);
            followerSlot = name.slot;
        }
        return name;
    }

    /** Reads the name that comes next; the words say what it is to be. */
    static ScannedName read(CharWindow window, String what) throws IOException {
        char[] buffer = window.buffer;
        while (true) {
            int start = window.at;
            int next = start;
            int hash = 0;
            for (int end = window.end; next < end && couldBeInName(buffer[next]); next++) {
                hash = 31 * hash + buffer[next];
            }
            if (next - start > InputRefused.LONGEST_NAME) {
                throw InputRefused.nameTooLong().at(window.position());
            }
            if (next < window.end) {
                ScannedName name = find(window, next - start, hash, what);
                window.at = next;
                return name;
            }
            if (!window.refill()) {
                throw window.cutOff();
            }
        }
    }

    private static boolean couldBeInName(char c) {
        return c >= ASCII_NAME_CHARACTERS.length || ASCII_NAME_CHARACTERS[c];
    }

    private static ScannedName find(CharWindow window, int length, int hash, String what) throws IOException {
        int slot = (hash ^ (hash >>> 12)) & (SLOTS - 1);
        ScannedName first = RECENT[slot];
        if (first != null && first.isAt(window, length)) {
            return first;
        }
        ScannedName second = RECENT[slot ^ 1];
        if (second != null && second.isAt(window, length)) {
            return second;
        }
        if (length == 0) {
            throw window.unexpected(what);
        }
        String text = new String(window.buffer, window.at, length);
        if (!XmlNames.isNcName(text.replace(':', '_'))) {
            throw window.syntax(Text.quote(text) + " is not a valid name");
        }
        if (length > LONGEST_SHARED) {
            return new ScannedName(text, hash);
        }
        // Interned, it is the very string that the layouts have as a key.
        ScannedName name = new ScannedName(text.intern(), hash);
        if (first != null) {
            first.slot = slot ^ 1;
            RECENT[slot ^ 1] = first;
        }
        name.slot = slot;
        RECENT[slot] = name;
        return name;
    }

    private boolean isAt(CharWindow window, int length) {
        if (length != characters.length) {
            return false;
        }
        char[] buffer = window.buffer;
        int at = window.at;
        // For names this short, a loop is faster than Arrays.equals.
        for (int i = 0; i < length; i++) {
            if (characters[i] != buffer[at + i]) {
                return false;
            }
        }
        return true;
    }

    /** Passes over this name if it comes next, before the given character, and both are already in the window. */
    boolean skipBefore(char delimiter, CharWindow window) {
        int after = window.at + characters.length;
        if (after < window.end && window.buffer[after] == delimiter && isAt(window, characters.length)) {
            window.at = after;
            return true;
        }
        return false;
    }
}
