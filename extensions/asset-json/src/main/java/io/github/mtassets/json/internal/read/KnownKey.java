package io.github.mtassets.json.internal.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A key that has come before, and the one that followed it, which is then tried first. Unguarded, since that is only a guess. */
final class KnownKey {
    private static final int LONGEST = 40;

    private static final @Nullable KnownKey[] RECENT = new KnownKey[1024];

    /** Interned like the names in the field tables, so that a look-up finds it by identity. */
    final String text;

    private final char[] quoted;

    /** A place rather than a reference, so that no chain of old keys is held. */
    private int follower;

    KnownKey(String text) {
        this.text = text.intern();
        this.quoted = ('"' + text + '"').toCharArray();
    }

    /** The key whose opening quote is at the start; null if it is long, has escapes or is not whole before the end. */
    @Nullable
    KnownKey next(char[] buffer, int start, int end) {
        KnownKey guess = RECENT[follower];
        if (guess != null && guess.standsAt(buffer, start, end)) {
            return guess;
        }
        int hash = 0;
        int at = start + 1;
        for (; at < end && JsonScanner.isPlain(buffer[at]); at++) {
            hash = 31 * hash + buffer[at];
        }
        if (at == end || buffer[at] != '"' || at - start > LONGEST) {
            return null;
        }
        int index = (hash ^ hash >>> 10) & (RECENT.length - 1);
        KnownKey known = RECENT[index];
        if (known == null || !known.standsAt(buffer, start, end)) {
            known = new KnownKey(new String(buffer, start + 1, at - start - 1));
            RECENT[index] = known;
        }
        follower = index;
        return known;
    }

    private boolean standsAt(char[] buffer, int start, int end) {
        return quoted.length <= end - start
                && Arrays.equals(quoted, 0, quoted.length, buffer, start, start + quoted.length);
    }
}
