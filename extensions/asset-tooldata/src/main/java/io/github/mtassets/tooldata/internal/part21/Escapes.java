package io.github.mtassets.tooldata.internal.part21;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Decodes what stands between the apostrophes of a string. A backslash that starts no escape stays as it is. */
final class Escapes {
    private static final String END = "\\X0\\";

    private final String raw;
    private final StringBuilder decoded = new StringBuilder();
    private Charset page = StandardCharsets.ISO_8859_1;

    private Escapes(String raw) {
        this.raw = raw;
    }

    static String decode(String written) {
        // A line may end anywhere, even inside an escape, and means nothing.
        String raw = written.replace("\n", "").replace("\r", "").replace("''", "'");
        return raw.indexOf('\\') < 0 ? raw : new Escapes(raw).decode();
    }

    private String decode() {
        int at = 0;
        while (at < raw.length()) {
            int next = raw.charAt(at) == '\\' ? escape(at) : at;
            if (next == at) {
                decoded.append(raw.charAt(next++));
            }
            at = next;
        }
        return decoded.toString();
    }

    /** Returns where the escape ends, or where it starts if it is none. */
    private int escape(int at) {
        if (raw.startsWith("\\\\", at)) {
            decoded.append('\\');
            return at + 2;
        }
        if (raw.startsWith("\\X\\", at) && endOfDigits(at + 3, at + 5) == at + 5) {
            decoded.append((char) HexFormat.fromHexDigits(raw, at + 3, at + 5));
            return at + 5;
        }
        if (raw.startsWith("\\S\\", at) && at + 3 < raw.length() && raw.charAt(at + 3) < 128) {
            decoded.append(new String(new byte[] {(byte) (raw.charAt(at + 3) + 128)}, page));
            return at + 4;
        }
        if (raw.startsWith("\\P", at) && raw.startsWith("\\", at + 3)) {
            int part = raw.charAt(at + 2) - 'A' + 1;
            if (part >= 1 && part <= 9 && Charset.isSupported("ISO-8859-" + part)) {
                page = Charset.forName("ISO-8859-" + part);
                return at + 4;
            }
        }
        return raw.startsWith("\\X2\\", at) ? run(at, 4) : raw.startsWith("\\X4\\", at) ? run(at, 8) : at;
    }

    private int run(int at, int width) {
        int start = at + 4;
        int end = endOfDigits(start, raw.length());
        if ((end - start) % width != 0 || !raw.startsWith(END, end)) {
            return at;
        }
        for (int i = start; i < end; i += width) {
            int character = HexFormat.fromHexDigits(raw, i, i + width);
            decoded.appendCodePoint(Character.isValidCodePoint(character) ? character : 0xFFFD);
        }
        return end + END.length();
    }

    private int endOfDigits(int start, int limit) {
        int end = start;
        while (end < Math.min(limit, raw.length()) && HexFormat.isHexDigit(raw.charAt(end))) {
            end++;
        }
        return end;
    }
}
