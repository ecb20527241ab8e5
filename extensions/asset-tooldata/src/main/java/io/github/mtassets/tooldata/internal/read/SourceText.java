package io.github.mtassets.tooldata.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns the bytes of a format that declares no encoding into text. */
public final class SourceText {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private SourceText() {}

    /** All the bytes, or a refusal that starts with {@code what} as soon as they pass the limit. */
    public static byte[] bytes(InputStream input, long limit, String what) throws IOException {
        int most = (int) Math.min(limit, Integer.MAX_VALUE - 16);
        byte[] bytes = input.readNBytes(most + 1);
        if (bytes.length > most) {
            throw Refusals.tooLarge(what, most);
        }
        return bytes;
    }

    /** UTF-16 if it has that byte order mark, UTF-8 if it is valid as that, and else windows-1252; without the mark. */
    public static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        int start = mark == 0xEFBB && bytes.length > 2 && bytes[2] == (byte) 0xBF ? 3 : 0;
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, bytes.length - start))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, start, bytes.length - start, WINDOWS);
        }
    }
}
